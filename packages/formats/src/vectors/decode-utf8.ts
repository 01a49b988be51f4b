interface Decoder {
  decode(bytes: Uint8Array): string;
}
declare const TextDecoder: new (label: string, options: object) => Decoder;

let decoder: Decoder | undefined;

/** The text of bytes that are known to be UTF-8. It keeps nothing else alive. */
export function decodeUtf8(view: DataView, start: number, end: number): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  return decoder.decode(new Uint8Array(view.buffer, view.byteOffset + start, end - start));
}
