import { MOST_SIZE, type BatchFiller, type Slot } from '../table/batch-filler.js';
import { NEEDS_CARE, TENTATIVE } from '../table/cell-reader.js';
import type { Footers } from '../table/footers.js';
import { codeOfMark, POWERS, termIn } from '../table/numbers.js';
import type { TablePlan } from '../table/plan.js';
import { hasTotalWord } from '../table/total-words.js';
import type { Watched } from '../table/totals.js';
import type { Piece } from '../text/pieces.js';
import type { TextDictionary } from '../vectors/text-dictionary.js';
import { NULL_CODE } from '../vectors/vector-builder.js';
import { ByteWindow, isWideSpace } from './byte-window.js';
import { findByte, isVisible, MOST_PASSED, passCells, PASSED_BITS } from './find-bytes.js';
import { LabelFilter } from './label-filter.js';
import type { Dialect, RowCutter } from './row-cutter.js';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const MINUS = 45;
const ZERO = 48;

// What is done with the cells of a column.
const SKIP = 0;
/** Plain numbers are read as they are passed. */
const NUMBER = 1;
/** Each is looked up by its bytes. */
const CODED = 2;
/** Each is taken as text, and converted. */
const OTHER = 3;
/** It lies behind the header's last, and must be empty. */
const SPARE = 4;

/** More text than this is left to the cutter. There is only that much behind a huge row. */
const LONGEST_TEXT = 4_000_000;
const NO_FLOATS = /* @__PURE__ */ new Float64Array(0);
const NO_CODES = /* @__PURE__ */ new Int32Array(0);

/** One place in a row. */
class Place {
  action = SKIP;
  isLabel = false;
  /** How many cells from here on matter only for being there. */
  idle = 0;
  mark = -1;
  /** The number of decimals with which a plain number needs care. */
  doubtedPlaces = -1;
  /** Where its numbers go. */
  floats: Float64Array = NO_FLOATS;
  /** Where the codes of its texts go, and come from. */
  codes: Int32Array = NO_CODES;
  dictionary: TextDictionary | undefined = undefined;
  slot: Slot | undefined = undefined;
  watched: Watched | undefined = undefined;
}

interface LanePlan {
  readonly table: TablePlan;
  readonly dialect: Dialect;
  readonly maxRecordLength: number;
}

/**
 * Reads rows straight from their bytes into a batch, for as long as they are plain data. It stops
 * before any row that the cutter or the table's rules would have more to say about, and leaves that to
 * them. So it never raises or notes anything, and changes no result.
 */
export class ByteLane {
  readonly #plan: LanePlan;
  readonly #cutter: RowCutter;
  readonly #filler: BatchFiller;
  readonly #footers: Footers | undefined;
  readonly #window = new ByteWindow();
  readonly #places: Place[];
  /** The separator's byte: 0 if there is none, and -1 if it cannot be told from the bytes of a cell. */
  readonly #separator: number;
  #labels: LabelFilter | undefined;
  #isLoaded = false;
  // Where the scan has got to. These change only with a whole row.
  #at = 0;
  #lastStart = 0;
  #lastLine = 0;
  #lastThin = -1;
  #isLed = false;
  // What the odd cells of the row in hand have shown.
  #filled = 0;
  #breaks = 0;
  #startsEmpty = false;

  constructor(
    plan: LanePlan,
    cutter: RowCutter,
    filler: BatchFiller,
    footers: Footers | undefined,
  ) {
    const { model, evenLength, labels } = plan.table.layout;
    const { separator } = plan.dialect;
    this.#plan = plan;
    this.#cutter = cutter;
    this.#filler = filler;
    this.#footers = footers;
    this.#separator = /[\d\x7f-\uffff-]/.test(separator) ? -1 : separator.charCodeAt(0);
    if (separator === 'none') this.#separator = 0;
    const places = Array.from({ length: evenLength ?? model.cells.length }, () => new Place());
    for (const place of places.slice(model.cells.length)) place.action = SPARE;
    for (const index of labels) if (places[index]) places[index].isLabel = true;
    for (const slot of filler.slots) {
      const place = places[slot.reader.column.index];
      if (place) place.slot = slot;
      if (place && slot.builder)
        ({ codes: place.codes, dictionary: place.dictionary } = slot.builder);
    }
    for (const watched of footers?.totals.columns ?? []) {
      const place = places[watched.index];
      if (place) place.watched = watched;
    }
    this.#places = places;
  }

