import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { writeRecords } from '@mangler/formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lines, mangler, useScratchFolder } from '../../../../tooling/config/test-command.js';
import { runs } from '../../../../tooling/config/test-helpers.js';

const { write, read, list } = useScratchFolder();
const convert = (stdin, flags) => mangler(['convert', ...flags.split(' ')], { stdin });
const chunks = (texts) => Readable.from(texts.map((text) => Buffer.from(text)));

describe('formats', () => {
  it.each([
    ['{"a":[1]}', '--to json', '{\n  "a": [\n    1\n  ]\n}\n'],
    ['{"a":1}', '--to json --indent 0', '{"a":1}\n'],
    [' [{"a":1}]', '--to json --indent 0', '[{"a":1}]\n'],
    ['1\n2', '--to json --indent 0', '[1,2]\n'],
    ['1', '--to json --indent 0 --from jsonl', '[1]\n'],
    ['- 1', '--to json --indent 0 --from yaml', '[1]\n'],
    ['a,b\n1,2', '--to json --indent 0', '[{"a":1,"b":2}]\n'],
    ['{"a":1}', '--to json --indent 0 --at a', '[1]\n'],
    ['', '--to json', '[]\n'],
    ['{"a":[{"b":"no"}]}', '--to yaml', 'a:\n  - b: "no"\n'],
    ['[null,12345678901234567891]', '--to yaml -q', '- null\n- 12345678901234567891\n'],
    [
      'b,2024\nx,1\ny,2',
      '--to yaml --header-line 1',
      '- b: x\n  "2024": 1\n- b: "y"\n  "2024": 2\n',
    ],
    ['[]', '--to yaml', '[]\n'],
    ['{"a":1.5,"b":{"c":2}}', '--to tsv -o -', 'a\tb.c\n1.5\t2\n'],
    ['{"a":1.5,"b":2}', '--excel --out-separator ; --out-numbers comma', '\ufeffa;b\r\n1,5;2\r\n'],
    ['a,b\n', '--from csv --to csv', 'a,b\n'],
    ['[]', '--to csv', ''],
    ['["=1"]', '--to csv --no-escape-formulas', 'value\n=1\n'],
    ['["-4.50","\'x"]', '--to csv', "value\n-4.50\n'x\n"],
  ])('converts %j with %s', async (stdin, flags, out) => {
    expect(await convert(stdin, flags)).toEqual({ status: 0, out, err: '' });
  });

  it.each([
    ['{"a":"=1"}\n{"a":"@b"}', "a\n'=1\n'@b\n"],
    ['{"=a":1}', "'=a\n1\n"],
  ])('notes once that it escaped formulas in %j', async (stdin, out) => {
    const err = expect.stringMatching(/^note: .*--no-escape-formulas.*\n$/);
    expect(await convert(stdin, '--to csv')).toEqual({ status: 0, out, err });
  });

  it('gives CSV a column that first appears long after any sample', async () => {
    const text = `${'{"a":1}\n'.repeat(30_000)}{"late":{"x":12345678901234567891}}\n`;
    const { out } = await convert(text, '--to csv');
    expect(out).toBe(`a,late.x\n${'1,\n'.repeat(30_000)},12345678901234567891\n`);
  });

  it('writes the CSV that the library makes of all the records at once', async () => {
    const key = fc.constantFrom('a', 'b', 'x,"y"\n', '', '7');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, '', 'x', 1),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(key, tie('value'), { maxKeys: 2, noNullPrototype: true }),
      ),
    }));
    const property = fc.asyncProperty(fc.array(value, { maxLength: 5 }), async (records) => {
      const stdin = chunks(records.map((record) => `${JSON.stringify(record)}\n`));
      const { out } = await convert(stdin, '--from jsonl --to csv');
      let expected = '';
      for await (const chunk of writeRecords(records.values(), { format: 'csv' }))
        expected += chunk;
      expect(out).toBe(expected);
    });
    await fc.assert(property, runs(300));
  });

  it('reports what the writer refuses', async () => {
    const { status, err } = await convert('{"a.b":1,"a":{"b":2}}', '--to csv');
    expect([status, err]).toEqual([5, 'error: two columns would be called "a.b"\n']);
  });
});

