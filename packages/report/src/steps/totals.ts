import { constantOf, Fault, type Node } from '@mangler/expr/internal';
import type { Call } from '@mangler/script/internal';
import { countedRows } from '../batches/bounded-rows.js';
import { rangeOf, type Slice } from '../batches/slice.js';
import { argumentFormula, isQuoted, namedPath, type Formula } from '../formulas/formula.js';
import { checkCount, COLUMN_NAME, toSetting } from '../formulas/setting.js';
import { Grouping } from '../groups/groups.js';
import type { ReportRun } from '../report-run.js';
import { wantColumns } from '../schema/row-schema.js';
import { traitsAt } from '../schema/traits-of.js';
import { toMeasure } from '../totals/totalling.js';
import { entriesOf, rowOf, type Entry } from './entries.js';
import type { Cells } from './grouped-rows.js';
import { pathsOf, type Operator, type Site, type StepKind, type StepNode } from './step.js';
import { labelsFor, type GroupKey } from './total-labels.js';
import { listed, rolledUp, type Listed, type Rollup } from './total-sources.js';
import { totalWord } from './total-word.js';
import type { Windowed } from './windowed.js';

const LISTED = 'totals({amount: sum($.amount)})';
const USAGE = `totals(), totals($.quarter) for subtotals too, or ${LISTED}`;

interface Totals {
  readonly source: Rollup | Listed;
  /** What the subtotals are for. There are none without. */
  readonly by: readonly Formula[];
  readonly word: Formula | undefined;
}

/** Whether each row that a step gives still stands for one group of the summary before it. */
function keepsGroups(step: StepNode): boolean {
  if (step.name !== 'select') return /^(pick|sort|limit|fillPeriods)$/.test(step.name);
  return /^(object|parameter)$/.test((step as StepNode & Windowed).formula.body.type);
}

function rollupOf(call: Call<Node>, before: readonly StepNode[]): Rollup {
  const from = before.findLastIndex((step) => !keepsGroups(step));
  const summary = before[from];
  if (!summary?.keyEntries) {
    const where = summary ? `after ${summary.name}` : 'with no summarize or pivot before it';
    const problem = `totals cannot tell what to add up ${where}: name the totals, as in ${LISTED}`;
    throw Fault.syntax(problem, call.place);
  }
  const selects = before.flatMap((step, at) =>
    at > from && step.name === 'select'
      ? { at, formula: (step as StepNode & Windowed).formula }
      : [],
  );
  return { from, isPivot: summary.name === 'pivot', keys: summary.keyEntries, selects };
}

function listedIn(node: Node, trial: ReportRun): Listed {
  const entries = entriesOf('totals', LISTED, node, trial, 'totals');
  if (entries.length === 0) throw Fault.syntax(`Name the totals, as in ${LISTED}`, node.place);
  return { entries, measures: entries.map(({ formula }) => toMeasure(formula, trial)) };
}

/** A list, as in `[$.region, $.city]`, is its items, so that each has its own column. */
function groupKeysIn(node: Node, trial: ReportRun): Formula[] {
  const isList = node.type === 'array' && !node.items.some(({ spread }) => spread);
  return (isList ? node.items.map(({ value }) => value) : [node]).map((part) => {
    const formula = argumentFormula('totals', part, trial, 'totals');
    if (formula.calls.length === 0) return formula;
    throw Fault.syntax(`A total needs the name of its column, as in ${LISTED}`, part.place);
  });
}

/** Text that starts as a formula does is one in quotes, and no word. */
function isWord(node: Node): boolean {
  return node.type === 'variable' || (isQuoted(node) && !/^\$[.[]/.test(String(constantOf(node))));
}

function startTotals({ source: from, by, word: given }: Totals, site: Site): Operator {
  const { run, cursor, input } = site;
  const word = totalWord(given, run);
  const source = 'entries' in from ? listed(from, site) : rolledUp(from, word, site);
  const columnsOf = wantColumns(input);
  const grouping = new Grouping(run, by, true);
  const readBy = by.map(({ reads }) =>
    reads.flatMap(({ steps }) => namedPath(run, steps)[0] ?? []),
  );
  // A band that was made from a total, such as "large" or "small", is a key if it is what groups.
  const bands = new Set(
    readBy.flatMap((names, at) =>
      by[at]!.path?.length === 1 && !traitsAt(input.shape, names).total ? names : [],
    ),
  );
  const groups: object[][] = [];
  let passed = 0;

  function push(batch: Slice): Slice[] {
    const groupOf = grouping.of(batch, cursor);
    source.add?.(batch, groupOf, grouping.count);
    if (by.length > 0 || !source.add) {
      const rows = batch.rows() as readonly object[];
      run.charge(2 * cursor.end);
      cursor.each((at) => (groups[groupOf[at]!] ??= []).push(rows[at]!));
    }
    if (by.length > 0) return [];
    passed += cursor.end;
    return [cursor.fault ? rangeOf(batch, 0, cursor.end) : batch];
  }

  function finish(): Iterable<Slice> {
    if (passed + groups.length === 0) return [];
    const columns = columnsOf();
    source.checkColumns?.(columns);
    const keyColumns = columns.filter((name) => source.isKey(name) || bands.has(name));
    const rows: object[] = [];
    function addTotal(cells: Cells, keys: readonly GroupKey[]): void {
      const free = keyColumns.length > 0 ? keyColumns : columns.filter((name) => !cells.has(name));
      const labels = labelsFor(run, keys, word, free);
      for (const name of free) cells.set(name, labels.get(name));
      const values = columns.map((name) => cells.get(name) ?? null);
      run.totalRows.push(passed + rows.length);
      rows.push(rowOf(run, columns, values));
    }
    (by.length > 0 ? source.ofEach(groups) : []).forEach((cells, group) => {
      for (const row of groups[group]!) rows.push(row);
      const keys = readBy.map((names, at) => ({
        value: grouping.values[at]![group],
        columns: names,
      }));
      addTotal(cells, keys);
    });
    addTotal(source.ofAll(groups), []);
    return countedRows(run, rows.length, (at) => rows[at]);
  }
  return { holds: by.length > 0, push, finish };
}

export const totals: StepKind<Totals> = {
  usage: 'totals()',
  help: 'Adds a total row, and subtotals for a key',
  parse(call, trial, before) {
    const args = [...call.args];
    const last = args.at(-1);
    const word = last && isWord(last) ? toSetting(COLUMN_NAME, args.pop()!, trial) : undefined;
    const braces = args[0]?.type === 'object' ? args.shift() : undefined;
    checkCount(call, args, [0, 1], USAGE);
    const by = args[0] ? groupKeysIn(args[0], trial) : [];
    if (braces) return { source: listedIn(braces, trial), by, word, builds: true };
    const source = rollupOf(call, before);
    return { source, by, word, rollsUp: { from: source.from, word }, builds: true };
  },
  reads({ source, by }) {
    const entries: readonly Entry[] = 'entries' in source ? source.entries : [];
    return { paths: pathsOf(...entries.map(({ formula }) => formula), ...by), handsOn: true };
  },
  start: startTotals,
};
