import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileReport } from '@mangler/mangler';
import { openFile } from '@mangler/mangler/node';
import { expect, it } from 'vitest';

const pathOf = (name) => join(import.meta.dirname, '../office', name);
const open = (name, options?) => openFile(pathOf(name), options);

/** The header and the rows of a report, with a bar between their cells. */
async function linesOf(name, records, variables = {}, tables = {}) {
  const report = compileReport<object>(readFileSync(pathOf(`${name}.report`), 'utf8'));
  const stream = report.stream(records, variables, { tables });
  const rows = await stream.toArray();
  const { columns } = stream;
  return [columns, ...rows.map((row) => columns.map((key) => row[key]))].map((row) =>
    row.join('|'),
  );
}

it('gives monthly sales with quarter subtotals and empty months', async () => {
  expect(await linesOf('monthly-sales', open('sales.csv'))).toEqual([
    'Month|Orders|Sales',
    '2024-01|2|1730.5',
    '2024-02|0|0',
    '2024-03|2|1929.75',
    '2024-Q1 Total|4|3660.25',
    '2024-04|2|1605',
    '2024-05|0|0',
    '2024-06|0|0',
    '2024-Q2 Total|2|1605',
    'Total|6|5265.25',
  ]);
});

it('gives receivables by age', async () => {
  expect(await linesOf('receivables', open('open-invoices.csv'), { on: '2024-06-30' })).toEqual([
    'Customer|Current|1-30|31-60|61-90|Over 90|Total',
    'Harbor Cafe|560|340|0|0|1200|2100',
    'Linden Books|410|75.5|0|0|0|485.5',
    'Mill Street Deli|0|0|220|0|0|220',
    'Total|970|415.5|220|0|1200|2805.5',
  ]);
});

it('reconciles a bank statement with a ledger', async () => {
  const statement = open('statement.csv', { encoding: 'windows-1252' });
  const ledger = await open('ledger.csv').toArray();
  expect(await linesOf('bank', statement, {}, { ledger })).toEqual([
    'Status|Date|Text|Entry|Bank|Ledger',
    'both|2024-03-04|Miete März|J-101|-1450|-1450',
    'both|2024-03-05|Müller GmbH RE 2207|J-102|2380|2380',
    'both|2024-03-12|Paketdienst|J-104|-18.9|-18.9',
    'both|2024-03-19|Paketdienst|J-107|-18.9|-18.9',
    'both|Total|||892.2|892.2',
    'only here|2024-03-28|Kontoführung||-9.5|',
    'only here|Total|||-9.5|0',
    'only there|2024-03-29||J-109||-640',
    'only there|Total|||0|-640',
    'Total||||882.7|252.2',
  ]);
});

it('sets a budget against the bookings of another sheet', async () => {
  const Bookings = await open('budget.xlsx', { sheet: 'Bookings' }).toArray();
  expect(
    await linesOf('budget', open('budget.xlsx', { sheet: 'Budget' }), {}, { Bookings }),
  ).toEqual([
    'Account|Budget|Actual|Left|Used',
    'Rent|4350|4350|0|1',
    'Travel|2000|2500|-500|1.25',
    'Training|1650|0|1650|0',
    'Repairs|0|350|-350|',
    'Total|8000|7200|800|0.9',
  ]);
});

it('works overtime out from a timesheet', async () => {
  expect(await linesOf('overtime', open('timesheet.csv'))).toEqual([
    'Employee|Week|Hours|Overtime',
    'Ana|2024-W11|42.75|2.75',
    'Ana|2024-W12|8|0',
    'Ana|Total|50.75|2.75',
    'Ben|2024-W11|16.25|0',
    'Ben|Total|16.25|0',
    'Total||67|2.75',
  ]);
});

it("converts invoices at the day's rate", async () => {
  const rates = await open('rates.csv').toArray();
  expect(await linesOf('day-rate', open('invoices.csv'), {}, { rates })).toEqual([
    'Invoice|Date|Currency|Amount|rate|EUR',
    '2024-031|2024-03-28|USD|1200|1.09|1100.92',
    '2024-032|2024-03-30|GBP|850|0.85|1000',
    '2024-033|2024-04-02|USD|310.4|1.07|290.09',
    '2024-034|2024-04-03|EUR|500|1|500',
    'Total|||||2891.01',
  ]);
});
