import { BSON, type BSONSerializeOptions, type Document } from 'mongodb';
import type { Description } from './description.js';
import { Inexact } from './expressions.js';
import { choosing } from './fields.js';
import { filterFor } from './filter.js';
import { totalling, type Totalling } from './totals.js';

/** What the database can do for a report. */
export interface Plan {
  /** For each leading pick, why it has no filter, or `undefined` if it has one. */
  readonly unfiltered: readonly (string | undefined)[];
  /** The stages that send the documents that may pass those picks. */
  readonly documents: Document[];
  /** Set if groups can be sent in their place. */
  readonly totals?: Totalling;
  /** Why they cannot, for a report that has a summary. */
  readonly reason?: string;
}

export const IN_ORDER: Readonly<Document> = { $sort: { _id: 1 } };

/** A command may have 16 MB, and a router adds to it on the way to a shard. */
const MOST_BYTES = 12e6;
const TOO_LARGE = 'Its values are more than a query can hold';

/** The stages that follow the host's `match`. `reading` is how the driver reads values. */
export function planFor(
  { description, match }: { readonly description: Description; readonly match: unknown },
  reading: BSONSerializeOptions,
  isCollated: boolean,
): Plan {
  const { picks, summary, fields, locale } = description;
  const rules = { isCollated, ordersByLanguage: isCollated || locale !== undefined };
  const fits = (stages: unknown): boolean =>
    BSON.calculateObjectSize({ match, stages }) < MOST_BYTES;
  const filtering: Document[] = [];
  const unfiltered = picks.map((pick) => {
    const filter = filterFor(pick, rules);
    if (!filter) return 'It does not compare fields with values as a filter can';
    if (!fits([...filtering, filter])) return TOO_LARGE;
    filtering.push({ $match: filter });
    return undefined;
  });
  const documents = [...filtering, IN_ORDER, ...choosing(fields)];
  const plan = { unfiltered, documents };
  if (!summary) return plan;
  if (reading.useBigInt64 || reading.promoteLongs === false || reading.promoteValues === false) {
    return { ...plan, reason: "The driver is set to read the database's numbers as other values" };
  }
  try {
    const totals = totalling(description, summary, rules);
    const stages = [...filtering, ...totals.stages];
    return fits(stages)
      ? { ...plan, totals: { ...totals, stages } }
      : { ...plan, reason: TOO_LARGE };
  } catch (error) {
    if (!(error instanceof Inexact)) throw error;
    return { ...plan, reason: error.message };
  }
}

/** A whole pipeline, which starts with the host's filter. */
export function behind(match: Document | undefined, stages: readonly Document[]): Document[] {
  return match ? [{ $match: match }, ...stages] : [...stages];
}
