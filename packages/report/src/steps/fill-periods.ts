import { describe, getOwn } from '@mangler/core/internal';
import { Fault, placed, type Node } from '@mangler/expr/internal';
import { countedRows } from '../batches/bounded-rows.js';
import { slicesOf, type Slice } from '../batches/slice.js';
import { argumentFormula, namedPath, partOf, type Formula } from '../formulas/formula.js';
import { isEmpty } from '../formulas/operands.js';
import { checkCount, settingOf, toSetting, type SettingRule } from '../formulas/setting.js';
import { spellField } from '../formulas/spell-field.js';
import { Groups } from '../groups/groups.js';
import type { ReportRun } from '../report-run.js';
import { namesOf, type Entry } from './entries.js';
import { PeriodScale } from './period-scale.js';
import { pathsOf, type Operator, type Site, type StepKind } from './step.js';
import { columnName } from './view-step.js';

const USAGE = 'fillPeriods($.month), or for a range fillPeriods($.month, "2024-01", "2024-12")';
const MAX_PERIODS = 100_000;

interface FillPeriods {
  readonly column: Formula;
  readonly ends: readonly Formula[];
  /** The index of the `summarize` or `pivot`, and its keys. */
  readonly from: number;
  readonly keys: readonly Entry[];
}

/** What an end is depends on the periods, so it is read when they are known. A blank one is no end. */
const END: SettingRule<unknown> = {
  subject: 'The end of a range',
  read: (value, run) => (isEmpty(run, value) ? undefined : value),
};

/** The index of another key that reads a field which the one at `own` does, or -1. */
function twinOf(run: ReportRun, bodies: readonly Node[], own: number): number {
  const fieldsOf = (body: Node): string[] =>
    partOf(body).reads.map(({ steps }) => namedPath(run, steps).join('\0'));
  const fields = new Set(fieldsOf(bodies[own]!));
  return bodies.findIndex((body, at) => at !== own && fieldsOf(body).some((f) => fields.has(f)));
}

/** The least of some numbers, and how many there are from it to the greatest. */
function rangeOf(numbers: readonly (number | undefined)[]): [first: number, count: number] {
  let [first, last] = [Infinity, -Infinity];
  for (const number of numbers) {
    if (number !== undefined) [first, last] = [Math.min(first, number), Math.max(last, number)];
  }
  return [first, Math.max(0, last - first + 1)];
}

function startFilling({ column, ends, from, keys }: FillPeriods, site: Site): Operator {
  const { run, cursor, input } = site;
  const [names, name] = [namesOf(keys, run), columnName(column, run)];
  const { place } = column.body;
  const own = names.indexOf(name);
  if (own < 0) {
    const choice = names.map((key) => spellField(key)).join(' or ');
    const advice = choice ? `write ${choice}` : 'add one, such as month: yearMonth($.day)';
    const problem = `${describe(name)} is no key of the step before, which is a column without a total: ${advice}`;
    throw new Fault('argument', problem, place).about({ field: name });
  }
  // A key that is only copied may have been made by an earlier step.
  const bodies = names.map(
    (key, at) => input.shape.fields.get(key)?.made?.body ?? keys[at]!.formula.body,
  );
  const maker = bodies[own]!;
  const isOurs = maker.type === 'call' && !getOwn(run.options.functions ?? {}, maker.name);
  const scale = new PeriodScale(run, isOurs ? maker.name : undefined);
  function checkKeys(): void {
    const twin = scale.isText ? twinOf(run, bodies, own) : -1;
    if (twin < 0) return;
    const problem = `The key ${describe(names[twin])} is made from the same field as ${describe(name)}, and each of its values would get every period: leave it out, and for subtotals end with totals(yearQuarter(${spellField(name)}))`;
    throw new Fault('argument', problem, place).about({ field: names[twin]! });
  }
  checkKeys();
  const given = ends.map((end) => settingOf(END, end, run));
  const rows: object[] = [];
  const numbers: (number | undefined)[] = [];

  function wantedRange(): [first: number, count: number] {
    const [start, end] = given.map((value, at) => {
      try {
        return value === undefined ? undefined : scale.endOf(value, at === 1);
      } catch (error) {
        throw placed(error, ends[at]!.body.place);
      }
    });
    if (start! > end!) {
      const problem = `The range starts at ${describe(given[0])}, after its end at ${describe(given[1])}`;
      throw new Fault('argument', problem, ends[0]!.body.place);
    }
    const [first, count] = rangeOf([...numbers, start, end]);
    if (count <= MAX_PERIODS) return [first, count];
    const [least, most] = [first, first + count - 1].map((one) => describe(scale.valueOf(one)));
    const problem = `There are more than ${MAX_PERIODS} periods from ${least} to ${most}: leave stray records out with pick(…), or group by longer periods`;
    throw new Fault('limit', problem);
  }

  function* finish(): Generator<Slice> {
    checkKeys();
    const [first, count] = wantedRange();
    const others = names.filter((key) => key !== name);
    const series = new Groups(run, others.length, true);
    run.charge(rows.length * (4 + others.length));
    const seriesOf = series.merge(
      others.map((key) => rows.map((row) => getOwn(row, key))),
      rows.length,
    );
    const present = new Map<number, object>();
    rows.forEach((row, at) => {
      const number = numbers[at];
      if (number !== undefined) present.set((number - first) * series.count + seriesOf[at]!, row);
    });
    const summary = site.operatorAt(from).grouped!();
    yield* countedRows(run, count * series.count, (at) => {
      if (present.has(at)) return present.get(at);
      const values = series.values.map((column) => column[at % series.count]);
      values.splice(own, 0, scale.valueOf(first + Math.floor(at / series.count)));
      return summary.emptyRow(values);
    });
    yield* slicesOf(rows.filter((_, at) => numbers[at] === undefined));
  }

  return {
    holds: true,
    push(batch) {
      cursor.each((at) => {
        const row = batch.rowAt(at) as object;
        const value = getOwn(row, name);
        numbers.push(value === null ? undefined : scale.numberOf(value));
        rows.push(row);
      });
      placed(cursor.fault?.error, place);
      return [];
    },
    finish,
  };
}

export const fillPeriods: StepKind<FillPeriods> = {
  usage: 'fillPeriods($.month)',
  help: 'Adds a row for each period that has no records',
  parse(call, trial, before) {
    checkCount(call, call.args, [1, 3], USAGE);
    const [node, ...ends] = call.args as [Node, ...Node[]];
    const keys = before.at(-1)?.keyEntries;
    if (!keys) {
      const problem =
        'fillPeriods comes directly after summarize or pivot, as in summarize({month: yearMonth($.day), sales: sum($.amount)}) fillPeriods($.month)';
      throw Fault.syntax(problem, call.place);
    }
    const column = argumentFormula('fillPeriods', node, trial);
    if (column.path?.length !== 1) {
      const problem = `fillPeriods takes a column of the step before it, as in ${USAGE}`;
      throw Fault.syntax(problem, node.place);
    }
    const settings = ends.map((end) => toSetting(END, end, trial));
    return { column, ends: settings, from: before.length - 1, keys, builds: true };
  },
  reads: ({ column }) => ({ paths: pathsOf(column), handsOn: true }),
  start: startFilling,
};
