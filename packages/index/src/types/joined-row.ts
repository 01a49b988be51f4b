import type { EntryItem } from '@mangler/core';
import type { Field, IsLiteral, KindOf, OptionOf, Overlay, SwitchOf } from '@mangler/core/internal';

type Partner<Item, Kind, Many> = Many extends true
  ? Item[]
  : Kind extends 'inner'
    ? Item
    : Item | undefined;

/** A column whose name is not known may stand in the place of any other. */
type Column<Name, Value> = Name extends string
  ? IsLiteral<Name> extends true
    ? Field<Name, Value>
    : Record<string, unknown>
  : never;

/** Of a left item whose keys are not known, the row still has its new column. */
type Fields<Item> = Item extends unknown
  ? KindOf<Item> extends 'object'
    ? Item
    : Record<string, unknown>
  : never;

type Row<Left, Right, Options, Kind> = Kind extends 'anti'
  ? Left
  : Overlay<
      Fields<Left>,
      Column<OptionOf<Options, 'as'>, Partner<Right, Kind, SwitchOf<Options, 'many'>>>
    >;

type RowByKind<Left, Right, Options> = unknown extends Options
  ? unknown
  : Options extends unknown
    ? Row<EntryItem<Left>, EntryItem<Right>, Options, OptionOf<Options, 'kind', 'left'>>
    : never;

/** One row of what `join` gives. */
export type JoinedRow<Left, Right, Options> =
  RowByKind<Left, Right, Options> extends unknown ? RowByKind<Left, Right, Options> : never;
