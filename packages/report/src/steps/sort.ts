import { Sorter } from '@mangler/aggregate/internal';
import { nearNames, valueAt } from '@mangler/core/internal';
import { constantOf, Fault, type Node } from '@mangler/expr/internal';
import { columnOf } from '../batches/column.js';
import { slicesOf } from '../batches/slice.js';
import { argumentFormula, isQuoted, wholeRecord, type Formula } from '../formulas/formula.js';
import { ORDER, settingOf, toSetting } from '../formulas/setting.js';
import { Grouping } from '../groups/groups.js';
import { watchKinds } from '../notes/mixed-kinds.js';
import type { ReportRun } from '../report-run.js';
import { HOW_MANY } from './limit.js';
import { SpillingSort } from './spilling-sort.js';
import { pathsOf, type Site, type StepKind } from './step.js';

/** With a larger limit, a sort that can put records away does that, as if it had none. */
const MOST_TO_HOLD = 50_000;

interface SortKey {
  readonly formula: Formula;
  order?: Formula;
}

/** Takes records with the values of their keys and their group, and gives them in order. */
interface Sorting {
  add(record: unknown, values: readonly unknown[], group: number): void;
  finish(): Iterable<unknown>;
}

function isOrder(node: Node): boolean {
  const text = constantOf(node);
  if (typeof text === 'string') return /^(asc|desc)/i.test(text);
  return node.type === 'variable' || isQuoted(node);
}

/** The order that a word after a key was meant to be, if it is a slip for one or another word for it. */
function orderMeant(word: unknown): string | undefined {
  if (typeof word !== 'string') return undefined;
  if (/^(up|down)$/i.test(word)) return word.length === 2 ? 'asc' : 'desc';
  return /^acs$/i.test(word) ? 'asc' : nearNames(word, ['asc', 'desc'])[0];
}

function readKeys(args: readonly Node[], trial: ReportRun): SortKey[] {
  const keys: SortKey[] = [];
  for (const node of args) {
    const last = keys.at(-1);
    const word = node.type === 'global' ? node.name : constantOf(node);
    if (last && !last.order && isOrder(node)) last.order = toSetting(ORDER, node, trial);
    else if (last && !last.order && orderMeant(word)) {
      const problem = `The order is "asc" or "desc", in quotes: did you mean "${orderMeant(word)}"?`;
      throw Fault.syntax(problem, node.place);
    } else if (word === 'asc' || word === 'desc') {
      const problem = `The order is in quotes, after what to sort by, as in sort($.price, "${word}")`;
      throw Fault.syntax(problem, node.place);
    } else if (/^(number|boolean)$/.test(typeof word)) {
      const problem = `${String(word)} is the same for every record, and would sort nothing: write it as in sort($.price, "desc")`;
      throw Fault.syntax(problem, node.place);
    } else keys.push({ formula: argumentFormula('sort', node, trial) });
  }
  return keys;
}

/** Holds only the records that a `limit` with groups will let through. */
function bestOfEachGroup(run: ReportRun, signs: (1 | -1)[], most: number): Sorting {
  type Candidate = { record: unknown; values: readonly unknown[]; index: number };
  const sorters: Sorter<Candidate>[] = [];
  let count = 0;
  return {
    add(record, values, group) {
      run.charge(4 + values.length + (sorters[group] ? 0 : 20 + 20 * signs.length));
      const sorter = (sorters[group] ??= new Sorter(run.order, signs, most));
      sorter.add({ record, values: [...values], index: count++ }, values);
    },
    finish() {
      // Ties between groups go by the order in which the records came.
      const all = new Sorter<unknown>(run.order, [...signs, 1]);
      for (const { record, values, index } of sorters.flatMap((sorter) => sorter.finish())) {
        all.add(record, [...values, index]);
      }
      return all.finish();
    },
  };
}

function sortingFor(
  { run, canSpill }: Site,
  signs: (1 | -1)[],
  most = Infinity,
  hasGroups: boolean,
): Sorting {
  if (hasGroups) return bestOfEachGroup(run, signs, most);
  const memory = most > MOST_TO_HOLD && run.memory;
  return memory && canSpill()
    ? new SpillingSort(run, signs, memory)
    : new Sorter(run.order, signs, most);
}

export const sort: StepKind<{ readonly keys: readonly SortKey[] }> = {
  usage: 'sort($.n, "desc")',
  help: 'Puts the records in order',
  parse: (call, trial) => ({
    keys: readKeys(call.args.length > 0 ? call.args : [wholeRecord(call)], trial),
  }),
  reads: ({ keys }) => ({ paths: pathsOf(...keys.map(({ formula }) => formula)), handsOn: true }),
  start({ keys }, site) {
    const { run, cursor, next } = site;
    const columns = keys.map(({ formula }) => columnOf(formula, run));
    const watches = keys.map(({ formula }) => watchKinds(run, formula.body.place));
    const signs = keys.map(({ order }) => (order ? settingOf(ORDER, order, run) : 1));
    const { count, by } = next?.first ?? {};
    const most = count && settingOf(HOW_MANY, count, run);
    const grouping = by && new Grouping(run, [by]);
    let sorting: Sorting | undefined;
    const values: unknown[] = [];
    return {
      holds: true,
      push(batch) {
        const vectors = columns.map((column) => column(batch, cursor));
        watches.forEach((watch, key) => watch(vectors[key]!, cursor));
        const groups = grouping?.of(batch, cursor);
        // Started only now, when it is known what the source can do about memory.
        const own = (sorting ??= sortingFor(site, signs, most, by !== undefined));
        let at = 0;
        try {
          for (const { end } = cursor; at < end; at++) {
            for (let key = 0; key < vectors.length; key++) values[key] = valueAt(vectors[key]!, at);
            own.add(batch.rowAt(at), values, groups ? groups[at]! : 0);
          }
        } catch (error) {
          cursor.stopAt(at, Fault.from(error));
        }
        return [];
      },
      *finish() {
        try {
          yield* slicesOf(sorting?.finish() ?? []);
        } catch (error) {
          throw Fault.from(error);
        }
      },
    };
  },
};
