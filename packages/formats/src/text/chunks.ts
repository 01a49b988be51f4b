import { isIterable, Source, wrongKind } from '@mangler/core/internal';

type Chunk = string | Uint8Array;

/** As much of a web `ReadableStream` as is used. */
interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: Chunk }>; cancel(): Promise<unknown> };
}

/** As much of a `Blob` or `File` as is used. */
interface BlobLike {
  readonly size: number;
  stream(): object;
}

/** The content of a file: text, bytes, a Blob, a web stream, or chunks, as a Node stream gives. */
export type ReadSource = Chunk | BlobLike | WebStream | Iterable<Chunk> | AsyncIterable<Chunk>;

/** Chunks as one array of their own. */
export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** The chunks of a source. Nothing is read yet. */
export function chunksOf(caller: string, source: unknown): Source<unknown> {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return new Source([source]);
  if (typeof source === 'object' && source !== null) {
    if (Symbol.asyncIterator in source || 'getReader' in source || isIterable(source)) {
      return new Source(source as AsyncIterable<unknown>);
    }
    const blob = source as Partial<BlobLike>;
    if (typeof blob.stream === 'function') return chunksOf(caller, blob.stream());
  }
  const kinds =
    "text, a Uint8Array, a Blob, a stream such as a response's body, or an iterable of chunks, and no promise of one";
  throw wrongKind(`${caller}: the source`, kinds, source);
}
