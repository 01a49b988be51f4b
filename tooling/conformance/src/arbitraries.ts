// Data that is awkward in every way, for the property tests.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';

// prettier-ignore
const AWKWARD_KEYS = [
  '__proto__', 'constructor', 'toString', 'length', '', '0', '1', '-1', '01', 'a.b', '*', '?', 'a|b',
  '^a', '(a)', 'a(', ' a', 'a ', '[0]', '"', "'", '\\', '$ref', 'A', 'ab', 'a_b', '名前', 'größe', '\n',
];

export const key: fc.Arbitrary<string> = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('a', 'b', 'c') },
  { weight: 4, arbitrary: fc.constantFrom(...AWKWARD_KEYS) },
  { weight: 1, arbitrary: fc.string({ maxLength: 3 }) },
);

const jsonLeaf = fc.constantFrom<unknown>(0, 1, 2, -1.5, '', 'a', '1', true, false, null);

const awkwardLeaf = fc.oneof(
  { weight: 3, arbitrary: jsonLeaf },
  fc.constantFrom<unknown>(NaN, Infinity, -0, 1n, undefined),
  fc.nat(2).map((time) => new Date(time)),
);

const foreign = runInNewContext('({ Object, Array })') as typeof globalThis;

function makeObject(entries: [string, unknown][], flavour: number): object {
  const prototype = [null, foreign.Object.prototype][flavour - 4];
  const object = Object.fromEntries(entries);
  return prototype === undefined ? object : (Object.setPrototypeOf(object, prototype) as object);
}

function makeArray(items: unknown[], flavour: number): unknown[] {
  const array = flavour === 5 ? foreign.Array.from(items) : items;
  if (flavour === 4) Reflect.deleteProperty(array, 0);
  return array;
}

function containersOf(leaf: fc.Arbitrary<unknown>, flavours: number): fc.Arbitrary<object> {
  const flavour = fc.nat(flavours - 1);
  const container = (depth: number): fc.Arbitrary<object> => {
    const item = depth === 0 ? leaf : fc.oneof(leaf, container(depth - 1));
    return fc.oneof(
      fc
        .tuple(fc.array(item, { maxLength: 3 }), flavour)
        .map(([items, kind]) => makeArray([...items], kind)),
      fc
        .tuple(fc.array(fc.tuple(key, item), { maxLength: 4 }), flavour)
        .map(([entries, kind]) => makeObject(entries, kind)),
    );
  };
  return container(3);
}

export const json: fc.Arbitrary<unknown> = fc.oneof(
  { weight: 9, arbitrary: containersOf(jsonLeaf, 1) },
  jsonLeaf,
);

/** With holes, null prototypes, other realms, Dates, `NaN` and BigInts. */
export const tree: fc.Arbitrary<object> = containersOf(awkwardLeaf, 6);

/** Every array and object in a value, other than Dates, once each. */
export function containersIn(value: unknown, found = new Set<object>()): Set<object> {
  if (typeof value !== 'object' || value === null || value instanceof Date) return found;
  if (found.has(value)) return found;
  found.add(value);
  for (const item of Object.values(value)) containersIn(item, found);
  return found;
}

/** A copy that keeps prototypes, holes, sharing and cycles, made without the library. */
export function snapshot<Value>(value: Value, copies = new Map<unknown, object>()): Value {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (copies.has(value)) return copies.get(value) as Value;
  const copy = Array.isArray(value) ? new Array(value.length) : {};
  copies.set(value, Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object) as object);
  for (const [name, item] of Object.entries(value)) define(copy, name, snapshot(item, copies));
  return copy as Value;
}

function define(object: object, name: string | number, value: unknown): void {
  Object.defineProperty(object, name, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** A tree with a few more links between its containers: shared references and cycles. */
export const graph: fc.Arbitrary<object> = fc
  .tuple(tree, fc.array(fc.tuple(fc.nat(), fc.nat(), key), { maxLength: 3 }))
  .map(([original, links]) => {
    const root = snapshot(original);
    const all = [...containersIn(root)];
    for (const [from, to, name] of links) {
      const holder = all[from % all.length]!;
      define(holder, Array.isArray(holder) ? holder.length : name, all[to % all.length]);
    }
    return root;
  });

export function deepFreeze<Value>(value: Value): Value {
  for (const container of containersIn(value)) Object.freeze(container);
  return value;
}
