import { batchOf, OPEN_SCHEMA, type Batch, type Scan } from '@mangler/core/internal';
import { Execution } from '@mangler/report/internal';
import { MongoServerError, type Document } from 'mongodb';
import type { Request } from '../options.js';
import { IN_ORDER, planFor } from '../pipeline/plan.js';
import { stateOf, type Group } from '../pipeline/state.js';
import type { Totalling } from '../pipeline/totals.js';
import type { Queries } from './queries.js';
import { agreesOnZone, columnsOf, findsNames, isCollated, sample } from './survey.js';

/** The server's codes for a query that is too deep, and for groups that are too large or too many. */
const BEYOND_THE_SERVER: readonly unknown[] = [15, 146, 292, 10_334];

/** The documents of a collection for one run. It leaves to the database all that it is sure to get right. */
export class CollectionScan implements Scan {
  #columns: readonly string[] = [];
  /** Whether the columns are known without the documents that a `limit` would leave unread. */
  #mayStop = false;

  constructor(
    private readonly request: Request,
    private readonly queries: Queries,
  ) {}

  readonly mayStop = (): boolean => this.#mayStop;

  schema(): Promise<typeof OPEN_SCHEMA> {
    return Promise.resolve(OPEN_SCHEMA);
  }

  async *read(): AsyncGenerator<Batch> {
    const stages = await this.#plan();
    if (stages) for await (const batch of this.queries.batches(stages)) yield batchOf(batch);
  }

  columns(): readonly string[] {
    return this.#columns;
  }

  notes(): [] {
    return [];
  }

  close(): Promise<void> {
    return this.queries.close();
  }

  /** The stages that send the documents, or none if the run has been given their totals. */
  async #plan(): Promise<readonly Document[] | undefined> {
    const { queries } = this;
    const { execution, description } = this.request;
    const first = await sample(description, queries);
    execution.names.witness(first);
    // Only whole documents tell whether such a name is a mistake, and what was meant.
    if (first.length === 0 || !(await findsNames(execution, description, queries)))
      return [IN_ORDER];

    const { picks, summary } = description;
    const hasPlan = picks.length > 0 || summary !== undefined;
    const plan = planFor(this.request, queries.reading, hasPlan && (await isCollated(queries)));
    const isThinned = plan.unfiltered.includes(undefined);
    if (isThinned || plan.totals) this.#rehearse(first);
    if (isThinned) execution.run.notes.leaveUnjudged(['never-equal']);
    const groups = plan.totals && (await this.#groupsOf(plan.totals));
    if (groups) {
      const size = groups.reduce((sum, group) => sum + group.size, 0);
      const isCount = execution.plan.steps[picks.length]!.name === 'count';
      execution.merge(
        picks.length,
        isCount ? size : stateOf(groups, summary!, execution.run),
        size,
      );
      return undefined;
    }

    const learnt = execution.schema.columns.filter((column) => typeof column !== 'string');
    const lastLimit = execution.stages.findLastIndex(
      ({ operator }) => operator.isDone !== undefined,
    );
    this.#mayStop =
      lastLimit >= 0 && learnt.every(({ position }) => position === 0 || position > lastLimit);
    if (!description.fields && (isThinned || this.#mayStop))
      this.#columns = await columnsOf(queries);
    return plan.documents;
  }

  /** A formula that is wrong for every document is refused, though the server might send none. */
  #rehearse(documents: readonly Document[]): void {
    const { execution, description } = this.request;
    const steps = execution.plan.steps.slice(
      0,
      description.picks.length + (description.summary ? 1 : 0),
    );
    const { plan, run } = execution;
    // A table that was given as a generator has been read.
    const tables = Object.fromEntries(plan.tables.map((name) => [name, run.table(name)]));
    const rehearsal = new Execution(
      { ...plan, steps },
      { values: run.variables },
      { ...run.options, tables },
    );
    rehearsal.run.allowRecords(documents);
    Array.from(rehearsal.push(documents));
  }

  /** The groups, unless the server may have got any of them wrong. */
  async #groupsOf({ stages, usesZone, read }: Totalling): Promise<Group[] | undefined> {
    if (usesZone && !(await agreesOnZone(this.queries, this.request.description.timeZone)))
      return undefined;
    const groups = [];
    try {
      for await (const batch of this.queries.batches(stages)) {
        for (const sent of batch) {
          const group = read(sent);
          if (!group) return undefined;
          groups.push(group);
        }
      }
    } catch (error) {
      if (error instanceof MongoServerError && BEYOND_THE_SERVER.includes(error.code))
        return undefined;
      throw error;
    }
    return groups;
  }
}
