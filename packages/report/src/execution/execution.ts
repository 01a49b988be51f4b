import type { Field, Note, View } from '@mangler/core';
import type { Batch, Projection, Schema } from '@mangler/core/internal';
import { chargeWritten, published } from '@mangler/expr/internal';
import { explain } from '@mangler/script/internal';
import { RecordSlice, slicesOf, type Slice } from '../batches/slice.js';
import { VectorSlice } from '../batches/vector-slice.js';
import { isAsDeclared, recordConverter } from '../declared/convert.js';
import type { ReportOptions } from '../options.js';
import { watchListedTables } from '../plan/listed-tables.js';
import type { Plan } from '../plan/plan.js';
import { projectionOf } from '../plan/projection.js';
import { ReportRun, type Learning } from '../report-run.js';
import { declaredShape } from '../schema/declared-shape.js';
import { Lookout } from '../schema/lookout.js';
import { NameChecks } from '../schema/name-checks.js';
import { fieldsOf, viewOf } from '../schema/result-fields.js';
import { schemaSeenAt, wantColumns, type RowSchema } from '../schema/row-schema.js';
import { STEPS } from '../steps/kinds.js';
import { siteAt } from '../steps/site.js';
import type { Operator, Reads } from '../steps/step.js';
import { readVariables } from '../variables/report-variables.js';
import type { Pace } from './pace.js';
import { isPortable } from './portable.js';
import { BREAK, Stage } from './stage.js';

type Rows = readonly unknown[];

/** The variables as the host gave them, or the value of each as another run has read it. */
type Variables = { readonly given: unknown } | { readonly values: readonly unknown[] };

/** What can be said only of all the records. */
const NOTES_ON_ALL = ['never-equal', 'no-match', 'unmatched'] as const;

/** One run of a plan. It is given the source's batches, and gives the rows that each makes ready. */
export class Execution {
  readonly run: ReportRun;
  readonly names: NameChecks;
  /** The schema of the result. */
  readonly schema: RowSchema;
  /** The fields that the source need give. */
  projection: Projection;
  readonly columns: () => string[];
  readonly stages: readonly Stage[];
  /** What the steps learn beside their states. Every run of the plan has the same list. */
  readonly learnings: readonly Learning[];
  /** Whether the source is left unread once a step needs no more records. */
  stopsEarly: () => boolean = () => false;
  /** How many of the steps are run. The rows of a part of the source stop short of the others. */
  stepCount: number;
  /** Set for a stream. Whenever the event loop is due a turn, an empty list of rows is given. */
  pace: Pace | undefined;
  /** Makes a record what the host declared, where that can change a field that is read. */
  readonly convert: ((record: unknown) => unknown) | undefined;
  #isPortable: boolean | undefined;
  readonly #source: Lookout;
  readonly #builds: boolean;
  /** The last step that needs no more records, or -1. */
  #doneAt = -1;
  /** The step from which on, up to that one, no records are passed any more. */
  #cutAt = Infinity;

