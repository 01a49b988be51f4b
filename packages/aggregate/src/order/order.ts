import { isArray, isObject, ManglerError } from '@mangler/core';
import {
  checkAwaited,
  checkDepth,
  describe,
  eachElement,
  isMissing,
  isReference,
  standsFor,
  wrongKind,
  type Meter,
} from '@mangler/core/internal';
import { LOOKALIKE, makeKey, readAs, SURE, type OrderKey } from './key.js';
import { noteKey, settle, startProfile } from './profile.js';
import { ScalarOrder, type OrderSettings } from './scalar-order.js';

/** How text is put in order. By default, by code unit. */
export interface TextOrder {
  /** A language tag, such as `'sv'`: text is ordered as that language does. */
  readonly locale?: string | undefined;
  /** Order runs of digits by value, so `v9` comes before `v10`. No text is then read for its value. */
  readonly natural?: boolean | undefined;
}

interface ArrayKey extends OrderKey {
  /** The elements that are not missing, so that a sparse array costs only those. */
  readonly elements: [index: number, key: OrderKey][];
  /** An array that was found to tie with this one, so that shared arrays are compared once. */
  tie?: ArrayKey;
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

/** The one order. Any two values are in order, or tie. */
export class Order extends ScalarOrder {
  readonly #collator: Intl.Collator | undefined;
  readonly #natural: boolean;

  constructor(options: TextOrder & OrderSettings = {}, meter?: Meter) {
    super(options, meter);
    this.#collator = collatorFor(options);
    this.#natural = options.natural === true;
  }

  /** Refuses an instance that stands for nothing. */
  override keyOf(value: unknown): OrderKey {
    return this.#read(value, undefined, 0);
  }

  override compare(a: OrderKey, b: OrderKey, sign: 1 | -1): number {
    const collator = this.#collator;
    if (a.kind === 'array' && b.kind === 'array') {
      return this.#compareArrays(a as ArrayKey, b as ArrayKey, sign);
    }
    if (!collator || a.kind !== 'text' || b.kind !== 'text') return super.compare(a, b, sign);
    const [left, right] = [a.value as string, b.value as string];
    this.meter?.charge(3 + ((left.length + right.length) >> 3));
    return sign * collator.compare(left, right) || 0;
  }

  #read(
    given: unknown,
    arrays: Map<unknown, OrderKey | null> | undefined,
    depth: number,
  ): OrderKey {
    const value = typeof given === 'object' ? standsFor(given) : given;
    if (this.#natural && typeof value === 'string' && !isMissing(value)) {
      return makeKey('text', value);
    }
    const key = super.keyOf(value);
    if (key.kind !== 'other' || !isReference(value) || isObject(value)) return key;
    if (isArray(value)) {
      return this.#readArray(value, arrays ?? new Map<unknown, OrderKey | null>(), depth);
    }
    checkAwaited('A key', value);
    throw new ManglerError(
      'argument',
      `A key is ${describe(value)}, which cannot be compared; use one of its fields, or register a "value" handler for its class`,
    );
  }

  /** An element has no column to say what it means, so it must say that itself. */
  #settleAlone(key: OrderKey): OrderKey {
    if (!key.readings || !(key.traits & (SURE | LOOKALIKE))) return key;
    const profile = startProfile();
    noteKey(profile, key);
    const isSame = (a: OrderKey, b: OrderKey): boolean => a.value === b.value;
    return settle(this, profile, (reading) => readAs(key, reading), isSame);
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
    const key: ArrayKey = {
      kind: 'array',
      value: array.length,
      fraction: 0,
      traits: 0,
      unit: '',
      readings: undefined,
      elements: [],
    };
    eachElement(array, (index, element) => {
      const inner = this.#settleAlone(this.#read(element, arrays, depth + 1));
      if (inner.kind !== 'missing') key.elements.push([index, inner]);
    });
    arrays.set(array, key);
    return key;
  }

  #compareArrays(a: ArrayKey, b: ArrayKey, sign: 1 | -1): number {
    this.meter?.charge(1);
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
