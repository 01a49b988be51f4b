export { aggregate } from './aggregate.js';
export type { AggregateOptions } from './aggregate-options.js';
export type {
  Aggregator,
  AggregatorFunction,
  AggregatorName,
  AggregatorObject,
  Scratch,
  TopValues,
} from './aggregator-types.js';
export { quantile } from './quantile.js';
export { sortBy, type SortByOptions, type SortKey } from './sort-by.js';
export { summarize, type SummarizeOptions } from './summarize.js';
export { top } from './top.js';
export type { Aggregated } from './types/aggregated.js';
export type { SummaryRow } from './types/summary-row.js';
