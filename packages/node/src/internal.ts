// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { FileError, withFile } from './file-error.js';
export { chunksAt } from './read/chunks.js';
export { bytesOf, fileAt, optionsOf, type InputFile } from './read/input-file.js';
export {
  destinationAt,
  pour,
  type Chunk,
  type Destination,
  type Guard,
} from './write/destination.js';
export { statsAt } from './stats.js';
export { KNOWN_FORMATS } from './known-formats.js';
export { followLinks } from './write/links.js';
export { streamOf, type Batched } from './write/records.js';
export { wholeCsv } from './write/whole-csv.js';
export { scanFiles } from './read/several-files.js';
export { Survey } from './read/survey.js';
export { checkTypes } from './read/union.js';
export { heapLimit, shortageAt } from './memory.js';
export { documentInName, documentOf } from './write/documents.js';
