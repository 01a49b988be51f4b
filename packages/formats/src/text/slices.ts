import type { FileSlices } from '../format.js';

/** Where a source has its `FileSlices`. Registered, since a program may have two copies of this package. */
export const SLICES: unique symbol = /* @__PURE__ */ Symbol.for('@mangler/slices@1');

interface Sliceable {
  readonly [SLICES]?: FileSlices;
  readonly size?: unknown;
  slice?(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

export function slicesOfBytes(bytes: Uint8Array): FileSlices {
  return { size: bytes.length, read: (start, end) => Promise.resolve(bytes.subarray(start, end)) };
}

/** The slices of a source that need not be loaded for them. */
export function slicesOf(source: unknown): FileSlices | undefined {
  if (source instanceof Uint8Array) return slicesOfBytes(source);
  const given = Object(source) as Sliceable;
  const { size } = given;
  if (typeof size !== 'number' || !given.slice) return given[SLICES];
  return {
    size,
    read: async (start, end) => new Uint8Array(await given.slice!(start, end).arrayBuffer()),
  };
}
