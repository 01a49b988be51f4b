import { isArray, isObject, ManglerError } from '@mangler/core';
import {
  checkAwaited,
  checkDepth,
  describe,
  eachElement,
  isMissing,
  isReference,
  parseExact,
  parseInstant,
  standsFor,
  timeOf,
  wrongKind,
  type Meter,
} from '@mangler/core/internal';

/** How text is put in order. By default, by code unit. */
export interface TextOrder {
  /** A language tag, such as `'sv'`: text is ordered as that language does. */
  readonly locale?: string | undefined;
  /** Order runs of digits by value, so `v9` comes before `v10`. No text is then a number or a date. */
  readonly natural?: boolean | undefined;
}

/** The kinds of the one order, from least to greatest. */
const KINDS = ['number', 'moment', 'text', 'boolean', 'array', 'other', 'missing'] as const;

/** A value as the order has read it. */
export interface OrderKey {
  readonly kind: (typeof KINDS)[number];
  /** What orders keys of one kind. An array's is its length. */
  readonly value: number | bigint | string;
  /** The part of a millisecond that a moment in text has beyond `value`. */
  readonly fraction: number;
}

interface ArrayKey extends OrderKey {
  /** The elements that are not missing, so that a sparse array costs only those. */
  readonly elements: [index: number, key: OrderKey][];
  /** An array that was found to tie with this one, so that shared arrays are compared once. */
  tie?: ArrayKey;
}

function makeKey(kind: OrderKey['kind'], value: OrderKey['value'] = 0, fraction = 0): OrderKey {
  return { kind, value, fraction };
}

function firstOfTies(key: ArrayKey): ArrayKey {
  let first = key;
  while (first.tie) first = first.tie;
  if (first !== key) key.tie = first;
  return first;
}

function collatorFor({ locale, natural }: TextOrder): Intl.Collator | undefined {
  if (locale === undefined && !natural) return undefined;
  // Never the machine's own language, to which `Intl` also falls back from one that it lacks.
  const language = locale ?? 'en';
  try {
    if (Intl.Collator.supportedLocalesOf(language).length > 0) {
      return new Intl.Collator(language, natural ? { numeric: true } : {});
    }
  } catch {
    // A malformed tag gets the same message as an unknown one.
  }
  throw wrongKind('The option "locale"', 'a known language tag, such as "sv" or "de-AT"', locale);
}

/** The one order, which `sortBy` and reports share. Any two values are in order, or tie. */
export class Order {
  readonly meter: Meter | undefined;
  readonly #collator: Intl.Collator | undefined;
  readonly #natural: boolean;

  constructor(options: TextOrder = {}, meter?: Meter) {
    this.meter = meter;
    this.#collator = collatorFor(options);
    this.#natural = options.natural === true;
  }

  /** Reads a value for {@link compare}. Refuses an instance that stands for nothing. */
  keyOf(value: unknown): OrderKey {
    return this.#read(value, undefined, 0);
  }

  /** Below zero if `a` comes first. `sign` is -1 for the greatest first; missing is last either way. */
  compare(a: OrderKey, b: OrderKey, sign: 1 | -1): number {
    const { kind, value } = a;
    const other = b.value;
    this.meter?.charge(1);
    if (kind !== b.kind) {
      const direction = kind === 'missing' || b.kind === 'missing' ? 1 : sign;
      return direction * (KINDS.indexOf(kind) - KINDS.indexOf(b.kind));
    }
    if (kind === 'array') return this.#compareArrays(a as ArrayKey, b as ArrayKey, sign);
    if (kind === 'text') {
      const collator = this.#collator;
      this.meter?.charge(
        collator
          ? 2 + (((value as string).length + (other as string).length) >> 3)
          : Math.min((value as string).length, (other as string).length) >> 6,
      );
      if (collator) return sign * collator.compare(value as string, other as string) || 0;
    }
    return value < other ? -sign : value > other ? sign : sign * (a.fraction - b.fraction) || 0;
  }

  #read(
    given: unknown,
    arrays: Map<unknown, OrderKey | null> | undefined,
    depth: number,
  ): OrderKey {
    this.meter?.charge(2);
    const value = typeof given === 'object' ? standsFor(given) : given;
    if (typeof value === 'string') return this.#readText(value);
    if (isMissing(value)) return makeKey('missing');
    if (typeof value === 'number' || typeof value === 'bigint') return makeKey('number', value);
    if (typeof value === 'boolean') return makeKey('boolean', +value);
    if (isArray(value))
      return this.#readArray(value, arrays ?? new Map<unknown, OrderKey | null>(), depth);
    if (!isReference(value) || isObject(value)) return makeKey('other');
    const time = timeOf(value);
    if (time !== undefined)
      return Number.isNaN(time) ? makeKey('missing') : makeKey('moment', time);
    checkAwaited('A key', value);
    throw new ManglerError(
      'argument',
      `A key is ${describe(value)}, which cannot be compared; use one of its fields, or register a "value" handler for its class`,
    );
  }

  #readText(text: string): OrderKey {
    this.meter?.charge(text.length >> 4);
    if (isMissing(text)) return makeKey('missing');
    if (this.#natural) return makeKey('text', text);
    const number = parseExact(text);
    if (typeof number === 'bigint') this.meter?.charge(text.length);
    // An id such as `65e1000…` spells a number too large to hold, and all those would tie.
    if (typeof number === 'bigint' || Number.isFinite(number)) return makeKey('number', number);
    // A time and an offset make it longer than this.
    const time = text.length > 16 ? parseInstant(text, true) : NaN;
    if (Number.isNaN(time)) return makeKey('text', text);
    this.meter?.charge(8);
    return makeKey('moment', time, +`0.${/\.\d{3}(\d+)/.exec(text)?.[1] ?? 0}`);
  }

  /** `arrays` holds those read so far, with `null` for the ones that are being read. */
  #readArray(array: unknown[], arrays: Map<unknown, OrderKey | null>, depth: number): OrderKey {
    const known = arrays.get(array);
    if (known) return known;
    if (known === null) throw new ManglerError('cycle', 'A key has an array that holds itself');
    checkDepth(depth);
    this.meter?.charge(8);
    this.meter?.chargeHoles?.(array);
    arrays.set(array, null);
    const key: ArrayKey = { kind: 'array', value: array.length, fraction: 0, elements: [] };
    eachElement(array, (index, element) => {
      const inner = this.#read(element, arrays, depth + 1);
      if (inner.kind !== 'missing') key.elements.push([index, inner]);
    });
    arrays.set(array, key);
    return key;
  }

  #compareArrays(a: ArrayKey, b: ArrayKey, sign: 1 | -1): number {
    const [left, right] = [firstOfTies(a), firstOfTies(b)];
    if (left === right) return 0;
    const shorter = Math.min(a.value as number, b.value as number);
    for (let at = 0; ; at++) {
      const mine = a.elements[at]?.[0] ?? Infinity;
      const theirs = b.elements[at]?.[0] ?? Infinity;
      if (Math.min(mine, theirs) >= shorter) break;
      // Where only one has an element, the other's is missing.
      if (mine !== theirs) return mine < theirs ? -1 : 1;
      const order = this.compare(a.elements[at]![1], b.elements[at]![1], sign);
      if (order) return order;
    }
    if (a.value !== b.value) return a.value < b.value ? -sign : sign;
    left.tie = right;
    return 0;
  }
}
