import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { takeScan, valueAt } from '@mangler/core/internal';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { readRecords } from '../index.js';
import { JsonReader } from '../json/json-reader.js';
import { inputNotes } from '../notes.js';
import { EveryRecord } from '../select/every-record.js';
import { Results } from '../select/results.js';
import { Input } from '../text/input.js';
import { BATCH_ROWS, LineBatches } from './line-batches.js';
import { LinesReader } from './lines-reader.js';

const encode = (text) => new TextEncoder().encode(text);
const linesOf = (count, lineAt) =>
  Array.from({ length: count }, (_, at) => `${lineAt(at)}\n`).join('');
const valueIn = (record, path) =>
  path.reduce((value, key) => (Object.hasOwn(Object(value), key) ? value[key] : undefined), record);

const batchesOf = (scan, fields) => ({ [Symbol.asyncIterator]: () => scan.read({ fields }) });

/** All that can be seen of a reading that wants `fields`, by which `paths` are looked up. */
async function outcome(source, options, paths, fields = paths) {
  const scan = takeScan(readRecords(source, options));
  const seen = { values: [], records: [] };
  try {
    for await (const batch of batchesOf(scan, fields)) {
      const vectors = paths.map((path) => batch.column(path));
      batch.rows().forEach((record, row) => {
        seen.records.push(record);
        seen.values.push(
          paths.map((path, at) =>
            vectors[at] ? valueAt(vectors[at], row) : valueIn(record, path),
          ),
        );
      });
    }
  } catch (error) {
    if (error.source !== 'input') throw error;
    seen.error = { ...error, message: error.message };
  }
  return { ...seen, notes: scan.notes() };
}

async function expectSame(source, options, paths) {
  const seen = await outcome(source, options, paths);
  expect(seen).toEqual(await outcome(source, options, paths, 'all'));
  return seen;
}

/** Counts the records that came from the general reader. The first always does. */
const watchGeneral = () => vi.spyOn(LineBatches.prototype, 'add');
afterEach(() => vi.restoreAllMocks());

