import { argumentFormula, wholeRecord, type Formula } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import { firstOfEach } from './first-records.js';
import { pathsOf, type StepKind } from './step.js';

export const distinct: StepKind<{ readonly formula: Formula }> = {
  usage: 'distinct($.id)',
  help: 'Keeps the first record for each value',
  parse(call, trial) {
    checkCount(
      call,
      call.args,
      [0, 1],
      'distinct($.city), or for several fields distinct([$.city, $.year])',
    );
    return { formula: argumentFormula('distinct', call.args[0] ?? wholeRecord(call), trial) };
  },
  reads: ({ formula }) => ({ paths: pathsOf(formula), handsOn: true }),
  start: ({ formula }, site) => firstOfEach(1, formula, site),
};
