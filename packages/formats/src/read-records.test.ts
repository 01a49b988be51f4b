import type { ManglerError } from '@mangler/core';
import { describe, expect, it, vi } from 'vitest';
import { refusal, whilePolluted } from '../../../tooling/config/test-helpers.js';
import { readRecords, type ReadRecordsOptions } from './index.js';

function cut(text: string, size: number): string[] {
  return Array.from({ length: Math.ceil(text.length / size) }, (_, n) =>
    text.slice(n * size, (n + 1) * size),
  );
}

async function outcome(source: string | string[], options?: ReadRecordsOptions) {
  const stream = readRecords(source, options);
  const records: unknown[] = [];
  let error: ManglerError | undefined;
  try {
    for await (const record of stream) records.push(record);
  } catch (thrown) {
    error = thrown as ManglerError;
  }
  return { records, error, notes: stream.notes, columns: stream.columns };
}

/** Reads whole and in small chunks, which must agree. */
async function read(text: string, options?: ReadRecordsOptions) {
  const whole = await outcome(text, options);
  expect(await outcome(cut(text, text.length > 5000 ? 997 : 1), options)).toEqual(whole);
  return whole;
}

async function records(text: string, options?: ReadRecordsOptions) {
  const result = await read(text, options);
  if (result.error) throw result.error;
  return result.records;
}

describe('what a record is', () => {
  it.each([
    ['', []],
    [' \n', []],
    ['[]', []],
    ['[1, "😀", {"a": [null]}]', [1, '😀', { a: [null] }]],
    ['{"a": 1}', [{ a: 1 }]],
    ['7', [7]],
    ['"x"\n"y"', ['x', 'y']],
    ['1\ntrue\n[2]\n', [1, true, [2]]],
    ['[1]\r\n\r\n[2]\r[3]', [[1], [2], [3]]],
    ['{}{} {\n"a": 1\n}\n{}\n', [{}, {}, { a: 1 }, {}]],
    ['\uFEFF{"a":1}\n\uFEFF{"a":2}\n', [{ a: 1 }, { a: 2 }]],
    ['{"a":1,"a":2}', [{ a: 2 }]],
  ])('reads %j with no note', async (text, expected) => {
    expect(await read(text)).toEqual({ records: expected, notes: [], columns: [] });
  });

  it('takes a lone array as one record where the format or name says JSON Lines', async () => {
    for (const options of [
      { format: 'jsonl' },
      { name: 'A.NDJSON' },
      { name: 'a.jsonl.gz' },
    ] as const) {
      expect(await records('[1,2]\n', options)).toEqual([[1, 2]]);
    }
  });

  it('refuses a second value that comes too late to change what the first meant', async () => {
    const long = `"${'x'.repeat(1_000_000)}"`;
    const { records: early, error } = await read(`[${long}]\n[2]`);
    expect(early).toHaveLength(1);
    expect(error).toEqual(refusal('syntax', "`format: 'jsonl'`", { line: 2, column: 1 }));
    expect(await records(`[${long}]\n[2]`, { format: 'jsonl' })).toHaveLength(2);
    expect(await records(`{"a":${long}}\n[2]`)).toHaveLength(2);
    expect(await records(`${long.replace('"x', '"xx')}\n`)).toHaveLength(1);
    expect(await records(`${' '.repeat(1_000_001)}{"a":1}`)).toEqual([{ a: 1 }]);
  });

  it('takes limit, test and located without at', async () => {
    expect(await records('[1,2,3,oops', { limit: 2 })).toEqual([1, 2]);
    expect(await records('oops{', { limit: 0 })).toEqual([]);
    expect(await records('[1,2]', { test: (n) => n === 2, located: true })).toEqual([
      { value: 2, key: 1, path: '[1]' },
    ]);
  });

  it.each([
    ['{"ok":1,"few":[{}],"data":{"a.b":[{"n":1},{"n":2}]}}', {}],
    ['[{"0":[{"n":1},{"n":2}]}]', {}],
    ['[{"n":1},{"n":2}]', { format: 'jsonl' as const }],
  ])('suggests an at that reads the records wrapped in %s', async (text, options) => {
    const { notes } = await read(text, options);
    expect(notes).toMatchObject([{ code: 'wrapped', source: 'input' }]);
    const at = notes[0]!.parts!.find((part) => typeof part !== 'string')!.value as string;
    expect(await records(text, { ...options, at })).toEqual([{ n: 1 }, { n: 2 }]);
    expect((await read(text + text, options)).notes).toEqual([]);
  });
});

