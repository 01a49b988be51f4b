import { expect, it } from 'vitest';
import { runReport } from '../index.js';

it('makes names proper as a spreadsheet does', () => {
  const names = ["  mary-ann\u00a0 O'NEIL ", 'ÉMILE ΩΣ', '2nd st', 12, ' '];
  const { rows } = runReport('select(proper($))', names);
  expect(rows).toEqual(["Mary-Ann O'Neil", 'Émile Ως', '2Nd St', '12', null]);
  expect(() => runReport('select(proper($))', [['a']])).toThrow('proper needs text');
});
