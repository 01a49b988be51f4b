import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { lines, mangler, useScratchFolder } from '../../../../tooling/config/test-command.js';

const { write } = useScratchFolder();

function convert(name, content, ...flags) {
  write({ [name]: content });
  return mangler(['convert', name, ...flags]);
}

describe('formats', () => {
  it.each([
    ['a.csv.gz', gzipSync('a,b\n1,2\n'), '{"a":1,"b":2}\n'],
    ['a.YAML.gz', gzipSync('a: 1'), '{"a":1}\n'],
    ['a.yml', '---\na: 1\n---\n- 2\n---\n', '{"a":1}\n[2]\n'],
    ['a.yml', '- 1\n- no\n- ~', '1\n"no"\nnull\n'],
    ['a.yml', '# Nothing', ''],
    ['a.yml', 'a: &x {b: 0.0}\nc: {<<: *x, d: 2}', '{"a":{"b":0},"c":{"b":0,"d":2}}\n'],
    ['a.yml', '__proto__: 1', '{"__proto__":1}\n'],
    ['a.jsonc', '\ufeff// One\n{"u": "a//b", /* two */ "l": [1,],\n}', '{"u":"a//b","l":[1]}\n'],
  ])('reads %s', async (name, content, out) => {
    expect(await convert(name, content)).toEqual({ status: 0, out, err: '' });
  });

  it.each(['a.json', 'a.jsonc', 'a.yaml'])('keeps a long whole number in %s', async (name) => {
    const text = '[12345678901234567891]';
    const noted = { out: '12345678901234567891\n', err: expect.stringContaining('--big-integers') };
    expect(await convert(name, text)).toMatchObject(noted);
    expect((await convert(name, text, '--big-integers', 'text')).out).toBe(
      '"12345678901234567891"\n',
    );
  });

  it('notes what is lost of YAML, or refuses it', async () => {
    const text = 'a: !Ref x\nb: 0.1234567890123456789012\nc: !Ref y';
    const { status, err } = await convert('a.yaml', text);
    expect([status, err]).toEqual([0, expect.stringMatching(/rounded.*line 2/)]);
    expect((await convert('a.yaml', text, '--strict')).status).toBe(5);
    expect((await convert('a.yaml', text, '--strict-on', 'precision')).status).toBe(5);
  });

  const explosive = [...'bcdefghi']
    .map((name, at) => `${name}: &${name} [${`*${'abcdefgh'[at]},`.repeat(9)}]`)
    .join('\n');

  it.each([
    ['a.json', '{\n// why\n}', /no comment \(line 2, column 1\)\n {2}--from jsonc/],
    ['a.jsonc', '/* a */\n{"a": 1 "b": 2}', /\(line 2, column 9\)\n$/],
    ['a.jsonc', '[,]', /line 1, column 2/],
    ['a.jsonc', '[1e999]', /too large/],
    ['a.jsonc', '1\n /* open', /never closed \(line 2, column 2\)/],
    ['a.yaml', 'a: 1\nb: [1\n', /line [23]/],
    ['a.yaml', 'a: 1\na: 2', /repeated \(line 2/],
    ['a.yaml', 'a: 1\nb: .nan', /".nan" is no finite number.*line 2, column 4/],
    ['a.yaml', 'a: &x [*x]', /inside its own anchor/],
    ['a.yaml', 'a: *x', /no anchor/],
    ['a.yaml', `a: &a [1]\n${explosive}`, /multiply/],
    ['a.yaml', Buffer.from('a: \xe4', 'latin1'), /--encoding/],
    ['a.csv', Buffer.from('a\n\xe4', 'latin1'), /\n {2}--encoding windows-1252 +Read as/],
    ['a.json.gz', '[1]', /cannot be unpacked/],
    ['a.json.gz', gzipSync('[1,2,3]').subarray(0, 14), /cannot be unpacked/],
  ])('refuses a faulty %s, naming it (%#)', async (name, content, message) => {
    const { status, err } = await convert(name, content);
    expect([status, err]).toEqual([5, expect.stringMatching(message)]);
    expect(err).toContain(`error: "${name}"`);
  });

  it.each([
    ['--from tsv', 'a,b\tc\n1,2\tx\n', '{"a,b":"1,2","c":"x"}\n', '--numbers text'],
    ['--separator \\t', 'a\tb\nx\ty\n', '{"a":"x","b":"y"}\n', '--sample all'],
    ['--dates day-first', 'a\n3/5/2024\n', '{"a":"2024-05-03"}\n', '--subheader keep'],
    ['--type *=text', 'a,b\n1,2\n', '{"a":"1","b":2}\n', '--type b=number'],
    ['--from jsonl', '[1]\n', '[1]\n', '--bad-lines error'],
    ['--name a.csv.gz', gzipSync('a\n1\n'), '{"a":"1"}\n', '--type a=text'],
    ['--from yaml', Buffer.from([0x80]), '"€"\n', '--encoding windows-1252'],
  ])('reads standard input with %s', async (flags, stdin, out, more) => {
    const result = await mangler(`convert ${flags} ${more}`.split(' '), { stdin });
    expect(result).toEqual({ status: 0, out, err: '' });
  });

  it('writes the records before a fault', async () => {
    expect(await convert('a.jsonl', '1\n2\n{x\n')).toMatchObject({ status: 5, out: '1\n2\n' });
  });
});

describe('several files', () => {
  it.each(['convert', 'diff', 'extract zip', 'find zip:1'])(
    'refuses in %s a column with two types, until it is given one',
    async (call) => {
      write({ 'a.csv': 'no,zip\n,12345\n', 'b.csv': 'no,zip\ntrue,01234\n' });
      const argv = [...call.split(' '), 'a.csv', 'b.csv'];
      const { status, err } = await mangler(argv);
      expect(status).toBe(5);
      expect(err).toMatch(/"zip" holds numbers in "a.csv", but text in "b.csv".* --type zip=text/);
      expect((await mangler([...argv, '--type', 'zip=text'])).err).toBe('');
    },
  );

  it('refuses a report on a column that one file lacks, unless it may be missing', async () => {
    write({ 'a.csv': 'k,amt\na,1\n', 'b.csv': 'k,amount\nb,2\n' });
    const run = (script) => mangler(['run', script, 'a.csv', 'b.csv']);
    expect(await run('select($.amt)')).toMatchObject({
      status: 5,
      out: '',
      err: expect.stringContaining('"b.csv"'),
    });
    expect(await run('select($?.amt ?? $?.amount)')).toEqual({ status: 0, out: '1\n2\n', err: '' });
  });

  it('has the columns of them all, and says which file a note or fault is about', async () => {
    write({ 'a.csv': 'Title\n\nx,y\n1,2\n3,4\n', 'b.json': '[{"z":5}]', 'c.csv': 'x,y\n"1' });
    const { out, err } = await mangler(['convert', '--to', 'csv', 'a.csv', 'b.json']);
    expect(out).toBe(lines('x,y,z', '1,2,', '3,4,', ',,5'));
    expect(err).toMatch(/^note: "a.csv": .*--header-line 3/);
    expect((await mangler(['extract', 'x', 'b.json', 'c.csv'])).err).toContain('error: "c.csv"');
    expect((await mangler(['shape', 'b.json', 'c.csv'])).err).toContain('error: "c.csv"');
  });
});

describe('CSV as programs save it', () => {
  const script = (pattern = '') =>
    `summarize({month: yearMonth($.day${pattern}), total: sum($.amount)})`;
  const REPORT = lines('{"month":"2024-03","total":1236.75}', '{"month":"2024-04","total":7}');
  const DAYS = ['2024-03-01', '2024-03-15', '2024-04-02'];
  const table = (separator, amounts = ['1234.5', '2.25', '7'], days = DAYS) =>
    lines(
      ...[['day', 'amount'], ...days.map((day, at) => [day, amounts[at]])].map((row) =>
        row.join(separator),
      ),
    );
  const dated = (...days) => table(';', ['1234,5', '2,25', '7'], days);
  const report = (stdin, ...flags) => mangler(['run', script(), ...flags], { stdin });

  it.each([
    ['clean', table(',')],
    ['tabs', table('\t')],
    ['bars', table('|')],
    ['a mark and CRLF', `\ufeff${table(',').replaceAll('\n', '\r\n')}`],
    ['decimal commas', table(';', ['1.234,50', '2,25', '7,00'])],
    ['quoted groups', table(',', ['"1,234.50"', '2.25', '7.00'])],
    ['titles', `Sales,\nSpring 2024,\n,\n${table(',')}`],
    ['empty rows', `${table(',').replace('\n2024-04', '\n,\n\n2024-04')},\n,\n`],
    ['slashes', dated('2024/3/1', '2024/3/15', '2024/4/2')],
    ['times', dated('2024-03-01 00:00:00', '2024-03-15 09:30:00', '2024-04-02T10:00:00Z')],
    ['month names', dated('Mar 1, 2024', '15 March 2024', '02-Apr-2024')],
    ['dots', dated('01.03.2024', '15.03.2024', '02.04.2024')],
    ['the month first', dated('3/1/2024', '3/15/2024', '4/2/2024')],
    ['dollars', table(',', ['$1234.50', '$2.25', '$7.00'])],
  ])('gives the same report with %s', async (_, text) => {
    expect(await report(text)).toMatchObject({ status: 0, out: REPORT });
  });

  it.each([
    ['DD.MM.YYYY', dated('01.03.2024', '15.03.2024', '02.04.2024')],
    ['MM/DD/YYYY', dated('3/1/2024', '3/15/2024', '4/2/2024')],
  ])('still takes the pattern %s', async (pattern, stdin) => {
    expect((await mangler(['run', script(`, "${pattern}"`)], { stdin })).out).toBe(REPORT);
  });

  it.each([
    ['--footer skip', `${table(',')}Total,1243.75\n`],
    ['--encoding utf-16le', Buffer.from(`\ufeff${table('\t')}`, 'utf16le')],
  ])('names %s, which gives the same report', async (flags, text) => {
    expect(await report(text)).toMatchObject({ status: 5, err: expect.stringContaining(flags) });
    expect((await report(text, ...flags.split(' '))).out).toBe(REPORT);
  });
});

it('asks about a list of XML in flags that work', async () => {
  const text = '<r><a><b>1</b></a><a><b>2</b><b>3</b></a></r>';
  const flags = ['--at', 'a', '--sample', '4', '--lists', 'a'];
  expect((await convert('a.xml', text, ...flags)).err).toContain("--lists a --lists '^r.a.b'");
  const { out } = await convert('a.xml', text, ...flags, '--lists', '^r.a.b');
  expect(out).toBe('{"b":["1"]}\n{"b":["2","3"]}\n');
});
