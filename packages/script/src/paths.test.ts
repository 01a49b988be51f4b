import { registerType, removeType } from '@mangler/core';
import { Run } from '@mangler/expr/internal';
import { getPath } from '@mangler/path';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { runs } from '../../../tooling/config/test-helpers.js';
import { keysOfPath, readPath } from './paths.js';

it('reads a path as getPath does', () => {
  class Bag {
    constructor(readonly items: unknown[]) {}
  }
  registerType(Bag, {
    each: (bag, callback) => bag.items.forEach((item, at) => callback(at, item)),
  });
  onTestFinished(() => void removeType(Bag));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, 'text', null, undefined, new Uint8Array([4, 5])),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(tie('value'), { maxLength: 2 }).map((items) => new Bag(items)),
      fc.record({ a: tie('value'), b: tie('value') }),
    ),
  }));
  const step = fc.constantFrom('.a', '.b', '[]', '[0]', '[-1]', '.1', '.length', '.constructor');
  fc.assert(
    fc.property(value, fc.array(step, { maxLength: 3 }), (v, steps) => {
      const path = `v${steps.join('')}`;
      expect(readPath(new Run({}), { v }, keysOfPath(path))).toEqual(getPath({ v }, path));
    }),
    runs(3000, 45),
  );
});
