import type { Handlers, Plugin } from '@mangler/core';
import { binaryTypes } from './binary.js';
import { mapHandlers, setHandlers } from './collections.js';
import { errorHandlers } from './errors.js';

const boxedHandlers: Handlers<{ valueOf(): unknown }> = {
  clone: (boxed) => Object(boxed.valueOf()) as unknown,
};

const regExpHandlers: Handlers<RegExp> = {
  clone: (pattern) => Object.assign(new RegExp(pattern), { lastIndex: pattern.lastIndex }),
};

function nativeTypes(): Plugin['types'] {
  // URL belongs to the host and not to the language, so it may be absent.
  const { URL } = globalThis as { URL?: object };
  return [
    ...binaryTypes(),
    [Map, mapHandlers],
    [Set, setHandlers],
    [String, boxedHandlers],
    [Number, boxedHandlers],
    [BigInt, boxedHandlers],
    [Boolean, boxedHandlers],
    [RegExp, regExpHandlers],
    [Error, errorHandlers],
    ...(URL ? [[URL, { clone: 'constructor' }] as const] : []),
  ];
}

/**
 * The plugin for Maps, Sets, typed arrays, errors and the other built-in types.
 *
 * `import '@mangler/natives/register'` registers it too. A Map from another realm stays a leaf. A
 * path reads a Map's or Set's entries, so `size` is then an entry, and reading a Set by index
 * counts from its start.
 *
 * A clone of a Map keeps its keys, one of a RegExp its `lastIndex`, and one of an error its class,
 * stack, cause and own properties. A typed array's has a fixed length and its own bytes, and a
 * resizable `ArrayBuffer` stays resizable. DataViews, URLs and boxed primitives are cloned too.
 *
 * @example
 * const undo = registerPlugin(natives);
 * extract({ users: new Map([['ada', { age: 36 }]]) }, 'age'); // [36]
 * undo();
 */
export const natives: Plugin = { name: 'natives', types: /* @__PURE__ */ nativeTypes() };
