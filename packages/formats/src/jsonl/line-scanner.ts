import type { JsonRules } from '../json/rules.js';
import { TextDictionary } from '../vectors/text-dictionary.js';
import { FALSE_CODE, NULL_CODE, TRUE_CODE, type VectorBuilder } from '../vectors/vector-builder.js';
import { Layout, MAX_LEARNT, type Lead, type Learning } from './layouts.js';
import { NumberScanner } from './number-scanner.js';
import { Parcel } from './parcel.js';
import { afterSpace, afterString, ODD } from './tokens.js';
import type { Wanted } from './wanted.js';

/** Each level is a call, so deeper lines are left to the general reader. */
const MAX_CALL_DEPTH = 100;
/** After this many batches, layouts that have no room left are learnt anew. */
const BATCHES_TO_FORGET = 64;

const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
// The first four bytes of each word.
const NULL = 0x6c6c756e;
const TRUE = 0x65757274;
const FALS = 0x736c6166;

/**
 * Checks lines of JSON as bytes, and puts what is wanted of each into vectors. It takes only a line
 * that is one value of which the general reader would have nothing to say, and so never throws.
 */
export class LineScanner {
  /** How many rows the batch has. */
  row = 0;
  /** How many lines it has taken, blank ones too. */
  lines = 0;
  readonly numbers: NumberScanner;
  /** Where each row's line starts and ends. */
  readonly bounds: Int32Array;
  /** The vectors are complete only when this has been delivered. */
  readonly parcel: Parcel = new Parcel();
  readonly #wanted: Wanted;
  readonly #rules: JsonRules;
  readonly #learning: Learning;
  readonly #leadTexts = new TextDictionary(String);
  #root: Layout;
  #objects = 0;
  #batches = 0;
  #lookups = 0;

  constructor(wanted: Wanted, capacity: number, rules: JsonRules) {
    this.bounds = new Int32Array(2 * capacity);
    this.numbers = new NumberScanner(rules.bigIntegers);
    this.#wanted = wanted;
    this.#rules = rules;
    this.#learning = { tellsKeysApart: rules.refusesRepeatedKeys, size: 0 };
    this.#root = new Layout(this.#learning, wanted);
  }

  /** Starts the next batch. */
  begin(): void {
    const learning = this.#learning;
    this.row = 0;
    this.#leadTexts.nextBatch(this.#lookups);
    this.#lookups = 0;
    const mayForget = learning.tellsKeysApart || ++this.#batches % BATCHES_TO_FORGET === 0;
    // The count of objects is kept a small integer.
    if ((mayForget && learning.size >= MAX_LEARNT) || this.#objects > 2 ** 29) {
      learning.size = this.#objects = 0;
      this.#root = new Layout(learning, this.#wanted);
    }
  }

  /**
   * Takes lines from `at` to `end`, which follows a line feed. Gives the start of the first that it
   * did not take, because the batch is full or the line is odd.
   */
  scan(view: DataView, at: number, end: number): number {
    const { bounds } = this;
    const most = this.#rules.maxRecordLength;
    const root = this.#root;
    while (at < end && 2 * this.row < bounds.length) {
      const start = afterSpace(view, at);
      const isBlank = view.getUint8(start) < 32;
      let stop = isBlank ? start : this.#value(view, start, root, 0);
      if (stop !== ODD && view.getUint8(stop) !== 10) {
        stop = afterSpace(view, stop);
        if (view.getUint8(stop) === 13) stop++;
        if (view.getUint8(stop) !== 10) stop = ODD;
      }
      if (stop === ODD || stop - at > most) {
        this.#wanted.put(this.row, undefined);
        this.parcel.drop(this.row);
        break;
      }
      if (!isBlank) {
        if (view.getUint8(start) !== OPEN_OBJECT)
          this.#wanted.misfits.areAny ||= this.#wanted.hasNames;
        bounds[2 * this.row] = at;
        bounds[2 * this.row++ + 1] = stop + 1;
      }
      this.lines++;
      at = stop + 1;
    }
    return at;
  }

