import type { EntryItem } from '@mangler/core';
import type { Field, Flat, IsLiteral, OptionOf } from '@mangler/core/internal';
import type { Selected } from '@mangler/path/internal';
import type { ResultOf } from './aggregated.js';

type NoColumns = Record<never, never>;

type PathColumn<Item, Path> = Path extends string
  ? IsLiteral<Path> extends true
    ? Field<Path, Selected<Item, Path>>
    : Record<string, unknown>
  : never;

/** Of a list whose length is not known, neither are the columns. */
type PathColumns<Item, Paths, Columns = NoColumns> = Paths extends readonly []
  ? Columns
  : Paths extends readonly [infer Path, ...infer Rest]
    ? PathColumns<Item, Rest, Columns & PathColumn<Item, Path>>
    : Columns & Record<string, unknown>;

type KeyColumns<Item, By> = By extends string
  ? PathColumn<Item, By>
  : By extends readonly unknown[]
    ? PathColumns<Item, By>
    : { [Name in keyof By]: Selected<Item, By[Name]> };

type Measured<Item, Measure> = Measure extends readonly unknown[]
  ? ResultOf<Measure[0], Item, Measure extends readonly [unknown] ? undefined : Measure[1]>
  : ResultOf<Measure, Item, undefined>;

type MeasureColumns<Item, Measures> = { [Name in keyof Measures]: Measured<Item, Measures[Name]> };

type Row<Collection, Options> = unknown extends Options
  ? Record<string, unknown>
  : Flat<
      KeyColumns<EntryItem<Collection>, OptionOf<Options, 'by', []>> &
        MeasureColumns<EntryItem<Collection>, OptionOf<Options, 'measures', NoColumns>>
    >;

/** One row of what `summarize` gives. */
export type SummaryRow<Collection, Options> =
  EntryItem<Collection> | Row<Collection, Options> extends unknown
  ? Row<Collection, Options>
  : never;
