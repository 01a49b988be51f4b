import { takeScan, type Scan } from '@mangler/core/internal';
import { readRecords, type ReadRecordsOptions } from '@mangler/formats';
import { isPacked } from '../packed.js';
import { splitScan, threadsFor } from '../threads/split-scan.js';
import { bytesOf, optionsOf, type InputFile } from './input-file.js';

/** The options for reading the records of files. */
export interface FileOptions extends ReadRecordsOptions {
  readonly threads?: number | undefined;
}

/** The scan of one file. A bad option is refused at once, but nothing is read yet. */
export function scanOfFile(file: InputFile, { threads: wanted, ...options }: FileOptions): Scan {
  const scanOf = (bytes: AsyncIterable<Uint8Array>): Scan =>
    takeScan(readRecords(bytes, optionsOf(file, options)))!;
  const whole = scanOf(bytesOf(file));
  const { place } = file;
  const threads =
    place && whole.splitting && !isPacked(file.name) ? threadsFor(place.size, wanted) : 1;
  if (threads === 1) return whole;
  return splitScan({ ...place!, onRead: file.onRead }, threads, (bytes) =>
    scanOf(file.translate?.(bytes) ?? bytes),
  );
}
