import type { Handlers, Plugin } from '@mangler/core';

type TypedArrayType = new (source: object) => object;

const TYPED_ARRAYS = [
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
];

function typedArrayHandlers(Type: TypedArrayType): Handlers<object> {
  return {
    each: 'array',
    get: 'array',
    // Node's Buffer is a subclass, whose own `slice` shares its bytes.
    subclasses: true,
    clone: (array) =>
      Object.setPrototypeOf(new Type(array), Object.getPrototypeOf(array) as object) as unknown,
  };
}

/** Resizable buffers are newer than the language version that we build for. */
type Resizable = ArrayBuffer & { readonly resizable?: boolean; readonly maxByteLength?: number };
type ResizableType = new (length: number, options: object) => ArrayBuffer;

const bufferHandlers: Handlers<Resizable> = {
  clone(buffer) {
    const { byteLength, maxByteLength, resizable } = buffer;
    if (!resizable) return buffer.slice(0);
    const result = new (ArrayBuffer as ResizableType)(byteLength, { maxByteLength });
    new Uint8Array(result).set(new Uint8Array(buffer));
    return result;
  },
};

const viewHandlers: Handlers<DataView> = {
  clone({ buffer, byteOffset, byteLength }, copy) {
    const copied = copy(buffer);
    // A SharedArrayBuffer has no handler, and comes back as it is.
    return new DataView(copied === buffer ? buffer.slice(0) : copied, byteOffset, byteLength);
  },
};

/** The typed arrays that this engine has, `ArrayBuffer` and `DataView`. */
export function binaryTypes(): Plugin['types'] {
  const globals = globalThis as unknown as Record<string, TypedArrayType | undefined>;
  return [
    ...TYPED_ARRAYS.flatMap((name) => globals[name] ?? []).map(
      (Type) => [Type, typedArrayHandlers(Type)] as const,
    ),
    [ArrayBuffer, bufferHandlers],
    [DataView, viewHandlers],
  ];
}
