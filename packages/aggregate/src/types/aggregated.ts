import type { EntryItem } from '@mangler/core';
import type {
  Callable,
  HasOption,
  IsSame,
  NotAny,
  OpenedDeeply,
  OptionOf,
} from '@mangler/core/internal';
import type { Selected } from '@mangler/path/internal';
import type { Scratch, TopValues } from '../aggregator-types.js';

type Present<Value> = Value extends null | undefined ? never : Value;

/** With no values at all, a sum is the number 0, even of BigInts. */
type Total<Value> = unknown extends Value
  ? number | bigint
  : number | (Value extends bigint ? bigint : bigint extends Value ? bigint : never);

/** `distinct` opens arrays, and passes over what is missing, only with `value`. */
type Distinct<Item, Selector> = Selector extends undefined
  ? Item
  : Present<OpenedDeeply<Selected<Item, Selector>>>;

type NamedResult<Name, Item, Selector, Value = Selected<Item, Selector>> = Name extends
  'sum' | '+' | 'add' | 'mul' | '*'
  ? Total<OpenedDeeply<Value>>
  : Name extends 'cnt' | 'count'
    ? number
    : Name extends 'avg' | 'median' | 'stddev'
      ? number | undefined
      : Name extends 'min' | '<' | 'max' | '>'
        ? Present<OpenedDeeply<Value>> | undefined
        : Name extends 'first' | 'last'
          ? Present<Value> | undefined
          : Name extends 'array' | '[]'
            ? Value[]
            : Name extends 'distinct'
              ? Distinct<Item, Selector>[]
              : unknown;

/** What an aggregator gives for one group. */
export type ResultOf<Given, Item, Selector> = unknown extends Given
  ? unknown
  : Given extends string | undefined
    ? NamedResult<Given extends undefined ? 'sum' : Given, Item, Selector>
    : Given extends (key: never, value: never, scratch: infer Working) => unknown
      ? Working extends Scratch<infer Result>
        ? NotAny<Result> | undefined
        : unknown
      : Given extends { finish(state: never): infer Result }
        ? IsSame<Result, TopValues> extends true
          ? Selected<Item, Selector>[]
          : NotAny<Result>
        : unknown;

/** A path or function in place of the options is `value`. */
type SelectorOf<Options> = Options extends string | Callable ? Options : OptionOf<Options, 'value'>;

/** The values that a custom aggregator receives. */
export type AggregatedValue<Collection, Options> = Selected<
  EntryItem<Collection>,
  SelectorOf<Options>
>;

type ByGroup<Result, IsGrouped> = IsGrouped extends true ? Record<string, Result> : Result;

type Outcome<Collection, Given, Options> = unknown extends Options
  ? unknown
  : Options extends unknown
    ? ByGroup<
        ResultOf<Given, EntryItem<Collection>, SelectorOf<Options>>,
        HasOption<Options, 'group'>
      >
    : never;

/** What `aggregate` gives. */
export type Aggregated<Collection, Given, Options = undefined> =
  EntryItem<Collection> | Outcome<Collection, Given, Options> extends unknown
  ? Outcome<Collection, Given, Options>
  : never;
