import { Fault } from '@mangler/expr/internal';
import { itemsAt, withItem } from '@mangler/script/internal';
import { rowsForEach } from '../batches/bounded-rows.js';
import { keyFrom } from '../formulas/field.js';
import { argumentFormula, type Formula } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';
import { shapeAt, withShapeAt } from '../schema/shape.js';
import { pathsOf, type StepKind } from './step.js';

function keysOf({ path }: Formula, run: ReportRun): (string | number)[] {
  return path!.map(({ key }) => keyFrom(run, key!));
}

export const unwind: StepKind<{ readonly field: Formula }> = {
  usage: 'unwind($.tags)',
  help: 'Gives a record for each item of a list',
  parse(call, trial) {
    checkCount(call, call.args, [1, 1], 'unwind($.lines)');
    const field = argumentFormula('unwind', call.args[0]!, trial);
    if (!field.path?.length) {
      const problem =
        'unwind takes a field, as in unwind($.lines): to unwind a list that is worked out, give it a name with select({...$, items: …}) first';
      throw Fault.syntax(problem, field.body.place);
    }
    return { field, builds: true };
  },
  reads({ field }, run) {
    // A list on the way is needed as a list, since an index may count from its end.
    const keys = keysOf(field, run).map(String);
    const index = keys.findIndex((key) => /^-?\d+$/.test(key));
    return { paths: pathsOf(field), also: index < 0 ? [] : [keys.slice(0, index)], handsOn: true };
  },
  schema({ field }, { run, input: { columns, shape } }) {
    const keys = keysOf(field, run);
    const item = [...keys, undefined].reduce((holder, key) => shapeAt(run, holder, key), shape);
    return { columns, shape: withShapeAt(run, shape, keys, item) };
  },
  start({ field }, { run, cursor }) {
    const keys = keysOf(field, run);
    const itemsOf = (record: unknown): readonly unknown[] => itemsAt(run, record, keys);
    const rowFor = (item: unknown, record: unknown): unknown => withItem(run, record, keys, item);
    return {
      fansOut: true,
      isRowWise: true,
      push: (batch) => rowsForEach(run, batch, cursor, itemsOf, rowFor),
    };
  },
};
