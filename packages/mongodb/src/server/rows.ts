import type { Group, OpenReport } from '@mangler/report/internal';
import type { Document } from 'mongodb';
import { IN_ORDER, planFor } from '../pipeline/plan.js';
import type { Totalling } from '../pipeline/totals.js';
import type { Queries } from './queries.js';
import { agreesOnZone, columnsOf, findsNames, isCollated, sample } from './survey.js';

type Rows = AsyncGenerator<readonly unknown[], void, undefined>;

/** The groups, unless the server may have got any of them wrong. */
async function groupsOf(
  { description }: OpenReport,
  queries: Queries,
  { stages, usesZone, read }: Totalling,
): Promise<Group[] | undefined> {
  if (usesZone && !(await agreesOnZone(queries, description.timeZone))) return undefined;
  const groups = [];
  for await (const batch of queries.batches(stages)) {
    for (const sent of batch) {
      const group = read(sent);
      if (!group) return undefined;
      groups.push(group);
    }
  }
  return groups;
}

async function* runHere(report: OpenReport, queries: Queries, stages: readonly Document[]): Rows {
  for await (const batch of queries.batches(stages)) {
    yield report.feed(batch);
    if (report.isDone()) break;
  }
  yield report.finish();
}

/** Runs a report, and leaves to the database all that it is sure to get right. */
export async function* rowsOf(report: OpenReport, queries: Queries): Rows {
  const { description } = report;
  const first = await sample(report, queries);
  report.look(first);
  // Only whole documents tell whether such a name is a mistake, and what was meant.
  if (first.length === 0 || !(await findsNames(report, queries))) {
    return yield* runHere(report, queries, [IN_ORDER]);
  }

  const hasPlan = description.picks.length > 0 || description.summary !== undefined;
  const plan = planFor(description, queries.reading, hasPlan && (await isCollated(queries)));
  const isThinned = plan.filters.some(Boolean);
  // A formula that is wrong for every document is refused, though the server might send none.
  if (isThinned || plan.totals) report.rehearse(first);
  if (isThinned) report.thin();
  const groups = plan.totals && (await groupsOf(report, queries, plan.totals));
  if (groups) return yield report.finish(groups);

  if (!description.fields && (isThinned || description.stopsEarly)) {
    report.declare(await columnsOf(queries));
  }
  yield* runHere(report, queries, plan.documents);
}
