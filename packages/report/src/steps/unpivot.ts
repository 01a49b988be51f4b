import { isArray } from '@mangler/core';
import { describe, isReference } from '@mangler/core/internal';
import { Fault, keysOf, readMember } from '@mangler/expr/internal';
import { rowsForEach } from '../batches/bounded-rows.js';
import { keyFrom } from '../formulas/field.js';
import { argumentFormula, type Formula } from '../formulas/formula.js';
import { checkCount, COLUMN_NAME, settingOf, toSetting } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';
import { closedSchema, wantColumns } from '../schema/row-schema.js';
import { seenAt, type Shape } from '../schema/shape.js';
import { traitsAt } from '../schema/traits-of.js';
import { eitherOf, type Traits } from '../schema/traits.js';
import { checkNames, rowOf, shapeOfValue } from './entries.js';
import { pathsOf, type StepKind } from './step.js';
import { checkTotalColumns } from './total-columns.js';

const USAGE = 'unpivot("month", "sold", $.shop)';

interface Unpivot {
  /** The names of the two columns that it adds. */
  readonly added: readonly Formula[];
  readonly kept: readonly Formula[];
}

/** The names of the rows' columns: those that are kept, and then the two that are added. */
function namesOf({ added, kept }: Unpivot, run: ReportRun): string[] {
  return [
    ...kept.map(({ path }) => String(keyFrom(run, path![0]!.key!))),
    ...added.map((name) => settingOf(COLUMN_NAME, name, run)),
  ];
}

/** The traits that the columns which become rows have in common. */
function traitsOfValues(run: ReportRun, shape: Shape, kept: readonly string[]): Traits {
  const but = [...kept, ...shape.fields.keys()];
  run.charge(but.length * (1 + kept.length) + shape.origins.length);
  const made = [...shape.fields.keys()].filter((name) => !kept.includes(name));
  return eitherOf([
    ...made.map((name) => traitsAt(shape, [name])),
    ...shape.origins.map(
      (origin) =>
        origin.lookout.cells ?? {
          sources: origin.keys.length > 0 ? undefined : [{ ...origin, but }],
        },
    ),
  ]);
}

/** Makes the function that gives a record's keys in the order of the columns. */
function inColumnOrder(
  run: ReportRun,
  columns: () => readonly string[],
): (record: object) => readonly string[] {
  let lastKeys: string[] = [];
  let lastOrder: string[] = [];
  let positions = new Map<string, number>();
  return (record) => {
    const keys = keysOf(run, record);
    if (keys.length === lastKeys.length && keys.every((key, at) => key === lastKeys[at]))
      return lastOrder;
    if (!keys.every((key) => positions.has(key))) {
      const names = columns();
      run.charge(4 * names.length);
      positions = new Map(names.map((name, at) => [name, at]));
    }
    run.charge(keys.length * Math.log2(2 + keys.length));
    const positionOf = (key: string): number => positions.get(key) ?? positions.size;
    lastKeys = keys;
    return (lastOrder = [...keys].sort((a, b) => positionOf(a) - positionOf(b)));
  };
}

export const unpivot: StepKind<Unpivot> = {
  usage: 'unpivot("name", "value", $.keep)',
  help: 'Gives a row for each field of a record that is not kept',
  parse(call, trial) {
    checkCount(call, call.args, [2, Infinity], USAGE);
    const added = call.args.slice(0, 2).map((node) => toSetting(COLUMN_NAME, node, trial));
    const kept = call.args.slice(2).map((node) => argumentFormula('unpivot', node, trial));
    const other = kept.find(({ path }) => path?.length !== 1);
    if (other) {
      throw Fault.syntax(
        `unpivot keeps whole fields of the record, as in ${USAGE}`,
        other.body.place,
      );
    }
    return { added, kept, builds: true };
  },
  reads: ({ kept }) => ({ paths: pathsOf(...kept), also: [[]] }),
  schema(node, site) {
    const names = namesOf(node, site.run);
    const values = traitsOfValues(site.run, site.input.shape, names.slice(0, -2));
    const shapes = names.map((name, at) => {
      const formula = node.kept[at];
      const traits: Traits = at === names.length - 1 ? values : { type: 'text' };
      return [
        name,
        formula ? shapeOfValue(site, formula, name) : { ...seenAt(site.output, name), traits },
      ] as const;
    });
    return closedSchema(new Map(shapes));
  },
  start(node, { run, cursor, input }) {
    const names = namesOf(node, run);
    checkNames(names, node.place, 'choose another name');
    const kept = names.slice(0, -2);
    const isKept = new Set(kept);
    const keysIn = inColumnOrder(run, wantColumns(input));
    const checkTotals = checkTotalColumns(run, isKept);

    function rowsOf(record: unknown): object[] {
      if (!isReference(record) || isArray(record)) {
        throw new Fault('argument', `unpivot needs records with fields, not ${describe(record)}`);
      }
      run.charge(kept.length);
      const keptValues = kept.map((key) => readMember(run, record, key) ?? null);
      const [keys, rows] = [keysIn(record), [] as object[]];
      checkTotals(record, keys);
      for (const key of keys) {
        const value = isKept.has(key) ? null : readMember(run, record, key);
        if (!run.isMissing(value)) rows.push(rowOf(run, names, [...keptValues, key, value]));
      }
      return rows;
    }
    return { fansOut: true, push: (batch) => rowsForEach(run, batch, cursor, rowsOf) };
  },
};
