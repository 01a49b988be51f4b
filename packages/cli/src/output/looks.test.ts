import { describe, expect, it } from 'vitest';
import { lines, mangler, useScratchFolder } from '../../../../tooling/config/test-command.js';

const { write, read, list } = useScratchFolder();
const stdin = lines(
  'day,shop,amount',
  '2024-03-10,North,"$1,000.00"',
  '2024-01-12,South,$500.00',
  '2024-01-13,North,$250.00',
);
const BY_MONTH = 'summarize({month: yearMonth($.day), shop: $.shop, sales: sum($.amount)})';
const BY_SHOP = 'summarize({shop: $.shop, sales: sum($.amount), share: count() / 3})';
const run = (script: string, flags: string, columns?: number) =>
  mangler(['run', script, ...flags.split(' ')], { stdin, columns });
const shown = async (script: string, to: string) => (await run(script, `--to ${to}`, 40)).out;

describe('the table', () => {
  it("has the title, the file's format and a rounded number", async () => {
    expect(await shown(`${BY_SHOP} title("Sales\\u001b")`, 'table')).toBe(
      lines(
        'Sales\\u001b',
        '',
        'shop       sales   share',
        '─────  ─────────  ──────',
        'North  $1,250.00  0.6667',
        'South    $500.00  0.3333',
      ),
    );
  });

  it('sets total rows apart, which bars leave out', async () => {
    const script = 'summarize({shop: $.shop, n: count()}) totals($.shop, "All")';
    const rule = '─────────  ─';
    expect(await shown(script, 'table')).toBe(
      lines(
        'shop       n',
        rule,
        'North      2',
        rule,
        'North All  2',
        rule,
        'South      1',
        rule,
        'South All  1',
        rule,
        'All        3',
      ),
    );
    expect(await shown(script, 'bars')).toMatch(/^shop +n\nNorth .*\nSouth .*\n$/);
  });

  it("has a joined table's format", async () => {
    write({ 'shops.csv': 'shop,rate\nNorth,5%\nSouth,8%\n' });
    const { out } = await run(
      'join("shops", $.shop) select({r: $.shops.rate}) limit(1)',
      '--to table --table shops=shops.csv',
    );
    expect(out).toBe(lines(' r', '──', '5%'));
  });

  it('leaves raw values to CSV', async () => {
    expect(await shown(`${BY_SHOP} limit(1) format("0%", $.share)`, 'csv')).toBe(
      lines('shop,sales,share', 'North,1250,0.6666666666666666'),
    );
  });
});

describe('bars', () => {
  const words = (text: string) =>
    text.split('\n').map((line) => line.replace(/ +[█▏▎▍▌▋▊▉]+$/, ''));

  it('follow the chart, in order of time', async () => {
    expect(
      words(
        await shown(
          `${BY_MONTH} format("mmm", $.month) chart("line", $.month, $.sales, $.shop) title("T")`,
          'bars',
        ),
      ),
    ).toEqual([
      'T',
      '',
      'month  shop       sales',
      'Jan    North    $250.00',
      '       South    $500.00',
      'Feb',
      'Mar    North  $1,000.00',
      '',
    ]);
  });

  it('are of the columns that the chart names', async () => {
    expect(words(await shown(`${BY_SHOP} chart("bar", $.shop, $.share)`, 'bars'))).toEqual([
      'shop    share',
      'North  0.6667',
      'South  0.3333',
      '',
    ]);
    expect(
      words(
        await shown('summarize({a: null, n: count(), m: count() * 2}) chart("bar", $.a)', 'bars'),
      ),
    ).toEqual(['a', '(missing)  n  3', '           m  6', '']);
  });
});

describe('documents', () => {
  it.each([
    ['a.html', 'html', '<!doctype html>'],
    ['a.svg', 'svg', '<svg'],
    ['a.md', 'markdown', '# T'],
  ])('go into %s, or out with --to %s', async (name, to, start) => {
    const script = `${BY_SHOP} title("T")`;
    await run(script, `-o ${name}`);
    expect([read(name).startsWith(start), read(name).includes('$1,250.00')]).toEqual([true, true]);
    expect((await run(script, `--to ${to}`)).out).toBe(read(name));
  });

  it('leave no file if the chart is refused', async () => {
    const { status, err } = await run('chart("bar", $.shop, $.amount)', '-o a.svg');
    expect([status > 0, list()]).toEqual([true, []]);
    expect(err).toContain('summarize first');
  });

  it('give way to --to', async () => {
    await run('count()', '-o a.md --to jsonl');
    expect(read('a.md')).toBe('3\n');
  });
});

it("puts the notes below a page's table, unless it is quiet", async () => {
  write({ 'titled.csv': 'Sales\n\nshop,n\na,1\n' });
  const page = async (...flags: string[]) =>
    (await mangler(['convert', 'titled.csv', '--to', 'html', ...flags])).out;
  expect(await page()).toContain('Note: The header is on line 3');
  expect(await page('--quiet')).not.toContain('Note');
});
