import { takeScan, type Scan } from '@mangler/core/internal';
import type { ReadRecordsOptions } from '@mangler/formats';
import { formatByExtension, startReading } from '@mangler/formats/internal';
import { isPacked } from '../packed.js';
import { splitScan, threadsFor } from '../threads/split-scan.js';
import { bytesOf, optionsOf, type InputFile } from './input-file.js';

/** The options for reading the records of files. */
export interface FileOptions extends ReadRecordsOptions {
  readonly threads?: number | undefined;
}

/** The scan of one file. A bad option is refused at once, but nothing is read yet. */
export function scanOfFile(
  file: InputFile,
  { threads: wanted, ...given }: FileOptions,
  hasOthers = false,
): Scan {
  const options = optionsOf(file, given);
  const isBuiltIn =
    typeof (options.format ?? formatByExtension(file.name, options.formats!)) !== 'object';
  const scanOf = (bytes: AsyncIterable<Uint8Array>): Scan =>
    takeScan(startReading(bytes, options, hasOthers))!;
  const whole = scanOf(bytesOf(file));
  const { place } = file;
  const canSplit = place && isBuiltIn && whole.splitting && !isPacked(file.name);
  // One thread too reads a large file sooner in sections, which end with a line.
  if (!canSplit || threadsFor(place.size, Infinity) === 1) return whole;
  const threads = threadsFor(place.size, wanted);
  return splitScan({ ...place, onRead: file.onRead }, threads, (bytes) =>
    scanOf(file.translate?.(bytes) ?? bytes),
  );
}