  /** Takes up the cutter's text, which ends with the piece if there is one. */
  load(piece: Piece | undefined): void {
    const { text, at, isReady, isLast } = this.#cutter;
    const isEscaped = isReady && this.#plan.dialect.quotes === 'backslash' && text.includes('\\"');
    this.#isLoaded =
      isReady && !isEscaped && this.#separator >= 0 && text.length - at < LONGEST_TEXT;
    if (isLast && at >= text.length) this.#isLoaded = false;
    if (this.#isLoaded) this.#window.load(text, at, piece);
  }

  /** Reads the plain rows that come next, as far as the batch has room. */
  run(): void {
    if (!this.#isLoaded) return;
    const [cutter, filler, window] = [this.#cutter, this.#filler, this.#window];
    const [start, first] = [window.byteAt(cutter.at), filler.length];
    if (start >= window.limit || filler.isFull) return;
    this.#prepare();
    this.#at = start;
    this.#lastThin = -1;
    this.#isLed = this.#footers?.isLed ?? false;
    try {
      this.#scan(Math.min(window.limit, start + MOST_SIZE - filler.size));
    } catch (error) {
      if (error !== NEEDS_CARE) throw error;
    }
    if (filler.length < filler.capacity) filler.clearRow();
    if (filler.length > first) this.#account(first);
    filler.size += this.#at - start;
    cutter.at = window.unitAt(this.#at);
  }

  /** A row that the cutter read may have shown a column's decimal mark. */
  #prepare(): void {
    let idle = 0;
    for (let index = this.#places.length - 1; index >= 0; index--) {
      const place = this.#places[index]!;
      const { slot, watched } = place;
      const builder = slot?.builder;
      const isNumber = slot ? builder && slot.reader.takesPlain : watched;
      if (isNumber) place.action = NUMBER;
      else if (slot) place.action = builder && !slot.reader.column.isUnused ? CODED : OTHER;
      place.idle = idle =
        place.action === SKIP && !place.isLabel ? Math.min(idle + 1, MOST_PASSED) : 0;
      if (isNumber && builder) place.floats = builder.floats;
      else if (watched && place.floats === NO_FLOATS)
        place.floats = new Float64Array(this.#filler.capacity);
      const mark = slot ? slot.reader.markCode : codeOfMark(watched?.mark);
      place.mark = mark === this.#separator ? -1 : mark;
      place.doubtedPlaces = slot?.reader.doubtsThreePlaces ? 3 : -1;
    }
  }

  /** Reads the rows that start before `stop`. Only the commonest cells are read here, to keep it small. */
  #scan(stop: number): void {
    const { bytes, view } = this.#window;
    const { dialect, maxRecordLength, table } = this.#plan;
    const places = this.#places;
    const filler = this.#filler;
    const labels = (this.#labels ??= new LabelFilter([table.layout.model.cells[0]!.trim(), '```']));
    const separator = this.#separator;
    const quote = dialect.quotes === 'none' ? -1 : QUOTE;
    const last = places.length - 1;
    const fewest = table.layout.needed > 1 ? 2 : 1;
    // Of cells that are passed together, only the first and the last are seen to be filled.
    let passesMany = true;

    for (let row = filler.length; this.#at < stop && row < filler.capacity;) {
      // The place of the separator or line end that follows the last cell that was read.
      let at = this.#at - 1;
      let filled = 0;
      let unseen = 0;
      this.#filled = this.#breaks = 0;
      this.#startsEmpty = false;
      for (let index = 0; index <= last; index++) {
        const place = places[index]!;
        const { action } = place;
        const isQuoted = bytes[++at] === quote;
        const start = isQuoted ? at + 1 : at;
        let byte = bytes[start]!;
        if (action <= CODED && isVisible(byte) && byte !== separator) {
          let end = start;
          let value = 0;
          if (action === NUMBER) {
            const isNegative = byte === MINUS;
            if (isNegative) byte = bytes[++end]!;
            const first = end;
            for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++end]!)
              value = value * 10 + (byte - ZERO);
            // A leading zero marks a code.
            let isPlain = end === first + 1 || (end > first && bytes[first] !== ZERO);
            if (byte === place.mark) {
              const mark = end;
              for (byte = bytes[++end]!; (byte - ZERO) >>> 0 < 10; byte = bytes[++end]!)
                value = value * 10 + (byte - ZERO);
              const decimals = end - mark - 1;
              if (decimals === 0 || decimals === place.doubtedPlaces || decimals > 14)
                isPlain = false;
              else value /= POWERS[decimals]!;
            }
            if (isNegative) value = -value;
            if (!isPlain || end - first > 15) end = start;
          } else if (place.idle > 1 && passesMany && !isQuoted) {
            const passed = passCells(view, start, separator, place.idle);
            const count = passed & MOST_PASSED;
            if (count > 0) {
              at = start + (passed >> PASSED_BITS);
              index += count - 1;
              if ((bytes[at] === separator) === (index === last)) return;
              byte = bytes[at - 1]!;
              filled += count > 1 && isVisible(byte) && byte !== separator ? 2 : 1;
              unseen += count - 1;
              continue;
            }
          } else end = findByte(view, start, isQuoted ? QUOTE : separator);

          const after = isQuoted ? end + 1 : end;
          byte = bytes[after]!;
          const isWhole = isQuoted ? bytes[end] === QUOTE : (bytes[end - 1]! - 33) >>> 0 < 94;
          if (
            end > start &&
            isWhole &&
            (index < last ? byte === separator : byte === LF || byte === CR)
          ) {
            if (place.isLabel && labels.mayMatch(view, start, end) && this.#isLabel(start, end))
              return;
            if (action === NUMBER) place.floats[row] = value;
            else if (action === CODED)
              place.codes[row] = place.dictionary!.codeOf(view, start, end);
            filled++;
            at = after;
            continue;
          }
        }
        at = this.#readOddCell(index, at, row);
        if (at < 0) return;
      }

      filled += this.#filled;
      if (filled < 3 && unseen > 0) {
        passesMany = false;
        continue;
      }
      if (at - this.#at > maxRecordLength || filled < fewest) return;
      // A row whose first cell is newly empty may be a total, and a header may start so too.
      if (this.#startsEmpty && (this.#isLed || this.#mayRepeat(this.#at))) return;
      if (bytes[at] === CR) {
        if (bytes[at + 1] === CR) return;
        if (bytes[at + 1] === LF) at++;
      }
      if (filled === 2) this.#lastThin = row;
      this.#isLed = !this.#startsEmpty && this.#footers !== undefined;
      this.#lastStart = this.#at;
      this.#lastLine = this.#cutter.line;
      this.#at = at + 1;
      this.#cutter.line += this.#breaks + 1;
      filler.length = ++row;
    }
  }

  /** Reads any cell, and gives the place of what ends it, or -1 if its row is not for the lane. */
  #readOddCell(index: number, cellStart: number, row: number): number {
    const { bytes, view, limit } = this.#window;
    const { quotes, keepsSpaces } = this.#plan.dialect;
    const separator = this.#separator;
    const place = this.#places[index]!;
    let at = cellStart;
    if (separator !== SPACE) while (bytes[at] === SPACE) at++;
    let start = at;
    let end: number;
    let byte: number;
    let isEscaped = false;

    if (bytes[at] === QUOTE && quotes !== 'none') {
      for (start = ++at; ; at++) {
        at = findByte(view, at, QUOTE);
        if (at >= limit) return -1;
        byte = bytes[at]!;
        if (byte === QUOTE) {
          if (bytes[at + 1] !== QUOTE) break;
          if (quotes !== 'double') return -1;
          isEscaped = true;
          at++;
        } else if (byte === LF) this.#breaks++;
        else if (byte === CR) {
          if (bytes[at + 1] !== LF) return -1;
          isEscaped = true;
        }
      }
      end = at;
      byte = bytes[++at]!;
    } else {
      for (; (byte = bytes[at]!) !== separator && byte !== LF && byte !== CR;)
        at = findByte(view, at + 1, separator);
      for (end = at; end > start && bytes[end - 1] === SPACE;) end--;
      if (end > start && (bytes[end - 1]! - 33) >>> 0 > 94 && this.#endsInSpace(end)) return -1;
      if (keepsSpaces && end - start < at - cellStart) return -1;
    }
    if (index < this.#places.length - 1 ? byte !== separator : byte !== LF && byte !== CR)
      return -1;

    const { action } = place;
    if (start === end) {
      if (index === 0) this.#startsEmpty = true;
      if (action !== SKIP) this.#putEmpty(place, row);
      return at;
    }
    const lead = bytes[start]!;
    if (lead <= SPACE || (lead > 127 && isWideSpace(bytes, start))) return -1;
    if (lead === HASH && index === 0 && bytes[start + 1] === SPACE) return -1;
    if (place.isLabel && this.#labels!.mayMatch(view, start, end) && this.#isLabel(start, end))
      return -1;
    if (action === SPARE) return -1;
    this.#filled++;
    if (action === CODED && !isEscaped)
      place.codes[row] = place.dictionary!.codeOf(view, start, end);
    else if (action !== SKIP) this.#putOther(place, row, start, end, isEscaped);
    return at;
  }

  /** Whether the character before `end` is one that `trim` takes off. */
  #endsInSpace(end: number): boolean {
    const { bytes } = this.#window;
    let at = end - 1;
    while (bytes[at]! >> 6 === 2) at--;
    return bytes[at]! < SPACE || isWideSpace(bytes, at);
  }

  #isLabel(start: number, end: number): boolean {
    const cell = this.#window.slice(start, end);
    const [name] = this.#plan.table.layout.model.cells;
    return cell === name || cell === '```' || hasTotalWord(cell, 'edge');
  }

  /** Whether a row whose first cell is empty has the first name of a header whose first cell is too. */
  #mayRepeat(start: number): boolean {
    const { cells } = this.#plan.table.layout.model;
    if (cells[0] !== '') return false;
    const name = cells.find((cell) => cell !== '') ?? '';
    const from = this.#window.unitAt(start);
    return this.#cutter.text.slice(from, from + name.length + 3 * cells.length).includes(name);
  }

  #putEmpty({ action, slot, floats }: Place, row: number): void {
    if (slot?.builder) slot.builder.codes[row] = NULL_CODE;
    else if (slot) slot.set(row, null);
    else if (action === NUMBER) floats[row] = NaN;
  }

  #putOther(place: Place, row: number, start: number, end: number, isEscaped: boolean): void {
    const { slot, action } = place;
    const window = this.#window;
    // Amounts repeat, and the long decimals that programs print do not.
    if (action === NUMBER && slot && !isEscaped && end - start <= 15) {
      const { dictionary, codes, floats } = slot.builder!;
      const code = dictionary.codeOf(window.view, start, end);
      const value = dictionary.entries[code];
      if (typeof value === 'number') floats[row] = value;
      else codes[row] = code;
      return;
    }
    let cell = window.slice(start, end);
    if (isEscaped) cell = cell.replaceAll('\r\n', '\n').replaceAll('""', '"');
    if (slot) slot.set(row, slot.reader.read(cell, TENTATIVE));
    else place.floats[row] = termIn(cell, place.watched!.mark);
  }

  /** Tells the table's rules of the rows from `first` on. */
  #account(first: number): void {
    const [filler, footers, places] = [this.#filler, this.#footers, this.#places];
    const last = filler.length - 1;
    for (const slot of filler.slots) {
      if (slot.reader.column.index < places.length) continue;
      for (let row = first; row <= last; row++) slot.set(row, null);
    }
    if (!footers) return;
    const { totals } = footers;
    totals.columns.forEach(({ index, mark, series }, at) => {
      const place = places[index];
      const floats = place?.floats ?? new Float64Array(last + 1).fill(NaN);
      for (let row = first; place && place.action !== NUMBER && row <= last; row++) {
        const value = place.slot!.get(row);
        floats[row] = typeof value === 'number' ? value : termIn(String(value), mark);
      }
      series.addAll(floats, first, last);
      totals.numbers[at] = floats[last]!;
    });
    // The last row may prove to be the table's last, and then must not be a sum of all the others.
    if (totals.sumsAll()) {
      filler.length--;
      filler.clearRow();
      this.#at = this.#lastStart;
      this.#cutter.line = this.#lastLine;
    } else totals.addData();
    const sinceThin = this.#lastThin < 0 ? undefined : filler.length - 1 - this.#lastThin;
    footers.pass({ count: filler.length - first, sinceThin, isLed: this.#isLed });
  }
}
