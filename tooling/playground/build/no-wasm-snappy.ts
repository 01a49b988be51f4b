// Stands in for `hysnappy`, which compiles WebAssembly as soon as Parquet's other compressors are
// loaded. The page's policy forbids that, and with none given hyparquet uses a Snappy of its own.

export function snappyUncompressor(): undefined {
  return undefined;
}

export const snappyUncompress = undefined;
