import { Readable } from 'node:stream';
import { recordStream } from '@mangler/core/internal';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { nested, refusal, runs } from '../../../tooling/config/test-helpers.js';
import { readRecords } from './read-records.js';
import { writeRecords, type WriteOptions } from './write-records.js';

type Records = Parameters<typeof writeRecords>[0];

async function chunksOf(records: Records, options?: WriteOptions) {
  const chunks: string[] = [];
  for await (const chunk of writeRecords(records, options)) chunks.push(chunk);
  return chunks;
}

const write = async (records: Records, options?: WriteOptions) =>
  (await chunksOf(records, options)).join('');

/** Writes an array and a stream of it, which must agree. */
async function csv(records: unknown[], options?: WriteOptions) {
  const text = await write(records, { format: 'csv', ...options });
  expect(await write(records.values(), { format: 'csv', ...options })).toBe(text);
  return text;
}

const streamOf = (batches: unknown[][], columns: string[]) =>
  recordStream({
    batches: Readable.from(batches)[Symbol.asyncIterator](),
    close: () => Promise.resolve(),
    columns: () => columns,
  });

class Point {
  x = 1n;
}

describe('JSON', () => {
  it.each([
    [
      { id: 2n ** 64n, list: [1n, undefined], no: undefined },
      '{"id":18446744073709551616,"list":[1,null]}',
    ],
    [{ at: new Date(0), bad: new Date(NaN) }, '{"at":"1970-01-01T00:00:00.000Z","bad":null}'],
    [undefined, 'null'],
    [[new Set([1]), new Map([['a', 1]]), new Map([[1, 2]])], '[[1],{"a":1},[[1,2]]]'],
    [[new Point(), new String('a'), new Number(1), new Boolean(true)], '[{"x":1},"a",1,true]'],
  ])('writes record %# on a line', async (record, line) => {
    expect(await write([record])).toBe(`${line}\n`);
  });

  it('writes an array as JSON.stringify does, also the careful way', async () => {
    const indents = fc.constantFrom(undefined, 2, '\t');
    await fc.assert(
      fc.asyncProperty(fc.array(fc.jsonValue()), indents, async (values, indent) => {
        const options = { format: 'json', indent } as const;
        const expected = (list: unknown) => `${JSON.stringify(list, null, indent)}\n`;
        expect(await write(values, options)).toBe(expected(values));
        expect(await write([[1n, values]], options)).toBe(expected([[1, values]]));
      }),
      runs(200),
    );
  });

  it("keeps the order of a source's columns", async () => {
    const rows = [{ name: 'x', 2025: 1, 2024: { b: 1, a: 2 }, more: 3, last: 4 }];
    const columns = ['name', '2025', '2024'];
    const line = '{"name":"x","2025":1,"2024":{"b":1,"a":2},"more":3,"last":4}\n';
    expect(await write({ rows, columns })).toBe(line);
    expect(await write(streamOf([rows, rows], columns))).toBe(line + line);
  });
});

