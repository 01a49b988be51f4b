import { MOST_SIZE, type BatchFiller, type Slot } from '../table/batch-filler.js';
import { NEEDS_CARE, TENTATIVE } from '../table/cell-reader.js';
import type { Footers } from '../table/footers.js';
import { codeOfMark, termIn } from '../table/numbers.js';
import type { TablePlan } from '../table/plan.js';
import { hasTotalWord } from '../table/total-words.js';
import type { Watched } from '../table/totals.js';
import type { Piece } from '../text/pieces.js';
import type { TextDictionary } from '../vectors/text-dictionary.js';
import { NULL_CODE } from '../vectors/vector-builder.js';
import { ByteWindow, endsInSpace, isWideSpace } from './byte-window.js';
import { CellGrid } from './cell-grid.js';
import { LabelFilter } from './label-filter.js';
import { passFilled, passLabels, readCodes, readNumbers, type Cells } from './plain-cells.js';
import type { Dialect, RowCutter } from './row-cutter.js';

const SPACE = 32;
const QUOTE = 34;
const HASH = 35;

// What is done with the cells of a column.
const SKIP = 0;
/** Plain numbers are read from their digits. */
const NUMBER = 1;
/** Each is looked up by its bytes. */
const CODED = 2;
/** Each is taken as text, and converted. */
const OTHER = 3;
/** It lies behind the header's last, and must be empty. */
const SPARE = 4;

/** More text than this is left to the cutter. There is only that much behind a huge row. */
const LONGEST_TEXT = 1_000_000;
const NO_ROW = -2;
const NO_FLOATS = /* @__PURE__ */ new Float64Array(0);
const NO_CODES = /* @__PURE__ */ new Int32Array(0);

// What a cell holds.
const EMPTY = 0;
const FILLED = 1;
/** Only the cutter can tell. */
const UNCLEAR = 2;

/** One place in a row. */
class Place {
  action = SKIP;
  isLabel = false;
  /** The last row of the grid in which it was empty. */
  lastEmpty = NO_ROW;
  mark = -1;
  doubtedPlaces = -1;
  floats: Float64Array = NO_FLOATS;
  codes: Int32Array = NO_CODES;
  dictionary: TextDictionary | undefined = undefined;
  slot: Slot | undefined = undefined;
  watched: Watched | undefined = undefined;

  constructor(readonly index: number) {}
}

/** Whether a cell's content is the same text in quotes and without them. */
function isOwnCell(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] === QUOTE || bytes[at]! < SPACE) return false;
  return bytes[end - 1] !== SPACE && !endsInSpace(bytes, end);
}

interface LanePlan {
  readonly table: TablePlan;
  readonly dialect: Dialect;
  readonly maxRecordLength: number;
}

/**
 * Reads rows straight from their bytes into a batch, a column at a time, for as long as they are plain
 * data. It stops before any row that the cutter or the table's rules would have more to say about, and
 * leaves that to them. So it never raises or notes anything, and changes no result.
 */
