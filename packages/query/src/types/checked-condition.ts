// compile-query.ts, for types. Any string may be a path, so no one type can refuse `$gtt` and accept
// the rest. Instead the condition is inferred as it was written, and each key says what it takes.
import type { AggregateOptions, Aggregator } from '@mangler/aggregate';
import type { EntryItem } from '@mangler/core';
import type {
  Anything,
  Callable,
  Declared,
  ElementOf,
  KindOf,
  OpenedDeeply,
  Primitive,
} from '@mangler/core/internal';
import type { PathValue } from '@mangler/path';
import type { Operands, OperatorName, TypeOperand } from './operands.js';

/** The conditions that are not patterns or functions, and so have no keys to check. */
export type Comparand = Primitive | Date | RegExp;

/** Stands for a condition that was declared, so that how it was written is not known. */
interface Unwritten {
  readonly '~unwritten': true;
}

type PatternIn<Given> = Given extends Unwritten | Comparand | Callable | readonly unknown[]
  ? never
  : Given;

/** A pattern whose keys are not known, so that only the operands of its operators are checked. */
export type DeclaredPattern<Value> = KnownEntries<Value> & { readonly [path: string]: unknown };

type Unchecked = readonly unknown[] | { readonly [path: string]: unknown };

/**
 * The other conditions. `Given` is inferred here, from the branch that names it. Of a union such as
 * `Condition` only one member is inferred, so each of those lets the others through.
 */
type OthersIn<Given, Value> = unknown extends Given
  ? Anything | { readonly [Key in KnownKey<Value>]?: Anything }
  : Given extends Unwritten
    ? readonly unknown[] | DeclaredPattern<Value>
    : Given extends Callable
      ? Unchecked
      : Given extends readonly unknown[]
        ? number extends Given['length']
          ? Unchecked
          : AllOperand<Given, Value>
        : KindOf<Given> extends 'object'
          ? string extends keyof Given
            ? Unchecked
            : never
          : Given;

/** After a path through an array, the value is a list of arrays, and each of those is searched. */
type SearchedElement<Value> = unknown extends Value
  ? unknown
  : [ElementOf<Value>] extends [never]
    ? unknown
    : ElementOf<Value> | OpenedDeeply<ElementOf<Value>>;

type AllOperand<Given, Value> = Given extends readonly unknown[]
  ? {
      readonly [At in keyof Given]: Given[At] extends { readonly $elemMatch: unknown }
        ? Entries<Given[At], Value>
        : unknown;
    }
  : readonly (
      Anything | { readonly $elemMatch: CheckedCondition<Unwritten, SearchedElement<Value>> }
    )[];

type EachChecked<List, Value> = { readonly [At in keyof List]: CheckedCondition<List[At], Value> };

type ListOperand<Given, Value> =
  | EachChecked<Extract<Given, readonly unknown[]>, Value>
  | (Given extends readonly unknown[]
      ? never
      : readonly CheckedCondition<Given extends Unwritten ? Given : unknown, Value>[]);

type SizeOperand<Given> = Given extends Exclude<Comparand, number> | readonly unknown[]
  ? number
  : CheckedCondition<Given, number>;

type LastOf<Given> = Given extends readonly [...unknown[], infer Last] ? Last : unknown;

type AggregateOperand<Given, Item> =
  | readonly [Aggregator, CheckedCondition<LastOf<Given>, unknown>]
  | readonly [
      Aggregator,
      AggregateOptions<Item> | AggregateOptions<Item>['value'],
      CheckedCondition<LastOf<Given>, unknown>,
    ];

/** What the key of a pattern takes. */
type Entry<Key, Given, Value> = Key extends keyof Operands<Value>
  ? Operands<Value>[Key]
  : Key extends '$and' | '$or' | '$nor'
    ? ListOperand<Given, Value>
    : Key extends '$not'
      ? CheckedCondition<Given, Value>
      : Key extends '$elemMatch'
        ? CheckedCondition<Given, SearchedElement<Value>>
        : Key extends '$all'
          ? AllOperand<Given, Value>
          : Key extends '$size'
            ? SizeOperand<Given>
            : Key extends '$type'
              ? TypeOperand<Given extends Unwritten ? unknown : Given>
              : Key extends '$aggregate'
                ? AggregateOperand<Given, EntryItem<Value>>
                : Key extends `$${string}`
                  ? NoSuchOperator<Key>
                  : CheckedCondition<Given, PathValue<Value, Key extends number ? `${Key}` : Key>>;

/** Nothing is of this type. Its name is the compiler's message. */
interface NoSuchOperator<Key extends string> {
  readonly 'for a data key, write': `.${Key}`;
}

type Entries<Given, Value> = { readonly [Key in keyof Given]: Entry<Key, Given[Key], Value> };

type FieldName<Value> = Value extends unknown
  ? KindOf<Value> extends 'object'
    ? Exclude<keyof Declared<Value>, `$${string}` | keyof typeof Object.prototype>
    : never
  : never;

/** The operators, and the keys that a value is known to have, for an editor to offer. */
type KnownKey<Value> = OperatorName | FieldName<OpenedDeeply<Value>>;

type KnownEntries<Value> = { readonly [Key in KnownKey<Value>]?: Entry<Key, Unwritten, Value> };

/**
 * What a condition that was written as `Given` must be, to be put to a `Value`. The mapped type has
 * to stand in the union itself: inside a conditional type it would give callbacks no context.
 */
export type CheckedCondition<Given, Value> =
  | ((value: Value) => unknown)
  | Comparand
  | Entries<PatternIn<Given>, Value>
  | OthersIn<Given, Value>;