  #value(view: DataView, at: number, layout: Layout, depth: number): number {
    const byte = view.getUint8(at);
    if (byte === QUOTE) return this.#string(view, at + 1, layout);
    if (byte <= 57 && byte >= MINUS) return this.numbers.read(view, at, layout.wanted, this.row);
    if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      if (depth === MAX_CALL_DEPTH) return ODD;
      if (layout.column) return this.#build(view, at, layout, depth);
      return this.#container(view, at, layout, depth);
    }
    if (byte > 32) return this.#word(view, at, layout.column);
    const start = afterSpace(view, at);
    return start === at ? ODD : this.#value(view, start, layout, depth);
  }

  #container(view: DataView, at: number, layout: Layout, depth: number): number {
    return view.getUint8(at) === OPEN_OBJECT
      ? this.#object(view, at, layout, depth + 1)
      : this.#array(view, at, layout, depth + 1);
  }

  #object(view: DataView, at: number, layout: Layout, depth: number): number {
    const object = ++this.#objects;
    for (let lead = layout.start; ;) {
      let { next } = lead;
      if (next.isAt(view, at)) {
        at += next.length;
      } else {
        if (view.getUint8(at) === CLOSE_OBJECT) return at + 1;
        at = this.#otherLead(view, at, layout, lead);
        if (at < 0) return at === ODD ? ODD : ODD - at;
        next = lead.next;
      }
      lead = next;
      const member = lead.layout;
      if (member.lastObject === object && (member.wanted || this.#rules.refusesRepeatedKeys)) {
        return ODD;
      }
      member.lastObject = object;
      const byte = view.getUint8(at);
      // The commonest kinds are told here, which saves them a call.
      if (byte === QUOTE) at = this.#string(view, at + 1, member);
      else if (byte <= 57 && byte >= MINUS)
        at = this.numbers.read(view, at, member.wanted, this.row);
      else at = this.#value(view, at, member, depth);
      if (at === ODD) return ODD;
    }
  }

  /**
   * Reads a lead that was not expected after `last`, makes it the expected one, and gives its end.
   * If the object ends there instead, it gives that end taken from `ODD`.
   */
  #otherLead(view: DataView, start: number, layout: Layout, last: Lead): number {
    let lead = last.other;
    let end = start + lead.length;
    if (!lead.isAt(view, start)) {
      const isFirst = last === layout.start;
      let at = afterSpace(view, isFirst ? start + 1 : start);
      if (view.getUint8(at) === CLOSE_OBJECT) return ODD - (at + 1);
      if (!isFirst) {
        if (view.getUint8(at) !== COMMA) return ODD;
        at = afterSpace(view, at + 1);
      }
      if (view.getUint8(at) !== QUOTE || (at = afterString(view, at + 1)) === ODD) return ODD;
      at = afterSpace(view, at);
      if (view.getUint8(at) !== 58) return ODD;
      end = afterSpace(view, at + 1);
      if (layout.isMap && !layout.wanted?.inner.size) {
        lead = layout.rest.nothing;
      } else {
        const code = this.#leadTexts.codeOf(view, start, end);
        this.#lookups++;
        lead = layout.lead(this.#leadTexts.entries[code] as string, view, start, end);
      }
    }
    last.other = last.next;
    last.next = lead;
    return end;
  }

  #array(view: DataView, at: number, layout: Layout, depth: number): number {
    const { wanted } = layout;
    const lastIndex = wanted ? wanted.lastIndex : -1;
    let length = 0;
    at = afterSpace(view, at + 1);
    if (view.getUint8(at) !== CLOSE_ARRAY) {
      for (const { rest } = layout; ; at++) {
        at = this.#value(view, at, length > lastIndex ? rest : layout.element(length), depth);
        if (at === ODD) return ODD;
        length++;
        if (view.getUint8(at) === COMMA) continue;
        at = afterSpace(view, at);
        if (view.getUint8(at) === CLOSE_ARRAY) break;
        if (view.getUint8(at) !== COMMA) return ODD;
      }
    }
    if (wanted?.hasNames && length > 0) wanted.misfits.areAny = true;
    wanted?.inner.get('length')?.put(this.row, length);
    return at + 1;
  }

  #build(view: DataView, start: number, layout: Layout, depth: number): number {
    const { passesLong } = this.numbers;
    // `JSON.parse` would round one.
    this.numbers.passesLong = false;
    const end = this.#container(view, start, layout.rest, depth);
    this.numbers.passesLong = passesLong;
    if (end !== ODD) this.parcel.add(view, start, end, layout.wanted!, this.row);
    return end;
  }

  #string(view: DataView, start: number, layout: Layout): number {
    const end = afterString(view, start);
    const { wanted, column } = layout;
    if (wanted === undefined || end === ODD) return end;
    if (column) column.codes[this.row] = column.dictionary.codeOf(view, start, end - 1);
    else this.parcel.add(view, start - 1, end, wanted, this.row);
    return end;
  }

  #word(view: DataView, at: number, column: VectorBuilder | undefined): number {
    const word = view.getInt32(at, true);
    const isFalse = word === FALS && view.getUint8(at + 4) === 101;
    if (word !== NULL && word !== TRUE && !isFalse) return ODD;
    if (column)
      column.codes[this.row] = isFalse ? FALSE_CODE : word === NULL ? NULL_CODE : TRUE_CODE;
    return at + (isFalse ? 5 : 4);
  }
}