  /** Starts every step, so that a missing variable or table is refused before any record is read. */
  constructor(
    readonly plan: Plan,
    variables: Variables,
    options: ReportOptions,
  ) {
    const run = (this.run = new ReportRun(options));
    run.startClock();
    run.variables =
      'values' in variables
        ? variables.values
        : published(() => readVariables(plan.variables, variables.given, run));
    this.#source = new Lookout(run, 0, true);
    const names = (this.names = new NameChecks(run, this.#source));
    const reads: Reads[] = [];
    let input = schemaSeenAt(this.#source, declaredShape(this.#source, options.fields));
    const canSpill = (): boolean => this.isPortable();
    const operatorAt = (at: number): Operator => this.stages[at]!.operator;
    this.stages = plan.steps.map((node, at) => {
      const kind = STEPS[node.name]!;
      const site = siteAt(plan.steps, at, { run, names, input, canSpill, operatorAt });
      try {
        watchListedTables(node, site);
        reads.push(kind.reads(node, run));
        names.watch(input.shape, reads[at]!.paths);
        input = kind.schema?.(node, site) ?? input;
        const operator = kind.start(node, site);
        return new Stage(node, site, operator);
      } catch (error) {
        throw explain(error, node.name, 0, node.place);
      }
    });
    this.projection = published(() => projectionOf(reads, run));
    this.convert = recordConverter(run, options.fields, this.projection);
    this.columns = wantColumns((this.schema = input));
    this.learnings = [...run.learnings];
    this.stepCount = this.stages.length;
    const holders = this.stages.filter(
      ({ operator }) => !operator.isRowWise && (operator.finish ?? operator.grows),
    );
    run.holders = [...new Set(holders.flatMap(({ node }) => (node.isFinal ? [] : node.name)))];
    this.#builds = plan.steps.some(({ builds }) => builds);
  }

  /** Whether more of the source can change no row, and is not to be read for anything else. */
  get isDone(): boolean {
    return this.#doneAt >= 0 && this.stopsEarly();
  }

  /** Whether more of the source could settle a name that is in doubt, though it is done. */
  get isSearching(): boolean {
    return this.names.reach(this.#doneAt) >= 0;
  }

  /** Takes what the source says of itself, before its first record. It may name more columns later. */
  begin(schema: Schema, columns: () => readonly string[]): void {
    this.#source.keys.declared = columns;
    this.#source.declare(schema.fields);
    published(() => this.names.begin(schema));
    if (this.projection === 'all' || !schema.isClosed) return;
    const known = new Set(schema.fields.map(({ name }) => name));
    this.projection = this.projection.filter(([name]) => known.has(name!));
  }

  /** Passes on records that have already earned their steps. */
  *push(records: Rows): Generator<Rows> {
    for (const given of slicesOf(records)) {
      const slice = this.#converted(given);
      yield* this.#enter(slice, slice);
    }
  }

  /** Passes on a batch of a source that lets go of it, and whose host may change it afterwards. */
  *pushFromStream(batch: Batch): Generator<Rows> {
    const { run, projection } = this;
    const vectors =
      projection !== 'all' &&
      batch.size !== undefined &&
      (!this.convert || isAsDeclared(batch, run.options.fields!, projection)) &&
      VectorSlice.of(batch, projection);
    const unread = Math.max(0, this.#source.keys.declared().length - projection.length);
    const earning = vectors || batch;
    run.isStream = true;
    run.allowRecords(
      earning,
      vectors ? { values: unread * batch.length, characters: batch.size } : undefined,
    );
    yield* vectors ? this.#enter(batch, vectors) : this.push(batch.rows());
    run.release(
      earning,
      this.stages.some(({ operator }) => operator.holds),
    );
  }

  /** Passes on rows that the first so many steps have made elsewhere. */
  pushAfter(stepCount: number, rows: Rows): Generator<Rows> {
    return this.#flow(stepCount - 1, slicesOf(rows));
  }

  /** Has a step take in so many records, which it and the steps before it have worked on elsewhere. */
  merge(at: number, state: unknown, recordCount: number): void {
    this.run.allowRecords(recordCount);
    this.work(at, () => this.stages[at]!.operator.merge!(state));
  }

  /** Does some work whose faults are those of a step. */
  work(at: number, work: () => void): void {
    try {
      work();
    } catch (error) {
      throw explain(error, this.plan.steps[at]!.name, 0, this.plan.steps[at]!.place);
    }
  }

  /** Whether all that the host gave beside the source can be copied, to another thread or to a file. */
  isPortable(): boolean {
    const { run, plan } = this;
    const given = (): unknown => [
      run.options.functions,
      run.variables,
      plan.tables.map((name) => run.table(name)),
    ];
    return (this.#isPortable ??= isPortable(given()));
  }

  /** Gives the last rows, and raises what only all the records can tell. */
  *finish(): Generator<Rows> {
    for (const [at, stage] of this.stages.entries()) {
      if (!this.#isCut(at)) yield* this.#flow(at, stage.finish());
    }
    published(() => {
      this.names.end(this.#source.keys.declared());
      this.run.notes.finish();
    });
  }

  fields(): Field[] {
    return fieldsOf(this.run, this.columns(), this.schema.shape);
  }

  view(): View {
    return viewOf(this.run, () => this.fields());
  }

  notes(): Note[] {
    return this.run.notes.list();
  }

  #converted(slice: Slice): Slice {
    const { convert } = this;
    if (!convert) return slice;
    const records: unknown[] = [];
    try {
      for (const record of slice.rows()) records.push(convert(record));
    } catch (error) {
      const cursor = this.stages[0]?.site.cursor;
      const before = cursor ? cursor.before + cursor.end : 0;
      throw explain(error, 'the data', before + records.length + 1);
    }
    return new RecordSlice(records);
  }

  *#enter(whole: Batch, slice: Slice): Generator<Rows> {
    const [first] = this.plan.steps;
    try {
      this.run.checkTime();
      this.#source.see(whole);
    } catch (error) {
      throw explain(error, first?.name ?? 'the report', 0, first?.place);
    }
    yield* this.#flow(-1, [slice].values());
  }

  /**
   * Takes the output of the step at `from` through all later steps, each batch to the end before the
   * next is made. It keeps a stack of its own, since a script may have thousands of steps.
   */
  *#flow(from: number, batches: Iterator<Slice>): Generator<Rows> {
    for (const stack = [batches]; stack.length > 0;) {
      const at = from + stack.length - 1;
      const next = this.#isCut(at) ? undefined : stack.at(-1)!.next();
      if (!next || next.done) {
        stack.pop();
        continue;
      }
      if (this.pace?.isDue) yield [];
      if (next.value === BREAK) continue;
      if (at >= 0) this.#see(at, next.value);
      const following = at + 1 < this.stepCount ? this.stages[at + 1] : undefined;
      if (!following) {
        const rows = next.value.rows();
        this.run.looks.seen.see(rows, this.run.totalRows);
        yield rows;
      } else if (!this.#isCut(at + 1)) {
        if (following.operator.isDone) this.#noteDone(at + 1, from);
        else stack.push(this.pace ? following.pushInParts(next.value) : following.push(next.value));
      }
      if (this.stages[at]?.operator.isDone) this.#noteDone(at, from);
    }
  }

  #see(at: number, rows: Slice): void {
    const { node, site } = this.stages[at]!;
    try {
      site.output.see(rows);
      if (at < this.stages.length - 1 || !this.#builds) return;
      const ancestors: object[] = [];
      for (const row of rows.rows()) chargeWritten(this.run, row, ancestors);
    } catch (error) {
      throw explain(error, `the result of ${node.name}`, 0, node.place);
    }
  }

  /**
   * Stops what a step that is done has no use for, but for what could settle a name. Records that are
   * in memory anyway still go up to it, for the notes, unless a step would multiply them.
   */
  #noteDone(done: number, from: number): void {
    const doneAt = (this.#doneAt = Math.max(this.#doneAt, done));
    const first =
      from < 0 && this.stopsEarly()
        ? 0
        : this.stages.findIndex(({ operator }, at) => at > from && operator.fansOut);
    const cutAt = Math.max(first, this.names.reach(doneAt));
    if (first < 0 || cutAt >= this.#cutAt) return;
    this.#cutAt = cutAt;
    const offsetOf = (at: number): number => this.plan.steps[at]!.place.offset;
    this.run.notes.leaveUnjudged(NOTES_ON_ALL, offsetOf(first), offsetOf(doneAt));
  }

  #isCut(at: number): boolean {
    return at >= this.#cutAt && at < this.#doneAt;
  }
}
