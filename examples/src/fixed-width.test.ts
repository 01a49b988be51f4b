import { readRecords } from '@mangler/mangler';
import { expect, it } from 'vitest';
import { fixedWidth } from './fixed-width.js';

const read = (text: string, widths: number[]) =>
  readRecords(text, { formats: [fixedWidth], name: 'stock.fwf', widths }).toArray();

it('reads a table below its title, with its types', async () => {
  expect(await read('Stock\n\nsku   price\n007   $1.50\n012  $12.00', [5, 6])).toEqual([
    { sku: '007', price: 1.5 },
    { sku: '012', price: 12 },
  ]);
});

it('has its option checked, and its errors placed', async () => {
  expect(() => read('', [0.5])).toThrow('"widths" must be a list of whole numbers');
  await expect(read('ab\nabc', [2])).rejects.toThrow(
    '"stock.fwf": This line is too long (line 2, column 3)',
  );
});
