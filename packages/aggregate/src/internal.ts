// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { compileAggregate } from './compile-aggregate.js';
export { foldFor } from './fold-for.js';
export { Order, type OrderKey } from './order.js';
export { Sorter } from './sorter.js';
export type { AggregatorFor, OptionsFor } from './types/parameters.js';
export { Sums, type PartialSums } from './sums.js';
