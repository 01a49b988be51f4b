import { expect, it } from 'vitest';
import { readAmount, readingsOfAmount, spellNumber } from './amount.js';

it.each([
  ['$1,234.50', 'point', 1234.5, '$'],
  ['(950.00)', 'point', -950, ''],
  [' $ (950.00) ', 'point', -950, '$'],
  ['(12,50 €)', 'comma', -12.5, '€'],
  ['-$17.50', 'point', -17.5, '$'],
  ['- € 3', 'comma', -3, '€'],
  ['12.50-', 'point', -12.5, ''],
  ['1.200,50\u00a0€', 'comma', 1200.5, '€'],
  ['R$ 1.200', 'comma', 1200, 'R$'],
  ["CHF 1'200.05", 'point', 1200.05, 'CHF'],
  ['1 200,50 kr.', 'comma', 1200.5, 'kr.'],
  ['１，２００円', 'point', 1200, '円'],
  ['$ -', 'point', 0, '$'],
  ['(0.00)', 'point', 0, ''],
  ['1.1%', 'point', 0.011, '%'],
  ['(8,5 %)', 'comma', -0.085, '%'],
  ['1e3%', 'point', 10, '%'],
  ['007', 'point', 7, ''],
])('reads %j with a decimal %s', (text, mark, value, unit) => {
  expect(readAmount(text, mark)).toMatchObject({ value, unit });
});

it.each(['', '-', '-%', '$', '5€20', '$5%', '$5 €', '(-5)', '1,2', '5 kg', '9'.repeat(401)])(
  'finds no amount in %j',
  (text) => expect(readAmount(text, 'point')).toBeUndefined(),
);

it.each([
  ['1.200 €', [1.2, 1200]],
  ['R$ 1.200', [1.2, 1200]],
  ['$1,200', [1200]],
  ['12,50 $', [12.5]],
  ['8%', [0.08]],
  ['tea', []],
])('knows what %j may mean', (text, values) => {
  expect(readingsOfAmount(text).map(({ value }) => value)).toEqual(values);
});

it('takes no code for a number', () => {
  for (const code of ['007', '12E3', '+4420794600', '1'.repeat(401)])
    expect(spellNumber(code, 'point')).toBeUndefined();
  expect(spellNumber('−12,34,567.5', 'point')).toBe('-1234567.5');
});
