import { describe, expect, it } from 'vitest';
import { compilers } from './compilers.js';
import { fromSource, openProject } from './open-project.js';

const header = `
import { aggregate, find, getPath, index, indexMap, Mangler, summarize } from '@mangler/mangler';
import type { CompatData } from '@mdn/browser-compat-data';
interface Order { id: number; buyer: { full_name: string } | null; lines: { sku: string }[] }
declare const shop: { orders: Order[]; meta: { 'page.size': number } };
declare const orders: readonly Order[];
declare const compat: CompatData;
`;

const ofOrder = ['id', 'buyer', 'buyer.full_name', 'lines[].sku'];

// The cursor is at the bar.
const cases: [call: string, offered: string[]][] = [
  [
    `getPath(shop, '|')`,
    ['orders', 'orders[0].buyer.full_name', 'orders[].id', 'meta["page.size"]'],
  ],
  [`getPath(shop, 'orders[7].buyer.|')`, ['orders[7].buyer.full_name']],
  [`getPath(compat, 'css.properties.gap.__compat.sta|')`, ['css.properties.gap.__compat.status']],
  [`aggregate(orders, 'sum', '|')`, ofOrder],
  [`aggregate(orders, 'sum', { value: '|' })`, ofOrder],
  [`aggregate(orders, 'sum', { value: 'id', group: '|' })`, ofOrder],
  [`aggregate(orders, '|')`, ['sum', 'median']],
  [`index(orders, '|')`, ofOrder],
  [`index(orders, ['id', '|'])`, ofOrder],
  [`indexMap(orders, '|')`, ofOrder],
  [`summarize(orders, { by: '|' })`, ofOrder],
  [`Mangler(orders).index('|')`, ofOrder],
  [`Mangler(orders).aggregate('cnt', { group: '|' })`, ofOrder],
  [`find(orders, { | })`, ['id', 'buyer', '$or']],
];

describe.each(compilers)('an editor on TypeScript $version', (compiler) => {
  const text = header + cases.map(([call]) => call.replace('|', '')).join(';\n');
  const project = openProject(compiler, { 'typing.ts': text }, fromSource);

  it.each(cases)('offers what is known in %s', (call, offered) => {
    const offset = text.indexOf(`\n${call.replace('|', '')}`) + 1 + call.indexOf('|');
    // An editor inserts the text into a string, so some versions escape its quotes.
    const names = project.completions('typing.ts', offset).map((name) => name.replaceAll('\\', ''));
    expect(names).toEqual(expect.arrayContaining(offered));
  });
});
