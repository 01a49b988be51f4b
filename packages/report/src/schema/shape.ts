import type { NameKeys } from '@mangler/core/internal';
import type { Run } from '@mangler/expr/internal';
import type { DeclaredType } from '../declared/declared-fields.js';
import type { MadeColumn } from '../gaps/gaps.js';
import type { Lookout } from './lookout.js';
import type { Traits } from './traits.js';

/** Where a value can be seen: at these keys of the records that go by a lookout. */
export interface Origin {
  readonly lookout: Lookout;
  readonly keys: NameKeys;
}

/** An `omit` that a value has been through, at these keys of its records, and those before it. */
export interface Omission extends Origin {
  readonly keeps: (keys: NameKeys) => boolean;
  readonly earlier: Omission | undefined;
}

/** What is known of a value before any record is read. */
export interface Shape {
  /** The fields that the script gave it. */
  readonly fields: ReadonlyMap<string, Shape>;
  /** Where any other fields come from. With none, it has no others. */
  readonly origins: readonly Origin[];
  /** What takes some of those others away. */
  readonly omission?: Omission | undefined;
  /** The shape of its items, if the script made it a list. */
  readonly item?: Shape;
  /** Whether any name may be read from it, since the data decides which it has. */
  readonly hasAnyName?: boolean;
  /** A name that is checked all the same, since it is likelier a slip than the data's. */
  readonly butName?: string | undefined;
  /** What the host declared it to be. */
  readonly declared?: DeclaredType;
  /** How it was worked out, if a step did that. */
  readonly made?: MadeColumn;
  /** What its formula tells of its type and format. */
  readonly traits?: Traits;
}

const NO_FIELDS: Shape['fields'] = /* @__PURE__ */ new Map();

/** The shape of what lies at some keys of the records that go by a lookout. */
export function seenAt(lookout: Lookout, ...keys: NameKeys): Shape {
  return { fields: NO_FIELDS, origins: [{ lookout, keys }] };
}

/** A chain of omissions as a list, the latest first. */
function listOf(omission: Omission | undefined): Omission[] {
  const list = [];
  for (let one = omission; one; one = one.earlier) list.push(one);
  return list;
}

function below<From extends Origin>(run: Run, from: From, key: NameKeys[number]): From {
  run.charge(4 + (from.keys.length >> 2));
  return { ...from, keys: [...from.keys, key] };
}

/** The shape of what lies at a key. The key `undefined` stands for each item, or for what is no list. */
export function shapeAt(run: Run, shape: Shape, key: NameKeys[number]): Shape {
  const made =
    typeof key !== 'string' && shape.item
      ? shape.item
      : key !== undefined && shape.fields.get(String(key));
  if (made) return made;
  if (key === undefined && shape.fields.size > 0) return shape;
  let omission: Omission | undefined;
  for (const one of listOf(shape.omission).reverse()) {
    omission = { ...below(run, one, key), earlier: omission };
    // What was taken away is looked for only after that, where it is never found.
    if (!omission.keeps(omission.keys)) return seenAt(omission.lookout, ...omission.keys);
  }
  return {
    fields: NO_FIELDS,
    origins: shape.origins.map((origin) => below(run, origin, key)),
    omission,
  };
}

/** A shape with another one in place of what lay at some keys. */
export function withShapeAt(
  run: Run,
  shape: Shape,
  keys: readonly (string | number)[],
  inner: Shape,
): Shape {
  const [key, ...rest] = keys;
  if (key === undefined) return inner;
  run.charge(4 + shape.fields.size);
  const field = withShapeAt(run, shapeAt(run, shape, key), rest, inner);
  return { ...shape, fields: new Map(shape.fields).set(String(key), field) };
}

/** The shape of the records that an `omit` gives, and that then go by `lookout`. */
export function omitting(
  run: Run,
  shape: Shape,
  lookout: Lookout,
  keeps: Omission['keeps'],
): Shape {
  run.charge(4 + 4 * shape.fields.size);
  const fields = new Map<string, Shape>();
  for (const [name, field] of shape.fields) {
    if (!keeps([name])) continue;
    const omission = { lookout, keys: [name], keeps, earlier: field.omission };
    // What the script made inside a field is learnt anew, so that no shape is walked to its depth.
    fields.set(
      name,
      field.fields.size > 0 || field.item ? seenAt(lookout, name) : { ...field, omission },
    );
  }
  return { ...shape, fields, omission: { lookout, keys: [], keeps, earlier: shape.omission } };
}
