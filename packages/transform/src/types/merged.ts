// merge.ts, for types.
import type {
  IsUnion,
  KindOf,
  Opened,
  OpenedDeeply,
  Overlay,
  Primitive,
} from '@mangler/core/internal';

/** A target that has every key, and whose type still holds, keeps its name. */
type MergeFields<Target, Source> = [keyof Source, Overlay<Target, Source>] extends [
  keyof Target,
  Overlay<Target, unknown>,
]
  ? Target
  : Overlay<Target, Source>;

type MergeOne<Target, Source> = Source extends Primitive
  ? Target
  : [KindOf<Target>, KindOf<Source>] extends ['object', 'object']
    ? MergeFields<Target, Source>
    : KindOf<Source> extends 'object'
      ? Target & Source
      : unknown;

/** Any of the sources in a list may be missing, or may not reach a target. */
type Perhaps<Source> = Source extends Primitive ? never : Partial<Source>;

/** Of several kinds of source in one list, each may overwrite a part of what another wrote. */
type MergeInTurn<Target, Sources> = Sources extends readonly []
  ? Target
  : Sources extends readonly [infer First, ...infer Rest]
    ? MergeInTurn<Merge<Target, First>, Rest>
    : true extends IsUnion<OpenedDeeply<Sources>>
      ? unknown
      : MergePerhaps<Target, Sources>;

type MergePerhaps<Target, Sources> =
  unknown extends OpenedDeeply<Sources>
    ? unknown
    : [Perhaps<OpenedDeeply<Sources>>] extends [never]
      ? Target
      : Merge<Target, Perhaps<OpenedDeeply<Sources>>>;

type Merge<Target, Source> = unknown extends Target | Source
  ? unknown
  : Target extends Primitive
    ? Target
    : Target extends readonly unknown[]
      ? Source extends readonly unknown[]
        ? MergePerhaps<Target[number], Source>[]
        : Merge<Target[number], Source>[]
      : Source extends readonly unknown[]
        ? MergeInTurn<Target, Source>
        : MergeOne<Target, Source>;

/** What `merge` gives. */
export type Merged<Target, Source> = Opened<Target> | Opened<Source> extends unknown
  ? Merge<Target, Source>
  : never;
