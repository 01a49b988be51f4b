import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { aggregate, sortBy, top } from '../index.js';
import { adviseInFormulas, comparePair, Extremes, Order, Sorter } from '../internal.js';

const sorted = (values, options = {}) => sortBy(values, (value) => value, options);

/** The result, or the code of the refusal. */
function outcome(work) {
  try {
    return work();
  } catch (error) {
    return (error as { code: string }).code;
  }
}

// prettier-ignore
const ascending = [
  ['($950.00)', '-$17.50', 0, '$9.50', '85', '$900', '$12,000'],
  ['9,50 €', '950 €', '1.200 €', '1.200,50 €'],
  ['€1.200', '€9.50', '€1,300.00'],
  ['950', '1,200', '1,200.50', '12,000,000'],
  ['USD 9', 'USD 10'],
  ['8%', '12.5%', '100%'],
  ['-0:30', '8:00', '9:50', '9:50:01.5', '10:30', '41:15:30'],
  ['12:05 AM', '9 am', '12:00 PM', '13:00', '5:30 p.m.'],
  ['31.12.99', '28.06.24', '01.07.24'],
  ['15.12.23', '28.6.24', '1.7.24'],
  ['9.30 am', '10.15 am'],
  ['28.6.2024', '1.7.2024', '01.07.24 10:30'],
  ['6/28/2024', '7/1/2024 9:00 AM', '7/1/2024 5:30 PM', '1/2/2025'],
  ['7/1/2024', '28/6/2024', '1/2/2025'],
  ['06/28/24', '07/01/24', '01/02/25'],
  ['1/1/2020', '2/3/2021'],
  ['3/5/2020', '2025-01-01'],
  ['Dec-23', 'Jan-24', "Feb '24", 'March 2024'],
  ['12/2023', 'Q1 2024', '03/2024', 'Q2 2024'],
  ['28-Jun-24', 'Jul 1, 2024', 'Friday, 2 August 2024'],
  ['5 Jan', 'Jan 9', 'Feb 10', '1-Apr'],
  ['2023-12-31', '2024-01', '2024/1/2 9:00', '2024-01-02T09:30', '2024.02.01', '2024-10', '9999-12-31'],
  ['2024-10-27T02:30:00+02:00', new Date('2024-10-27T01:00Z'), '2024-10-27T02:10:00+01:00'],
  ['2024-3', '2024-10'],
  // These are text.
  ['1999-00', '2011-12', '2012-13'],
  ['1.10.0', '1.2.3', '1.9.12'],
  ['10.11.12', '10.9.5', '11.01.10'],
  ['2023.1.100', '2024.10.11', '2024.3.1'],
  ['1.9.12', '2.1.10'],
  ['1,2', '1,2,3', '10,1'],
  ['13:00 PM', '3:10 to Yuma', 'Marketing 24', 'May', 'May flowers 3'],
  ['2024-02-30', '4711-08-15', '4711-99-01'],
];

it.each(ascending.map((values) => [values]))('puts %j in order', (values) => {
  const reversed = values.toReversed();
  expect(sorted(reversed)).toEqual(values);
  expect(aggregate(reversed, 'min')).toBe(values[0]);
  expect(aggregate(values, 'max')).toBe(values.at(-1));
  expect(aggregate(values, top(2))).toEqual(reversed.slice(0, 2));
});

it('sorts values before the words beside them, where max refuses and offers that', () => {
  for (const values of [
    ['9', '100', 'n/a'],
    ['$9', '$100', 'n/a'],
    ['9:50', '10:30', 'n/a'],
    ['28.06.24', '01.07.24', 'n/a'],
  ]) {
    expect(() => aggregate(values, 'min')).toThrow(refusal('argument', 'sortBy with a limit'));
    expect(sorted(values.toReversed(), { limit: 2 })).toEqual(values.slice(0, 2));
  }
  expect(sorted(['Alien', '100%', '$9.99'])).toEqual(['100%', '$9.99', 'Alien']);
  expect(() => aggregate([{}], 'max')).toThrow(refusal('argument', 'an object is in no order'));
});

it.each([
  [['3/5/2020', '4/1/2020'], 'The date "3/5/2020"', '"DD/MM/YYYY"'],
  [['28/6/2020', '6/28/2019', '3/5/2021 9:00', '4/1/2021'], 'The date "3/5/2021', 'dateTime'],
  [['24-06-28', '25-01-02'], 'The date "24-06-28"', '"YY-MM-DD"'],
  [['Dec 23', 'Jan 24'], 'The date "Dec 23"', 'with a pattern'],
  [['950', '1,200'], 'The amount "1,200"', 'amount(…, ".")'],
  [['(1)', '(2)'], 'The amount "(1)"', 'amount(…, ".")'],
  [['1.200', '950,50'], 'three digits after a dot', 'amount(…, ",")'],
  [['$5', '€3'], '"$" and "€"', 'one currency at a time'],
])('refuses %j, whose order is in doubt', (values, cause, cure) => {
  expect(() => sorted(values)).toThrow(refusal('argument', cause));
  expect(() => aggregate(values, 'max')).toThrow(refusal('argument', cause));
  expect(() => aggregate(values, top(9))).toThrow(refusal('argument', cause));
  const sorter = new Sorter(new Order({ advise: adviseInFormulas }), [1]);
  for (const value of values) sorter.add(value, [value]);
  expect(() => sorter.finish()).toThrow(refusal('argument', cure));
});

