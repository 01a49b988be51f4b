import { Sorter } from '@mangler/aggregate/internal';
import { canonicalKey, parseExact } from '@mangler/core/internal';
import { placed } from '@mangler/expr/internal';
import { countedRows, rowForEach } from '../batches/bounded-rows.js';
import type { Slice } from '../batches/slice.js';
import { argumentFormula, bindFormula, type Formula } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import { bindKey } from '../gaps/watch.js';
import { watchJoin } from '../notes/join-watch.js';
import type { ReportRun } from '../report-run.js';
import { tableShape } from '../schema/declared-shape.js';
import { closedSchema } from '../schema/row-schema.js';
import { seenAt, type Shape } from '../schema/shape.js';
import { ordered } from '../totals/folds.js';
import { pathsOf, type Operator, type Site, type StepKind, type StepNode } from './step.js';
import { eachOfTable, TableIndex, type Nearness } from './table-index.js';
import { checkParts, parseTableKeys, type TableKeys } from './table-keys.js';

const USAGE =
  'reconcile("ledger", $.amount, $.total), or by date reconcile("ledger", $.amount, $.total, $.day, $.booked)';
const STEPS_PER_ROW = 10;

interface Reconcile extends TableKeys {
  readonly order: Formula | undefined;
  readonly tableOrder: Formula | undefined;
}

/** A miss is an answer here, and gets no note, so `"12.50"` must not miss 12.5 without a word. */
const SPELLING: Nearness = {
  plain(part) {
    const number = typeof part === 'string' && part.length < 100 ? parseExact(part) : NaN;
    return Number.isNaN(number) ? part : canonicalKey(number);
  },
  how: 'how the number is written: if they are the same, write Number(…) around both keys; if not, leave one out with pick(…)',
};

/** The indexes of some values, in the order of those. */
function indexesInOrder(run: ReportRun, values: readonly unknown[], order: Formula): number[] {
  try {
    return ordered(() => {
      const sorter = new Sorter<number>(run.order, [1]);
      values.forEach((value, at) => sorter.add(at, [value]));
      return sorter.finish();
    });
  } catch (error) {
    throw placed(error, order.body.place);
  }
}

/** The index of each of the table's records by its key, in the order in which they are to be taken. */
function indexOf(run: ReportRun, { table, tableKey, tableOrder }: Reconcile): TableIndex<number> {
  const index = new TableIndex<number>(run, table, SPELLING);
  const [keyOf, orderOf] = [bindKey(run, tableKey), tableOrder && bindFormula(tableOrder, run)];
  const values: unknown[] = [];
  eachOfTable(run, table, (record, at) => {
    index.add(keyOf(record), at);
    if (orderOf) values.push(orderOf(record));
  });
  if (!tableOrder) return index;
  const ranks = new Int32Array(values.length);
  indexesInOrder(run, values, tableOrder).forEach((at, rank) => (ranks[at] = rank));
  for (const list of index.lists) list.sort((a, b) => (run.charge(1), ranks[a]! - ranks[b]!));
  return index;
}

function startReconciling(node: Reconcile & StepNode, site: Site): Operator {
  const { run, cursor, input } = site;
  const { table, order } = node;
  const records = run.table(table);
  const index = indexOf(run, node);
  const keyOf = bindKey(run, node.key, input.shape);
  const see = watchJoin(run, node.place, table, index, false);
  /** How many of each key's records are taken. */
  const taken = new Map<readonly number[], number>();
  const isPaired = new Uint8Array(records.length);

  function candidatesFor(record: unknown): readonly number[] {
    const key = keyOf(record);
    const candidates = index.find(key);
    see(key, candidates.length > 0);
    return candidates;
  }
  function take(candidates: readonly number[]): number | undefined {
    const count = taken.get(candidates) ?? 0;
    const partner = candidates[count];
    if (partner === undefined) return undefined;
    taken.set(candidates, count + 1);
    isPaired[partner] = 1;
    return partner;
  }
  function rowFor(record: unknown, partner: number | undefined): object {
    run.charge(STEPS_PER_ROW);
    return partner === undefined
      ? { status: 'only here', here: record, there: null }
      : { status: 'both', here: record, there: records[partner] };
  }
  function unpaired(): Iterable<Slice> {
    const left = records.filter((_, at) => !isPaired[at]);
    run.charge(STEPS_PER_ROW * left.length);
    const rowAt = (at: number): object => ({ status: 'only there', here: null, there: left[at] });
    return countedRows(run, left.length, rowAt);
  }
  if (!order) {
    const paired = (record: unknown): object => rowFor(record, take(candidatesFor(record)));
    return { push: (batch) => rowForEach(run, batch, cursor, paired), finish: unpaired };
  }

  const orderOf = bindFormula(order, run);
  const held: unknown[] = [];
  const values: unknown[] = [];
  const candidates: (readonly number[])[] = [];
  return {
    holds: true,
    push(batch) {
      const given = batch.rows();
      cursor.each((at) => {
        candidates.push(candidatesFor(given[at]));
        values.push(orderOf(given[at]));
        held.push(given[at]);
      });
      return [];
    },
    *finish() {
      const partners = new Array<number | undefined>(held.length);
      for (const at of indexesInOrder(run, values, order)) partners[at] = take(candidates[at]!);
      yield* countedRows(run, held.length, (at) =>
        run.gaps.passOn(held[at], rowFor(held[at], partners[at])),
      );
      yield* unpaired();
    },
  };
}

export const reconcile: StepKind<Reconcile> = {
  usage: 'reconcile("table", $.key, $.id)',
  help: "Pairs the records with a table's one to one, and shows what is left on each side",
  parse(call, trial) {
    checkCount(call, call.args, [2, 5], USAGE);
    const keys = parseTableKeys(call, trial, USAGE);
    checkParts(keys);
    const [order, tableOrder = order] = call.args
      .slice(3)
      .map((node) => argumentFormula(call.name, node, trial));
    return { ...keys, order, tableOrder, builds: true };
  },
  reads: ({ key, order }) => ({ paths: pathsOf(key, order), also: [[]] }),
  schema({ table, tableKey, tableOrder }, { run, names, input, output }) {
    const there = tableShape(run, table);
    names.watch(there, pathsOf(tableKey, tableOrder));
    return closedSchema(
      new Map<string, Shape>([
        ['status', { ...seenAt(output, 'status'), traits: { type: 'text' } }],
        ['here', input.shape],
        ['there', there],
      ]),
    );
  },
  start: startReconciling,
};
