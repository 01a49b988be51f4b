import { Order } from '@mangler/aggregate/internal';
import { describe, getOwn, isLiteral, isMissing, type PlainObject } from '@mangler/core/internal';
import { Fault, Run, suggest } from '@mangler/expr/internal';
import { toRecords, type Records } from '@mangler/script/internal';
import { Calendar } from './dates/calendar.js';
import { Notes } from './notes/notes.js';
import type { ReportOptions } from './options.js';

/** What the formulas and steps of one run of a report share. */
export class ReportRun extends Run {
  readonly notes: Notes;
  readonly order: Order;
  readonly calendar: Calendar;
  readonly #tables = new Map<string, Records>();
  #lastPlain: unknown = {};

  constructor(readonly options: ReportOptions) {
    super(options);
    this.notes = new Notes(options.strict);
    this.order = new Order({ locale: options.locale }, this);
    this.calendar = new Calendar(options.timeZone ?? 'UTC', options.now ?? new Date(), this);
  }

  /** Whether a value is missing, paid for: blank text is read to its end. */
  isMissing(value: unknown): boolean {
    if (typeof value === 'string' && value.length > 64) this.charge(value.length >> 5);
    return isMissing(value);
  }

  /** Whether a record is a plain object. Each formula of a step asks, and finding out is slow. */
  isPlain(record: unknown): record is PlainObject {
    if (record !== this.#lastPlain && !isLiteral(record)) return false;
    this.#lastPlain = record;
    return true;
  }

  /** A Date's text depends on the machine's zone, so a report makes none. */
  override checkDateAsText(): void {
    throw new Fault('argument', 'A Date has no one spelling as text: write date(…) or dateTime(…)');
  }

  /** The records of a table, which count as records read. */
  table(name: string): Records {
    let records = this.#tables.get(name);
    if (records) return records;
    const { tables = {} } = this.options;
    const given = getOwn(tables, name);
    if (given === undefined || given === null) {
      const names = Object.keys(tables).filter((other) => tables[other]);
      const advice = names.length > 0 ? `: ${suggest(name, names)}` : '';
      throw new Fault('argument', `The table ${describe(name)} is not given${advice}`);
    }
    this.#tables.set(name, (records = toRecords(`The table ${describe(name)}`, given)));
    this.allowRecords(records);
    return records;
  }
}
