import { MOST_SIZE, type BatchFiller, type Slot } from '../table/batch-filler.js';
import { NEEDS_CARE, TENTATIVE } from '../table/cell-reader.js';
import type { Footers } from '../table/footers.js';
import { codeOfMark, POWERS, termIn } from '../table/numbers.js';
import type { TablePlan } from '../table/plan.js';
import { hasTotalWord } from '../table/total-words.js';
import type { Watched } from '../table/totals.js';
import type { Piece } from '../text/pieces.js';
import { NULL_CODE } from '../vectors/vector-builder.js';
import { ByteWindow, isWideSpace } from './byte-window.js';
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

/** One place in a row. */
class Place {
  action = SKIP;
  isLabel = false;
  /** Whether its cells matter only for being there. */
  isIdle = false;
  mark = -1;
  /** The number of decimals with which a plain number needs care. */
  doubtedPlaces = -1;
  /** Where its numbers go. */
  floats: Float64Array = NO_FLOATS;
  slot: Slot | undefined = undefined;
  watched: Watched | undefined = undefined;
}

interface LanePlan {
  readonly table: TablePlan;
  readonly dialect: Dialect;
  readonly maxRecordLength: number;
}

/** The place of the first byte from `at` on that is `byte`, or below 14, as line ends are. */
function findByte(view: DataView, from: number, byte: number): number {
  const pattern = Math.imul(byte, 0x01010101);
  for (let at = from; ; at += 4) {
    const word = view.getInt32(at, true);
    const other = word ^ pattern;
    const found = (((other - 0x01010101) & ~other) | ((word - 0x0e0e0e0e) & ~word)) & ~0x7f7f7f7f;
    // Only the lowest mark is sure, since a borrow may set those above it.
    if (found !== 0) return at + ((31 - Math.clz32(found & ~(found - 1))) >> 3);
  }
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
    for (const place of this.#places) {
      const { slot, watched } = place;
      const builder = slot?.builder;
      const isNumber = slot ? builder && slot.reader.takesPlain : watched;
      if (isNumber) place.action = NUMBER;
      else if (slot) place.action = builder && !slot.reader.column.isUnused ? CODED : OTHER;
      place.isIdle = place.action === SKIP && !place.isLabel;
      if (isNumber && builder) place.floats = builder.floats;
      else if (watched && place.floats === NO_FLOATS)
        place.floats = new Float64Array(this.#filler.capacity);
      const mark = slot ? slot.reader.markCode : codeOfMark(watched?.mark);
      place.mark = mark === this.#separator ? -1 : mark;
      place.doubtedPlaces = slot?.reader.doubtsThreePlaces ? 3 : -1;
    }
  }

  /** Reads the rows that start before `stop`. */
  #scan(stop: number): void {
    const { bytes, view, limit } = this.#window;
    const { dialect, maxRecordLength, table } = this.#plan;
    const [places, filler, cutter] = [this.#places, this.#filler, this.#cutter];
    const labels = (this.#labels ??= new LabelFilter([table.layout.model.cells[0]!.trim(), '```']));
    const separator = this.#separator;
    const quote = dialect.quotes === 'none' ? -1 : QUOTE;
    const padding = separator === SPACE ? -1 : SPACE;
    const keepsSpaces = dialect.keepsSpaces === true;
    const last = places.length - 1;
    const fewest = table.layout.needed > 1 ? 2 : 1;
    const { capacity } = filler;

    for (let at = this.#at, row = filler.length; at < stop && row < capacity; row++) {
      let filled = 0;
      let breaks = 0;
      let isLed = true;
      let byte = 0;
      for (let index = 0; index <= last; index++) {
        const place = places[index]!;
        const { action } = place;
        const cellStart = at;
        byte = bytes[at]!;
        // The commonest cell starts with a visible ASCII character, and is not wanted.
        if (place.isIdle && (byte - 36) >>> 0 < 91 && byte !== separator) {
          at = findByte(view, at, separator);
          byte = bytes[at]!;
          if (index < last ? byte === separator : byte === LF || byte === CR) {
            if (index < last) at++;
            filled++;
            continue;
          }
          byte = bytes[(at = cellStart)]!;
        }
        while (byte === padding) byte = bytes[++at]!;
        let start = at;
        let end = -1;
        let isEscaped = false;

        if (byte === quote) {
          for (start = ++at; ; at++) {
            at = findByte(view, at, QUOTE);
            if (at >= limit) return;
            byte = bytes[at]!;
            if (byte === QUOTE) {
              if (bytes[at + 1] !== QUOTE) break;
              if (dialect.quotes !== 'double') return;
              isEscaped = true;
              at++;
            } else if (byte === LF) breaks++;
            else if (byte === CR) {
              if (bytes[at + 1] !== LF) return;
              isEscaped = true;
            }
          }
          end = at;
          byte = bytes[++at]!;
        } else if (action === NUMBER) {
          const isNegative = byte === MINUS;
          if (isNegative) byte = bytes[++at]!;
          const first = at;
          let value = 0;
          for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!) value = value * 10 + (byte - ZERO);
          // A leading zero marks a code.
          let isPlain = at === first + 1 || (at > first && bytes[first] !== ZERO);
          let decimals = 0;
          if (byte === place.mark) {
            const mark = at;
            for (byte = bytes[++at]!; (byte - ZERO) >>> 0 < 10; byte = bytes[++at]!)
              value = value * 10 + (byte - ZERO);
            decimals = at - mark - 1;
            if (decimals === 0 || decimals === place.doubtedPlaces) isPlain = false;
          }
          const isEnd = index < last ? byte === separator : byte === LF || byte === CR;
          if (isPlain && isEnd && at - first <= 15) {
            if (decimals > 0) value /= POWERS[decimals]!;
            place.floats[row] = isNegative ? -value : value;
            filled++;
            if (index < last) at++;
            // Only a header that starts with a number has to be looked out for.
            if (index === 0 && labels.mayMatch(view, start, at - 1) && this.#isLabel(start, at - 1))
              return;
            continue;
          }
        }

        if (end < 0) {
          for (; ; at++) {
            at = findByte(view, at, separator);
            byte = bytes[at]!;
            if (byte === separator || byte === LF || byte === CR) break;
          }
          for (end = at; end > start && bytes[end - 1] === SPACE;) end--;
          if (end > start && (bytes[end - 1]! - 33) >>> 0 > 94 && this.#endsInSpace(end)) return;
          if (keepsSpaces && end - start < at - cellStart) return;
        }
        if (index < last ? byte !== separator : byte !== LF && byte !== CR) return;
        if (index < last) at++;

        if (start === end) {
          if (index === 0) isLed = false;
          if (action !== SKIP) this.#putEmpty(place, row);
          continue;
        }
        const lead = bytes[start]!;
        if ((lead - 36) >>> 0 > 91) {
          if (lead <= SPACE || (lead > 127 && isWideSpace(bytes, start))) return;
          if (lead === HASH && index === 0 && bytes[start + 1] === SPACE) return;
        }
        filled++;
        if (place.isLabel && labels.mayMatch(view, start, end) && this.#isLabel(start, end)) return;
        if (action === SKIP) continue;
        if (action === SPARE) return;
        if (action === CODED && !isEscaped) {
          const builder = place.slot!.builder!;
          builder.codes[row] = builder.dictionary.codeOf(view, start, end);
        } else this.#putOther(place, row, start, end, isEscaped);
      }

      if (at - this.#at > maxRecordLength || filled < fewest) return;
      // A row whose first cell is newly empty may be a total, and a header may start so too.
      if (!isLed && (this.#isLed || this.#mayRepeat(this.#at))) return;
      if (byte === CR) {
        if (bytes[at + 1] === CR) return;
        if (bytes[at + 1] === LF) at++;
      }
      if (filled === 2) this.#lastThin = row;
      this.#isLed = isLed && this.#footers !== undefined;
      this.#lastStart = this.#at;
      this.#lastLine = cutter.line;
      this.#at = ++at;
      cutter.line += breaks + 1;
      filler.length = row + 1;
    }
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
