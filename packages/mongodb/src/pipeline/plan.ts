import type { BSONSerializeOptions, Document } from 'mongodb';
import type { Description } from './description.js';
import { Inexact } from './expressions.js';
import { choosing } from './fields.js';
import { filterFor } from './filter.js';
import { totalling, type Totalling } from './totals.js';

/** What the database can do for a report. */
export interface Plan {
  /** For each leading pick, its filter if it has one. */
  readonly filters: readonly (Document | undefined)[];
  /** The stages that send the documents that may pass those picks. */
  readonly documents: Document[];
  /** Set if groups can be sent in their place. */
  readonly totals?: Totalling;
  /** Why they cannot, for a report that has a summary. */
  readonly reason?: string;
}

export const IN_ORDER: Readonly<Document> = { $sort: { _id: 1 } };

/** The stages that follow the host's `match`. `reading` is how the driver reads values. */
export function planFor(
  description: Description,
  reading: BSONSerializeOptions,
  isCollated: boolean,
): Plan {
  const { picks, summary, fields } = description;
  const filters = picks.map((pick) => filterFor(pick, isCollated));
  const filtering = filters.flatMap((filter) => (filter ? { $match: filter } : []));
  const plan = { filters, documents: [...filtering, IN_ORDER, ...choosing(fields)] };
  if (!summary) return plan;
  if (reading.useBigInt64 || reading.promoteLongs === false || reading.promoteValues === false) {
    return { ...plan, reason: "The driver is set to read the database's numbers as other values" };
  }
  try {
    const totals = totalling(description, summary, isCollated);
    return { ...plan, totals: { ...totals, stages: [...filtering, ...totals.stages] } };
  } catch (error) {
    if (!(error instanceof Inexact)) throw error;
    return { ...plan, reason: error.message };
  }
}

/** A whole pipeline, which starts with the host's filter. */
export function behind(match: Document | undefined, stages: readonly Document[]): Document[] {
  return match ? [{ $match: match }, ...stages] : [...stages];
}
