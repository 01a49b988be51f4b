import { ManglerError } from '@mangler/core';
import {
  describe,
  isMissing,
  isReference,
  standsFor,
  timeOf,
  type Meter,
} from '@mangler/core/internal';
import { KINDS, makeKey, SURE, type OrderKey } from './key.js';
import { TextReader } from './read-text.js';

/** Why values cannot be put in order, for a caller that words the cure itself. */
export interface OrderProblem {
  /**
   * `'date'` and `'amount'`: the one value can be read in two ways. `'marks'`: numbers such as
   * `1.200` stand beside decimal commas. `'units'`: the values are two currencies. `'kinds'`: the
   * least or greatest was asked of two values of different kinds, or of one that is in no order.
   */
  readonly cause: 'date' | 'amount' | 'marks' | 'units' | 'kinds';
  readonly values: readonly unknown[];
  /** For `'kinds'`, the kind of each value. */
  readonly kinds?: readonly OrderKey['kind'][];
}

/** What an order needs to know of its caller. */
export interface OrderSettings {
  /** The instant at which the caller's clocks show a time, both in seconds since 1970. By default UTC. */
  readonly instantOf?: ((wallSeconds: number) => number) | undefined;
  /** Says what to write instead. By default it speaks to a programmer. */
  readonly advise?: ((problem: OrderProblem) => string) | undefined;
}

function explain({ cause, values }: OrderProblem): string {
  const shown = values.map(describe).join(' and ');
  if (cause === 'marks') return 'Numbers with three digits after a dot stand beside decimal commas';
  if (cause === 'units') return `Amounts in ${shown} cannot be compared`;
  if (cause !== 'kinds')
    return `The ${cause} ${shown} can be read in ways that give different orders`;
  return values.length > 1 ? `${shown} are of different kinds` : `${shown} is in no order`;
}

function adviseProgrammer({ cause }: OrderProblem): string {
  const sort = cause === 'kinds' ? ', or use sortBy with a limit' : '';
  return `Use a function to make ${cause === 'date' ? 'Dates' : 'numbers or Dates'} of the values${sort}`;
}

/** The one order, but for arrays and languages, which `min`, `max` and conditions have no use for. */
export class ScalarOrder {
  readonly meter: Meter | undefined;
  readonly #texts: TextReader;
  readonly #advise: (problem: OrderProblem) => string;

  constructor({ instantOf, advise = adviseProgrammer }: OrderSettings = {}, meter?: Meter) {
    this.meter = meter;
    this.#texts = new TextReader(meter, instantOf);
    this.#advise = advise;
  }

  /** Reads a value for {@link compare}. */
  keyOf(given: unknown): OrderKey {
    const value = typeof given === 'object' ? standsFor(given) : given;
    this.meter?.charge(typeof value === 'string' ? 2 + (value.length >> 4) : 2);
    if (typeof value === 'string') return this.#texts.read(value);
    const time = isReference(value) ? timeOf(value) : undefined;
    if (isMissing(time ?? value)) return makeKey('missing');
    if (time !== undefined) return makeKey('moment', time, SURE);
    if (typeof value === 'number' || typeof value === 'bigint') return makeKey('number', value);
    return typeof value === 'boolean' ? makeKey('boolean', +value) : makeKey('other');
  }

  /**
   * Below zero if `a` comes first. `sign` is -1 for the greatest first; missing is last either way.
   * A key that has `readings` counts as its text: see `readAs`.
   */
  compare(a: OrderKey, b: OrderKey, sign: 1 | -1): number {
    const { kind, value } = a;
    const other = b.value;
    if (kind !== b.kind) {
      this.meter?.charge(1);
      const direction = kind === 'missing' || b.kind === 'missing' ? 1 : sign;
      return direction * (KINDS.indexOf(kind) - KINDS.indexOf(b.kind));
    }
    this.meter?.charge(
      kind === 'text' ? 1 + (Math.min((value as string).length, (other as string).length) >> 6) : 1,
    );
    return value < other ? -sign : value > other ? sign : sign * (a.fraction - b.fraction) || 0;
  }

  /** The error for values that cannot be put in order. */
  refuse(problem: OrderProblem): ManglerError {
    return new ManglerError('argument', `${explain(problem)}. ${this.#advise(problem)}`);
  }
}