export class ByteLane {
  readonly #plan: LanePlan;
  readonly #cutter: RowCutter;
  readonly #filler: BatchFiller;
  readonly #footers: Footers | undefined;
  readonly #window = new ByteWindow();
  readonly #places: readonly Place[];
  /** The places that are looked at in every row. */
  readonly #used: readonly Place[];
  /** The indexes of the others. */
  readonly #unseen: readonly number[];
  /** Whether a number may be the start of the header again. */
  readonly #hasNumberAsName: boolean;
  /** The separator's byte: 0 if there is none, and -1 if it cannot be told from the bytes of a cell. */
  readonly #separator: number;
  /** Made with the first rows, which a small file never has here. */
  #cells: Cells | undefined;
  #labels: LabelFilter | undefined;
  #isLoaded = false;
  /** How many rows are tried together. After a row that is not plain, it is few. */
  #span = 1;
  // Where the scan has got to.
  #at = 0;
  #lastStart = 0;
  #lastLine = 0;
  #lastThin = -1;
  #isLed = false;
  // The content of the cell that was last opened.
  #start = 0;
  #end = 0;
  #isQuoted = false;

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
    const places = Array.from(
      { length: evenLength ?? model.cells.length },
      (_, at) => new Place(at),
    );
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
    const isUsed = ({ action, isLabel, slot, watched }: Place): unknown =>
      slot ?? watched ?? (isLabel || action === SPARE);
    this.#used = places.filter(isUsed);
    this.#unseen = places.filter((place) => !isUsed(place)).map(({ index }) => index);
    this.#hasNumberAsName = /^-?\d/.test(model.cells[0]!);
  }

  /** Takes up the cutter's text, which ends with the piece if there is one. */
  load(piece: Piece | undefined): void {
    const { text, at, isReady, isLast } = this.#cutter;
    const isEscaped = isReady && this.#plan.dialect.quotes === 'backslash' && text.includes('\\"');
    this.#isLoaded =
      isReady && !isEscaped && this.#separator >= 0 && text.length - at < LONGEST_TEXT;
    if (isLast && at >= text.length) this.#isLoaded = false;
    if (!this.#isLoaded) return;
    this.#window.load(text, at, piece);
    (this.#cells ??= this.#makeCells()).grid.load();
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
    const stop = Math.min(window.limit, start + MOST_SIZE - filler.size);
    while (this.#at < stop && filler.length < filler.capacity && this.#readRows(stop));
    if (filler.length > first) this.#account(first);
    filler.size += this.#at - start;
    cutter.at = window.unitAt(this.#at);
  }

  #makeCells(): Cells {
    const { dialect, maxRecordLength, table } = this.#plan;
    const { quotes } = dialect;
    const window = this.#window;
    this.#labels = new LabelFilter([table.layout.model.cells[0]!.trim(), '```']);
    const grid = new CellGrid(
      window,
      this.#places.length,
      this.#separator,
      quotes,
      maxRecordLength,
    );
    return { window, grid, offset: 0 };
  }

  /** A row that the cutter read may have shown a column's decimal mark. */
  #prepare(): void {
    for (const place of this.#used) {
      const { slot, watched } = place;
      const builder = slot?.builder;
      const isNumber = slot ? builder && slot.reader.takesPlain : watched;
      if (isNumber) place.action = NUMBER;
      else if (slot) place.action = builder && !slot.reader.column.isUnused ? CODED : OTHER;
      if (isNumber && builder) place.floats = builder.floats;
      else if (watched && place.floats === NO_FLOATS)
        place.floats = new Float64Array(this.#filler.capacity);
      place.mark = slot ? slot.reader.markCode : codeOfMark(watched?.mark);
      place.doubtedPlaces = slot?.reader.doubtsThreePlaces ? 3 : -1;
    }
  }

  /** Reads some rows that start before `stop`, a column at a time, and gives whether all were plain. */
  #readRows(stop: number): boolean {
    const filler = this.#filler;
    const cells = this.#cells!;
    const { grid } = cells;
    const most = Math.min(this.#span, filler.capacity - filler.length);
    const found = grid.find(this.#at, stop, most);
    const offset = (cells.offset = filler.length);
    let count = found;
    for (const place of this.#used) count = this.#readColumn(place, count);
    count = this.#checkFilled(count);
    for (let row = count; row < found; row++) filler.clearRow(offset + row);
    if (count > 0) this.#pass(count);
    const isPlain = count === found && (found === most || this.#at >= stop);
    this.#span = isPlain ? Math.min(2 * this.#span, grid.capacity) : Math.max(count, 1);
    return isPlain;
  }

  /** Moves on past the first rows of the grid. */
  #pass(count: number): void {
    const { grid, offset } = this.#cells!;
    const cutter = this.#cutter;
    const last = count - 1;
    if (this.#places.length === 2) this.#lastThin = offset + last;
    this.#isLed = this.#footers !== undefined && this.#open(last, 0) === FILLED;
    this.#lastStart = grid.startOf(last);
    this.#lastLine = cutter.line + last + grid.breaks[last]!;
    this.#at = grid.startOf(count);
    cutter.line += count + grid.breaks[count]!;
    this.#filler.length += count;
  }

  /** Gives how many of the grid's first `count` rows have a plain cell in this place. */
  #readColumn(place: Place, count: number): number {
    const cells = this.#cells!;
    const { action, isLabel, index } = place;
    let row = 0;
    // The row above the first counts too.
    place.lastEmpty = index === 0 && !this.#isLed ? -1 : NO_ROW;
    try {
      for (; row < count; row++) {
        // A text that the dictionary knows has been found to be no label.
        if (action === CODED) row = readCodes(cells, place, row, count);
        else if (action === SKIP) row = passLabels(cells, this.#labels!, index, row, count);
        else if (action === NUMBER && !(isLabel && this.#hasNumberAsName))
          row = readNumbers(cells, place, row, count);
        if (row === count || !this.#readCell(place, row)) break;
      }
    } catch (error) {
      if (error !== NEEDS_CARE) throw error;
    }
    return row;
  }

  /** Reads any cell, and gives whether its row is for the lane. */
  #readCell(place: Place, gridRow: number): boolean {
    const { grid, offset } = this.#cells!;
    const { action, index } = place;
    const content = this.#open(gridRow, index);
    if (content === EMPTY) {
      // A row whose first cell is newly empty may be a total, and a header may start so too.
      const isNew = this.#footers !== undefined && place.lastEmpty < gridRow - 1;
      if (index === 0 && (isNew || this.#mayRepeat(grid.startOf(gridRow)))) return false;
      place.lastEmpty = gridRow;
      this.#putEmpty(place, offset + gridRow);
      return true;
    }
    if (content === UNCLEAR || action === SPARE) return false;
    if (place.isLabel && this.#isLabel(index, this.#start, this.#end)) return false;
    if (action !== SKIP) this.#put(place, offset + gridRow, this.#start, this.#end);
    return true;
  }

  /** Gives how many of the grid's first `count` rows are filled as data is. It is the last check. */
  #checkFilled(count: number): number {
    const places = this.#places;
    const fewest = this.#plan.table.layout.needed > 1 ? 2 : 1;
    const enough = Math.min(places.length, 3);
    const gapped = this.#used.filter(({ lastEmpty }) => lastEmpty >= 0).map(({ index }) => index);
    const lacking = enough - (this.#used.length - gapped.length);
    if (lacking <= 0) return count;
    const unseen = this.#unseen.concat(gapped);
    for (
      let row = 0;
      (row = passFilled(this.#cells!, unseen, lacking, row, count)) < count;
      row++
    ) {
      let filled = 0;
      for (let index = 0; index < places.length && filled < enough; index++) {
        const content = this.#open(row, index);
        if (content === UNCLEAR) return row;
        if (content === FILLED) filled++;
      }
      if (filled < fewest) return row;
      if (filled === 2) this.#lastThin = this.#cells!.offset + row;
    }
    return count;
  }

  /** Finds what lies inside a cell's quotes or spaces. */
  #open(row: number, index: number): number {
    const { grid } = this.#cells!;
    const { bytes } = this.#window;
    const bound = row * grid.stride + index;
    const first = grid.bounds[bound]! + 1;
    const last = grid.bounds[bound + 1]!;
    let start = first;
    let end = last;
    while (start < end && bytes[start] === SPACE) start++;
    if ((this.#isQuoted = start < end && bytes[start] === grid.quote)) {
      start++;
      end--;
    } else {
      while (end > start && bytes[end - 1] === SPACE) end--;
      if (end > start && endsInSpace(bytes, end)) return UNCLEAR;
      if (this.#plan.dialect.keepsSpaces && end - start < last - first) return UNCLEAR;
    }
    this.#start = start;
    this.#end = end;
    if (start === end) return EMPTY;
    const lead = bytes[start]!;
    return lead <= SPACE || (lead > 127 && isWideSpace(bytes, start)) ? UNCLEAR : FILLED;
  }

  /** Whether a cell may start a comment, the header again, a fence or a total. */
  #isLabel(index: number, start: number, end: number): boolean {
    const { bytes, view } = this.#window;
    if (index === 0 && bytes[start] === HASH && bytes[start + 1] === SPACE) return true;
    if (!this.#labels!.mayMatch(view, start, end)) return false;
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

  #put({ slot, action, floats, watched }: Place, row: number, start: number, end: number): void {
    const window = this.#window;
    // Amounts repeat, and the long decimals that programs print do not.
    const isLookedUp = action === CODED || (action === NUMBER && slot && end - start <= 15);
    if (isLookedUp && isOwnCell(window.bytes, start, end)) {
      const { dictionary, codes } = slot!.builder!;
      const code = dictionary.codeOf(window.view, start, end);
      const value = dictionary.entries[code];
      if (action === NUMBER && typeof value === 'number') floats[row] = value;
      else codes[row] = code;
      return;
    }
    let cell = window.slice(start, end);
    if (this.#isQuoted) cell = cell.replaceAll('\r\n', '\n').replaceAll('""', '"');
    if (slot) slot.set(row, slot.reader.read(cell, TENTATIVE));
    else floats[row] = termIn(cell, watched!.mark);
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