describe('working out the format', () => {
  it.each([
    ['"a"\n"b"\n', 'x.csv', [{ a: 'b' }]],
    ['"a"\n"b"\nc\n', '', [{ a: 'b' }, { a: 'c' }]],
    ['[id],[n]\nx,2\n', '', [{ '[id]': 'x', '[n]': 2 }]],
    ['tag\nred\n[1]\nblue\n', '', [{ tag: 'red' }, { tag: '[1]' }, { tag: 'blue' }]],
    ['a,b\nx,"see\n{\n}"\n', '', [{ a: 'x', b: 'see\n{\n}' }]],
    ['\n{"a":1}\n', 'x.csv', [{ a: 1 }]],
  ])('reads %j named %j', async (text, name, expected) => {
    expect(await records(text, { name })).toEqual(expected);
  });

  it.each([
    ['\nListening on 80\n{"a":1}\n', 2],
    ['[INFO] ready, set\r\nmore\r\n{"a":1}\r\n', 1],
    ['HTTP/1.1 200 OK\n\n{\n  "a": 1\n}\n', 1],
    ['pairs\n[1,2]\n[3,4]\n', 1],
  ])('takes no JSON under a banner for a table: %j', async (text, line) => {
    expect((await read(text)).error).toEqual(refusal('syntax', 'not JSON', { line }));
  });

  it('takes quoted lines for one column, though only a late one shows it', async () => {
    const rows = await records(`"name"\n${'"x"\n'.repeat(200)}"a ""b"" c"\n`);
    expect(rows.at(-1)).toEqual({ name: 'a "b" c' });
  });

  it('believes a name that says JSON, and puts it in the message', async () => {
    const { error } = await read('a,b\n1,2', { name: 'x.geojson' });
    expect(error?.message).toBe('"x.geojson": Expected a value, got "a" (line 1, column 1)');
  });
});

