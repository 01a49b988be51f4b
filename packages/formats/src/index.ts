export type { ReadFormat } from './format-reader.js';
export type {
  FilePlace,
  FileSlices,
  Format,
  FormatContent,
  FormatFile,
  FormatOption,
  RecordsToWrite,
} from './format.js';
export { jsonc } from './json/jsonc.js';
export type { ReadOptions } from './read-options.js';
export { readRecords, type LocatedRecord, type ReadRecordsOptions } from './read-records.js';
export { readShape, type ReadShapeOptions, type ReadShapeResult } from './read-shape.js';
export { readValue, type ReadValueResult } from './read-value.js';
export type { ReadSource } from './text/chunks.js';
export { writeRecords, type WriteOptions } from './write-records.js';