it('gives the right order once a function says what the texts mean', () => {
  const monthFirst = (text) => new Date(`${text} UTC`);
  expect(sortBy(['4/1/2020', '3/5/2020'], monthFirst)).toEqual(['3/5/2020', '4/1/2020']);
  expect(aggregate(['950', '1,200'], 'max', (text) => +text.replace(',', ''))).toBe(1200);
});

it.each([
  [['9', 'n/a'], 'Write Number(…)'],
  [['$9', 'n/a'], 'pick(…)'],
  [[{}], 'one of its fields'],
])('tells the author of a report what to do about the greatest of %j', (values, cure) => {
  const extremes = new Extremes(new Order({ advise: adviseInFormulas }), -1);
  const state = extremes.start();
  expect(() => values.forEach((value) => extremes.add(state, value))).toThrow(cure);
});

it('lets the last of many values say how the others are read', () => {
  const days = Array.from({ length: 144 }, (_, n) => `${(n % 12) + 1}/${((n / 12) | 0) + 1}/2020`);
  expect(sorted([...days, '13/1/2021'], { limit: 2 })).toEqual(['1/1/2020', '2/1/2020']);
  expect(sorted([...days, '1/13/2021'], { limit: 2 })).toEqual(['1/1/2020', '1/2/2020']);
  const late = [...Array<string>(300).fill('2025-01-01'), '3/5/2020'];
  expect(aggregate(late, 'max')).toBe('2025-01-01');
  expect(sorted(late, { limit: 1 })).toEqual(['3/5/2020']);
});

it('follows a limit through any number of keys whose reading is open', () => {
  const times = Array.from({ length: 100 }, (_, n) => `${100 - n}:00`);
  expect(sortBy(times, Array(5).fill(''), { limit: 2 })).toEqual(['1:00', '2:00']);
});

it('reads the elements of an array each on its own', () => {
  const lists = [['$9'], ['$10'], ['28.06.24'], ['01.07.24'], ['1999-00'], ['2011-12']];
  expect(sorted(lists.toReversed())).toEqual(lists);
  expect(() => sorted([['3/5/2020']])).toThrow(refusal('argument', '3/5/2020'));
});

it("reads a date with no offset in the caller's zone", () => {
  const compare = (order) =>
    comparePair(order, order.keyOf('2024-03-01 09:30'), order.keyOf('2024-03-01T09:00Z'));
  expect(compare(new Order())).toBe(1);
  expect(compare(new Order({ instantOf: (wall) => wall - 3600 }))).toBe(-1);
});

it('pays for long digits before it reads them', () => {
  let steps = 0;
  new Order({}, { charge: (more) => void (steps += more) }).keyOf('9'.repeat(10_000));
  expect(steps).toBeGreaterThan(30_000);
});

const column = fc
  .subarray([...ascending, ['n/a', null], ['3/5/2020', '4/1/2020']], { minLength: 1, maxLength: 2 })
  .chain((pools) => fc.array(fc.constantFrom(...pools.flat()), { maxLength: 80, size: 'max' }));

it('gives the head of the whole order with a limit, however the values are written', () => {
  fc.assert(
    fc.property(column, fc.integer({ min: 1, max: 4 }), (values, limit) => {
      const places = values.map((_, at) => at);
      const whole = outcome(() => sortBy(places, (at) => values[at]));
      fc.pre(whole !== 'argument');
      expect(sortBy(places, (at) => values[at], { limit })).toEqual(whole.slice(0, limit));
    }),
    runs(400),
  );
});

it('finds one greatest value however the values are split', () => {
  const extremes = new Extremes(new Order(), -1);
  const stateOf = (values) => {
    const state = extremes.start();
    for (const value of values) extremes.add(state, value);
    return state;
  };
  fc.assert(
    fc.property(column, fc.nat(8), (values, cut) => {
      const merged = outcome(() => {
        const state = stateOf(values.slice(0, cut));
        extremes.merge(state, structuredClone(stateOf(values.slice(cut))));
        return extremes.finish(state);
      });
      expect(merged).toEqual(outcome(() => aggregate(values, 'max')));
    }),
    runs(400),
  );
});
