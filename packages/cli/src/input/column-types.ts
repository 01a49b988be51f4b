import { Failure, STATUS } from '../failure.js';
import { spellFlags } from '../messages/as-flags.js';

type Row = Readonly<Record<string, unknown>>;

function typeOf(value: unknown): string {
  if (typeof value === 'string') return 'text';
  return typeof value === 'boolean' ? 'booleans' : 'numbers';
}

/** Makes sure that a CSV column means the same in each file: `7` in one never equals `"7"`. */
export class ColumnTypes {
  readonly #first = new Map<string, { type: string; label: string }>();

  /** Gives the check for the rows of one file. A column's type is that of its first value. */
  checkerFor(label: string): (rows: readonly unknown[], columns: readonly string[]) => void {
    let open: readonly string[] | undefined;
    return (rows, columns) => {
      open = (open ?? columns).filter((column) => {
        const row = (rows as Row[]).find((one) => (one[column] ?? '') !== '');
        if (row) this.#check(column, typeOf(row[column]), label);
        return !row;
      });
    };
  }

  #check(column: string, type: string, label: string): void {
    const first = this.#first.get(column) ?? { type, label };
    this.#first.set(column, first);
    if (first.type === type) return;
    const [name, one, other] = [column, first.label, label].map((text) => JSON.stringify(text));
    const flag = spellFlags({ types: { [column]: 'text' } });
    const problem = `The column ${name} holds ${first.type} in ${one}, but ${type} in ${other}`;
    throw new Failure(STATUS.failed, `${problem}. Give it one type, as with ${flag}`);
  }
}
