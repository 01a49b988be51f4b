import type { Codes, Floats, Vector } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { keyTable } from '@mangler/script/internal';
import type { Cursor } from '../batches/cursor.js';
import type { ReportRun } from '../report-run.js';
import { GroupKeys } from './group-key.js';
import { grown } from './grown.js';
import { kept } from './kept.js';

/** Finding a text up to this long is fixed work. */
const SHORT_TEXT = 64;
/** Whole numbers from 0 to below this are found by their place in an array. */
const SMALL_NUMBERS = 2 ** 17;
/** A little under what the engine's maps hold. */
const MAX_KEYS = 16_000_000;
const STEPS_PER_LOOKUP = 4;
const STEPS_PER_KEY = 8;

/** Numbers the different values of one key from 0, in the order first seen. */
export class KeyCodes {
  count = 0;
  readonly #keys: GroupKeys;
  readonly #texts = new Map<string, number>();
  /** These arrays hold each code plus 1, and 0 where there is none yet. */
  #small = new Int32Array(0);
  #ofEntries = new Int32Array(0);
  #dictionary: readonly unknown[] | undefined;
  #others: ReturnType<typeof keyTable<number>> | undefined;

  constructor(private readonly run: ReportRun) {
    this.#keys = new GroupKeys(run);
  }

  /** Writes the code of each value of a vector. */
  encode(vector: Vector, cursor: Cursor, into: Int32Array): void {
    this.run.charge(STEPS_PER_LOOKUP * cursor.end);
    if (vector.kind === 'codes') return this.#encodeEntries(vector, cursor, into);
    if (vector.kind === 'floats') return this.#encodeFloats(vector, cursor, into);
    const { values } = vector;
    let at = 0;
    try {
      for (const { end } = cursor; at < end; at++) into[at] = this.#codeOf(values[at]);
    } catch (error) {
      cursor.stopAt(at, error);
    }
  }

  #encodeEntries({ codes, dictionary }: Codes, cursor: Cursor, into: Int32Array): void {
    if (dictionary !== this.#dictionary)
      [this.#dictionary, this.#ofEntries] = [dictionary, new Int32Array(0)];
    const known = (this.#ofEntries = grown(this.#ofEntries, dictionary.length));
    let at = 0;
    try {
      for (const { end } = cursor; at < end; at++) {
        const entry = codes[at]!;
        into[at] = (known[entry]! || (known[entry] = this.#codeOf(dictionary[entry]) + 1)) - 1;
      }
    } catch (error) {
      cursor.stopAt(at, error);
    }
  }

  #encodeFloats({ floats }: Floats, cursor: Cursor, into: Int32Array): void {
    // `NaN` is missing, as what it stands for is.
    for (let at = 0; at < cursor.end; at++) into[at] = this.#codeOfNumber(floats[at]!);
  }

  #codeOf(value: unknown): number {
    if (typeof value === 'number') return this.#codeOfNumber(value);
    if (typeof value === 'string' && value.length <= SHORT_TEXT) {
      return this.#texts.get(value) ?? this.#learnText(value);
    }
    return this.#codeOfKey(this.#keys.read(value));
  }

  #codeOfNumber(number: number): number {
    const whole = number | 0;
    const known =
      whole === number && whole >= 0 && whole < this.#small.length ? this.#small[whole]! : 0;
    return known > 0 ? known - 1 : this.#codeOfKey(this.#keys.read(number));
  }

  #learnText(text: string): number {
    const key = this.#keys.read(text);
    // Text that is blank, or is a number's, shares the code of what it stands for.
    const code = typeof key === 'string' ? this.#newCode() : this.#codeOfKey(key);
    this.run.charge(STEPS_PER_KEY);
    this.#texts.set(kept(this.run, text), code);
    return code;
  }

  #codeOfKey(key: unknown): number {
    if (typeof key === 'string' && key.length <= SHORT_TEXT) return this.#codeOf(key);
    if (typeof key !== 'number' || !(key >>> 0 === key && key < SMALL_NUMBERS)) {
      return (this.#others ??= keyTable(this.run))(key, this.#newCode);
    }
    const { length } = this.#small;
    this.#small = grown(this.#small, key + 1);
    this.run.charge((this.#small.length - length) >> 2);
    return (this.#small[key] ||= this.#newCode() + 1) - 1;
  }

  readonly #newCode = (): number => {
    if (this.count < MAX_KEYS) return this.count++;
    throw new Fault(
      'limit',
      `A key has at most ${MAX_KEYS} different values: pick(…) some of the records at a time`,
    );
  };
}