describe('faults', () => {
  it.each([
    ['// hi\n{}', [], 'comment', 1, 1],
    ['[1,\n2 /* two */]', [1, 2], 'comment', 2, 3],
    ['[1,\r\n2,\r\n]', [1, 2], 'trailing comma', 3, 1],
    ['{"a":1,\r}', [], 'trailing comma', 2, 1],
    ['[0,NaN]', [0], 'no NaN', 1, 4],
    ['[-Infinity]', [], 'Infinity', 1, 2],
    ['[1,1e999]', [1], 'too large', 1, 4],
    [`[${'9'.repeat(400)}.5]`, [], 'too large', 1, 2],
    ['[007]', [], 'leading zeros', 1, 2],
    ['[1.]', [], 'no JSON number', 1, 2],
    ["{'a':1}", [], 'single quote', 1, 2],
    ['{“a”:1}', [], 'curly quote', 1, 2],
    ['[1,\u00a02]', [1], 'U+00A0', 1, 4],
    ['[😀]', [], '"😀"', 1, 2],
    ['{"a" 1}', [], 'Expected ":"', 1, 6],
    ['{"a":}', [], 'Expected a value', 1, 6],
    ['["C:\\data"]', [], 'no escape', 1, 5],
    ['["\\u12x4"]', [], 'four hexadecimal', 1, 3],
    ['["a\tb"]', [], 'must be escaped', 1, 4],
    ['[\n "open,\n"b"]', [], 'not closed', 2, 2],
    ['["a",\n"b\\', ['a'], 'not closed', 2, 1],
    ['[1,\n23', [1], 'cut off', 2, 3],
    ['{"a":[1,\n2\n\n', [], 'cut off', 2, 2],
    ['[1]]', [1], 'Expected a value', 1, 4],
    ['{"a":1},\n{"a":2}', [{ a: 1 }], 'got ","', 1, 8],
    ['{"a":1\n{"a":2}\n', [], 'at line 2', 1, 1],
    ['{}\n{}\n{"a":\n{}\n{}\n', [{}, {}], 'at line 5', 3, 1],
    ['{}\n{"a":[\n{}\n', [{}], 'cut off', 2, 1],
    ['{}\n{}\n{"a":1e400}\n', [{}, {}], 'too large', 3, 6],
    ['{\n"a":1\n}\n{\n"a":x\n}', [{ a: 1 }], 'got "x"', 5, 5],
  ])('delivers what comes before the fault in %j', async (text, before, cause, line, column) => {
    const { records, error } = await read(text);
    expect(records).toEqual(before);
    expect(error).toEqual(refusal('syntax', cause, { line, column }));
    expect((await read(text, { at: '^none' })).error).toEqual(error);
  });

  it('allows 1,000 levels and no more', async () => {
    const deep = (levels: number) => '['.repeat(levels) + ']'.repeat(levels);
    for (const options of [{}, { at: 'a' }, { at: '^a' }, { badLines: 'skip' as const }]) {
      const lines = { ...options, format: 'jsonl' as const };
      expect((await outcome(`1\n${deep(1000)}\n`, lines)).error).toBeUndefined();
      expect((await outcome(`1\n${deep(1001)}\n`, lines)).error).toEqual(
        refusal('limit', '1000', { line: 2, column: 1001 }),
      );
    }
  });

  it.each([
    ['["123456",\n"1234567"]', {}],
    ['"123456"\n"1234567"\n', {}],
    ['"123456"\n"1234567"\n', { format: 'jsonl', badLines: 'skip' }],
    ['["123456",\n[1,2,3,4,oops]]', {}],
    ['{"passed":"over, however long","a":["123456",\n123456789]}', { at: 'a' }],
    ['[{"a":"123456"},{"a":\n"1234567"}]', { at: '^[].a' }],
  ] as const)('refuses the long record in %j', async (text, options) => {
    const { records, error } = await read(text, { ...options, maxRecordLength: 8 });
    expect(records).toEqual(['123456']);
    expect(error).toEqual(refusal('limit', '`maxRecordLength`', { line: 2, column: 1 }));
  });

  it.each(['["', '{"', '[1'])('stops reading an endless token after %s', async (start) => {
    function* endless() {
      yield start;
      for (;;) yield '1'.repeat(10_000);
    }
    const reading = readRecords(endless(), { at: '*', maxRecordLength: 50_000 }).toArray();
    await expect(reading).rejects.toEqual(refusal('limit', '50000'));
  });

  it('skips bad lines whole, and counts them', async () => {
    const text = 'ready\r\n{"a":1}\r{"a":2,\n\n{"a":3} x\n{"a":4}\n{"a":1e999';
    const options = { name: 'log.jsonl', badLines: 'skip', at: 'a' } as const;
    const { records, notes } = await read(text, options);
    expect(records).toEqual([1, 4]);
    expect(notes).toMatchObject([{ code: 'bad-lines', line: 1, column: 1 }]);
    expect(notes[0]!.message).toMatch(/4 bad lines, the first on line 1.*"ready"$/);
    expect((await read(text, { ...options, limit: 1 })).notes[0]!.message).toContain('1 bad line,');
    expect((await read('{}\n{\n', { badLines: 'skip' })).error?.code).toBe('syntax');
  });
});

describe('numbers', () => {
  it('keeps every digit of a long whole number, and says so once', async () => {
    const text =
      '{}\n{"a":9007199254740991}\n{"__proto__":[-9007199254740992]}\n12345678901234567890\n';
    const { records, notes } = await read(text);
    expect(records).toEqual([
      {},
      { a: 9007199254740991 },
      { ['__proto__']: [-9007199254740992n] },
      12345678901234567890n,
    ]);
    expect(notes).toMatchObject([{ code: 'precision', line: 3, column: 15 }]);
  });

  it.each([
    ['text', '9007199254740993'],
    ['bigint', 9007199254740993n],
  ] as const)('needs no note with bigIntegers: %s', async (bigIntegers, id) => {
    expect(await read('[{"id":9007199254740993}]', { bigIntegers })).toMatchObject({
      records: [{ id }],
      notes: [],
    });
  });

  it('takes no string for a long number', async () => {
    const strings = ['\u00001', `${'\0'.repeat(10)}2`, '9007199254740993', ' 9007199254740993 '];
    const text = `{}\n[${JSON.stringify(strings)},9007199254740993]\n`;
    expect(await records(text)).toEqual([{}, [strings, 9007199254740993n]]);
  });

  it.each([
    ['0.30000000000000004', 0],
    ['1.50000000000000000000', 0],
    ['0.00000000000000000000000125', 0],
    ['1e300', 0],
    ['0e-999', 0],
    ['1.23456789012345678', 1],
    ['123456789012345678e0', 1],
    ['1e-999', 1],
  ])('gives %s this many notes: %i', async (number, count) => {
    for (const text of [`[0,${number}]`, `{}\n[${number}]\n`]) {
      const { records, notes } = await read(text);
      expect(records.flat()[1]).toBe(Number(number));
      expect(notes).toHaveLength(count);
    }
  });
});

