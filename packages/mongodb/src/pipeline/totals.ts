import type { Document } from 'mongodb';
import type { Description, Summary } from './description.js';
import { Expressions, formOfTerm, Inexact, type TextRules } from './expressions.js';
import { literal } from './fields.js';
import type { Group } from './state.js';
import { inFull, losesDigits, readSum } from './sums.js';
import type { Term } from './term.js';
import { hasType, isBlank, isMinusZero, isNull, isOfKind, matches, when } from './values.js';

/** The stages that turn documents into groups. */
export interface Totalling {
  readonly stages: Document[];
  readonly usesZone: boolean;
  /** Reads what those stages send. It gives nothing for a group that the server may have got wrong. */
  readonly read: (sent: Document) => Group | undefined;
}

/** Two keys of one such type are equal to the server only if they are the same. */
const KEY_TYPES = /^(missing|null|bool|int|long|double|string|date|objectId|binData|timestamp)$/;

function countOf(test: unknown): Document {
  return { $sum: when(test, 1, 0) };
}

/** Both ends are sent, which shows whether the values are of one kind. */
function extremes(term: Term, expressions: Expressions): Document {
  const value = expressions.any(term);
  const fitting = [
    isOfKind(value, 'number'),
    isNull(value),
    isOfKind(value, 'date'),
    hasType(value, 'bool'),
    isBlank(value),
  ];
  if (!expressions.rules.ordersByLanguage) {
    const isMonth = formOfTerm(term) === 'month';
    fitting.push(matches(value, 'word'), matches(value, isMonth ? 'month' : 'day'));
  }
  expressions.doubt({ $or: [{ $not: [{ $or: fitting }] }, isMinusZero(value)] });
  const present = when(isBlank(value), null, value);
  return { min: { $min: present }, max: { $max: present } };
}

function accumulators(
  { name, value }: Summary['totals'][number],
  expressions: Expressions,
): Document {
  if (!value) return { count: { $sum: 1 } };
  if (name === 'sum' || name === 'countIf') expressions.doubtLosses(value);
  if (name === 'count') return { count: countOf({ $not: [expressions.isMissing(value)] }) };
  if (name === 'countIf') return { count: countOf(expressions.truth(value)) };
  if (name === 'min' || name === 'max') return extremes(value, expressions);
  if (name !== 'sum' && name !== 'avg') throw new Inexact(`The database does not work out ${name}`);
  const number = expressions.of(value, 'number');
  expressions.doubt(losesDigits());
  // A field's small whole numbers are exact as they are, which spares the server some work.
  const bare = value.type === 'field' ? expressions.bare(value) : undefined;
  return {
    sum: { $sum: bare ? when(hasType(bare, 'int'), bare, inFull(number)) : inFull(number) },
    magnitudes: { $sum: { $abs: number } },
    ...(name === 'avg' && { count: countOf({ $isNumber: bare ?? number }) }),
  };
}

function kindOfEnd(value: unknown): string {
  return typeof value === 'string' && /\d/.test(value) ? 'day' : typeof value;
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
    const count = Number(sent[`count${at}`] ?? 0);
    if (name === 'sum' || name === 'avg') {
      const sum = readSum(String(sent[`sum${at}`]), Number(sent[`magnitudes${at}`]), count);
      if (!sum) return undefined;
      parts.push({ count, value: sum });
    } else if (kindOfEnd(sent[`min${at}`]) !== kindOfEnd(sent[`max${at}`])) return undefined;
    else parts.push({ count, value: sent[`${name}${at}`] as unknown });
  }
  return { keys: keys.map((_, at) => id[`key${at}`]), size: Number(sent.size), totals: parts };
}

/**
 * The stages for a report's picks and summary.
 *
 * @throws Inexact if one of them has no exact form.
 */
export function totalling(
  { picks, timeZone }: Description,
  summary: Summary,
  rules: TextRules,
): Totalling {
  const expressions = new Expressions(timeZone, rules);
  for (const pick of picks) expressions.doubtLosses(pick);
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
    for (const [name, how] of Object.entries(accumulators(total, expressions))) {
      group[`${name}${at}`] = how as unknown;
    }
  });
  // `$min` passes over a `null`, which would put that document's group out of place.
  group.first = { $min: '$_id' };
  group.doubt = { $max: { $or: [{ $lte: ['$_id', null] }, ...expressions.doubts] } };
  return {
    stages: [...(picks.length > 0 ? [picking] : []), { $group: group }, { $sort: { first: 1 } }],
    usesZone: expressions.usesZone,
    read: (sent) => readGroup(sent, summary, rules.isCollated),
  };
}
