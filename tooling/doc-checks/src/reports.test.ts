import path from 'node:path';
import { compileReport, runReport } from '@mangler/mangler';
import { openFile } from '@mangler/mangler/node';
import { toHtml } from '@mangler/mangler/view';
import { describe, expect, it } from 'vitest';
import { read, root } from './pages.js';

const page = read('docs/reports.md');
// The page as its blocks: fenced code, tables, comments and paragraphs.
const blocks = page.match(/^```[^]*?^```$|(?:^.+\n)+/gm);

const isTable = (block) => block.startsWith('|');
const codeIn = (block) => block.replace(/^```.*/gm, '');
const comment = (name, block) => new RegExp(`^<!-- ${name}: (.*) -->`).exec(block)?.[1];

function tableIn(block) {
  const [columns, , ...rows] = block
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('\\|', '|')),
    );
  return { columns, rows };
}

function recordsIn(block, readCell) {
  if (!isTable(block)) return JSON.parse(codeIn(block));
  const { columns, rows } = tableIn(block);
  return rows.map((row) =>
    Object.fromEntries(row.map((cell, at) => [columns[at], readCell(cell)])),
  );
}

/** The rows of every table that has this column, as the column's code and the cells after it. */
function examplesUnder(title) {
  const examples = blocks.filter(isTable).flatMap((block) => {
    const { columns, rows } = tableIn(block);
    const at = columns.indexOf(title);
    // A result may have a column `Total` too, with no code in it.
    if (at < 0 || !rows[0][at].startsWith('`')) return [];
    return rows.map((row) => [row[at].slice(1, -1), row.slice(at + 1), columns.slice(at + 1)]);
  });
  if (examples.length === 0) throw new Error(`No table has the column "${title}"`);
  return examples;
}

const scripts = blocks.flatMap((block, at) =>
  block.startsWith('```text') ? [[codeIn(block).trim(), blocks[at - 1], blocks[at + 1]]] : [],
);

const shown = (value) => String(value ?? '');

it('finds every script of the page', () => {
  expect(scripts).toHaveLength(page.split('```text').length - 1);
});

it("makes the README's page of its workbook", async () => {
  const [, script, file] = /mangler run '([^']*)' (\S+)/.exec(read('README.md'));
  const orders = await openFile(path.join(root, file)).toArray();
  const cents = orders.reduce((sum, { Amount }) => sum + Math.round(Amount * 100), 0);
  const stream = compileReport(script).stream(openFile(path.join(root, file)));
  const rows = await stream.toArray();
  const { columns, fields, view } = stream;
  const total = (cents / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });
  const html = await toHtml({ rows, columns, fields, view });
  for (const part of ['<svg', 'Jan 2025', total]) expect(html).toContain(part);
});

describe.each([
  ['text, as in a CSV file', (cell) => cell],
  ['numbers and null', (cell) => (cell === '' ? null : /^[\d.]+$/.test(cell) ? +cell : cell)],
])('with cells that are %s', (_, readCell) => {
  const tables = Object.fromEntries(
    blocks.flatMap((block, at) => {
      const name = comment('data', block);
      return name ? [[name, recordsIn(blocks[at + 1], readCell)]] : [];
    }),
  );
  const run = (script, from = 'sales', variables = {}) =>
    runReport(script, tables[from], variables, { tables, now: new Date('2025-01-01') });

  it.each(scripts)('gives the table under %s', (script, before, after) => {
    const variables = JSON.parse(comment('variables', before) ?? '{}');
    const { columns, rows } = run(script, comment('from', before), variables);
    const cells = rows.map((row) => columns.map((name) => shown(row[name])));
    expect({ columns, rows: cells }).toEqual(tableIn(after));
  });

  it.each(examplesUnder('Formula'))('works out %s', (formula, results, sales) => {
    const { rows } = run(`select({result: ${formula}})`);
    expect(sales.map((sale) => shown(rows[sale.replace('Sale ', '') - 1].result))).toEqual(results);
  });

  it.each(examplesUnder('Condition'))('keeps the sales shown for %s', (condition, [ids]) => {
    expect(run(`pick(${condition}) select($.id)`).rows.join(', ')).toBe(ids);
  });

  it.each(examplesUnder('Total'))('totals %s', (total, results) => {
    expect(run(`summarize({total: ${total}})`).rows.map((row) => shown(row.total))).toEqual(
      results,
    );
  });

  it.each(examplesUnder('You wrote'))('refuses %s, and runs its cure', (mistake, [cure]) => {
    expect(() => run(mistake)).toThrow(/line 1, column \d+/);
    expect(run(cure.slice(1, -1)).rows).not.toEqual([]);
  });
});
