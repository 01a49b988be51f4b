import type { Document } from 'mongodb';
import type { Description, Summary } from './description.js';
import { Expressions, Inexact, kindOf } from './expressions.js';
import { literal } from './fields.js';
import type { Group } from './state.js';
import type { Term } from './term.js';
import { hasType, isBlank, isMinusZero, isNull, isOfKind, isPlainText, when } from './values.js';

/** The stages that turn documents into groups. */
export interface Totalling {
  readonly stages: Document[];
  readonly usesZone: boolean;
  /** Reads what those stages send. It gives nothing for a group that the server may have got wrong. */
  readonly read: (sent: Document) => Group | undefined;
}

interface Setting {
  readonly expressions: Expressions;
  /** Whether the server or the report orders text by the rules of a language. */
  readonly ordersByLanguage: boolean;
}

/** Two keys of one such type are equal to the server only if they are the same. */
const KEY_TYPES = /^(missing|null|bool|int|long|double|string|date|objectId|binData|timestamp)$/;

function countOf(test: unknown): Document {
  return { $sum: when(test, 1, 0) };
}

function presence(term: Term, { expressions }: Setting): Document {
  const value = expressions.any(term);
  expressions.doubt(hasType(value, 'decimal', 'symbol'));
  return { $not: [{ $or: [isNull(value), { $eq: [value, literal(NaN)] }, isBlank(value)] }] };
}

/** Both ends are sent, which shows whether the values are of one kind. */
function extremes(term: Term, { expressions, ordersByLanguage }: Setting): Document {
  const value = expressions.any(term);
  const fitting = [
    isNull(value),
    isOfKind(value, 'number'),
    isOfKind(value, 'date'),
    hasType(value, 'bool'),
  ];
  if (!ordersByLanguage) fitting.push(kindOf(term) ? hasType(value, 'string') : isPlainText(value));
  expressions.doubt({ $or: [{ $not: [{ $or: fitting }] }, isMinusZero(value)] });
  return { min: { $min: value }, max: { $max: value } };
}

function accumulators({ name, value }: Summary['totals'][number], setting: Setting): Document {
  const { expressions } = setting;
  if (!value) return { count: { $sum: 1 } };
  if (name === 'count') return { count: countOf(presence(value, setting)) };
  if (name === 'countIf') return { count: countOf(expressions.truth(value)) };
  if (name === 'min' || name === 'max') return extremes(value, setting);
  if (name !== 'sum' && name !== 'avg') throw new Inexact(`The database does not work out ${name}`);
  const checked = expressions.of(value, 'number');
  // `$sum` passes over what is no number, so a field need not be made a double first.
  const number = value.type === 'field' ? expressions.bare(value) : checked;
  return {
    sum: { $sum: number },
    ...(name === 'avg' && { count: countOf({ $isNumber: number }) }),
  };
}

function readGroup(
  sent: Document,
  { keys, totals }: Summary,
  isCollated: boolean,
): Group | undefined {
  const id = sent._id as Record<string, unknown>;
  const types = keys.map((_, at) => String(id[`type${at}`]));
  const isExact = (type: string): boolean =>
    /^-?0$/.test(type) || (KEY_TYPES.test(type) && !(isCollated && type === 'string'));
  if (sent.doubt || !types.every(isExact)) return undefined;
  const parts = [];
  for (const [at, { name }] of totals.entries()) {
    // A sum of whole numbers may come as a Long.
    const value: unknown = /^(sum|avg)$/.test(name)
      ? Number(sent[`sum${at}`])
      : sent[`${name}${at}`];
    if (typeof value === 'number' && !(Math.abs(value) < 1e300)) return undefined;
    if (typeof sent[`min${at}`] !== typeof sent[`max${at}`]) return undefined;
    parts.push({ count: Number(sent[`count${at}`] ?? 0), value });
  }
  return { keys: keys.map((_, at) => id[`key${at}`]), size: Number(sent.size), totals: parts };
}

/**
 * The stages for a report's picks and summary.
 *
 * @throws Inexact if one of them has no exact form.
 */
export function totalling(
  { picks, timeZone, locale }: Description,
  summary: Summary,
  isCollated: boolean,
): Totalling {
  const expressions = new Expressions(timeZone, isCollated);
  const setting = { expressions, ordersByLanguage: isCollated || locale !== undefined };
  const passes = { $and: picks.map((pick) => expressions.truth(pick)) };
  const picking = { $match: { $expr: { $or: [passes, ...expressions.doubts] } } };

  // The names are made up, since a dot in one is an error.
  const id: Document = {};
  summary.keys.forEach((term, at) => {
    const key = (id[`key${at}`] = expressions.bare(term));
    // Values that only the server finds equal, as 0 and -0, stay apart for the report to join.
    const isZero = { $and: [{ $eq: [key, 0] }, hasType(key, 'double')] };
    id[`type${at}`] = when(isZero, { $toString: when(isZero, key, 0) }, { $type: key });
  });
  const group: Document = { _id: summary.keys.length > 0 ? id : literal({}), size: { $sum: 1 } };
  summary.totals.forEach((total, at) => {
    for (const [name, how] of Object.entries(accumulators(total, setting))) {
      group[`${name}${at}`] = how as unknown;
    }
  });
  // `$min` passes over a `null`, which would put that document's group out of place.
  group.first = { $min: '$_id' };
  group.doubt = { $max: { $or: [{ $lte: ['$_id', null] }, ...expressions.doubts] } };
  return {
    stages: [...(picks.length > 0 ? [picking] : []), { $group: group }, { $sort: { first: 1 } }],
    usesZone: expressions.usesZone,
    read: (sent) => readGroup(sent, summary, isCollated),
  };
}
