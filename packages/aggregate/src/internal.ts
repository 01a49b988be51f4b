// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { compileAggregate } from './compile-aggregate.js';
export { foldFor } from './fold-for.js';
export { addNumbers } from './numbers.js';
export type { Run as FoldRun } from './run.js';
// The one order. A run makes one `new Order({ locale, instantOf, advise }, meter)`: `instantOf` puts
// dates with no offset in its time zone, and `advise: adviseInFormulas` words errors for a report's
// author. What text such as `3/5/2020` or `1,200` means depends on the values beside it, so hand
// values to one of these three, and not to `order.compare`. Each may throw a `ManglerError`.
// - `Sorter` sorts, with or without a limit.
// - `Extremes` is `min` (sign 1) and `max` (-1). Its states are plain data, and can be merged.
// - `comparePair` is `<` on two keys from `order.keyOf`.
export { adviseInFormulas } from './order/advise-in-formulas.js';
export { comparePair } from './order/compare-pair.js';
export { Extremes, type ExtremeState } from './order/extremes.js';
export type { OrderKey } from './order/key.js';
export { Order } from './order/order.js';
export { ScalarOrder, type OrderProblem } from './order/scalar-order.js';
export { OuterSorter } from './order/outer-sorter.js';
export { Sorter } from './order/sorter.js';
export type { AggregatorFor, OptionsFor } from './types/parameters.js';
export { Sums, type PartialSums } from './sums.js';
export type { SumElsewhere } from './sum-cells.js';
