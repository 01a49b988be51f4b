import { isArray, isObject } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import { copyElements, Fault, type Place } from '@mangler/expr/internal';
import { countedRows } from '../batches/bounded-rows.js';
import { argumentFormula, isPure, type Formula } from '../formulas/formula.js';
import { checkCount, settingOf, toSetting, type SettingRule } from '../formulas/setting.js';
import { KeyList } from '../schema/key-list.js';
import { seenAt } from '../schema/shape.js';
import { traitsOf } from '../schema/traits-of.js';
import { Summary, type SummaryState } from '../totals/summary.js';
import { toMeasure, type Measure } from '../totals/totalling.js';
import { entriesOf, namesOf, shapeOfValue, shapesOf, type Entry } from './entries.js';
import { headingName, PivotTable } from './pivot-table.js';
import { pathsOf, type Operator, type StepKind } from './step.js';
import { totalWord } from './total-word.js';

const USAGE = 'pivot({shop: $.shop}, year($.date), sum($.price))';
const MAX_COLUMNS = 10_000;

interface Pivot {
  readonly entries: readonly Entry[];
  readonly heading: Formula;
  readonly cell: Measure;
  readonly leading: Formula | undefined;
}

function checkHeading(value: unknown, columnCount: number, place: Place): Fault | undefined {
  if (isObject(value)) {
    return new Fault('argument', 'An object cannot name a column: use one of its fields', place);
  }
  const problem = `A pivot has at most ${MAX_COLUMNS} columns: group the values, as with year(…) or bin(…)`;
  return columnCount > MAX_COLUMNS ? new Fault('limit', problem, place) : undefined;
}

const LEADING: SettingRule<string[]> = {
  subject: 'The list of the first columns',
  read(list, run, { place }) {
    if (!isArray(list)) {
      const problem = `The first columns of a pivot are a list, such as ["Current", "1-30"], not ${describe(list)}`;
      throw new Fault('argument', problem);
    }
    const names = copyElements(run, list).map((value) => {
      const fault = checkHeading(value, list.length, place);
      if (fault) throw fault;
      return headingName(run, run.isMissing(value) ? null : value);
    });
    return [...new Set(names)];
  },
};

export const pivot: StepKind<Pivot> = {
  usage: 'pivot({ a: $.a }, $.column, count())',
  help: 'Gives a row for each group, with a column for each value',
  parse(call, trial) {
    checkCount(call, call.args, [3, 4], USAGE);
    const entries = entriesOf('pivot', USAGE, call.args[0]!, trial, 'plain');
    const heading = argumentFormula('pivot', call.args[1]!, trial);
    const cell = argumentFormula('pivot', call.args[2]!, trial, 'totals');
    if (cell.calls.length === 0) {
      const problem = `Several records may fall in one cell, so it needs a total such as sum(…), count() or first(…), as in ${USAGE}`;
      throw Fault.syntax(problem, cell.body.place);
    }
    const leading = call.args[3] && toSetting(LEADING, call.args[3], trial);
    return {
      entries,
      keyEntries: entries,
      heading,
      cell: toMeasure(cell, trial),
      leading,
      builds: true,
    };
  },
  reads: ({ entries, heading, cell }) => ({
    paths: pathsOf(...entries.map(({ formula }) => formula), heading, cell.formula),
  }),
  schema({ entries, heading, cell, rolledUp }, site) {
    const [fields, { output }] = [shapesOf(entries, site), site];
    const list = new KeyList(site.run);
    site.learnt.set(heading.body, list);
    const traits = traitsOf(site.run, cell.formula.body, site.input.shape);
    output.cells = { ...traits, total: true, isCell: true };
    const columns = [...fields.keys(), { list, position: output.position }];
    if (rolledUp) {
      const name = totalWord(rolledUp.word, site.run);
      columns.push(name);
      fields.set(name, shapeOfValue(site, cell.formula, name));
    }
    return {
      columns,
      // Which columns there are depends on the data, so a later step may read one that is not there.
      shape: { ...seenAt(output), fields, hasAnyName: true, butName: rolledUp && 'Total' },
    };
  },
  start(node, site): Operator<SummaryState> {
    const { run, cursor, input } = site;
    const { entries, heading, cell, leading, rolledUp } = node;
    const summary = new Summary(
      run,
      [...entries.map(({ formula }) => formula), heading],
      [cell],
      input.shape,
    );
    const { groups } = summary;
    const layout = {
      keyNames: namesOf(entries, run),
      leading: leading ? settingOf(LEADING, leading, run) : [],
      totalName: rolledUp && totalWord(rolledUp.word, run),
      isPure: isPure(cell.formula.body, run),
      place: heading.body.place,
    };
    let table: PivotTable;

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
      finish() {
        table = new PivotTable(run, summary, layout);
        for (const name of table.headings) site.learnt.get(heading.body)!.add(name);
        return countedRows(run, table.rowCount, (at) => table.rowAt(at));
      },
      grouped: () => table,
      partial: () => summary.partial(),
      kinds: () => summary.totalling.kinds(),
      merge(state) {
        const known = groups.count;
        summary.merge(state);
        const found = firstFault(known);
        if (found) throw found[1];
      },
    };
  },
};
