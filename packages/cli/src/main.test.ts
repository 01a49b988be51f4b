import { PassThrough } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { lines, mangler, useScratchFolder } from '../../../tooling/config/test-command.js';

const { write } = useScratchFolder();
const SHOP = '{"shop":{"orders":[{"id":1,"tags":["a","b"]},{"id":2,"ID":9,"old":{"id":3}}]}}';
const SALES = 'shop,qty\na,1\nb,5\na,3\n';

describe('usage', () => {
  it.each(['shape', 'extract', 'find', 'run', 'convert', 'diff'])('helps with %s', async (name) => {
    const { status, out } = await mangler([name, '--help']);
    expect(status).toBe(0);
    expect(out).toContain(`Examples:\n  mangler ${name} `);
    expect(out).toContain('--header-line');
    expect(out.split('\n').filter((line) => line.length > 80)).toEqual([]);
  });

  it('tells its version and its commands', async () => {
    expect(await mangler(['--version'])).toEqual({ status: 0, out: '1.2.3\n', err: '' });
    expect((await mangler(['--help'])).out).toContain('diff <before> <after>');
  });

  it('prints help in the place of waiting for a terminal', async () => {
    const stdin = Object.assign(new PassThrough(), { isTTY: true });
    const { status, err } = await mangler(['convert'], { stdin });
    expect([status, err.split('\n')[0]]).toEqual([2, 'Usage: mangler convert [options] [file...]']);
  });

  it.each([
    ['', 'Usage:'],
    ['shap', 'Did you mean shape?'],
    ['diff a', "'after'"],
    ['run', 'There is no script'],
    ['convert --limit x', 'a whole number'],
    ['convert --to xml', 'one of jsonl, json'],
    ['convert --type zip', 'needs a name'],
    ['convert --type zip=date', '--type must be'],
    ['convert --encoding klingon', '--encoding must be'],
    ['convert --strict-on nope', '"layout"'],
    ['convert --skip a', '--skip narrows a search, so it needs --at'],
    ['convert - -', 'only once'],
    ['run -f -', 'only once'],
    ['convert none.json', 'Cannot open "none.json": no such file or directory'],
    ['convert .', 'it is a folder'],
    ['convert -o out.xyz', 'Add --to'],
    ['convert -o none/out.csv', 'Cannot write "none/out.csv"'],
    ['convert --to csv -o .', 'it is a folder'],
    ['convert -o out.csv --to json', '--to json contradicts the name "out.csv"'],
    ['convert -o out.ods --to csv', 'says ods, which cannot be written'],
    ['convert --in-place', '--in-place needs -o'],
    ['shape a.json --in-place', '--in-place needs -o'],
    ['run count() --table-options t=--strict', 'add --table t=FILE'],
    ['run join("t",$.a) --table t=a --table-options t=--to', 'for "t": unknown option \'--to\''],
    ['run join("t",$.a) --table t=a --table-options t="a', 'a quote is never closed'],
    ['convert -r --to csv', '-r writes lines'],
    ['convert --out-numbers comma', 'add --to csv'],
    ['convert --to csv --out-separator ab', '--out-separator must be'],
    ['convert --indent 11', '--indent must be'],
    ['run count() --time-zone Mars', '--time-zone must be'],
    ['run count() --locale x_y', '--locale must be'],
    ['run limit({{n}})', 'variable n: add --var n=VALUE'],
    ['run join("t",$.a)', 'add --table t=FILE'],
  ])('gives status 2 for "%s"', async (call, message) => {
    const { status, out, err } = await mangler(call.split(' ').filter(Boolean));
    expect([status, out]).toEqual([2, '']);
    expect(err).toContain(message);
  });

  it.each([
    [['extract', 'a['], '  1 | a[\n    |   ^'],
    [['convert', '--at', 'a', '--skip', 'b['], '  1 | b[\n    |   ^'],
    [['diff', 'x', '--pair-by', 'c['], '  1 | c[\n    |   ^'],
    [['diff', 'x', '--skip', 'd['], '  1 | d[\n    |   ^'],
    [['find', 'a: 1, b: ?'], '  1 | a: 1, b: ?\n    |          ^'],
    [['find', 'a: {$gtt: 1}'], '  1 | a: {$gtt: 1}\n    |     ^'],
    [['run', 'count()\npick("日本" > )'], '  2 | pick("日本" > )\n    |               ^'],
    [
      ['run', `pick(${'1 + '.repeat(40)})`],
      `  1 | …+ ${'1 + '.repeat(12)})\n    | ${' '.repeat(51)}^`,
    ],
    [['run', '--max-steps', '9', 'pick(/a/.test($))'], 'not allowed with --max-steps'],
  ])('shows the place in %j before it opens a file', async (argv, shown) => {
    const { status, err } = await mangler([...argv, 'none.json']);
    expect(status).toBe(3);
    expect(err).toContain(shown);
  });
});

