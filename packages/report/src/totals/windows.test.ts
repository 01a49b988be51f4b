import { expect, it } from 'vitest';
import { compileReport, runReport } from '../index.js';

it('looks so many records back or ahead in a group', () => {
  const script =
    'select([previous($, 2), previous($, 0), next($, {{n}}), previous($, 1e15)].join(), $ % 2)';
  const { rows } = runReport(script, [1, 2, 3, 4, 5, 7], { n: '2' });
  expect(rows).toEqual([',1,5,', ',2,,', ',3,7,', ',4,,', '1,5,,', '3,7,,']);
  expect(() => compileReport('select(previous($, -1))')).toThrow('a whole number from 0');
});

it('fills down within a group, and takes 0 and false for values', () => {
  const records = [['a', 0], ['b', ' '], ['a', null], ['b', false], ['b', NaN], ['a', [1]], ['a']];
  const { rows } = runReport('select(fillDown($[1]), $[0])', records);
  expect(rows).toEqual([0, null, 0, false, false, [1], [1]]);
});
