import { slicesOf } from '../batches/slice.js';
import { checkCount, literalText } from '../formulas/setting.js';
import { tableShape } from '../schema/declared-shape.js';
import { KeyList } from '../schema/key-list.js';
import { seenAt, type Shape } from '../schema/shape.js';
import { traitsAt } from '../schema/traits-of.js';
import { eitherOf } from '../schema/traits.js';
import type { Site, StepKind } from './step.js';

const USAGE = 'append("last year")';

/** The shape of records that may be the step's or a table's. `lacks` says what the table is known not to have. */
function eitherShape(
  { run, input: { shape: ours }, output }: Site,
  theirs: Shape,
  lacks: (name: string) => boolean,
): Shape {
  const fields = new Map<string, Shape>();
  const mayHave = ({ fields: own, origins }: Shape, name: string): boolean =>
    own.has(name) || origins.length > 0;
  run.charge(10 * (ours.fields.size + theirs.fields.size) + ours.origins.length);
  for (const [name, field] of [...theirs.fields, ...ours.fields]) {
    if (!mayHave(ours, name) || !mayHave(theirs, name) || lacks(name)) fields.set(name, field);
    else {
      // What is inside a field of both is learnt anew. Only its gaps are still the step's own.
      const { made } = field;
      fields.set(name, {
        ...seenAt(output, name),
        traits: eitherOf([traitsAt(ours, [name]), traitsAt(theirs, [name])]),
        ...((made?.mayBeLost === true || made?.mayBeUnmatched) && { made }),
      });
    }
  }
  // The table may bring back what was omitted.
  const { origins } = ours.omission
    ? seenAt(output)
    : { origins: [...ours.origins, ...theirs.origins] };
  return { fields, origins, ...(ours.hasAnyName && { hasAnyName: true }) };
}

export const append: StepKind<{ readonly table: string }> = {
  usage: 'append("table")',
  help: "Gives the records, and then a table's",
  parse(call) {
    checkCount(call, call.args, [1, 1], `${USAGE}, with a step for each table`);
    return { table: literalText("A table's name", USAGE, call.args[0]!), builds: true };
  },
  reads: () => ({ paths: [], handsOn: true }),
  schema({ table }, site) {
    const { run, input } = site;
    const [records, theirs, keys] = [run.table(table), tableShape(run, table), new KeyList(run)];
    for (const record of records) keys.addKeysOf(record);
    const names = new Set([...keys.names, ...theirs.fields.keys()]);
    run.charge(input.columns.length);
    return {
      columns: [...new Set([...input.columns, ...names])],
      shape: eitherShape(site, theirs, (name) => records.length > 0 && !names.has(name)),
    };
  },
  start: ({ table }, { run }) => ({
    isRowWise: true,
    push: (batch) => [batch],
    finish: () => slicesOf(run.table(table)),
  }),
};
