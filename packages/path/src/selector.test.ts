import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { compileSelector } from './internal.js';

it('refuses an async function, whose promise would be the key', () => {
  expect(() => compileSelector('f: "by"', async (n) => await n)).toThrow(
    refusal('argument', 'f: "by" cannot be async'),
  );
  expect(compileSelector('f: "by"', (n) => n + 1)(1, 0)).toBe(2);
});