describe('on generated lines', () => {
  const space = fc.constantFrom('', '', '', '', '', ' ', '  ', '\t');
  const spaced = (text) => fc.tuple(space, text, space).map((parts) => parts.join(''));
  const key = fc.constantFrom(
    ...['a', 'a', 'b', 'b', 'c', '', '0', 'length', '__proto__', '\\u0061', 'é😀'],
    ...['a rather long key, number 1, in all', 'a rather long key, number 2, in all'],
  );
  const plainNumber = fc.oneof(
    fc.stringMatching(/^-?(0|[1-9]\d{0,8})(\.\d{1,8})?([eE][+-]?\d\d?)?$/),
    fc.double({ min: -1e9, max: 1e9, noNaN: true }).map(String),
  );
  const anyNumber = fc.oneof(
    plainNumber,
    fc.stringMatching(/^-?(0|[1-9]\d{13,19})(\.(0|0{0,25}\d{1,20}))?(e-?\d{1,3})?$/, {
      size: 'max',
    }),
    fc.constantFrom('9007199254740991', '9007199254740992', '-9007199254740993.00', '1e-999'),
  );
  const lineOf = (number) =>
    fc.letrec((tie) => ({
      value: spaced(
        fc.oneof(
          { maxDepth: 4 },
          number,
          fc.string({ unit: 'binary', maxLength: 5 }).map((text) => JSON.stringify(text)),
          fc.constantFrom(
            'null',
            'true',
            'false',
            '"x"',
            '"a\\n\\/\\uD83D\\u00e9\\\\"',
            '[ ]',
            '{ }',
          ),
          tie('object'),
          fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items}]`),
        ),
      ),
      object: fc
        .array(fc.tuple(space, key, space, tie('value')), { maxLength: 4 })
        .map(
          (members) => `{${members.map(([a, name, b, value]) => `${a}"${name}"${b}:${value}`)}}`,
        ),
      line: fc.oneof({ arbitrary: tie('object'), weight: 6 }, tie('value')),
    })).line;
  // Lines come again, so that layouts are used as well as learnt.
  const linesFrom = (number) =>
    fc
      .tuple(
        fc.array(lineOf(number), { minLength: 1, maxLength: 5 }),
        fc.array(fc.nat(), { minLength: 4 }),
      )
      .map(([lines, picks]) => picks.map((pick) => lines[pick % lines.length]));
  const paths = fc.constantFrom(
    [],
    [['a'], ['b']],
    [
      ['a', 'b'],
      ['a', 'a'],
      ['b', '0'],
      ['b', 'length'],
      ['c', '1', 'a'],
    ],
    [['0'], ['length'], ['__proto__', 'a'], [''], ['é😀'], ['a rather long key, number 1, in all']],
  );
  const cuts = fc.array(fc.nat(), { maxLength: 4 });
  function cut(whole, places) {
    const ends = places.map((place) => place % (whole.length + 1)).sort((a, b) => a - b);
    return [0, ...ends].map((start, at) => whole.slice(start, ends[at]));
  }

  it('agrees with JSON.parse, wherever the bytes are cut', async () => {
    const lineEnd = fc.constantFrom('\n', '\r\n', '\n \n');
    await fc.assert(
      fc.asyncProperty(
        linesFrom(plainNumber),
        lineEnd,
        paths,
        cuts,
        async (lines, end, fields, places) => {
          const source = cut(encode(lines.join(end)), places);
          const { values, records } = await outcome(source, { format: 'jsonl' }, fields);
          expect(records).toEqual(lines.map((line) => JSON.parse(line)));
          expect(values).toEqual(
            records.map((record) => fields.map((path) => valueIn(record, path))),
          );
        },
      ),
      { seed: 22, numRuns: 400 },
    );
  });

  it('gives the records, notes and errors of the general reader, for any damage and options', async () => {
    const scrap = fc.constantFrom(
      ...'{}[]",:\\ \n\r\t-+.0e1ux\u0001\uFEFF',
      '',
      '',
      '\ud800',
      '\r\n',
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), scrap), { maxLength: 2 });
    const options = fc.record(
      {
        format: fc.constant('jsonl'),
        strict: fc.constantFrom(true, false, ['bad-lines']),
        badLines: fc.constant('skip'),
        bigIntegers: fc.constantFrom('text', 'bigint'),
        maxRecordLength: fc.constantFrom(30, 100, 1e3, 1e6),
      },
      { requiredKeys: [] },
    );
    const file = fc.tuple(linesFrom(anyNumber), edits).map(([lines, changes]) =>
      changes.reduce(
        (text, [place, length, put]) => {
          const at = place % (text.length + 1);
          return text.slice(0, at) + put + text.slice(at + length);
        },
        `${lines.join('\n')}\n`,
      ),
    );
    await fc.assert(
      fc.asyncProperty(
        file,
        fc.boolean(),
        options,
        paths,
        cuts,
        async (text, isText, given, fields, places) => {
          fc.pre(/^\s*[[{]/.test(text) || given.format !== undefined);
          await expectSame(cut(isText ? text : encode(text), places), given, fields);
        },
      ),
      { seed: 22, numRuns: 1200 },
    );
  });
});

it('agrees on every change of one character in a line whose layout it knows', async () => {
  const line = '{"a":-1.5e3, "longer key, far longer":[true,false,null,{}],"b":{"c":"\\u00e9\\n"}}';
  for (let at = 0; at < line.length; at++) {
    for (const put of ['', '"', ',', '0', '}', ']', '\r', 'g']) {
      const text = `${line}\n${line}\n${line.slice(0, at)}${put}${line.slice(at + 1)}\n${line}\n`;
      await expectSame(text, {}, [['a'], ['b', 'c']]);
    }
  }
});

it.each([
  [
    'keys that come and go',
    (at) => `{${at % 2 ? '"x":1,' : ''}${at % 3 ? '"y":[],' : ''}"a":${at}}`,
  ],
  ['lists of any length', (at) => JSON.stringify({ list: Array(at % 5).fill({ n: at }), a: at })],
  ['spaces, escapes and CRLF', (at) => ` { "t" : "\\"\\u00e9" , "\\u0061": ${at} } \r`],
  ['keys that never come again', (at) => `{"k${at}":{"l${at}":1},"m":{"n${at}":2},"a":${at}}`],
  [
    'long numbers, once they are noted',
    (at) => `{"id":${10n ** 19n},"r":0.${'3'.repeat(20)},"a":${at}}`,
  ],
  ['a repeated key that is not wanted', (at) => `{"x":1,"x":2,"a":${at}}`],
])('reads %s with no help from the general reader', async (_, lineAt) => {
  const general = watchGeneral();
  const { values } = await outcome(encode(linesOf(2000, lineAt)), {}, [['a']]);
  expect(values).toEqual(Array.from({ length: 2000 }, (_, at) => [at]));
  expect(general).toHaveBeenCalledOnce();
});

it('goes back to vectors after each odd line', async () => {
  const general = watchGeneral();
  const text = linesOf(100, (at) => (at % 10 ? `{"a":${at}}` : `{"a":0,"a":${at}}`));
  await expectSame(text, {}, [['a']]);
  expect(general).toHaveBeenCalledTimes(10);
});

it('finds a wanted key that first comes after a great many others', async () => {
  const text = linesOf(1000, (at) => `{"k${at}":1${at > 900 ? `,"a":{"b":${at}}` : ''}}`);
  expect((await expectSame(text, {}, [['a', 'b']])).values.at(-1)).toEqual([999]);
});

it.each([true, false])('learns anew when it has no room left, with strict: %s', async (strict) => {
  const lineAt = (at) =>
    `{"k${at % 500}":{"l${at}":{"m":1}},"a":${at}${at === 9999 ? ',"z":1,"z":2' : ''}}`;
  const chunks = Array.from({ length: 100 }, (_, part) =>
    linesOf(100, (at) => lineAt(100 * part + at)),
  );
  const { values, error } = await outcome(chunks, { strict }, [['a']]);
  expect([values.length, values[9998], error?.line]).toEqual(
    strict ? [9999, [9998], 10_000] : [10_000, [9998], undefined],
  );
});

it.each([
  ['a deep line', `{}\n${'['.repeat(200)}${']'.repeat(200)}\n{"a":1}\n`],
  ['a line that is too deep', `{}\n${'['.repeat(1001)}${']'.repeat(1001)}\n`],
  ['a line of megabytes', `{}\n{"b":"${'é'.repeat(700_000)}","a":1}\n{"a":2}\n{`],
  ['one document on one line', JSON.stringify(Array(9000).fill({ a: [1], b: 'some text' }))],
  ['one document', JSON.stringify(Array(9000).fill({ a: 1 }), null, 1)],
  ['one record that wraps the others', '{"list":[{"a":1}]}\n'],
  ['several records with lists', '{"list":[{"a":1}]}\n{"a":1}\n'],
  ['bytes that are no text', [encode('{}\n{"a":1}\n{"a":2}\r{"a":'), Uint8Array.of(255)]],
  ['a fault before such bytes', [encode('{}\n{"a":1}\n{"a"]'), Uint8Array.of(255)]],
])('agrees on %s', async (_, source) => {
  await expectSame(source, {}, [['a']]);
});

it('builds whole records for a path longer than any record is deep', async () => {
  const { values } = await outcome('{}\n{}\n', {}, [Array(50_000).fill('a')]);
  expect(values).toEqual([[undefined], [undefined]]);
});

it.each(['{"a":1,"b":"x"}', '{"a":0,"b":"x","a":1}'])(
  'bounds and measures batches of %s',
  async (line) => {
    const text = linesOf(5000, () => line) + linesOf(20_000, () => '{}');
    const scan = takeScan(readRecords(encode(text)));
    expect(await scan.schema()).toEqual({ fields: [], isClosed: false });
    const batches = [];
    for await (const { length, size, column } of batchesOf(scan, [['a'], ['b']])) {
      batches.push({ length, size, kinds: ['a', 'b', 'c'].map((name) => column([name])?.kind) });
    }
    expect(batches[0].kinds).toEqual(['floats', 'codes', undefined]);
    expect(Math.max(...batches.map(({ length }) => length))).toBe(BATCH_ROWS);
    expect(batches.reduce((sum, { size }) => sum + size, 0)).toBe(text.length);
  },
);

it('gives shorter batches of a great many fields', async () => {
  const fields = Array.from({ length: 1000 }, (_, at) => [`f${at}`]);
  const batches = takeScan(readRecords(linesOf(600, () => '{}'))).read({ fields });
  expect((await batches.next()).value.length).toBe(500);
});

it('reads a part that starts at a line, and counts on from the lines before it', async () => {
  async function lineAfter(text) {
    const results = new Results();
    const rules = { notes: inputNotes(), maxRecordLength: 99, isLines: true };
    const general = new JsonReader(new EveryRecord(results), rules);
    const reader = new LinesReader({ fields: [], rules, general, results, linesBefore: 40 });
    const batches = reader.read(new Input('test', encode(text)));
    while (!(await batches.next()).done);
    return [reader.line, reader.count];
  }
  expect(await lineAfter('{}\r\n\n{}\n{}\r{}\n')).toEqual([46, 4]);
  await expect(lineAfter('{}\n{}\n{]\n')).rejects.toMatchObject({ line: 43, column: 2 });
});

describe('what is held keeps no piece of the file alive', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const used = () => (collect(), process.memoryUsage().heapUsed);
  const record = (at) =>
    `{"name":"customer number ${at}","id":${10n ** 20n + BigInt(at)},"a key of some length ${at}":"and its long value"}`;
  function* file(open, between, close) {
    yield open;
    for (let at = 0; at < 150; at++) yield encode(record(at) + ' '.repeat(60_000) + between);
    yield close;
  }

  it.each([
    ['lines', ['', '\n', ''], {}, 'all'],
    ['fields of lines', ['', '\n', ''], {}, [['name'], ['id']]],
    ['a document', ['[', ',', '{}]'], {}, 'all'],
    ['matches', ['[', ',', '{}]'], { at: '[].*', located: true }, 'all'],
  ])('in %s', async (_, parts, options, fields) => {
    const before = used();
    const paths = fields === 'all' ? [] : fields;
    const held = await outcome(file(...parts), { bigIntegers: 'text', ...options }, paths, fields);
    expect(used() - before).toBeLessThan(4e6);
    expect(held.records.length).toBeGreaterThanOrEqual(150);
  });
});
