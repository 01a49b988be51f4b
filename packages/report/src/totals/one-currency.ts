// `amount(…)` drops a currency, so a total of it must not hide that there were several.
import { describe, readingsOfAmount } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { argumentFormula, type Formula } from '../formulas/formula.js';
import { AMOUNT_STEPS } from '../functions/amount.js';
import type { ReportRun } from '../report-run.js';
import type { Fold } from './total.js';

/** The name of the check, which no script can write. */
export const ONE_CURRENCY = 'one currency';

const COMPARES_AMOUNTS = /^(sum|avg|median|quantile|stddev|min|max)$/;
const SIGNS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['USD', '$'],
  ['US$', '$'],
  ['EUR', '€'],
  ['GBP', '£'],
  ['JPY', '¥'],
  ['円', '¥'],
  ['INR', '₹'],
  ['PLN', 'zł'],
  ['CZK', 'Kč'],
  ['kr.', 'kr'],
]);

/** For a total that takes `amount(x)`, the check of `x`, which runs as a total of its own. */
export function currencyCheckOf(
  name: string,
  { body }: Formula,
  trial: ReportRun,
): { name: string; value: Formula } | undefined {
  if (!COMPARES_AMOUNTS.test(name) || body.type !== 'call' || body.name !== 'amount')
    return undefined;
  const { value, spread } = body.items[0]!;
  return spread ? undefined : { name: ONE_CURRENCY, value: argumentFormula(name, value, trial) };
}

/** A group's state is its currency, or `''` until it has one. */
export function currencyFold(run: ReportRun): Fold<string> {
  function merge(known: string, later: string): string {
    if (!known || !later || known === later) return known || later;
    const problem = `This total would mix amounts in ${describe(known)} and in ${describe(later)}: take one currency at a time with pick(…), group by currency, or multiply each amount(…) by its rate`;
    throw new Fault('argument', problem);
  }
  return {
    start: () => '',
    add(known, value) {
      if (typeof value !== 'string') return known;
      run.charge(AMOUNT_STEPS);
      const { unit = '', value: number } = readingsOfAmount(value)[0] ?? {};
      return merge(known, unit === '%' || number === 0 ? '' : (SIGNS.get(unit) ?? unit));
    },
    merge,
    finish: (known) => known,
  };
}
