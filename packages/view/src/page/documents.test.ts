import type { Viewable } from '@mangler/core';
import { DOMParser, parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { toHtml, toMarkdown, toSvg } from '../index.js';
import { documentText } from '../internal.js';

const sales: Viewable = {
  rows: [
    { shop: 'North', sales: 1410.5 },
    { shop: 'South', sales: -80 },
    { shop: 'Total', sales: 1330.5 },
  ],
  fields: [
    { name: 'shop', type: 'text' },
    { name: 'sales', type: 'number', total: true, format: '#,##0.00' },
  ],
  view: { title: 'Sales', totalRows: [2] },
  notes: [{ message: 'One row had no shop' }],
};

async function page(result: Viewable) {
  const { document } = parseHTML(await toHtml(result));
  const all = (selector: string) => Array.from(document.querySelectorAll<HTMLElement>(selector));
  return { all, texts: (selector: string) => all(selector).map(({ textContent }) => textContent) };
}

describe('a page', () => {
  it('has the title, the chart, the table and the notes', async () => {
    const { all, texts } = await page(sales);
    expect(texts('h1, p')).toEqual(['Sales', 'Note: One row had no shop']);
    expect(texts('svg title')).toEqual(['North, sales: 1,410.50', 'South, sales: -80.00']);
    expect(texts('td')).toEqual(['North', '1,410.50', 'South', '-80.00', 'Total', '1,330.50']);
    expect(all('td').map(({ style }) => style.fontWeight === 'bold')).toEqual([
      false,
      false,
      false,
      false,
      true,
      true,
    ]);
  });

  it.each([
    ['no totals', { rows: sales.rows }],
    [
      'a crowd of bars',
      {
        ...sales,
        view: {},
        columns: ['shop', 'item'],
        rows: Array.from({ length: 49 }, (_, at) => ({
          shop: `s${at % 7}`,
          item: `i${Math.floor(at / 7)}`,
          sales: 1,
        })),
      },
    ],
    ['one label', { ...sales, rows: sales.rows.slice(0, 1) }],
    ['two rows for one place', { ...sales, rows: [sales.rows[0], sales.rows[0]] }],
  ])('has no chart of its own for %s', async (_, result) => {
    const { all } = await page(result);
    expect([all('svg').length, all('table').length]).toEqual([0, 1]);
  });

  it("is refused if the author's chart is", async () => {
    const view = { chart: { kind: 'bar' as const, x: 'shop', y: ['sales'] } };
    await expect(toHtml({ rows: [sales.rows[0], sales.rows[0]], view })).rejects.toThrow(
      'summarize',
    );
  });

  it('turns the paper for a wide table', async () => {
    const wide = Object.fromEntries(
      Array.from({ length: 10 }, (_, at) => [`c${at}`, 'some long text '.repeat(3)]),
    );
    expect(await toHtml({ rows: [wide] })).toMatch(/size: landscape[^]*zoom: 0.44/);
    expect(await toHtml(sales)).not.toContain('landscape');
  });
});

it('writes Markdown with the formats and bold totals', async () => {
  expect(await toMarkdown(sales)).toBe(`# Sales

| shop      |        sales |
| --------- | -----------: |
| North     |     1,410.50 |
| South     |       -80.00 |
| **Total** | **1,330.50** |

Note: One row had no shop
`);
});

it('says that there are no rows', async () => {
  expect(await toMarkdown({ rows: [] })).toBe('No rows.\n');
  expect((await page({ rows: [] })).texts('p, table')).toEqual(['No rows.']);
});

it('refuses too many cells before it has read them all', async () => {
  function* endless() {
    for (;;) yield {};
  }
  const columns = Array.from({ length: 1000 }, String);
  await expect(documentText('html', endless(), { columns })).rejects.toThrow(refusal('limit'));
});

it('keeps only the columns that are asked for', async () => {
  expect(await documentText('markdown', sales.rows, sales, ['shop'])).not.toContain('1,410');
});

describe('markup in names, cells, titles and notes', () => {
  const text = `</title><script>'&amp;"`;
  const [x, y] = [`${text}x`, `${text}y`];
  const result: Viewable = {
    rows: [{ [x]: text, [y]: 1, s: text }],
    view: { title: text, locale: 'en', chart: { kind: 'bar', x, y: [y], split: 's' } },
    notes: [{ message: text }],
  };

  it('stays text in a page', async () => {
    const { all, texts } = await page(result);
    expect(all('script')).toEqual([]);
    expect(texts('h1, th, td, p')).toEqual([text, x, y, 's', text, '1', text, `Note: ${text}`]);
  });

  it('stays text in a picture', async () => {
    const svg = await toSvg(result);
    const texts = Array.from(
      new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text'),
      (node: Element) => node.textContent,
    );
    expect(svg).not.toMatch(/<script|&(?!amp;|lt;|gt;|quot;)/);
    expect(texts).toEqual(expect.arrayContaining([text, x, y]));
    expect(await toSvg({ rows: [{ a: 'x\0\ud800', b: 1 }] })).toContain('x\uFFFD\uFFFD, b');
  });

  it.each([
    ['<b>&amp; R&D', '&lt;b&gt;&amp;amp; R&D'],
    ['a|b\\|\nc', 'a\\|b\\\\\\| c'],
    ['![a](b) `c` *d* ~e~', '!\\[a\\](b) \\`c\\` \\*d\\* \\~e\\~'],
    ['_a_ b_c $1 $2 &#60;', '\\_a\\_ b_c \\$1 $2 &amp;\\#60;'],
  ])('stays text in Markdown: %j', async (given, written) => {
    const markdown = await toMarkdown({
      rows: [{ [given]: given }],
      view: { title: given },
      notes: [{ message: given }],
    });
    expect(markdown.split(written)).toHaveLength(5);
  });
});

it.each([
  [
    [1635.3, 2.25, 7],
    ['1,635.30', '2.25', '7.00'],
  ],
  [
    [1.5, 7],
    ['1.5', '7'],
  ],
  [
    [2.25, 0.125],
    ['2.25', '0.125'],
  ],
])('shows the totals %j as %j', async (totals, shown) => {
  const fields = [{ name: 'n', type: 'number', total: true }] as const;
  const text = await toMarkdown({ fields, rows: totals.map((n) => ({ n })) });
  expect(text.match(/\d[\d,.]*/g)).toEqual(shown);
});
