import { readRecords, readValue, writeRecords } from '@mangler/formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { nestedArrays, refusal, runs } from '../../../tooling/config/test-helpers.js';
import { yaml } from './index.js';

const read = (text: string, options = {}) => readValue(text, { format: yaml, ...options });

async function written(records: Parameters<typeof writeRecords>[0], options = {}) {
  let text = '';
  for await (const chunk of writeRecords(records, { ...options, format: yaml })) text += chunk;
  return text;
}

describe('reading', () => {
  it.each([
    [
      '[0644, -01, 0, 0.5, 0o17, 0x1f, !!int 010, no, ~, true]',
      ['0644', '-01', 0, 0.5, 15, 31, 10, 'no', null, true],
    ],
    [
      '[!Ref B, !If [a, 1], !!py/x {a: 1}, !!str 1, !!binary aGk=]',
      [{ '!Ref': 'B' }, { '!If': ['a', 1] }, { '!!py/x': { a: 1 } }, '1', 'aGk='],
    ],
    [
      '{3.10: a, 3.1: b, &k null: c, x: *k, ? y, : z}',
      { '3.10': 'a', 3.1: 'b', null: 'c', x: null, y: null, '': 'z' },
    ],
    [
      '[&a {x: 1, y: 1}, {x: 2, <<: [*a, {y: 3, z: 3}]}, "<<": 1]',
      [{ x: 1, y: 1 }, { x: 2, y: 1, z: 3 }, { '<<': 1 }],
    ],
    ['a: 1\rb: 2\r\n', { a: 1, b: 2 }],
    ['a: &k b\n*k : 1', { a: 'b', b: 1 }],
    [
      '%YAML 1.1\n---\n[yes, 2024-01-31, 0644, !!pairs [a: 1]]',
      [true, '2024-01-31', '0644', [{ a: 1 }]],
    ],
    ['---\na: 1\n---\n---\n- 2\n---\n', [{ a: 1 }, [2]]],
    ['__proto__: 1', JSON.parse('{"__proto__":1}') as object],
  ])('reads %j', async (text, want) => {
    expect(await read(text)).toEqual({ value: want, format: 'yaml', notes: [] });
  });

  it('gives a copy for an alias', async () => {
    const [first, second] = (await read('[&a {b: [x]}, *a]')).value as { b: unknown }[];
    expect(second).toEqual(first);
    expect(second!.b).not.toBe(first!.b);
  });

  it('notes long numbers, and keys that are no text', async () => {
    const { value, notes } = await read('a: 9007199254740993\nb: 0.1234567890123456789\n[c]: 1');
    expect(value).toMatchObject({ a: 9007199254740993n, '[c]': 1 });
    expect(notes.map(({ code, line }) => `${code} ${line}`)).toEqual([
      'precision 1',
      'precision 2',
      'kept-as-text 3',
    ]);
    expect((await read('9007199254740993', { bigIntegers: 'text' })).value).toBe(
      '9007199254740993',
    );
  });

  const doubling = Array.from({ length: 40 }, (_, at) => `- &a${at + 1} [*a${at}, *a${at}]`);
  const deep = (inside: string) => '['.repeat(300) + inside + ']'.repeat(300);

  it.each([
    ['a: 1\n"a": 2', 'syntax', 'repeated', 2],
    ['a:\n\tb: 1', 'syntax', 'Tabs', 2],
    ['a: .inf', 'syntax', 'finite', 1],
    ['a: *b', 'syntax', 'no anchor', 1],
    ['&a [*a]', 'syntax', 'its own anchor', 1],
    ['<<: 1', 'syntax', 'Only maps', 1],
    ['['.repeat(100_000), 'limit', '400 deep', 1],
    [`- &a ${deep('')}\n- ${deep('*a')}`, 'limit', '400 deep', 2],
    [[`- &a0 ${'x'.repeat(6400)}`, ...doubling].join('\n'), 'limit', 'multiply', 15],
  ])('refuses fault %#', async (text, code, words, line) => {
    await expect(read(text)).rejects.toThrow(refusal(code, words, { line }));
  });

  it('refuses a long file before it ends', async () => {
    function* endless() {
      for (;;) yield '- 1\n'.repeat(100);
    }
    const reading = readValue(endless(), { format: yaml, maxRecordLength: 1000 });
    await expect(reading).rejects.toThrow(refusal('limit', 'read whole'));
  });
});

describe('writing', () => {
  it('spells what version 1.1 would take for something else', async () => {
    expect(
      await written([1e-7, 1e21, 1.5, 2n, '=', '<<', 'no', '1_0', 'a\tb', '\x85', 'a\nb']),
    ).toBe(
      '- 1.0e-7\n- 1.0e+21\n- 1.5\n- 2\n- "="\n- "<<"\n- "no"\n- "1_0"\n- "a\\tb"\n- "\\u0085"\n- |-\n  a\n  b\n',
    );
  });

  it('writes values as JSON has them, with the columns first', async () => {
    const rows = [{ 2024: NaN, a: new Set([undefined]), f() {} }, undefined];
    expect(await written({ rows, columns: ['a', '2024', 'x'] })).toBe(
      '- a:\n    - null\n  "2024": null\n- null\n',
    );
    expect(await written([])).toBe('[]\n');
    await expect(written([nestedArrays(500)])).rejects.toThrow(refusal('limit', '400 deep'));
  });

  it('keeps several documents several, unless it is told otherwise', async () => {
    const text = 'a: 1\n---\na: 2\n';
    const records = () => readRecords(text, { format: yaml });
    expect(await written(records())).toBe(text);
    expect(await written(records(), { documents: false })).toBe('- a: 1\n- a: 2\n');
    expect(await written([{ a: 1 }, { a: 2 }], { documents: true })).toBe(text);
  });

  it('reads back the same in both versions', async () => {
    const unit = fc.constantFrom(...' \n\t\r:#-=.e01_y~"\'\\\x7f\x85\u2028😀', '---', '<<', 'null');
    const text = fc.string({ unit, maxLength: 6 });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((one) => one + 0);
    const records = fc.array(fc.oneof(text, fc.dictionary(text, fc.oneof(text, number))));
    const property = fc.asyncProperty(records, async (given) => {
      const source = await written(given);
      expect((await read(source)).value).toEqual(given);
      expect(parse(source, { version: '1.1' })).toEqual(given);
    });
    await fc.assert(property, runs(200));
  });
});
