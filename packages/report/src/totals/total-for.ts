import { settingOf } from '../formulas/setting.js';
import { truthOf } from '../formulas/truth.js';
import type { ReportRun } from '../report-run.js';
import { counting, DistinctCount } from './counts.js';
import { extremeFold, firstFold, spreadFold } from './folds.js';
import { lastValues, valueLists } from './in-order.js';
import { currencyFold, ONE_CURRENCY } from './one-currency.js';
import { GroupSums } from './sums.js';
import { SHARE, type TotalCall } from './total-call.js';
import { folding, type Total } from './total.js';

/** Starts the total that a call names. */
export function totalFor(run: ReportRun, call: TotalCall): Total {
  const { name, setting } = call;
  switch (name) {
    case 'count':
      return counting((value) => !run.isMissing(value));
    case 'countIf':
      return counting((value) => truthOf(run, value));
    case 'countDistinct':
      return new DistinctCount(run);
    case 'sum':
    case 'avg':
      return new GroupSums(run, call, name === 'avg');
    case 'median':
    case 'quantile':
      return folding(spreadFold(run, call, setting ? settingOf(SHARE, setting, run) : 0.5));
    case 'stddev':
      return folding(spreadFold(run, call, name));
    case 'min':
    case 'max':
      return folding(extremeFold(run, name === 'min' ? 1 : -1));
    case 'first':
      return folding(firstFold(run));
    case 'last':
      return lastValues(run);
    case ONE_CURRENCY:
      return folding(currencyFold(run));
    default:
      return valueLists(run);
  }
}
