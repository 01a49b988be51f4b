import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';
import { containersIn, deepFreeze, graph, snapshot } from './arbitraries.js';
import { outcome, readingCalls, writingCalls } from './calls.js';

const prototypes = () =>
  [Object, Array, Function, Date, String].map(({ prototype }) =>
    Object.getOwnPropertyDescriptors(prototype),
  );
const before = prototypes();

it.each(Object.entries(readingCalls))(
  '%s leaves its input alone, and takes it frozen',
  (_, call) => {
    fc.assert(
      fc.property(graph, (data) => {
        const copy = snapshot(data);
        expect(outcome(() => call(copy))).toBe(outcome(() => call(deepFreeze(data))));
        deepStrictEqual(copy, data);
      }),
      runs(100),
    );
    deepStrictEqual(prototypes(), before);
  },
);

it.each(Object.entries(writingCalls))('%s changes nothing when it refuses', (_, call) => {
  const lock = fc.constantFrom(Object.freeze, Object.seal, Object.preventExtensions);
  let refusals = 0;
  fc.assert(
    fc.property(graph, fc.nat(), lock, (original, which, lockUp) => {
      const data = snapshot(original);
      const all = [...containersIn(data)];
      lockUp(all[which % all.length]);
      if (outcome(() => call(data)) === 'ok') return;
      refusals++;
      deepStrictEqual(data, original);
      expect(all.map(Object.keys)).toEqual([...containersIn(original)].map(Object.keys));
    }),
    runs(400),
  );
  expect(refusals).toBeGreaterThan(0);
  deepStrictEqual(prototypes(), before);
});
