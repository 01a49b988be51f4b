import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../config/test-helpers.js';
import { preview } from './preview.js';

it('is the start of what JSON.stringify writes', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(200), (value, length) => {
      const whole = JSON.stringify(value, null, 2);
      const start = whole.length > length ? `${whole.slice(0, length)}…` : whole;
      expect(preview(value, length, '  ')).toBe(start);
    }),
    runs(100),
  );
});

it('reads no further than it shows', () => {
  const unread = Object.defineProperty({}, 'a', { enumerable: true, get: () => expect.fail() });
  expect(preview(['long enough', unread], 5)).toBe('["lon…');
});
