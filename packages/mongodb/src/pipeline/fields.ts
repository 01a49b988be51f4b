import type { Document } from 'mongodb';

/** Whether text reaches the server as it is. Half of a surrogate pair does not. */
export function isSendable(text: string): boolean {
  return !/[\0\p{Cs}]/u.test(text) && text.length <= 1000;
}

/** Whether text has the same order against any other by its bytes as by its code units. */
export function ordersByBytes(text: string): boolean {
  return isSendable(text) && !/[\u{d800}-\u{10ffff}]/u.test(text);
}

/** Whether a name can be part of a dotted path, and is then read as nothing but a name. */
export function isPlainName(name: string): boolean {
  // The driver takes an object with the key `_bsontype` for one of its own values.
  return /^[^$.][^.]*$/.test(name) && isSendable(name) && name !== '_bsontype';
}

/** Whether a formula reads this from objects alone, and never from a list or a text. */
export function isInnerName(name: string): boolean {
  return isPlainName(name) && !/^(\d+|length)$/.test(name);
}

export function literal(value: unknown): Document {
  return { $literal: value };
}

/** The expression for a field of the document. */
export function topField(name: string): unknown {
  return isPlainName(name) ? `$${name}` : { $getField: { field: literal(name), input: '$$ROOT' } };
}

/** The stages that keep only these fields, or all of them. */
export function choosing(fields: readonly string[] | undefined): Document[] {
  if (!fields) return [];
  if (fields.every(isPlainName)) {
    const kept = fields.map((name) => [name, 1]);
    return [
      { $project: Object.fromEntries([['_id', kept.length > 0 ? 0 : 1], ...kept]) as Document },
    ];
  }
  const cond = { $in: ['$$this.k', literal(fields)] };
  const entries = { $filter: { input: { $objectToArray: '$$ROOT' }, cond } };
  return [{ $replaceWith: { $arrayToObject: entries } }];
}
