import { expect, it } from 'vitest';
import { lines, mangler, useScratchFolder } from '../../../../tooling/config/test-command.js';

const { write } = useScratchFolder();
const HEADER = 'day,version,price,ok,share,zip,phone';
const ROWS = [
  '28.06.2024,3.10,"$1,200.50",TRUE,8%,"=""01067""",+49 (30) 12-34',
  '01.07.2024,2,-,false,0,"=""80331""",-$17.50',
  '02.07.2024,1e3,$4.00,,NA,,--',
];
const stdin = lines(HEADER, ...ROWS);
const csv = async (...argv) => (await mangler([...argv, '--to', 'csv'], { stdin })).out;

it('keeps every cell from CSV to CSV', async () => {
  expect(await mangler(['convert', '--to', 'csv'], { stdin })).toEqual({
    status: 0,
    out: stdin,
    err: '',
  });
  expect(await csv('convert', '--limit', '1')).toBe(lines(HEADER, ROWS[0]));
});

it('puts the values to a condition, and still gives the cells', async () => {
  expect(await csv('find', 'price: {$gt: 5}')).toBe(lines(HEADER, ROWS[0]));
  expect(await csv('convert', '--where', 'day: {$gt: "2024-07-01"}')).toBe(lines(HEADER, ROWS[2]));
});

it('gives the values where they are asked for', async () => {
  expect(await csv('convert', '--type', 'price=number')).toContain(
    '28.06.2024,3.10,1200.5,TRUE,8%',
  );
  expect(await csv('convert', '--out-numbers', 'point')).toContain(
    '2024-06-28,3.10,1200.5,true,0.08',
  );
  const all = await mangler(['convert', '--to', 'tsv', '--type', '*=number'], {
    stdin: 'a,b\n$1,2%\n',
  });
  expect(all.out).toBe('a\tb\n1\t0.02\n');
});

it('asks only about the columns of the condition, and always about totals', async () => {
  const doubtful = { stdin: 'k;n\na;1.200\nb;3.400\n' };
  expect((await mangler(['find', 'k: "a"', '--to', 'tsv'], doubtful)).out).toBe('k\tn\na\t1.200\n');
  expect((await mangler(['find', 'n: 1200', '--to', 'tsv'], doubtful)).status).toBe(5);
  const totalled = { stdin: `k,n\n${'a,1\nb,2\n'.repeat(50)}Total,150\n` };
  const { err } = await mangler(['convert', '--to', 'csv', '--sample', '10'], totalled);
  expect(err).toContain('--footer skip');
});

it('keeps a long file, and a value in a column with no name', async () => {
  const rows = Array.from({ length: 30_000 }, (_, at) => `${at}.50,$${at},`);
  const text = lines('a,b,', ...rows, '1.50,$1,late');
  const { out } = await mangler(['convert', '--to', 'csv', '--footer', 'keep'], { stdin: text });
  expect(out).toBe(text.replace('a,b,', 'a,b,column3'));
});

it('still escapes what could do harm, in names and in the JSON beside it too', async () => {
  write({ 'a.csv': '=a,b\n=1+1,x;@b\n', 'b.json': '[{"c":{"d":["+A1",7]}}]' });
  const { out, err } = await mangler(['convert', 'a.csv', 'b.json', '--to', 'csv']);
  expect(out).toBe(lines("'=a,b,c.d[0],c.d[1]", "'=1+1,x;'@b,,", ",,'+A1,7"));
  expect(err).toContain('--no-escape-formulas');
  expect((await mangler(['convert', 'a.csv', '--to', 'csv', '--no-escape-formulas'])).out).toBe(
    '=a,b\n=1+1,x;@b\n',
  );
});
