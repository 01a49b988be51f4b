import { expect, it } from 'vitest';
import { nested } from '../../../tooling/config/test-helpers.js';
import { collect, omit } from './index.js';
import { metered } from './internal.js';

const range = (size, make = (n) => n) => Array.from({ length: size }, (_, n) => make(n));
const wide = (size) => Object.fromEntries(range(size, (n) => [`k${n}`, n]));

function withBudget(left) {
  const meter = {
    spent: 0,
    charge(steps) {
      if ((meter.spent += steps) > left) throw new RangeError('spent');
    },
  };
  return { meter, ...metered(meter) };
}

it('gives what the public functions give', () => {
  const paid = withBudget(Infinity);
  const data = { Users: [{ id: 1, pw: 2 }, [{ pw: 3 }]] };
  const make = (pw, at) => [pw, at.key(), at.key('users[]'), at.above(), at.root(), at.path()];
  for (const root of [data, [data]]) {
    for (const filter of ['^users.pw', 'pw', ['id', /pw$/]]) {
      for (const options of [undefined, { ignoreCase: true, throughArrays: true }]) {
        expect(paid.collect(root, filter, make, options)).toEqual(
          collect(root, filter, make, options),
        );
        expect(paid.omit(root, filter, options)).toEqual(omit(root, filter, options));
      }
    }
  }
});

it('pays for a filter once, and little for each small record', () => {
  const paid = withBudget(Infinity);
  const filter = range(100, (n) => `secret${n}`).join('|');
  const run = () => paid.omit({ id: 1, secret7: 2 }, filter);
  run();
  const { spent } = paid.meter;
  run();
  expect([spent > 1000, paid.meter.spent - spent < 20]).toEqual([true, true]);
});

const ask = (question) => (paid) =>
  paid.collect(nested(200, undefined, { a: range(1000) }), 'a', (_, at) => question(at));
const bits = (n, depth) => (depth ? { a: bits(n, depth - 1), b: bits(n, depth - 1) } : n);

it.each([
  ['entries', (paid) => paid.collect(range(20_000), 'none', () => 1)],
  ['holes', (paid) => paid.collect(Array(200_000), 'none', () => 1)],
  ['copies of objects', (paid) => paid.omit(wide(20_000), '^k1')],
  ['copies of arrays', (paid) => paid.omit({ a: range(20_000) }, '^a[1]')],
  ['paths', ask((at) => at.path())],
  ['questions', ask((at) => at.above())],
  ['questions with a filter', ask((at) => at.key('next'))],
  ['a long filter', (paid) => paid.omit({}, 'a'.repeat(5000))],
  ['many filters', (paid) => range(500, (n) => paid.omit({}, `k${n}`))],
  ['states', (paid) => paid.omit(bits(1, 9), `a${'.?'.repeat(9)}`)],
  ['wildcards on a long key', (paid) => paid.omit({ ['a'.repeat(1e5)]: 1 }, '?b?|?c?')],
])('charges for %s', (_, run) => {
  expect(() => run(withBudget(10_000))).toThrow('spent');
  expect(() => run(withBudget(1e6))).not.toThrow();
});

it("runs none of the data's code to omit, and still sees a cause and headers", () => {
  const fail = () => {
    throw new Error('ran');
  };
  class Mine extends Headers {
    override forEach = fail;
    toJSON = fail;
  }
  const { omit: paid } = withBudget(Infinity);
  const lookalike = Object.create({ [Symbol.toStringTag]: 'Headers', forEach: fail });
  expect(paid({ a: { toJSON: fail }, lookalike, pw: 1 }, 'pw')).not.toHaveProperty('pw');
  for (const holder of [new Mine({ pw: 's' }), new Error('', { cause: { pw: 1 } })]) {
    expect(() => paid({ holder }, 'pw')).toThrow('cannot be copied');
  }
});
