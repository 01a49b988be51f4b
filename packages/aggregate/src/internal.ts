// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { compileAggregate } from './compile-aggregate.js';
export type { AggregatorFor, OptionsFor } from './types/parameters.js';