describe('extract and find', () => {
  it.each([
    ['extract id', ['1', '2', '3']],
    ['extract id --limit 2', ['1', '2']],
    ['extract id --limit 0', []],
    ['extract id --ignore-case --skip old', ['1', '2', '9']],
    ['extract id --max-depth 4', ['1', '2']],
    ['extract orders.id --through-arrays', ['1', '2']],
    ['extract id --where {$gt:2}', ['3']],
    ['extract id --where {$gt:1} --where {$lt:3}', ['2']],
    [
      'convert --at orders --where id:{$gt:1} --where ID:9 --limit 1 --paths --skip old',
      ['{"value":{"id":2,"ID":9,"old":{"id":3}},"key":1,"path":"shop.orders[1]"}'],
    ],
    ['find id:1 --limit 0', []],
    ['extract tags -r', ['a', 'b']],
    ['extract tags|old -r', ['a', 'b', '{"id":3}']],
    ['extract tags --whole-arrays', ['["a","b"]']],
    ['extract tags --whole-arrays --where {$size:2}', ['["a","b"]']],
    ['extract tags --whole-arrays --where {$size:3}', []],
    ['find $size:3 --at tags --whole-arrays --where {$size:2}', []],
    ['extract old.id --paths', ['{"value":3,"key":"id","path":"shop.orders[1].old.id"}']],
    ['find id:1 --at orders', ['{"id":1,"tags":["a","b"]}']],
    ['find id:3 --at orders', []],
    ['find id:3 --at old --paths', ['{"value":{"id":3},"key":"old","path":"shop.orders[1].old"}']],
  ])('%s', async (call, expected) => {
    const result = await mangler(call.split(' '), { stdin: SHOP });
    expect(result).toEqual({ status: 0, out: lines(...expected), err: '' });
  });

  it('says that there is nothing, by a note and with -e by its status', async () => {
    const nothing = { status: 0, out: '', err: 'note: The filter matched nothing: "zz"\n' };
    expect(await mangler(['extract', 'zz'], { stdin: SHOP })).toEqual(nothing);
    const quiet = await mangler(['extract', '-eq', 'zz'], { stdin: SHOP });
    expect(quiet).toEqual({ status: 1, out: '', err: '' });
    expect((await mangler(['extract', '-e', 'id'], { stdin: SHOP })).status).toBe(0);
  });

  it('suggests --at for wrapped records', async () => {
    expect((await mangler(['find', 'id: 1'], { stdin: SHOP })).err).toContain(
      "--at '^shop.orders'",
    );
  });

  it('counts the limit over all files, and reads no further', async () => {
    write({ 'a.jsonl': '1\n2\n', 'b.jsonl': '3\n4\n{broken\n' });
    const result = await mangler(['find', '$gt: 1', '--limit', '2', 'a.jsonl', 'b.jsonl']);
    expect(result).toEqual({ status: 0, out: '2\n3\n', err: '' });
  });
});

