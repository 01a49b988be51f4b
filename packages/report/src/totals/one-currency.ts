// `amount(…)` drops a currency, so a total of it must not hide that there were several.
import { describe, readingsOfAmount } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { argumentFormula } from '../formulas/formula.js';
import { AMOUNT_STEPS } from '../functions/amount.js';
import type { ReportRun } from '../report-run.js';
import type { TotalCall } from './total-call.js';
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

/** Adds, behind the totals, a check of `x` for each that takes `amount(x)`. It runs as a total of its own. */
export function withCurrencyChecks(totals: readonly TotalCall[], trial: ReportRun): TotalCall[] {
  const checks = totals.flatMap(({ name, place, value }) => {
    const body = COMPARES_AMOUNTS.test(name) ? value!.body : undefined;
    if (body?.type !== 'call' || body.name !== 'amount' || body.items[0]!.spread) return [];
    const text = argumentFormula(name, body.items[0]!.value, trial);
    return { name: ONE_CURRENCY, place, value: text, setting: undefined };
  });
  return [...totals, ...checks];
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