describe('CSV', () => {
  it.each<[unknown[], string, WriteOptions?]>([
    [[{ a: { 'b.c': [1] }, 'x y.z': 2 }], '"a[""b.c""][0]",x y.z\n1,2\n'],
    [[{ t: [1], z: 1 }, { t: [1, 2] }], 't[0],t[1],z\n1,,1\n1,2,\n'],
    [
      [{ g: null, z: 1 }, { g: { a: { b: 1 } } }, { g: { a: {} } }, { g: '' }],
      'g.a.b,z\n,1\n1,\n,\n,\n',
    ],
    [[{ g: 'x' }, { g: { a: 1 } }], 'g,g.a\nx,\n,1\n'],
    [[{ a: [], b: NaN, c: undefined, d: true }], 'a,b,c,d\n[],,,true\n'],
    [
      [{ a: 2n ** 64n, b: new Date(0), c: new Set([1]) }],
      'a,b,c\n18446744073709551616,1970-01-01T00:00:00.000Z,[1]\n',
    ],
    [[1, null, 'a;b', new Date(0)], 'value\n1\n""\n"a;b"\n1970-01-01T00:00:00.000Z\n'],
    [[[1, 2]], 'value[0],value[1]\n1,2\n'],
    [[new Point(), JSON.parse('{"__proto__":2}')], 'x,__proto__\n1,\n,2\n'],
    [[], ''],
    [[{}], ''],
    [[], 'a,b\n', { columns: ['a', 'b'] }],
    [
      [{ a: 1, g: { x: 2, y: 3 }, t: [4], z: 5 }],
      'g.y,no,t,a\n3,,[4],1\n',
      { columns: ['g.y', 'no', 't', 'a'] },
    ],
    [[{ g: { x: 2 } }, { g: 1 }], 'g.x\n2\n""\n', { columns: ['g.x'] }],
    [[{ a: 'x,y', b: 'p\tq' }], 'a\tb\nx,y\t"p\tq"\n', { format: 'tsv' }],
    [
      [{ a: -1.5, b: '1.5' }],
      '\uFEFFa;b\r\n-1,5;1.5\r\n',
      { separator: ';', numbers: 'comma', bom: true, newline: '\r\n' },
    ],
    [[{ a: 1.5, b: 2 }], 'a,b\n"1,5",2\n', { numbers: 'comma' }],
    [[{ '=a': 'x;=1', b: -Infinity }], `'=a,b\nx;'=1,'-Infinity\n`],
    [[{ a: 'x,=1', b: 1 }], 'a;b\n"x,=1";1\n', { separator: ';' }],
    [
      [{ a: ' x', b: 'x ', c: 'x\t', d: '\u00A0x', e: 'x y' }],
      'a,b,c,d,e\n" x","x ","x\t","\u00A0x",x y\n',
    ],
    [[{ '=a': '=1', b: 'x;=1' }], '=a,b\n=1,x;=1\n', { escapeFormulas: false }],
  ])('writes table %#', async (records, text, options) => {
    expect(await csv(records, options)).toBe(text);
  });

  it.each([
    '=1+1',
    '+A1',
    '-2+3',
    '@SUM(1)',
    ' =1',
    '\t1',
    '＝1',
    '－1',
    '-',
    '-1e',
    '-R$17',
    '-$5+A1',
    '-5%*2',
  ])('escapes %j', async (a) => {
    expect(parse(await csv([{ a }]))).toEqual([['a'], [`'${a}`]]);
  });

  it.each([
    '-4.50',
    '-1,234.50',
    '-1.234,50',
    '+7',
    '-007',
    '-1e5',
    'a=b',
    '-$17.50',
    '-8%',
    '-12,50 €',
    '-R$17,50',
    'a;-$5',
  ])('leaves %j alone', async (a) => {
    expect(parse(await csv([{ a }]))).toEqual([['a'], [a]]);
  });

  it.each([
    ['a;=1+1;b', "a;'=1+1;b"],
    ['a\t@SUM(1)\t+A1', "a\t'@SUM(1)\t'+A1"],
    ['a; ＝1', "a;' ＝1"],
    ['a;"=1"', `a;'"=1"`],
    ['=1;=2', "'=1;'=2"],
    ['a;-5;b; c', 'a;-5;b; c'],
  ])('leaves no formula inside %j, as a cell or a name', async (text, safe) => {
    expect(parse(await csv([{ [text]: text }]))).toEqual([[safe], [safe]]);
  });

  it('leaves no formula inside a cell of JSON', async () => {
    expect(parse(await csv([{ a: ['x;=1;'] }], { columns: ['a'] }))[1]).toEqual([`["x;'=1;"]`]);
  });

  // Any of these would take hours if the work grew with the square of the length.
  it.each(['\t', ' ', ';', '; ', ',', '"', '.', '1'])('writes a million of %j', async (unit) => {
    const text = `x${unit.repeat(1e6)}y`;
    const written = await write([{ [text]: 1, b: `-${text.slice(1)}` }], {
      format: 'tsv',
      columns: [text, 'b'],
    });
    expect(written.length).toBeGreaterThan(2e6);
  });

  it('says as data what it refuses', async () => {
    const late = write([{ a: 1 }, { b: 2 }].values(), { format: 'csv', sample: 1 });
    await expect(late).rejects.toMatchObject({
      field: 'b',
      option: 'sample',
      parts: expect.arrayContaining([{ option: 'columns' }, { option: 'sample' }]) as unknown,
    });
    await expect(csv([], { columns: ['a', 'a'] })).rejects.toMatchObject({
      field: 'a',
      option: 'columns',
    });
  });

  it("takes the header from a source's columns, also with no rows", async () => {
    const columns = ['name', '2025', '2024'];
    const rows = [{ 2024: 1, 2025: { q: 2 }, name: 'x' }];
    for (const source of [{ rows, columns }, streamOf([rows], columns)]) {
      expect(await write(source, { format: 'csv' })).toBe('name,2025.q,2024\nx,2,1\n');
    }
    expect(await write(streamOf([], columns), { format: 'csv' })).toBe('name,2025,2024\n');
  });

  it('refuses a column that comes after the sample of a stream, but not of an array', async () => {
    const rows = [{ g: { a: 1 } }, { g: null }, { late: 2 }];
    const options = { format: 'csv', sample: 1 } as const;
    expect(await write(rows, options)).toBe('g.a,late\n1,\n,\n,2\n');
    await expect(write(rows.values(), options)).rejects.toThrow(
      refusal('argument', /record 3 has the column "late".*`columns`.*`sample`/),
    );
    await expect(write([rows[0], { g: 5 }].values(), options)).rejects.toThrow(
      refusal('argument', '"g"'),
    );
  });

  it.each<[unknown[], WriteOptions]>([
    [[{ 'a.b': 1, a: { b: 2 } }], {}],
    [[{ 'a.b': 1 }, { a: { b: 2 } }], {}],
    [[{ 'a.b': 1 }, { a: { b: 2 } }], { sample: 1 }],
    [[{ 'a.b': 1, a: { b: 2 } }], { columns: ['a.b'] }],
    [[], { columns: ['a.b', 'a.b'] }],
  ])('refuses two columns of one name in %j with %j', async (rows, options) => {
    await expect(write(rows.values(), { format: 'csv', ...options })).rejects.toThrow(
      refusal('collision', '"a.b"'),
    );
  });

  it('refuses a name that grows too long', async () => {
    const record = nested(200, (inner) => ({ ['k'.repeat(100)]: inner }));
    await expect(csv([record])).rejects.toThrow(refusal('limit', 'over 10000 characters'));
  });

  it('writes what we and csv-parse read back', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...'a1é😀 ,;|\t"\n=') })
      .map((start) => `${start}z`);
    const number = fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0);
    const row = fc.record(
      { t: text, n: fc.option(number), b: fc.boolean() },
      { noNullPrototype: true },
    );
    const dialect = fc.record({
      separator: fc.constantFrom(',', ';', '\t', '|'),
      numbers: fc.constantFrom('point', 'comma'),
      newline: fc.constantFrom('\n', '\r\n'),
      bom: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1 }), dialect, async (rows, options) => {
        const { separator, numbers } = options;
        const written = await csv(rows, { ...options, escapeFormulas: false });
        expect(await readRecords(written, { numbers, quotes: 'double' }).toArray()).toEqual(rows);
        const spell = (n: number | null) =>
          String(n ?? '').replace('.', numbers === 'comma' ? ',' : '.');
        expect(parse(written, { delimiter: separator, bom: true, columns: true })).toEqual(
          rows.map(({ t, n, b }) => ({ t, n: spell(n), b: String(b) })),
        );
      }),
      runs(300),
    );
  });
});