describe('run', () => {
  it('runs a script from a file, with variables and a table', async () => {
    write({
      'sales.csv': SALES,
      'shops.csv': 'shop,city\na,Oslo\nb,Rome\n',
      's.report':
        'pick($.qty < {{most}})\njoin("shops", $.shop)\nsummarize({city: $.shops.city, 2024: sum($.qty)})',
    });
    const call = 'run -f s.report --var most=4 --table shops=shops.csv --separator , sales.csv';
    expect(await mangler(call.split(' '))).toEqual({
      status: 0,
      out: '{"city":"Oslo","2024":4}\n',
      err: '',
    });
  });

  it.each([
    ['--var', '-1.5', '-1.5'],
    ['--var', 'true', 'true'],
    ['--var', 'false', 'false'],
    ['--var', '007', '"007"'],
    ['--var', '1e999', '"1e999"'],
    ['--var', 'a=b', '"a=b"'],
    ['--var', '12345678901234567891', '12345678901234567891'],
    ['--arg', '5', '"5"'],
  ])('takes %s %s as %s', async (flag, text, json) => {
    const { out } = await mangler(['run', 'select([{{a.b}}])', flag, `a.b=${text}`], {
      stdin: '0',
    });
    expect(out).toBe(`[${json}]\n`);
  });

  it('names a variable that is missing or idle', async () => {
    expect((await mangler(['run', 'limit({{n How many}})'])).err).toContain('n (How many)');
    expect((await mangler(['run', 'count()', '--var', 'm=1'])).err).toContain('no variable {{m}}');
  });

  it('leaves a variable with a type to the report, and needs none that has a default', async () => {
    const script = 'select([{{a:text}}, {{b:number=0}}, {{c:date?}}, {{d:number=2}}].join("|"))';
    const { out, err } = await mangler(['run', script, '--var', 'a=1.50', '--var', 'd='], {
      stdin: '1',
    });
    expect([out, err]).toEqual([expect.stringContaining('1.50|0||2'), '']);
  });

  it('says that a blank variable is missing', async () => {
    const { out, err } = await mangler(['run', 'pick($ == {{n}})', '--var', 'n='], { stdin: '1' });
    expect([out, err]).toEqual(['', 'note: --var n is blank, so it is a missing value\n']);
  });

  it('passes on the time zone and the locale', async () => {
    const stdin = '"2024-01-01T23:30:00Z"';
    const zoned = await mangler(['run', 'select(day($))', '--time-zone', 'Asia/Tokyo'], { stdin });
    expect(zoned.out).toBe('2\n');
    const sorted = await mangler(['run', '-r', 'sort($)', '--locale', 'de'], {
      stdin: '["z","ä"]',
    });
    expect(sorted.out).toBe('ä\nz\n');
  });

  it('fails on an unknown field, which --no-strict makes a note', async () => {
    const argv = ['run', 'summarize({n: sum($.qtty)})'];
    const strict = await mangler(argv, { stdin: SALES });
    expect([strict.status, strict.err]).toEqual([5, expect.stringMatching(/\$\.qty[^]*\^\n$/)]);
    const lenient = await mangler([...argv, '--no-strict', '--strict'], { stdin: SALES });
    expect(lenient).toEqual({ status: 0, out: '{"n":0}\n', err: expect.stringMatching(/^note: /) });
  });

  it('names the step and record of a failure', async () => {
    const { status, err } = await mangler(['run', 'select($ - 1)'], { stdin: '[1,"x"]' });
    expect([status, err]).toEqual([5, expect.stringContaining('in select, record 2')]);
  });

  it('has a budget only if it is given one', async () => {
    const stdin = JSON.stringify(Array(500).fill('ab'));
    const argv = ['run', 'pick($.includes("b")) count()'];
    expect((await mangler(['run', 'pick(/b/.test($)) count()'], { stdin })).out).toBe('500\n');
    const { status, err } = await mangler([...argv, '--max-steps', '50'], { stdin });
    expect([status, err]).toEqual([5, expect.stringContaining('--max-steps is 50')]);
  });

  it('reads a table with its own flags and no others, and says which it needs', async () => {
    write({ 't.csv': 'shop;n\na;1.200\n' });
    const argv = ['run', 'join("t", $.shop) select($.t.n) limit(1)', '--table', 't=t.csv'];
    const { status, err } = await mangler([...argv, '--numbers', 'point'], { stdin: SALES });
    expect([status, err]).toEqual([
      5,
      expect.stringContaining("--table-options 't=--numbers comma'"),
    ]);
    const cured = await mangler([...argv, '--table-options', 't=--numbers comma'], {
      stdin: SALES,
    });
    expect(cured.out).toBe('1200\n');
  });

  it('splits the flags of a table as a shell would', async () => {
    write({ 't.json': '{"my data":[{"shop":"a","n":"x y"},{"shop":"a","n":"\\""}]}' });
    const own = ['t=--at "^my data"', String.raw`t=--where 'n: {$ne: "x y"}' --where n:\ /\"/`];
    const argv = ['run', 'join("t", $.shop) select($.t.n) limit(1)', '--table', 't=t.json'];
    const flags = own.flatMap((text) => ['--table-options', text]);
    expect((await mangler([...argv, ...flags], { stdin: SALES })).out).toBe('"\\""\n');
  });

  it('ignores case in the filters of the script too', async () => {
    const stdin = '{"headers":{"Token":"s","a":1}}';
    const { out } = await mangler(['run', 'omit("token")', '--ignore-case'], { stdin });
    expect(out).toBe('{"headers":{"a":1}}\n');
  });
});