describe('standard output', () => {
  const failing = (code) => () => Object.assign(new Error(`${code}: it failed, write`), { code });

  it.each(['jsonl', 'json', 'table'])(
    'stops reading when the reader of %s has gone',
    async (to) => {
      const stdin = new Readable({
        read() {
          this.push('{"a":1}\n'.repeat(1000));
        },
      });
      const result = await mangler(['convert', '--to', to], { stdin, onWrite: failing('EPIPE') });
      expect(result).toMatchObject({ status: 0, err: '' });
      await expect.poll(() => stdin.destroyed).toBe(true);
    },
  );

  it('reports a full disk', async () => {
    const result = await mangler(['convert'], { stdin: '1', onWrite: failing('ENOSPC') });
    expect(result).toMatchObject({ status: 2, err: 'error: Cannot write "stdout": it failed\n' });
  });
});

describe('-o', () => {
  it('replaces its own input, through a link, and keeps the mode', async () => {
    write({ 'a.csv': 'a;b\n1;2\n' });
    chmodSync('a.csv', 0o640);
    symlinkSync('a.csv', 'link.csv');
    expect((await mangler(['convert', 'a.csv', '-o', 'link.csv', '--in-place'])).status).toBe(0);
    expect([read('a.csv'), statSync('a.csv').mode & 0o777]).toEqual(['a,b\n1,2\n', 0o640]);
    expect([lstatSync('link.csv').isSymbolicLink(), list()]).toEqual([true, ['a.csv', 'link.csv']]);
  });

  it.each([
    'find a:9 a.csv -o a.csv',
    'convert b.csv a.csv -o ./a.csv',
    'run join("t",$.a) b.csv --table t=a.csv -o a.csv',
    'diff a.csv b.csv -o a.csv',
  ])('refuses to replace an input in "%s", until it is told to', async (call) => {
    write({ 'a.csv': 'a\n1\n', 'b.csv': 'a\n2\n' });
    const { status, err } = await mangler(call.split(' '));
    expect([status, err, read('a.csv')]).toEqual([
      2,
      expect.stringContaining('add --in-place'),
      'a\n1\n',
    ]);
    expect((await mangler([...call.split(' '), '--in-place', '-q'])).err).toBe('');
    expect(read('a.csv')).not.toBe('a\n1\n');
  });

  it.each([
    ['a.json', '{"v":1}', 'run select({v:2})', '{"v":2}\n'],
    ['a.json', '[{"v":1}]', 'run select({v:2})', '[{"v":2}]\n'],
    ['a.json', '{"v":1}', 'find v:1', '{"v":1}\n'],
    ['a.json', '{"v":[1]}', 'convert --at v', '[1]\n'],
    ['a.yaml', 'v: 1', 'run select({v:2})', 'v: 2\n'],
  ])('in place, keeps the form of %s with %s after %s', async (name, text, call, expected) => {
    write({ [name]: text });
    await mangler([...call.split(' '), name, '--in-place', '--indent', '0']);
    expect(read(name)).toBe(expected);
  });

  it('takes /dev/stdout for standard output', async () => {
    expect((await convert('[1]', '-o /dev/stdout')).out).toBe('1\n');
  });

  it.each([
    ['a.jsonc', '[\n  "x"\n]\n'],
    ['a.ndjson', '"x"\n'],
    ['a.yml', '- x\n'],
    ['a.txt -r', 'x\n'],
    ['a.txt --to table', lines('value', '─────', 'x')],
    ['a.jsonl --limit 0', ''],
  ])('writes %s', async (flags, text) => {
    expect(await convert('["x"]', `-o ${flags}`)).toEqual({ status: 0, out: '', err: '' });
    expect(read(flags.split(' ')[0])).toBe(text);
  });

  it('packs a name that ends in .gz', async () => {
    await convert('[{"a":1},{"a":2}]', '-o a.csv.gz');
    expect(String(gunzipSync(readFileSync('a.csv.gz')))).toBe('a\n1\n2\n');
  });

  it('writes to a device without replacing it', async () => {
    expect((await convert('1', '--to json -o /dev/null')).status).toBe(0);
    expect(statSync('/dev/null').isCharacterDevice()).toBe(true);
  });

  it('leaves the file as it was after a failure', async () => {
    write({ 'a.jsonl': 'old' });
    expect((await convert(chunks(['{}\n{}\n', '{x']), '-o a.jsonl')).status).toBe(5);
    expect([read('a.jsonl'), list()]).toEqual(['old', ['a.jsonl']]);
  });
});
