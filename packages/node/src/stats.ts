import * as fs from 'node:fs';

/**
 * What is known of a file, by its name or its descriptor. Node 20 keeps the last answer, and while that
 * is a pipe's, its loader follows no links: a library that pnpm installed would not find its own.
 */
export function statsAt(file: string | number): fs.Stats {
  const stats = typeof file === 'number' ? fs.fstatSync(file) : fs.statSync(file);
  if (stats.isFIFO() || stats.isSocket()) fs.statSync(process.execPath);
  return stats;
}
