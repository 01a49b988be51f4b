import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../config/test-helpers.js';
import { readJson } from './read-json.js';

it('agrees with JSON.parse', () => {
  const values = fc.jsonValue({ stringUnit: 'binary' });
  fc.assert(
    fc.property(values, fc.nat(2), (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      const { data, notes } = readJson(text);
      fc.pre(!notes[0]?.startsWith('Kept as text'));
      expect({ data, notes }).toEqual({ data: JSON.parse(text), notes: [] });
    }),
    runs(1000),
  );
});

it('reads no damaged text that JSON.parse refuses', () => {
  const whole = '{"a": [1.5e3, -2, true, null], "b": {"c": "x\\u00e9\\n"}}';
  for (let at = 0; at < whole.length; at++) {
    for (const insert of ['', ...',:"0.-]}\\x']) {
      const text = whole.slice(0, at) + insert + whole.slice(at + 1);
      let data: unknown;
      try {
        data = JSON.parse(text);
      } catch {
        expect(() => readJson(text), text).toThrow(/^Line 1: /);
        continue;
      }
      expect(readJson(text).data).toEqual(data);
    }
  }
});

it('takes __proto__ as any other key', () => {
  const text = '{"__proto__":{"a":1}}';
  expect(JSON.stringify(readJson(text).data)).toBe(text);
});

it('keeps a long id as text, rounds a long decimal, and says both', () => {
  const { data, notes } = readJson('[1234567890123456789,\n0.12345678901234567890123, 1e999]');
  expect(data).toEqual(['1234567890123456789', 0.12345678901234568, '1e999']);
  expect(notes).toEqual([
    'Kept as text, so as to lose no digits: 2 numbers, the first on line 1.',
    'Rounded to about 17 digits: 1 number, the first on line 2.',
  ]);
});

it('reads values that each start a line as records', () => {
  expect(readJson('{"a":1}\n\n{\n"a":2\n}\n')).toMatchObject({
    format: 'jsonl',
    data: [{ a: 1 }, { a: 2 }],
  });
  expect(readJson('{"a":1}', 'jsonl').data).toEqual([{ a: 1 }]);
  expect(readJson('[1,2]', 'jsonl').data).toEqual([[1, 2]]);
  expect(readJson('[{"a":1}]', 'jsonl')).toMatchObject({ format: 'json', data: [{ a: 1 }] });
  expect(() => readJson('1\n2', 'json')).toThrow('Line 2: expected the end of the file');
});

it.each([
  ['{"a": 1,\n "a": 2}', /^Line 2: “a” is in this object twice/],
  ['[1,\n2,\n]', /^Line 2: there is a comma after the last item.*column 2/],
  ['[\n// two\n2]', /^Line 2: .*a comment/],
  ["{\n'a': 1}", /^Line 2: .*single quote/],
  ['{“a”: 1}', /curly quote/],
  ['[007]', /leading zeros/],
  ['[1,\u00a02]', /U\+00A0/],
  ['["C:\\data"]', /\\d is no escape/],
  ['[\n"open,\n"b"]', /^Line 2: a quote is not closed/],
  ['{"a": [1,\n2\n\n', /^Line 2: .*but the text ends/],
  ['{"a":1}\n{"a":2\n{"a":3}', /^Line 3: .*in the record that starts on line 2/],
  ['{"a":1},\n{"a":2}', /^Line 1: expected the end of the line/],
  ['['.repeat(5000), /nests over 1000 deep/],
])('names the line and the cause, case %#', (text, message) => {
  expect(() => readJson(text)).toThrow(message);
});
