import type {
  Flat,
  HasOption,
  IsLiteral,
  IsUnion,
  KindOf,
  NotAny,
  SwitchOf,
} from '@mangler/core/internal';
import type { KeyPattern, MatchingName, ReadFilter } from '@mangler/path/internal';
import type { Editing, MatchSlots } from './matches.js';

/** What `omit` does to a type, wherever in it a key stands. */
interface Cuts {
  /** The steps whose keys are certain to go. */
  always: KeyPattern;
  /** The steps whose keys may go. */
  maybe: KeyPattern;
  ignoreCase: boolean;
}

type Matches<Key, Pattern extends KeyPattern, IgnoreCase> = Key extends string | number
  ? IsLiteral<Key> extends true
    ? [MatchingName<`${Key}`, Pattern, IgnoreCase>] extends [never]
      ? false
      : true
    : false
  : false;

type Fate<Key, Cut extends Cuts> =
  Matches<Key, Cut['always'], Cut['ignoreCase']> extends true
    ? 'gone'
    : Matches<Key, Cut['maybe'], Cut['ignoreCase']> extends true
      ? 'optional'
      : 'kept';

type CutFields<Value, Cut extends Cuts> = Flat<
  {
    [Key in keyof Value as Fate<Key, Cut> extends 'kept' ? Key : never]: CutFrom<Value[Key], Cut>;
  } & {
    [Key in keyof Value as Fate<Key, Cut> extends 'optional' ? Key : never]?: CutFrom<
      Value[Key],
      Cut
    >;
  }
>;

/** A tuple becomes an array, since arrays close up. */
type CutFrom<Value, Cut extends Cuts> = Value extends readonly (infer Element)[]
  ? CutFrom<NotAny<Element>, Cut>[]
  : KindOf<Value> extends 'object'
    ? CutFields<Value, Cut>
    : Value;

type LastStep<Alternative> = Alternative extends [
  unknown,
  [...unknown[], infer Last extends KeyPattern],
]
  ? Last
  : never;

type OnlyStep<Alternative> = Alternative extends ['anywhere', [infer Only extends KeyPattern]]
  ? Only
  : never;

/** Whether every match goes. A union of filters, or a list of any length, may be any one of them. */
type IsCertain<Filter, Options> = true extends
  | HasOption<Options, 'test' | 'skip' | 'maxDepth'>
  | IsUnion<Filter>
  | IsUnion<SwitchOf<Options, 'ignoreCase'>>
  | (Filter extends readonly unknown[] ? IsLooseList<Filter> : never)
  ? false
  : true;

type IsLooseList<List extends readonly unknown[]> = number extends List['length']
  ? true
  : { [At in keyof List]: IsUnion<List[At]> }[number];

type OmittedBy<Value, Alternatives, Certain, IgnoreCase extends boolean> = [Alternatives] extends [
  unknown[],
]
  ? CutFrom<
      Value,
      {
        always: Certain extends true ? OnlyStep<Alternatives> : never;
        maybe: LastStep<Alternatives>;
        ignoreCase: IgnoreCase;
      }
    >
  : unknown;

type MayIgnoreCase<Options> = true extends SwitchOf<Options, 'ignoreCase'> ? true : false;

/**
 * What `omit` gives. A key that a filter of one step names is gone. One that the last step of a
 * longer filter names is optional, as is any under `test`, `skip` or `maxDepth`.
 */
export type Omitted<Value, Filter, Options = undefined> = unknown extends Value
  ? unknown
  : [MatchSlots<Value, Filter, Options, Editing, false>] extends [never]
    ? Value
    : OmittedBy<
        Value,
        ReadFilter<Filter, MayIgnoreCase<Options>>,
        IsCertain<Filter, Options>,
        MayIgnoreCase<Options>
      >;
