import type { Vector } from '@mangler/core/internal';
import { TextDictionary } from './text-dictionary.js';

// What `codes` holds for a row that has no entry in the dictionary.
/** The row's value is in `floats`, or it has none if that holds `NaN`. */
const IN_FLOATS = -1;
const IN_VALUES = -2;
export const NULL_CODE = -3;
export const TRUE_CODE = -4;
export const FALSE_CODE = -5;

/**
 * Builds one column's vector for batch after batch, in the same memory. Every row starts as
 * `undefined`. A hot loop gives it its value with one write, whatever the other rows hold:
 *
 *     floats[row] = number;
 *     codes[row] = dictionary.codeOf(view, start, end); // or NULL_CODE, TRUE_CODE, FALSE_CODE
 *
 * `set` takes any value, and is the way to change a row that may have been written.
 */
export class VectorBuilder {
  readonly floats: Float64Array;
  readonly codes: Int32Array;
  readonly dictionary: TextDictionary;
  #values: unknown[] = [];
  #length = 0;

  /** `convert` gives the primitive that a text in the dictionary stands for. */
  constructor(capacity: number, convert: (text: string) => unknown) {
    this.floats = new Float64Array(capacity).fill(NaN);
    this.codes = new Int32Array(capacity).fill(IN_FLOATS);
    this.dictionary = new TextDictionary(convert);
  }

  /** Starts the next batch. The last one's vector no longer holds. `used` rows may have been written. */
  begin(used?: number): void {
    this.floats.fill(NaN, 0, used);
    this.codes.fill(IN_FLOATS, 0, used);
    this.#values = [];
    this.dictionary.nextBatch(this.#length);
    this.#length = 0;
  }

  set(row: number, value: unknown): void {
    let code = IN_FLOATS;
    this.floats[row] = NaN;
    if (typeof value === 'number' && value === value) this.floats[row] = value;
    else if (typeof value === 'string') code = this.dictionary.codeOfValue(value);
    else if (typeof value === 'boolean') code = value ? TRUE_CODE : FALSE_CODE;
    else if (value === null) code = NULL_CODE;
    else if (value !== undefined) {
      code = IN_VALUES;
      while (this.#values.length < row) this.#values.push(undefined);
      this.#values[row] = value;
    }
    this.codes[row] = code;
  }

  /** The value that a row has been given. */
  get(row: number): unknown {
    const code = this.codes[row]!;
    if (code >= 0) return this.dictionary.entries[code];
    if (code === IN_VALUES) return this.#values[row];
    if (code !== IN_FLOATS) return code === NULL_CODE ? null : code === TRUE_CODE;
    const number = this.floats[row]!;
    return number === number ? number : undefined;
  }

  /** The vector of the first `length` rows, of the narrowest kind that holds them. */
  finish(length: number): Vector {
    this.#length = length;
    return this.#asFloats(length) ?? this.#asCodes(length) ?? this.#asValues(length);
  }

  #asFloats(length: number): Vector | undefined {
    const { floats, codes } = this;
    let hasNull = false;
    let hasUndefined = false;
    for (let row = 0; row < length; row++) {
      if (codes[row] === IN_FLOATS && floats[row] === floats[row]) continue;
      const value = this.get(row);
      if (typeof value === 'number' && value === value) floats[row] = value;
      else if (value === null) hasNull = true;
      else if (value === undefined) hasUndefined = true;
      else return undefined;
    }
    if (hasNull && hasUndefined) return undefined;
    return { kind: 'floats', floats, gap: hasUndefined ? undefined : null };
  }

  #asCodes(length: number): Vector | undefined {
    const { floats, codes, dictionary } = this;
    // By the code that each has until now. They enter the dictionary only if a row has them.
    const known = [-1, -1, -1, -1, -1, -1];
    for (let row = 0; row < length; row++) {
      const code = codes[row]!;
      if (code >= 0) continue;
      if (code === IN_VALUES || (code === IN_FLOATS && floats[row] === floats[row])) return;
      if (known[-code]! < 0) known[-code] = dictionary.codeOfValue(this.get(row) as null);
      codes[row] = known[-code]!;
    }
    return { kind: 'codes', codes, dictionary: dictionary.entries };
  }

  #asValues(length: number): Vector {
    const values = this.#values;
    for (let row = 0; row < length; row++) values[row] = this.get(row);
    return { kind: 'values', values };
  }
}
