import { placed } from '@mangler/expr/internal';
import { conditionOf } from '../batches/condition.js';
import { slicesOf } from '../batches/slice.js';
import { truthOf } from '../formulas/truth.js';
import { survey } from '../gaps/survey.js';
import { watchSink } from '../gaps/watch.js';
import { pathsOf, type StepKind } from './step.js';
import { parseWindowed, windowedOperator, type Windowed } from './windowed.js';

export const pick: StepKind<Windowed> = {
  usage: 'pick($.n > 1)',
  help: 'Keeps the records for which a condition holds',
  parse: (call, trial) => parseWindowed(call, trial, 'pick($.price > 5 && $.qty > 1)'),
  reads: ({ formula, by }) => ({ paths: pathsOf(formula, by), handsOn: true }),
  start(node, site) {
    const { run, cursor, input } = site;
    const watch = watchSink(run, node.formula, input.shape, 'the condition');
    if (node.totals.length === 0) {
      const holdingFor = conditionOf(node.formula, run, (part) =>
        watch && survey(run, part, input.shape).mayBeLost ? watch : undefined,
      );
      return { isRowWise: true, drops: true, push: (batch) => [holdingFor(batch, cursor)] };
    }
    return windowedOperator(node, site, watch, (batch, evaluate) => {
      const [records, kept] = [batch.rows(), [] as unknown[]];
      cursor.each((at) => truthOf(run, evaluate(records[at], at)) && kept.push(records[at]));
      placed(cursor.fault?.error, node.formula.body.place);
      return slicesOf(kept);
    });
  },
};