describe.each(['jsonl', 'json', 'csv'] as const)('the source of %s', (format) => {
  it('is read only as far as chunks are taken, and closed when the loop is left', async () => {
    let [count, isClosed] = [0, false];
    function* endless() {
      try {
        for (;;) yield { n: count++ };
      } finally {
        isClosed = true;
      }
    }
    for await (const chunk of writeRecords(endless(), { format })) if (chunk.length > 100) break;
    expect([count <= 20_000, isClosed]).toEqual([true, true]);
  });

  it('has each record written before the next is waited for', async () => {
    const live = new Readable({ objectMode: true, read() {} });
    live.push({ n: 41 });
    for await (const chunk of writeRecords(live, { format, sample: 1 }))
      if (chunk.includes('41')) break;
    expect(live.destroyed).toBe(true);
  });

  it('is closed though nothing was taken', async () => {
    const source = Object.assign([1].values(), { close: vi.fn() });
    await writeRecords(source, { format })[Symbol.asyncIterator]().return!();
    expect(source.close).toHaveBeenCalledOnce();
  });

  it('has its records written before its error is thrown', async () => {
    function* failing() {
      yield { n: 41 };
      throw new Error('gone');
    }
    let text = '';
    const writing = async () => {
      for await (const chunk of writeRecords(failing(), { format })) text += chunk;
    };
    await expect(writing()).rejects.toThrow('gone');
    expect(text).toContain('41');
  });

  it('may reuse one object for every record', async () => {
    function* reusing() {
      for (const record = { n: 41 }; record.n < 43; record.n++) yield record;
    }
    expect(await write(reusing(), { format })).toMatch(/41[^]*42/);
  });

  it('is written in chunks of bounded length', async () => {
    const rows = Array.from({ length: 3000 }, () => ({ text: 'x'.repeat(100) }));
    for (const source of [rows, rows.values(), streamOf([rows], [])]) {
      const chunks = await chunksOf(source, { format });
      expect(chunks.filter((chunk) => chunk === '' || chunk.length > 70_000)).toEqual([]);
      expect(chunks.join('').replace(/text|[^x]/g, '')).toHaveLength(300_000);
    }
  });

  it('may hold no cycle, and no nesting past the limit', async () => {
    const loop: Record<string, unknown> = {};
    loop.self = [loop];
    await expect(write([loop], { format })).rejects.toThrow(refusal('cycle'));
    await expect(write([nested(5000)], { format })).rejects.toThrow(refusal('limit'));
  });
});

it.each<[unknown, unknown, string]>([
  ['abc', {}, 'the records must be'],
  [{ a: 1 }, {}, 'the records must be'],
  [new Readable(), {}, 'readRecords'],
  [[], { format: 'xml' }, '"format"'],
  [[], { indent: 'x' }, '"indent"'],
  [[], { indent: 11 }, '"indent"'],
  [[], { separator: '"' }, '"separator"'],
  [[], { sample: 0 }, '"sample"'],
  [[], { columns: [1] }, '"columns"'],
  [[], { header: false }, 'unknown option'],
])('refuses bad arguments at once (%#)', (records, options, message) => {
  expect(() => writeRecords(records as never, options as never)).toThrow(
    refusal('argument', message),
  );
});
