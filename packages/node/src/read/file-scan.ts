import { takeScan, type Scan } from '@mangler/core/internal';
import { readRecords, type ReadRecordsOptions } from '@mangler/formats';
import { bytesOf, optionsOf, type InputFile } from './input-file.js';

/** The scan of one file. A bad option is refused at once, but nothing is read yet. */
export function scanOfFile(file: InputFile, options: ReadRecordsOptions): Scan {
  return takeScan(readRecords(bytesOf(file), optionsOf(file, options)))!;
}
