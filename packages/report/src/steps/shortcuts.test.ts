import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs, whilePolluted } from '../../../../tooling/config/test-helpers.js';
import { runReport } from '../index.js';

class Sale {
  constructor(readonly a) {}
  get b() {
    return 2;
  }
}

const value = fc.constantFrom<unknown>(
  0,
  -0,
  1,
  2,
  -1.5,
  NaN,
  Infinity,
  1n,
  '1',
  '',
  'x',
  null,
  Map,
);
const record = fc.oneof(
  { arbitrary: fc.record({ a: value, b: value }, { requiredKeys: [] }), weight: 8 },
  value.map((a) => new Sale(a)),
  fc.constantFrom<unknown>(null, 5, 'text', [1], Object.create({ a: 1 })),
);
const limit = fc
  .tuple(
    fc.constantFrom('$.a', '$["b"]', '$.valueOf'),
    fc.constantFrom('<', '<=', '>', '>='),
    fc.constantFrom('1', '-1.5', '0', '{{least}}'),
  )
  .map((parts) => parts.join(' '));
const formula = fc.oneof(
  fc.constantFrom('$.a', '$.b', '$.toString', '$.length'),
  fc.array(limit, { minLength: 1, maxLength: 10 }).map((limits) => limits.join(' && ')),
);

it('gives what the formula does inside a larger one', () => {
  const property = fc.property(formula, fc.array(record), value, (text, records, least) => {
    const outcome = (written) => {
      try {
        const script = `pick(${written}) summarize({all: list(${written}), of: list($)})`;
        return runReport(script, records, { least }, { strict: false }).rows;
      } catch (error) {
        return (error as Error).message.replace(/, column[^]*/, '');
      }
    };
    expect(outcome(text)).toEqual(outcome(`true ? ${text} : 0`));
  });
  fc.assert(property, runs(1000));
});

it('reads no inherited field', () => {
  const run = () => runReport('select($.polluted)', [{}, { polluted: 2 }]).rows;
  expect(whilePolluted(run)).toEqual([undefined, 2]);
});
