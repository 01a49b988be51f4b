import { expect } from 'vitest';

/** For `toThrow`: a ManglerError with this code, a message that has or matches `text`, and `more`. */
export function refusal(code: string, text: string | RegExp = '', more: object = {}): Error {
  const message: unknown =
    typeof text === 'string' ? expect.stringContaining(text) : expect.stringMatching(text);
  return expect.objectContaining({ name: 'ManglerError', code, message, ...more }) as Error;
}

/** `leaf` inside this many wrappers. */
export function nested(
  levels: number,
  wrap: (inner: unknown) => unknown = (next) => ({ next }),
  leaf: unknown = 1,
): unknown {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

/** 1 inside this many arrays. */
export function nestedArrays(levels: number): unknown {
  return nested(levels, (inner) => [inner]);
}

/** An array of length four billion, with the given elements. */
export function sparse(elements: Record<number, unknown>): unknown[] {
  return Object.assign([], elements, { 4e9: elements[4e9] });
}

/** Runs `body` while every object inherits an enumerable `polluted`. */
export function whilePolluted<Result>(body: () => Result, name = 'polluted'): Result {
  Reflect.set(Object.prototype, name, 'inherited');
  try {
    return body();
  } finally {
    Reflect.deleteProperty(Object.prototype, name);
  }
}

/** Seeded and quick; `npm run test:long` multiplies the runs, and may choose another seed. */
export function runs(base: number, seed = 20_260_101): { seed: number; numRuns: number } {
  const { MANGLER_RUNS = 1, MANGLER_SEED = seed } = process.env;
  return { seed: Number(MANGLER_SEED), numRuns: base * Number(MANGLER_RUNS) };
}
