import { adviseInFormulas, Order } from '@mangler/aggregate/internal';
import { describe, getOwn, isMissing, say, spellParts, type Memory } from '@mangler/core/internal';
import { Fault, Run, suggest } from '@mangler/expr/internal';
import { toRecords } from '@mangler/script/internal';
import { Calendar } from './dates/calendar.js';
import { recordConverter } from './declared/convert.js';
import type { DeclaredFields } from './declared/declared-fields.js';
import { Gaps } from './gaps/gaps.js';
import { ScriptNotes } from './notes/notes.js';
import type { ReportOptions } from './options.js';
import { Looks } from './schema/looks.js';

/** A few milliseconds of work, after which the clock and the memory are looked at. */
const STEPS_BETWEEN_LOOKS = 20_000;

/** A host's function takes any time for its few steps. */
const STEPS_BETWEEN_LOOKS_AT_CALLS = 50;

/** What is worked out aside is a saving, and is given up if it takes more. */
const STEPS_ASIDE = 1_000_000;

/** Searching a table for each record is an ordinary job, so each record earns for that too. */
const STEPS_PER_SEARCHED = 30;
const MAX_FOR_SEARCHES = 30_000;

/** Something that a run learns from its records, and can also take from a run on later ones. */
export interface Learning<State = unknown> {
  partial(): State;
  merge(later: State): void;
}

/** What the formulas and steps of one run of a report share. */
export class ReportRun extends Run {
  readonly notes: ScriptNotes;
  readonly order: Order;
  readonly calendar: Calendar;
  readonly gaps: Gaps = new Gaps(this);
  #tables = new Map<string, readonly unknown[]>();
  readonly now: Date;
  /** All that the run learns from its records, but for its steps' own states. The order is the plan's. */
  readonly learnings: Learning[] = [];
  /** Set where the source can tell how much memory is left. */
  memory: Memory | undefined;
  /** The steps that hold more as more records come. */
  holders: readonly string[] = [];
  /** The positions in the result of the rows that total others. Each is added before its row is given. */
  readonly totalRows: number[] = [];
  /** The names of the result's columns that total others. */
  readonly totalColumns: string[] = [];
  readonly looks: Looks = new Looks();
  #deadline = Infinity;
  /** The tables that formulas search, and what each record earns for that. */
  readonly #searched = new Set<string>();
  #forSearches = 0;

  constructor(readonly options: ReportOptions) {
    super(options);
    this.now = options.now ?? new Date();
    this.notes = new ScriptNotes(options.strict);
    this.learnings.push(this.notes);
    const instantOf = (wall: number): number => this.calendar.instantOf(wall);
    this.order = new Order({ locale: options.locale, instantOf, advise: adviseInFormulas }, this);
    this.calendar = new Calendar(options.timeZone, this.now, this, options.locale);
  }

  /** Whether a value is missing, paid for: blank text is read to its end. */
  isMissing(value: unknown): boolean {
    if (typeof value === 'string' && value.length > 64) this.charge(value.length >> 5);
    return isMissing(value);
  }

  /** A run with the same options, variables and day, whose notes are not this one's. */
  aside(): ReportRun {
    const maxSteps = Math.max(0, Math.min(this.stepsLeft, STEPS_ASIDE));
    const run = new ReportRun({ ...this.options, now: this.now, maxSteps, strict: false });
    run.variables = this.variables;
    run.#tables = this.#tables;
    return run;
  }

  /** Starts the time that the option `timeout` allows. */
  startClock(): void {
    this.#deadline = Date.now() + (this.options.timeout ?? Infinity);
  }

  /** The fault for a run that has had its time. */
  timedOut(): Fault {
    const parts = say`This takes too long: ${{ option: 'timeout' }} is ${this.options.timeout!} ms`;
    return new Fault('limit', spellParts(parts)).about({ option: 'timeout', parts });
  }

  checkTime(): void {
    if (this.#deadline < Infinity && Date.now() > this.#deadline) throw this.timedOut();
  }

  protected override pause(): number {
    this.checkTime();
    const shortage = this.holders.length > 0 && this.memory?.shortage();
    if (shortage)
      throw new Fault(
        'limit',
        `There is too much for ${this.holders.join(' and ')} to hold: ${shortage}`,
      );
    const isTimed = this.#deadline < Infinity && this.options.functions;
    return isTimed ? STEPS_BETWEEN_LOOKS_AT_CALLS : STEPS_BETWEEN_LOOKS;
  }

  /** A Date's text depends on the machine's zone, so a report makes none. */
  override checkDateAsText(): void {
    throw new Fault('argument', 'A Date has no one spelling as text: write date(…) or dateTime(…)');
  }

  override allowRecords(...given: Parameters<Run['allowRecords']>): void {
    super.allowRecords(...given);
    const [records] = given;
    if (this.options.maxSteps !== undefined) return;
    this.allow(this.#forSearches * (typeof records === 'number' ? records : records.length));
  }

  /** Has each later record earn the steps for a search through a table. */
  earnForListing(name: string): void {
    if (this.#searched.size === this.#searched.add(name).size) return;
    const steps = this.#forSearches + STEPS_PER_SEARCHED * this.table(name).length;
    this.#forSearches = Math.min(steps, MAX_FOR_SEARCHES);
  }

  /** The records of a table, as the value of a formula. */
  listed(name: string): readonly unknown[] {
    return this.table(name);
  }

  /** The records of a table, which count as records read. */
  table(name: string): readonly unknown[] {
    let records = this.#tables.get(name);
    if (records) return records;
    const { tables = {} } = this.options;
    const given = getOwn(tables, name);
    if (given === undefined || given === null) {
      const names = Object.keys(tables).filter((other) => tables[other]);
      const advice = names.length > 0 ? `: ${suggest(name, names)}` : '';
      throw new Fault('argument', `The table ${describe(name)} is not given${advice}`);
    }
    records = toRecords(`The table ${describe(name)}`, given);
    this.allowRecords(records);
    const fields = getOwn(this.options.tableFields ?? {}, name) as DeclaredFields | undefined;
    const convert = recordConverter(this, fields);
    if (convert) records = records.map(convert);
    this.#tables.set(name, records);
    return records;
  }
}
