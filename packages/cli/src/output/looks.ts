import type { Field } from '@mangler/core';
import type { Batched } from '@mangler/node/internal';
import { spellerFor, type Speller } from '@mangler/view/internal';
import { visible } from '../terminal/escape.js';
import type { Screen } from '../terminal/screen.js';
import { cellOf, type Cell, type CellMaker } from './grid.js';

/** A value in its column's format. Lists and objects stay JSON. */
export function formattedCell(value: unknown, spell: Speller, most: number): Cell {
  const cell = cellOf(value, most);
  if (Number.isFinite(cell.number)) return { ...cell, text: visible(spell(value)) };
  return typeof value === 'string' ? cellOf(spell(value), most) : cell;
}

/** Makes the cells of a report's rows, by what is known of its fields so far. */
export function reportCells({ fields = [], view }: Batched): CellMaker {
  const known = new Map(fields.map((field) => [field.name, field]));
  const spellers = new Map<string, Speller>();
  return (value, most, name) => {
    if (!spellers.has(name)) {
      const field: Field = known.get(name) ?? { name, type: 'any' };
      spellers.set(name, spellerFor(field, view ?? {}));
    }
    return formattedCell(value, spellers.get(name)!, most);
  };
}

/** The title and an empty line, if there is one. */
export function titleText({ view }: Batched, { paint }: Screen): string {
  return view?.title ? `${paint('bold', visible(view.title))}\n\n` : '';
}
