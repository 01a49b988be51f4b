// follow.ts, for types.
import type {
  Declared,
  ElementOf,
  KindOf,
  NotAny,
  SignatureFor,
  Signatures,
} from '@mangler/core/internal';
import type { SpellsIndex, Step, StepsOf } from './steps.js';

/** What a member of a union gives for a key that it does not have. */
interface Absent {
  readonly '~absent': true;
}

/** If no member has the key, the data has outrun its type. If some do, the rest give `undefined`. */
type Settled<Found> = unknown extends Found
  ? unknown
  : [Found] extends [Absent]
    ? unknown
    : Found extends Absent
      ? undefined
      : Found;

type ReadSignature<Value, Key extends keyof Signatures<Value>> = [Key] extends [never]
  ? Absent
  : Signatures<Value>[Key] | undefined;

type ReadField<Value, Name extends string> = Name extends keyof Declared<Value>
  ? Declared<Value>[Name]
  : `${number}` extends Name
    ? ReadByNumber<Value>
    : ReadSignature<Value, SignatureFor<Value, Name>>;

/** An index that is only known to be a number may be any key that spells one. */
type ReadByNumber<Value> =
  | Declared<Value>[Extract<keyof Declared<Value>, `${number}`>]
  | ReadSignature<Value, SignatureFor<Value, `${number}`>>
  | Absent;

type ReadIndex<List extends readonly unknown[], Index> = Index extends keyof List
  ? `${number}` extends Index
    ? List[number] | undefined
    : List[Index]
  : [Index, List] extends ['-1', readonly [...unknown[], infer Last]]
    ? Last
    : List[number] | undefined;

/** The list that a name makes from the elements of an array. Nested arrays keep their nesting. */
type Collect<List, Name extends string, Depth extends 0[] = []> = Depth['length'] extends 4
  ? unknown
  : ListOf<FromElement<ElementOf<List>, Name, Depth>>;

type FromElement<
  Element,
  Name extends string,
  Depth extends 0[],
> = Element extends readonly unknown[]
  ? Collect<Element, Name, [...Depth, 0]>
  : ReadOther<Element, Name>;

type ListOf<Found> = unknown extends Found
  ? unknown
  : [Found] extends [Absent]
    ? Absent
    : Exclude<Found, Absent | undefined>[] | undefined;

type ReadArray<List extends readonly unknown[], Next extends Step> = Next[0] extends 'index'
  ? ReadIndex<List, Next[1]>
  : Next[1] extends 'length'
    ? List['length']
    : SpellsIndex<Next[1]> extends true
      ? ReadIndex<List, Next[1]>
      : Collect<List, Next[1]>;

type ReadOther<Value, Name extends string> =
  KindOf<Value> extends 'object'
    ? ReadField<Value, Name>
    : KindOf<Value> extends 'leaf'
      ? Absent
      : unknown;

type Read<Value, Next extends Step> = Value extends readonly unknown[]
  ? ReadArray<Value, Next>
  : ReadOther<Value, Next[1]>;

/** `[]`: the rest of the path, applied to each element. */
type ReadEach<Value, Rest> = Value extends readonly unknown[]
  ? Follow<ElementOf<Value>, Rest> extends infer Found
    ? unknown extends Found
      ? unknown
      : Exclude<Found, undefined>[]
    : never
  : KindOf<Value> extends 'object' | 'leaf'
    ? Absent
    : unknown;

/** The type at the end of some steps. */
export type Follow<Value, Steps> = Steps extends []
  ? NotAny<Value>
  : unknown extends Value
    ? unknown
    : Steps extends [infer Next extends Step, ...infer Rest]
      ? Next[0] extends 'each'
        ? Settled<ReadEach<Value, Rest>>
        : Follow<Settled<Next extends unknown ? Read<Value, Next> : never>, Rest>
      : unknown;

// Every public result type has this form. For generic data the condition stays undecided, so that a
// caller's declaration file has this one name, and not all the private steps written out.

/** What `getPath` gives: `unknown` where the data, the path or the place is not known. */
export type PathValue<Value, Path> =
  Follow<Value, StepsOf<Path>> extends unknown ? Follow<Value, StepsOf<Path>> : never;

/** What a path into an item, or a function of it, gives. Without either, the item. */
export type Selected<Item, Selector> = unknown extends Selector
  ? unknown
  : Selector extends undefined
    ? Item
    : Selector extends (...args: never[]) => infer Result
      ? NotAny<Result>
      : PathValue<Item, Selector>;
