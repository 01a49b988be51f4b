import type { Handlers } from '@mangler/core';

export const errorHandlers: Handlers<Error> = {
  subclasses: true,
  clone(error, copy, keep) {
    // A real error, so that the engine knows it as one, made without a subclass's constructor.
    const result = keep(new Error());
    delete result.stack;
    const prototype = Object.getPrototypeOf(error) as object;
    const keys = new Set(Object.getOwnPropertyNames(error));
    // A DOMException keeps these behind getters that work only on the original.
    for (const key of ['name', 'message', 'code']) {
      if (isGetter(prototype, key)) keys.add(key);
    }
    for (const key of keys) {
      Object.defineProperty(result, key, {
        value: copy(Reflect.get(error, key) as unknown),
        enumerable: Object.prototype.propertyIsEnumerable.call(error, key),
        writable: true,
        configurable: true,
      });
    }
    return Object.setPrototypeOf(result, prototype) as unknown;
  },
};

function isGetter(prototype: object | null, key: string): boolean {
  if (!prototype) return false;
  const property = Object.getOwnPropertyDescriptor(prototype, key);
  return property
    ? 'get' in property
    : isGetter(Object.getPrototypeOf(prototype) as object | null, key);
}
