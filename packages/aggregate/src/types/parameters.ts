import type { EntryItem, EntryKey } from '@mangler/core';
import type { AggregateOptions } from '../aggregate-options.js';
import type { Aggregator } from '../aggregator-types.js';
import type { AggregatedValue } from './aggregated.js';

/** The aggregators for a collection, whose values the options choose. */
export type AggregatorFor<Collection, Options, State> = Aggregator<
  AggregatedValue<Collection, Options>,
  EntryItem<Collection>,
  EntryKey<Collection>,
  State
>;

/** The options of `aggregate` for a collection, or just their `value`. */
export type OptionsFor<Collection> =
  | AggregateOptions<EntryItem<Collection>, EntryKey<Collection>>
  | AggregateOptions<EntryItem<Collection>, EntryKey<Collection>>['value'];