describe('at', () => {
  it("gives matches in the file's order, and each of a repeated key", async () => {
    expect(await records('{"9":1,"1":2,"9":3}', { at: '?' })).toEqual([1, 2, 3]);
    const test = (value: unknown) => typeof value === 'number';
    expect(await records('{"a":{"9":1,"1":2,"9":3}}', { at: '*', test })).toEqual([1, 2, 3]);
  });

  it('locates elements, whatever was passed over before them', async () => {
    expect(await records('[0,{},{"a b":[5,6]}]', { at: 'a b', located: true })).toEqual([
      { value: 5, key: 0, path: '[2].a b[0]' },
      { value: 6, key: 1, path: '[2].a b[1]' },
    ]);
  });

  it('finds a name however it is spelled, and however long', async () => {
    const text = '{"x":{"a\\u002bb":1,"a+b":2,"aab":3},"a name of some length":4}';
    expect(await records(text, { at: ['a+b', 'a name of some length'] })).toEqual([1, 2, 4]);
  });

  it.each([
    ['a.?', [1, 2]],
    ['?.b', [1, { b: 4 }]],
    ['[1]', [2]],
    ['^x.a[].?', []],
  ])('passes over no match of %s', async (at, expected) => {
    const text = '{"x":{"y":{"a":{"b":1,"c":2}},"z":{"b":{"b":4}},"w":[[1,2]]}}';
    expect(await records(text, { at })).toEqual(expected);
  });

  it.each([
    ['{"a":{"x":[1],"b":1,"y":{"b":0}},"b":0}', [1]],
    ['{ "a" : { "b" : "t" } }', ['t']],
    ['{"a":{"b":1,"b":2},"\\u0061":{"b":3}}', [1, 2, 3]],
    ['{"a":{"b":[1,{"b":2}]}}', [1, { b: 2 }]],
    ['{"a":{"b":12345678901234567890}}', [12345678901234567890n]],
    ['{"a":[{"b":1}]},{"a":{}},null', []],
  ])('follows a line of names through the elements %s', async (elements, expected) => {
    const text = `[{"a":{"b":7}},${elements},{"a":{"b":8}}]`;
    expect(await records(text, { at: '^[].a.b' })).toEqual([7, ...expected, 8]);
  });

  it.each(['{"a":1,}', '{"a":1,"x":2,}', '{"a":1, }', '{"x":2"a":1}', '{"a":01}', '{"a":1},'])(
    'refuses %s on a line of names',
    async (element) => {
      const { error } = await read(`[{"a":7},${element}]`, { at: '^[].a' });
      expect(error?.code).toBe('syntax');
    },
  );

  it('finds the end of a line of names after many elements that lack it', async () => {
    expect(await records(`[${'{"x":0},'.repeat(20)}{"a":1}]`, { at: '^[].a' })).toEqual([1]);
  });

  it('searches inside matches that fail the test, to the greatest depth', async () => {
    const text = `${'{"a":'.repeat(1000)}7${'}'.repeat(1000)}`;
    expect(await readRecords(text, { at: 'a', test: (a) => a === 7 }).toArray()).toEqual([7]);
  });

  it('takes CSV and JSON Lines as a list of records', async () => {
    const table = 'name,2025,2024\nx,1,2\ny,3,4\n';
    const options = { headerLine: 1 };
    expect(await read(table, { ...options, at: '^[1].?' })).toMatchObject({
      records: ['y', 3, 4],
      columns: [],
    });
    expect((await read(table, { ...options, at: '^[]' })).columns).toEqual([
      'name',
      '2025',
      '2024',
    ]);
    expect(await records('{"a":1}\n{"a":2}', { at: '^[1].a' })).toEqual([2]);
  });

  it.each([
    ['$.a[*].b', 'A filter has no $'],
    ['^a.b', 'written []'],
  ])('says what %s may lack', async (at, hint) => {
    expect((await read('{"a":[{"b":1}]}', { at })).notes[0]!.message).toContain(hint);
  });

  it('notes that nothing matched', async () => {
    expect((await read('5', { at: [/a/, 'b'], test: Boolean })).notes).toMatchObject([
      { code: 'no-match', message: '`at` matched nothing that passed the test: "/a/", "b"' },
    ]);
  });
});