describe('shape', () => {
  it('gives rows, with the file if there are several', async () => {
    write({ 'a.json': '{"x":{"y":1}}', 'b.yaml': 'z: 2' });
    const { out } = await mangler(['shape', '--max-depth', '1', 'a.json', 'b.yaml']);
    expect(out).toBe(
      lines(
        '{"file":"a.json","filter":"^x","count":1,"types":{"object":1}}',
        '{"file":"b.yaml","filter":"^z","count":1,"types":{"number":1},"example":2}',
      ),
    );
  });

  it('is a table on a terminal', async () => {
    const stdin = '{"a":["7",null,null],"b":12345678901234567891}';
    expect((await mangler(['shape'], { stdin, columns: 80 })).out).toBe(
      lines(
        'filter  count  types           example',
        '──────  ─────  ──────────────  ────────────────────',
        '^a          1  array',
        '^a[]        3  null, 1 string  "7"',
        '^b          1  bigint          12345678901234567891',
      ),
    );
  });

  it('lowers the depth on a terminal, unless it is given', async () => {
    const wide = (value) => Object.fromEntries([...'abcdefghij'].map((key) => [key, value]));
    const stdin = JSON.stringify(wide(wide(wide(1))));
    const count = ({ out }) => out.match(/^\^|"\^/gm).length;
    const lowered = await mangler(['shape'], { stdin, columns: 80 });
    expect(count(lowered)).toBe(110);
    expect(lowered.err).toContain('110 of 1110 places, to a depth of 2; --max-depth 3');
    expect(count(await mangler(['shape', '--max-depth', 'all'], { stdin, columns: 80 }))).toBe(
      1110,
    );
    expect(count(await mangler(['shape'], { stdin }))).toBe(1110);
  });
});

describe('diff', () => {
  it('pairs, skips, and tells by its status', async () => {
    write({ 'a.csv': 'id,n,at\n1,5,x\n2,6,x\n', 'b.csv': 'id,n,at\n2,7,y\n1,5,y\n' });
    expect(await mangler('diff a.csv b.csv --pair-by id --skip at'.split(' '))).toEqual({
      status: 1,
      out: '{"kind":"changed","path":"[0].n","before":6,"after":7}\n',
      err: '',
    });
    expect(await mangler(['diff', 'a.csv', 'a.csv'])).toEqual({ status: 0, out: '', err: '' });
  });

  it('shows a change of type in its table, and cuts no value', async () => {
    write({ 'a.json': '{"v":1,"x":null}', 'b.yaml': 'v: "1"' });
    const argv = ['diff', 'a.json', 'b.yaml'];
    expect((await mangler(argv, { columns: 80 })).out).toBe(
      lines(
        'kind     path  before  after',
        '───────  ────  ──────  ─────',
        'changed  v     1       "1"',
        'removed  x     null',
      ),
    );
    expect((await mangler(argv, { columns: 20 })).out).toContain('  "after": "1"\n');
  });
});
