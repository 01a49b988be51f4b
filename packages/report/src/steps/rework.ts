// A `select` between a summary and `totals`, worked out for a total row.
import { getOwn } from '@mangler/core/internal';
import { keysOf, visitNodes, type Bound, type Node } from '@mangler/expr/internal';
import { bindFormula, namedPath, partOf, type Formula } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import { rowOf } from './entries.js';
import type { Cells } from './grouped-rows.js';
import { fixedName, spreadsRecord } from './made-rows.js';

/** The part that each column plays in a total row. Any that is not named here holds a total. */
export interface Roles {
  /** Those that are keys, or are made of nothing else. */
  readonly keys: ReadonlySet<string>;
  /** Those that are a pivot's total column. */
  readonly across: ReadonlySet<string>;
}

/** One entry of the `select`, but for `...$`. */
interface Part {
  readonly name: string | undefined;
  /** The columns that it reads, unless it reads the whole row. */
  readonly reads: readonly string[] | undefined;
  /** Gives an object of what it makes. A key or a window has none, and is empty in a total row. */
  readonly evaluate: Bound | undefined;
}

export class Rework {
  /** Those of the columns that the `select` gives. */
  readonly roles: Roles;
  readonly #parts: (Part | 'copy')[];

  constructor(
    private readonly run: ReportRun,
    { body, calls }: Formula,
    private readonly before: Roles,
  ) {
    const [keys, across] = [new Set<string>(), new Set<string>()];
    const windows = new Set<Node>(calls);
    const items = body.type === 'object' ? body.items : [{ spread: true, value: body }];
    this.roles = { keys, across };
    this.#parts = items.map((item) => {
      if (spreadsRecord(item)) {
        run.charge(before.keys.size + before.across.size);
        for (const name of before.keys) keys.add(name);
        for (const name of before.across) across.add(name);
        return 'copy';
      }
      const own = partOf({ type: 'object', items: [item], place: body.place });
      const names = own.reads.map(({ steps }) => namedPath(run, steps)[0]);
      const reads = names.every((name) => name !== undefined) ? names : undefined;
      let hasWindow = false;
      visitNodes(own.body, (node) => void (hasWindow ||= windows.has(node)));
      const isKey = !hasWindow && reads?.every((name) => before.keys.has(name));
      const name = fixedName(item, run);
      if (name !== undefined) {
        const isAcross = partOf(item.value).path && before.across.has(names[0]!);
        keys[isKey ? 'add' : 'delete'](name);
        across[isAcross ? 'add' : 'delete'](name);
      }
      return { name, reads, evaluate: hasWindow || isKey ? undefined : bindFormula(own, run) };
    });
  }

  /**
   * The cells after the `select`, from those before it and the rows that they total. What reads a key
   * in which those rows differ, as a commission by shop does, has no one value and is left empty.
   */
  apply(cells: Cells, rows: readonly object[]): Cells {
    const { run } = this;
    const known = new Map(cells);
    const isKnown = (name: string): boolean => {
      if (known.has(name) || !Object.hasOwn(rows[0]!, name)) return true;
      run.charge(rows.length);
      const value = getOwn(rows[0]!, name);
      if (!this.before.keys.has(name) || rows.some((row) => getOwn(row, name) !== value))
        return false;
      known.set(name, value);
      return true;
    };
    const canBeMade = this.#parts.map(
      (part) =>
        part !== 'copy' && part.evaluate && (part.reads ?? keysOf(run, rows[0])).every(isKnown),
    );
    const record = rowOf(run, [...known.keys()], [...known.values()]);
    const after: Cells = new Map();
    this.#parts.forEach((part, at) => {
      if (part === 'copy') {
        run.chargeEntries(cells.size);
        for (const [name, value] of cells) after.set(name, value);
      } else if (canBeMade[at]) {
        const made = part.evaluate!(record) as object;
        for (const name of keysOf(run, made)) after.set(name, getOwn(made, name));
      } else if (part.name !== undefined) after.delete(part.name);
    });
    return after;
  }
}