describe('options', () => {
  it('turns notes into errors with strict', async () => {
    const text = '[1,9007199254740993]';
    expect(await read(text, { strict: ['precision'] })).toMatchObject({
      records: [1],
      error: { code: 'argument', line: 1, column: 4 },
    });
    expect(await records(text, { strict: ['wrapped'] })).toHaveLength(2);
    expect((await read('{}', { at: 'a', strict: true, name: 'f' })).error).toEqual(
      refusal('argument', '"f": `strict`'),
    );
  });

  it.each(['[{"a":1},\n[{"a":1,"\\u0061":2}]]', '{"a":1}\n[{"a":1,"a":2}]\n'])(
    'refuses the repeated key in %j with strict',
    async (text) => {
      const { records, error } = await read(text, { strict: true });
      expect(records).toEqual([{ a: 1 }]);
      expect(error).toEqual(refusal('syntax', '"a" is repeated', { line: 2, column: 9 }));
    },
  );

  it.each([
    [{ at: 'a[-1]' }, 'from the end'],
    [{ format: 'xml' }, 'format'],
    [{ encoding: 'klingon' }, '`encoding`'],
    [{ strict: ['precison'] }, 'note codes'],
    [{ skip: 'a' }, 'needs `at`'],
    [{ test: async () => Promise.resolve(true) }, 'async'],
    [{ drilldown: true }, 'unknown option'],
  ])('refuses %j before reading', (options, text) => {
    expect(() => readRecords('[]', options as never)).toThrow(refusal('argument', text));
  });

  it('takes no option from Object.prototype', async () => {
    expect(await whilePolluted(() => readRecords('[1]'), 'at').toArray()).toEqual([1]);
  });
});

describe('sources', () => {
  const text = '{"a":"é😀"}\n{"a":2}\n';
  const bytes = new TextEncoder().encode(text);

  function* reusing() {
    const chunk = new Uint8Array(1);
    for (const byte of bytes) yield chunk.fill(byte);
  }

  it.each([
    ['bytes', () => bytes],
    ['a Blob', () => new Blob([bytes])],
    ['a web stream', () => new Blob([bytes]).stream()],
    ['one buffer, filled again and again', reusing],
    [
      'text and bytes in turn',
      () => [bytes.subarray(0, 7), '', bytes.subarray(7, 8), text.slice(7)],
    ],
  ])('reads %s', async (_, make) => {
    expect(await readRecords(make()).toArray()).toEqual([{ a: 'é😀' }, { a: 2 }]);
  });

  it.each([5, null, {}, [{ a: 1 }]])('refuses %j as a source', async (source) => {
    const reading = async () => readRecords(source as never).toArray();
    await expect(reading).rejects.toEqual(refusal('argument', 'Uint8Array'));
  });

  it.each([
    ['windows-1252', Buffer.from('"\xe9"', 'latin1')],
    ['utf-16le', Buffer.from('\uFEFF"é"', 'utf16le')],
    ['utf-16be', Buffer.from('"é"', 'utf16le').swap16()],
  ])('offers %s for bytes that are not UTF-8', async (encoding, file) => {
    const error = await readRecords(file)
      .toArray()
      .catch((thrown: unknown) => thrown);
    expect(error).toEqual(refusal('syntax', 'not text in the encoding "utf-8"'));
    expect((error as ManglerError).choices?.map(({ options }) => options)).toContainEqual({
      encoding,
    });
    expect(await readRecords(file, { encoding }).toArray()).toEqual(['é']);
  });

  it.each([['"a\0"'], [Uint8Array.of(49, 10, 0xc3)]])('refuses %j as text', async (source) => {
    await expect(readRecords(source).toArray()).rejects.toEqual(refusal('syntax', 'not text'));
  });

  it('gives a line of a live source at once, and closes the source when left', async () => {
    const cancel = vi.fn();
    const live = new ReadableStream<string>({
      start: (source) => source.enqueue('{"a":1}\n'),
      cancel,
    });
    for await (const record of readRecords(live)) {
      expect(record).toEqual({ a: 1 });
      break;
    }
    expect(cancel).toHaveBeenCalledOnce();
  });

  it.each([{ limit: 3 }, { limit: 3, at: 'a' }])(
    'reads no further than %j needs',
    async (options) => {
      let given = 0;
      const closed = vi.fn();
      function* endless() {
        try {
          for (;;) yield `{"a":${given++}}\n`;
        } finally {
          closed();
        }
      }
      expect(await readRecords(endless(), options).toArray()).toHaveLength(3);
      expect(given).toBe(3);
      expect(closed).toHaveBeenCalledOnce();
    },
  );
});
