import { Sorter } from '@mangler/aggregate/internal';
import { isObject } from '@mangler/core';
import { isReference, setOwn } from '@mangler/core/internal';
import { Fault, placed, toText, type Place } from '@mangler/expr/internal';
import { countedRows } from '../batches/bounded-rows.js';
import type { Slice } from '../batches/slice.js';
import { argumentFormula, isPure, type Formula } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import { Groups } from '../groups/groups.js';
import type { ReportRun } from '../report-run.js';
import { KeyList } from '../schema/key-list.js';
import { seenAt } from '../schema/shape.js';
import { traitsOf } from '../schema/traits-of.js';
import { ordered } from '../totals/folds.js';
import { Summary, type SummaryState } from '../totals/summary.js';
import { toMeasure, type Measure } from '../totals/totalling.js';
import { checkNames, entriesOf, namesOf, rowOf, shapesOf, type Entry } from './entries.js';
import { pathsOf, type Operator, type Site, type StepKind } from './step.js';

const USAGE = 'pivot({shop: $.shop}, year($.date), sum($.price))';
const MAX_COLUMNS = 10_000;
/** A row starts as a copy of the empty one, which is far quicker than writing each of its cells. */
const STEPS_PER_COPIED_CELL = 3;

interface Pivot {
  readonly entries: readonly Entry[];
  readonly heading: Formula;
  readonly cell: Measure;
}

function checkHeading(value: unknown, columnCount: number, place: Place): Fault | undefined {
  if (isObject(value)) {
    return new Fault('argument', 'An object cannot name a column: use one of its fields', place);
  }
  const problem = `A pivot has at most ${MAX_COLUMNS} columns: group the values, as with year(…) or bin(…)`;
  return columnCount > MAX_COLUMNS ? new Fault('limit', problem, place) : undefined;
}

/** The name of the column for each heading, and those names in order. */
function columnNames(
  run: ReportRun,
  headings: readonly unknown[],
  place: Place,
): [string[], string[]] {
  try {
    const names = headings.map((value) => (value === null ? '(missing)' : toText(run, value)));
    const sorter = new Sorter<string>(run.order, [1]);
    return ordered(() => {
      names.forEach((name, at) => sorter.add(name, [headings[at]]));
      return [names, sorter.finish()];
    });
  } catch (error) {
    throw placed(error, place);
  }
}

/** Lays the groups of a summary out as rows and columns. Its last key is the heading. */
function rowsOf(
  { entries, heading, cell }: Pivot,
  site: Site,
  { groups, totalling }: Summary,
): Iterable<Slice> {
  const { run } = site;
  const { place } = heading.body;
  const [rows, columns] = [new Groups(run, entries.length, true), new Groups(run, 1, true)];
  const rowOfGroup = rows.merge(groups.values.slice(0, -1), groups.count);
  const columnOfGroup = columns.merge(groups.values.slice(-1), groups.count);
  const [nameOf, inOrder] = columnNames(run, columns.values[0]!, place);
  const keyNames = namesOf(entries, run);
  const names = [...keyNames, ...inOrder];
  checkNames(
    names,
    place,
    'rename the entry, or make the values one kind with Number(…) or String(…)',
  );
  for (const name of inOrder) site.learnt.get(heading.body)!.add(name);

  const cells = Array.from({ length: rows.count }, (): number[] => []);
  for (let group = 0; group < groups.count; group++) cells[rowOfGroup[group]!]!.push(group);
  totalling.grow(groups.count + 1);
  const ofNothing = (): unknown => {
    const [value] = totalling.finish(groups.count);
    // Each cell has a list of its own, as it would if it had records.
    return Array.isArray(value) ? [...(value as unknown[])] : value;
  };
  // Worked out only if a cell is empty, since it may raise a note.
  const empty = groups.count < rows.count * columns.count ? ofNothing() : null;
  const isAlike = !isReference(empty) && isPure(cell.formula.body, run);
  const blank = rowOf(run, names, Array<unknown>(names.length).fill(empty));

  return countedRows(run, rows.count, (at) => {
    run.charge(STEPS_PER_COPIED_CELL * names.length);
    const row = { ...blank };
    if (!isAlike && cells[at]!.length < inOrder.length) {
      for (const name of inOrder) setOwn(row, name, ofNothing());
    }
    keyNames.forEach((name, key) => setOwn(row, name, rows.values[key]![at]));
    for (const group of cells[at]!)
      setOwn(row, nameOf[columnOfGroup[group]!]!, totalling.finish(group)[0]);
    return row;
  });
}

export const pivot: StepKind<Pivot> = {
  usage: 'pivot({ a: $.a }, $.column, count())',
  help: 'Gives a row for each group, with a column for each value',
  parse(call, trial) {
    checkCount(call, call.args, [3, 3], USAGE);
    const entries = entriesOf('pivot', USAGE, call.args[0]!, trial, 'plain');
    const heading = argumentFormula('pivot', call.args[1]!, trial);
    const cell = argumentFormula('pivot', call.args[2]!, trial, 'totals');
    if (cell.calls.length === 0) {
      const problem = `Several records may fall in one cell, so it needs a total such as sum(…), count() or first(…), as in ${USAGE}`;
      throw Fault.syntax(problem, cell.body.place);
    }
    return { entries, heading, cell: toMeasure(cell, trial), builds: true };
  },
  reads: ({ entries, heading, cell }) => ({
    paths: pathsOf(...entries.map(({ formula }) => formula), heading, cell.formula),
  }),
  schema({ entries, heading, cell }, site) {
    const [fields, { output }] = [shapesOf(entries, site), site];
    const list = new KeyList(site.run);
    site.learnt.set(heading.body, list);
    const traits = traitsOf(site.run, cell.formula.body, site.input.shape);
    output.cells = { ...traits, total: true, isCell: true };
    return {
      columns: [...fields.keys(), { list, position: output.position }],
      // Which columns there are depends on the data, so a later step may read one that is not there.
      shape: { ...seenAt(output), fields, hasAnyName: true },
    };
  },
  start(node, site): Operator<SummaryState> {
    const { run, cursor, input } = site;
    const { entries, heading, cell } = node;
    const summary = new Summary(
      run,
      [...entries.map(({ formula }) => formula), heading],
      [cell],
      input.shape,
    );
    const { groups } = summary;

    /** The first group from `known` on that cannot have a column, and why. */
    function firstFault(known: number): [group: number, fault: Fault] | undefined {
      for (let group = known; group < groups.count; group++) {
        const count = group === groups.count - 1 ? groups.countOf(entries.length) : 0;
        const fault = checkHeading(groups.values.at(-1)![group], count, heading.body.place);
        if (fault) return [group, fault];
      }
      return undefined;
    }
    return {
      push(batch) {
        const known = groups.count;
        const groupOf = summary.add(batch, cursor);
        const found = firstFault(known);
        const at = found ? groupOf.indexOf(found[0]) : Infinity;
        if (at < cursor.end) cursor.stopAt(at, found![1]);
        return [];
      },
      finish: () => rowsOf(node, site, summary),
      partial: () => summary.partial(),
      merge(state) {
        const known = groups.count;
        summary.merge(state);
        const found = firstFault(known);
        if (found) throw found[1];
      },
    };
  },
};
