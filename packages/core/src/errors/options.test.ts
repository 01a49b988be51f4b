import { expect, it } from 'vitest';
import { checkOptions, RULES } from './options.js';
import { placedParts } from './placed-parts.js';

it('has the option at fault as data, apart from the name of the function', () => {
  expect(() => checkOptions('read', { limit: 'x' }, { limit: RULES.count })).toThrow(
    expect.objectContaining({
      message: 'read: the option "limit" must be a whole number, 0 or more, got "x"',
      option: 'limit',
      parts: [{ option: 'limit' }, ' must be a whole number, 0 or more, got "x"'],
    }),
  );
});

it.each([
  [{ line: 2 }, ['whole']],
  [{ parts: ['a'] }, ['a']],
  [{ parts: ['a'], line: 2 }, ['a', ' (line 2)']],
  [{ parts: ['a'], line: 2, column: 3 }, ['a', ' (line 2, column 3)']],
])('gives a host the parts of %j with their place', (said, parts) => {
  expect(placedParts({ message: 'whole', ...said })).toEqual(parts);
});
