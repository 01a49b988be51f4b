import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { lines, mangler, useScratchFolder } from '../../../../tooling/config/test-command.js';
import { formula, workbookOf } from '../../../xlsx/fixtures/make-workbook.js';

const { write } = useScratchFolder();
const SHOPS = [
  ['id', 'town'],
  [1, 'Ulm'],
];
const BOOK = await workbookOf({
  Orders: [
    ['shop', 'n', 'twice'],
    [1, [2.5, '0.00'], formula('B2*2', '')],
  ],
  Shops: SHOPS,
});
const MONTHS = await workbookOf({ Jan: [['shop'], [1]], Shops: SHOPS, Feb: [['shop'], [1]] });
const JOIN = 'join("shops", $.shop, $.id)';
const out = async (...argv: string[]) => (await mangler(argv)).out;
const [book, months] = ['book.xlsx', 'months.xlsx'];

beforeEach(() => write({ [book]: Buffer.from(BOOK), [months]: Buffer.from(MONTHS) }));

function csvOf(text: string) {
  write({ 'a.csv': text });
  return 'a.csv';
}

it('asks for the sheet, in flags', async () => {
  expect((await mangler(['convert', book])).err).toMatch(/--sheet Orders[^]*--sheet '\*'/);
  expect(await out('convert', book, '--sheet', 'shops', '--range', 'B1', '--to', 'csv')).toBe(
    lines('town', 'Ulm'),
  );
});

it('names the cell of a fault, if its column is read', async () => {
  const { err } = await mangler(['convert', book, '--sheet', 'Orders', '--to', 'csv']);
  expect(err).toContain('(sheet "Orders", cell C2)');
  expect(await out('run', 'select($.n)', book, '--sheet', 'Orders')).toBe('2.5\n');
});

it('finds a table among the sheets, and the records on those that are left', async () => {
  const script = `${JOIN} select($.shops.town)`;
  expect(await out('run', script, book)).toBe('"Ulm"\n');
  expect(await out('run', script, csvOf('shop,n\n1,2\n'), '--table', `shops=${book}`)).toBe(
    '"Ulm"\n',
  );
  expect(await out('run', script, book, '--table-options', 'shops=--range Shops!A:B')).toBe(
    '"Ulm"\n',
  );
  const each = ['run', `${JOIN} select($.month)`, months, '--source-column', 'month', '-r'];
  expect(await out(...each, '--sheet', '*')).toBe(lines('Jan', 'Feb'));
  expect((await mangler(each)).err).toContain('Set --sheet');
  expect((await mangler(['run', 'join("rates", $.shop, $.id)', book])).err).toContain(
    'add --table',
  );
});

it('names the file and the sheet of each record', async () => {
  const csv = csvOf('id,town\n2.50,Hof\n');
  const flags = ['--source-column', 'from', '--to', 'csv'];
  expect(await out('convert', csv, book, '--sheet', 'Shops', ...flags)).toBe(
    lines('id,town,from', '2.50,Hof,a.csv', '1,Ulm,book.xlsx'),
  );
  expect(
    await out(
      'run',
      'select($.from)',
      '--sheet',
      '*',
      '--source-column',
      'from',
      '-r',
      months,
      book,
    ),
  ).toBe(
    lines(
      'months.xlsx/Jan',
      'months.xlsx/Shops',
      'months.xlsx/Feb',
      'book.xlsx/Orders',
      'book.xlsx/Shops',
    ),
  );
});

it('writes a workbook by its name or by --to, and reads one by its bytes or by --from', async () => {
  const [named, other] = ['out.xlsx', 'out.bin'];
  const csv = csvOf('day,price\n28.06.2024,$4.50\n');
  await mangler(['convert', csv, '-o', named]);
  await mangler(['convert', named, '-o', other, '--to', 'xlsx']);
  expect(readFileSync(other, 'latin1')).toMatch(/^PK/);
  expect(await out('convert', other)).toBe('{"day":"2024-06-28","price":4.5}\n');
  expect(
    await out('run', 'select({p: $.price})', other, '--from', 'xlsx', '--to', 'table'),
  ).toContain('$4.50');
});

it('reads each sheet that is named once, and refuses a second range', async () => {
  const sheets = ['Jan', 'Feb', 'jan'].flatMap((name) => ['--sheet', name]);
  expect(await out('run', 'select($.tab)', months, '--source-column', 'tab', '-r', ...sheets)).toBe(
    lines('Jan', 'Feb'),
  );
  const { err } = await mangler(['convert', book, '--range', 'A1:A2', '--range', 'B1:B2']);
  expect(err).toContain('only once');
});
