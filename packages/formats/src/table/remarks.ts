import type { MessagePart } from '@mangler/core';
import { describe, say, type Wording } from '@mangler/core/internal';
import type { NoteCode, NoteTaker } from '../notes.js';
import { cellAt, counted, listed, type Cell } from './wording.js';

/** A judgement on a column, with the first cell that called for it. */
export interface Remark extends Cell {
  readonly kind: keyof typeof COLUMN_CODES;
  readonly field: string;
  readonly detail?: string | undefined;
}

/** How many rows of a kind there were, and the first of them. */
interface Tally {
  readonly kind: keyof typeof ROW_CODES;
  readonly line: number;
  readonly cause: Wording;
  count: number;
}

/** All that was remarked on a part of a table, as plain data. */
export interface RemarkSummary {
  readonly columns: readonly Remark[];
  readonly rows: readonly Tally[];
}

const COLUMN_CODES = {
  name: 'layout',
  point: 'numbers',
  comma: 'numbers',
  missing: 'numbers',
  text: 'kept-as-text',
  code: 'kept-as-text',
  word: 'kept-as-text',
  late: 'kept-as-text',
  order: 'kept-as-text',
  stored: 'kept-as-text',
  error: 'numbers',
} as const;

const ROW_CODES = {
  'empty row': 'layout',
  'repeated header': 'layout',
  'hidden row': 'layout',
  'bad line': 'bad-lines',
  row: 'total-row',
} as const;

function set(option: string, value?: unknown): MessagePart {
  return value === undefined ? { option } : { option, value };
}

/** The story of the first column, the names of the others, and the option that settles them all. */
function wordColumns(remarks: readonly Remark[]): Wording {
  const [first, ...others] = remarks as [Remark, ...Remark[]];
  const { kind, field, detail = '' } = first;
  const also = others[0] ? ` The like holds for ${listed(others.map((one) => one.field))}.` : '';
  const [column, cell] = [`The column ${describe(field)}`, cellAt(first)];
  const types = (type?: string): MessagePart => {
    const typed = remarks.map((one) => [one.field, type ?? one.detail] as const);
    return set('types', Object.fromEntries(typed.filter(([, name]) => name !== 'date')));
  };
  switch (kind) {
    case 'name':
      return say`${detail}, so it is called ${describe(field)}.${also} Set ${set('headerLine')} if the names are on another line`;
    case 'point':
    case 'comma':
      return say`${column} is read with a decimal ${kind}, so ${cell} is ${detail}.${also} Set ${set('numbers', kind)} if that is right`;
    case 'missing': {
      const isDates = remarks.every((one) => one.detail === 'date');
      return say`${column} has ${cell}, and that and the like are null.${also} Set ${isDates ? set('dates') : types()} if that is right`;
    }
    case 'text':
      return say`${column} stays text: ${cell} ${detail}.${also} Set ${types('text')} if that is right`;
    case 'code':
      return say`${column} stays text: ${cell} ${detail}.${also} Set ${types('text')} if that is right, or ${types('number')} to read numbers`;
    case 'word':
      return say`${column} holds numbers, but ${cell} and the like are kept as text.${also} To leave out those rows, set ${types('number')} and ${set('badLines', 'skip')}`;
    case 'late':
      return say`${column} holds ${detail}s, but ${cell} does not fit and is kept as text.${also} Raise ${set('sample')}, or set ${types('text')}`;
    case 'stored':
      return say`${column} holds numbers, but the sheet has ${cell} and the like as text.${also} Set ${types('number')} to read them as numbers`;
    case 'error':
      return say`${column} has the error ${cell}, and that and the like are null${also && `.${also.slice(0, -1)}`}`;
    case 'order':
      return say`${column} stays as it is written: ${cell} may have its day or its month first.${also} Set ${set('dates', 'day-first')} or ${set('dates', 'month-first')}`;
  }
}

function wordRows({ kind, line, cause, count }: Tally): Wording {
  const [rows, first] = [counted(count, kind), `the first on line ${line}`];
  switch (kind) {
    case 'empty row':
      return say`Left out ${rows}, ${first}. Set ${set('emptyRows', 'keep')} if they stand for missing values`;
    case 'repeated header':
      return say`Left out ${rows}, ${first}. With ${set('headerLine', 0)} every row is data`;
    case 'hidden row':
      return say`Kept ${rows}, ${first}. Delete such rows from the sheet if they should not count`;
    case 'bad line':
      return say`${set('badLines')} left out ${rows}, ${first}: ${cause}`;
    case 'row':
      return say`Kept ${rows} that may be a total, ${first}. Set ${set('footer', 'keep')} if that is right`;
  }
}

/** Gathers what is remarked on a table into one note for each kind. */
export class Remarks {
  readonly #notes: NoteTaker | undefined;
  /** By kind, and then by column. */
  readonly #columns = new Map<string, Map<string, Remark>>();
  readonly #rows = new Map<string, Tally>();

  /** With no notes, it only keeps count. */
  constructor(notes?: NoteTaker) {
    this.#notes = notes;
  }

  has(kind: Remark['kind'], field: string): boolean {
    return this.#columns.get(kind)?.has(field) ?? false;
  }

  onColumn(remark: Remark): void {
    const { kind, field, line } = remark;
    const remarks = this.#columns.get(kind) ?? new Map<string, Remark>();
    if (!remarks.has(field)) this.#columns.set(kind, remarks.set(field, remark));
    const message = (): Wording => wordColumns([...remarks.values()]);
    this.#notes?.add(COLUMN_CODES[kind] satisfies NoteCode, message, { line, field, key: kind });
  }

  onRow(kind: Tally['kind'], line: number, cause: Wording = '', count = 1): void {
    const known = this.#rows.get(kind);
    if (known) return void (known.count += count);
    const tally = { kind, line, cause, count };
    this.#rows.set(kind, tally);
    this.#notes?.add(ROW_CODES[kind], () => wordRows(tally), { line, key: kind });
  }

  summary(): RemarkSummary {
    const columns = [...this.#columns.values()].flatMap((remarks) => [...remarks.values()]);
    return { columns, rows: [...this.#rows.values()] };
  }

  /** Adds what was remarked on the part that follows `linesAbove` lines. */
  absorb({ columns, rows }: RemarkSummary, linesAbove: number): void {
    for (const one of [...columns, ...rows].sort((a, b) => a.line - b.line)) {
      const line = one.line + linesAbove;
      if ('count' in one) this.onRow(one.kind, line, one.cause, one.count);
      else this.onColumn({ ...one, line });
    }
  }
}
