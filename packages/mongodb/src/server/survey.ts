// What a run must know of documents that it will not be sent, and of the server.
import type { NameKeys } from '@mangler/core/internal';
import type { Execution } from '@mangler/report/internal';
import { MongoServerError, type Document } from 'mongodb';
import type { Description } from '../pipeline/description.js';
import { choosing, isInnerName, isPlainName, literal, topField } from '../pipeline/fields.js';
import { IN_ORDER } from '../pipeline/plan.js';
import { ZONED_YEARS } from '../pipeline/values.js';
import type { Queries } from './queries.js';

const SOME = { $limit: 20 };
const WEEK = 7 * 24 * 3600 * 1000;
const UNKNOWN_TIME_ZONE = 40_485;

/** The first documents. */
export function sample(description: Description, queries: Queries): Promise<Document[]> {
  return queries.all([IN_ORDER, SOME, ...choosing(description.fields)]);
}

/** A filter for documents that are likely to have something at these keys. */
function having([first, ...rest]: NameKeys): Document {
  const top = String(first);
  if (!isPlainName(top)) return { $expr: { $ne: [{ $type: topField(top) }, 'missing'] } };
  const inner = rest.filter((key) => key !== undefined).map(String);
  const end = inner.findIndex((name) => !isInnerName(name));
  if (end < 0) return { [[top, ...inner].join('.')]: { $exists: true } };
  return { [[top, ...inner.slice(0, end)].join('.')]: { $ne: null } };
}

/** Whether each name that the script reads is found in some document. */
export async function findsNames(
  { names }: Execution,
  { fields }: Description,
  queries: Queries,
): Promise<boolean> {
  for (let [keys] = names.sought; keys;) {
    const stages = [{ $match: having(keys) }, SOME, ...choosing(fields)];
    names.witness(await queries.all(stages));
    const [next] = names.sought;
    if (next === keys) return false;
    keys = next;
  }
  return true;
}

/** The keys of all the documents, as first seen. The server sends each list of keys once. */
export async function columnsOf(queries: Queries): Promise<string[]> {
  const keys = { $map: { input: { $objectToArray: '$$ROOT' }, in: '$$this.k' } };
  // An object, since a collation does not reach the names in one, and `$min` passes over `null`.
  const blank = { $arrayToObject: { $map: { input: keys, in: ['$$this', null] } } };
  const stages = [
    { $group: { _id: blank, first: { $min: { id: '$_id' } } } },
    { $sort: { first: 1 } },
  ];
  const columns = new Set<string>();
  for await (const batch of queries.batches(stages)) {
    for (const { _id } of batch) for (const name of Object.keys(_id as object)) columns.add(name);
  }
  return [...columns];
}

async function evaluate(queries: Queries, value: unknown): Promise<unknown> {
  const [document] = await queries.all([{ $limit: 1 }, { $project: { _id: 0, value } }]);
  return document?.value;
}

/**
 * Whether text is compared by the rules of a language. The collation is never overridden, since the
 * host's `match` and the order of `_id` go by it.
 */
export async function isCollated(queries: Queries): Promise<boolean> {
  const byBytes = [{ $lt: ['B', 'a'] }, { $lt: ['', '\u0001'] }, { $lt: ['\u00ff', '\u0100'] }];
  return !(await evaluate(queries, { $and: byBytes }));
}

const clocks = /* @__PURE__ */ new Map<string, string>();

/** Whether the server has this process's rules for a time zone, going by a moment in every week. */
export async function agreesOnZone(queries: Queries, timeZone: string): Promise<boolean> {
  const [from, to] = ZONED_YEARS.map((day) => Date.parse(day)) as [number, number];
  const weeks = Math.ceil((to - from) / WEEK);
  if (!clocks.has(timeZone)) {
    const clock = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' });
    const times = Array.from({ length: weeks }, (_, week) => clock.format(from + week * WEEK));
    clocks.set(timeZone, times.join());
  }
  const date = { $add: [new Date(from), { $multiply: ['$$this', WEEK] }] };
  const time = { $dateToString: { date, format: '%H:%M', timezone: literal(timeZone) } };
  try {
    const times = await evaluate(queries, { $map: { input: { $range: [0, weeks] }, in: time } });
    return String(times) === clocks.get(timeZone);
  } catch (error) {
    if (error instanceof MongoServerError && error.code === UNKNOWN_TIME_ZONE) return false;
    throw error;
  }
}
