import { describe, momentOf } from '@mangler/core/internal';
import type { CellKind } from '@mangler/formats/internal';
import { DateSpeller, serialOf, SHIFT_OF_1904, spellDuration } from '../serials.js';
import { GENERAL, type Style } from './styles.js';
import { unescaped } from './texts.js';
import type { Lookups } from './workbook.js';

const TEXT: CellKind = { type: 'text' };
const BOOLEAN: CellKind = { type: 'boolean' };
const DATE: CellKind = { type: 'date' };
const ERROR: CellKind = { type: 'error' };
const UNSAVED: CellKind = { type: 'unsaved' };

/** What stands for a formula with no result. Like any error, it is a mark of nothing to the table. */
const NO_RESULT = '#UNSAVED!';
/** Past a year, a number that is shown as a time of day is a date, and no sum of hours. */
const MOST_DAYS = 366;
const PLAIN_FRACTION = /^-?(?:0|[1-9]\d*)\.\d*[1-9]$/;
const ISO_DURATION = /^PT(\d+)H(\d+)M([\d.]+)S$/;

/** A number at the 15 digits that a spreadsheet shows. A safe whole number keeps all of its own. */
function spellNumber(raw: string, value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  return raw.length <= 15 && PLAIN_FRACTION.test(raw) ? raw : String(+value.toPrecision(15));
}

/** Gives the text of a cell, and sets `kind`. A result in two parts would be made for every cell. */
export class CellSpeller {
  kind: CellKind = TEXT;
  /** Why `spell` gave `undefined`. */
  fault = '';
  readonly #lookups: Lookups;
  readonly #keepsSpaces: boolean;
  readonly #dates = new DateSpeller();

  constructor(lookups: Lookups, keepsSpaces: boolean) {
    this.#lookups = lookups;
    this.#keepsSpaces = keepsSpaces;
  }

  /** `type` and `style` are the cell's attributes, and `raw` is its saved value. */
  spell(
    type: string | undefined,
    style: string | undefined,
    raw: string | undefined,
    isFormula: boolean,
  ): string | undefined {
    const { texts, styles, isUncalculated } = this.#lookups;
    if (isFormula) {
      const isText = type === 'str' || type === 'inlineStr';
      if (isText ? raw === undefined : !raw || (isUncalculated && raw === '0' && type !== 's'))
        return this.#as(UNSAVED, NO_RESULT);
    }
    if (!raw) return '';
    switch (type) {
      case 's':
        return this.#text(texts[+raw] ?? this.#refuse(raw, 'no shared text'));
      case 'str':
      case 'inlineStr':
        return this.#text(unescaped(raw));
      case 'b':
        return this.#as(BOOLEAN, /^\s*(?:1|true)\s*$/i.test(raw) ? 'true' : 'false');
      case 'e':
        return this.#as(ERROR, raw);
      case 'd':
        return this.#iso(raw.trim(), styles[+(style ?? 0)] ?? GENERAL);
      default:
        if (this.#lookups.hasLostStyles && +style! > 0) return this.#refuse(style!, 'no style');
        return this.#number(raw, styles[+(style ?? 0)] ?? GENERAL);
    }
  }

  #as<Text>(kind: CellKind, text: Text): Text {
    this.kind = kind;
    return text;
  }

  #refuse(raw: string, what: string): undefined {
    this.fault = `${describe(raw)} is ${what}`;
    return undefined;
  }

  #text(text: string | undefined): string | undefined {
    return this.#as(TEXT, this.#keepsSpaces ? text : text?.trim());
  }

  #number(raw: string, style: Style): string | undefined {
    const value = +raw;
    // Some programs leave out the type of a text, or write `NaN`.
    if (!Number.isFinite(value) || (value === 0 && !raw.trim())) return this.#text(raw);
    if (style.pad && Number.isSafeInteger(value) && value >= 0)
      return this.#as(TEXT, style.pad(value));
    const time = style.shows === 'number' ? undefined : this.#time(value, style);
    return time ?? this.#as(style.kind, spellNumber(raw, value));
  }

  #time(value: number, { shows, step }: Style): string | undefined {
    const { is1904 } = this.#lookups;
    const isTime = shows === 'time' ? value < MOST_DAYS : value >= 0 && value < 1 && !is1904;
    if (shows === 'duration' || isTime) return this.#as(TEXT, spellDuration(value, step));
    // The days before the 29 February that 1900 did not have are counted from a day later.
    const shift = is1904 ? SHIFT_OF_1904 : Number(value > 0 && value < 60);
    return this.#as(DATE, this.#dates.spell(value + shift, step, shows !== 'date'));
  }

  /** Strict workbooks have their dates and times in ISO. */
  #iso(raw: string, { shows }: Style): string | undefined {
    const moment = momentOf(raw);
    if (moment)
      return this.#as(DATE, this.#dates.spell(serialOf(moment.wall), 1, shows === 'datetime'));
    const [, hours, minutes, seconds] = ISO_DURATION.exec(raw) ?? [];
    const days = (+hours! * 3600 + +minutes! * 60 + +seconds!) / 86_400;
    return this.#text(hours ? spellDuration(days, 1) : raw);
  }
}
