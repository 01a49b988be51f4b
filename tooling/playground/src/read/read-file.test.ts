import { describe, expect, it } from 'vitest';
import { readFile } from './read-file.js';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([
  ['json', '[\n{"name": "Zoë 😀", "n": 1},\n{"name": "Li", "n": 2}\n]\n'],
  ['jsonl', '{"name": "Zoë 😀", "n": 1}\n{"name": "Li", "n": 2}\n'],
  ['csv', 'name,n\nZoë 😀,1\nLi,2\n'],
])('%s', (format, text) => {
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['a mark on every line', Buffer.from(text.replace(/^/gm, '\uFEFF'))],
    ['UTF-16 LE', utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 LE with no mark', utf16(text)],
    ['UTF-16 BE with no mark', utf16(text).swap16()],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR and LF mixed', Buffer.from(text.replace('\n', '\r'))],
    ['blank lines', Buffer.from(`\n${text.replaceAll('\n', '\n\n')}`)],
    ['Ctrl-Z at the end', Buffer.from(`${text}\x1a`)],
    ['a Markdown fence', Buffer.from(`\`\`\`${format}\n${text}\`\`\`\n`)],
  ])('is read with %s, whatever the name', (_, bytes) => {
    const data = [
      { name: 'Zoë 😀', n: 1 },
      { name: 'Li', n: 2 },
    ];
    for (const name of [`a.${format}`, 'Pasted text']) {
      expect(readFile(bytes, name)).toMatchObject({ format, data, notes: [] });
    }
  });
});

it('names the line of a byte that is not UTF-8, and reads it once told the encoding', () => {
  const bytes = Buffer.concat([Buffer.from('name\r\n\uFFFD\r\nZo'), Buffer.from([0xeb, 10])]);
  expect(() => readFile(bytes, 'a.csv')).toThrow('Line 3: a character is not valid UTF-8');
  expect(readFile(bytes, 'a.csv', { encoding: 'windows-1252' }).data).toContainEqual({
    name: 'Zoë',
  });
});

it('reads a table whose names are in brackets, but takes no broken JSON for one', () => {
  expect(readFile(Buffer.from('[id],[n]\n1,2'), 'a.csv').data).toEqual([{ '[id]': 1, '[n]': 2 }]);
  expect(() => readFile(Buffer.from('{"a":1,"b":2}\n{"a":1,"b":'), 'a.csv')).toThrow('Line 2');
});

it.each([
  ['a.xlsx', 'PK\x03\x04', /workbook/],
  ['a.json.gz', '\x1f\x8b\x08', /gzip/],
  ['a.csv', '\xff\xfe\0\0a\0\0\0', /UTF-32/],
  ['a.csv', '\xff\xfea\0b', /damaged/],
  ['a.csv', `name,n\n${'x,1\n'.repeat(9)}y\0,2`, /Line 11: there is a zero byte/],
  ['a.xls', '<html>\n<table>', /does not look like/],
  ['a.json', 'a,b\n1,2', /Line 1: expected a value/],
  ['a.csv', ' \n', /nothing in it/],
])('refuses %s holding %j', (name, bytes, message) => {
  expect(() => readFile(Buffer.from(bytes, 'latin1'), name)).toThrow(message);
});
