import { PassThrough } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { lines, mangler } from '../../../../tooling/config/test-command.js';

async function shown(records, columns?, ...flags) {
  const stdin = JSON.stringify(records);
  return (await mangler(['convert', ...flags], { stdin, columns })).out;
}

describe('a table', () => {
  it('lines up wide characters, and numbers to the right', async () => {
    const records = [
      { city: '東京', n: 5, ok: true },
      { city: 'Köln', n: 120.5, ok: null },
      { city: '👩‍🔬' },
    ];
    expect(await shown(records, 80)).toBe(
      lines('city      n  ok', '────  ─────  ────', '東京      5  true', 'Köln  120.5', '👩‍🔬'),
    );
  });

  it('cuts text, but never a number', async () => {
    const records = [
      { text: 'a'.repeat(500), n: 123456789012.5 },
      { text: '語'.repeat(30), n: 1 },
    ];
    expect(await shown(records, 28)).toBe(
      lines(
        'text                       n',
        '────────────  ──────────────',
        'aaaaaaaaaaa…  123456789012.5',
        '語語語語語…                1',
      ),
    );
    expect(await shown([{ t: 'abcdefghijklmnop' }], 12)).toContain('abcdefghijk…\n');
  });

  it('goes on below with the columns that find no room', async () => {
    expect(await shown([{ a: 1234567, b: 2, c: 1234567890123 }], 10)).toBe(
      lines(
        '      a  b',
        '───────  ─',
        '1234567  2',
        '',
        '            c',
        '─────────────',
        '1234567890123',
      ),
    );
  });

  it('cuts nothing in a pipe, and shows nested values as JSON', async () => {
    const long = 'x'.repeat(900);
    expect(await shown([{ a: [1], b: long }], undefined, '--to', 'table')).toContain(
      `[1]  ${long}\n`,
    );
    expect(await shown([], undefined, '--to', 'table')).toBe('');
  });

  it('has one header over many pages', async () => {
    const out = await shown(Array(12_000).fill({ a: 1 }), 80);
    expect(out).toBe(`a\n─\n${'1\n'.repeat(12_000)}`);
  });

  it('shows the rows of a live source, and the header again when it changes', async () => {
    const stdin = new PassThrough();
    const rest = ['{"a":2}\n', '{"a":3,"b":"x"}\n'];
    stdin.write('{"a":1}\n');
    const onWrite = () => void (rest.length ? stdin.write(rest.shift()) : stdin.end());
    const { out } = await mangler(['convert'], { stdin, columns: 80, onWrite });
    expect(out).toBe(lines('a', '─', '1', '2', '', 'a  b', '─  ─', '3  x'));
  });

  it('stays in proportion to its data where each record has a name of its own', async () => {
    const records = Array.from({ length: 3000 }, (_, id) => ({ id, [`k${id}`]: `v${id}` }));
    const out = await shown(records, undefined, '--to', 'table');
    expect(out.match(/v\d+/g)).toEqual(records.map(({ id }) => `v${id}`));
    expect(out.length).toBeLessThan(500 * records.length);
  });

  it.each(['x', '語', 'é'.normalize('NFD')])(
    'widens no other line for a huge cell of %s',
    async (sign) => {
      const huge = sign.repeat(1_000_000);
      const records = [{ a: huge, n: 1 }, ...Array(1000).fill({ a: sign, n: 2 })];
      const out = await shown(records, undefined, '--to', 'table');
      expect(out.includes(`${huge}  1\n`)).toBe(true);
      expect(out.length - huge.length).toBeLessThan(210 * 1003);
      expect((await shown(records, 40)).split('\n')[2]).toMatch(/^.{18,72}… +1$/);
    },
  );

  it('holds fewer rows at a time if they are heavy', async () => {
    const stdin = `{"a":["${'x'.repeat(100_000)}"]}\n`.repeat(200);
    let writes = 0;
    await mangler(['convert', '--to', 'table'], { stdin, onWrite: () => void writes++ });
    expect(writes).toBeGreaterThan(1);
  });

  it('shows the rows before a fault', async () => {
    const result = await mangler(['convert'], { stdin: '{"a":1}\n{x', columns: 80 });
    expect(result).toMatchObject({ status: 5, out: 'a\n─\n1\n' });
  });
});

it('shows what is not flat as indented JSON, in colour unless that is unwanted', async () => {
  expect(await shown([{ a: [1, 2] }, 'x,', 3], 80)).toBe(
    lines('{', '  "a": [', '    1,', '    2', '  ]', '}', '"x,"', '3'),
  );
  const stdin = '{"a":["b",1,null]}';
  const { out } = await mangler(['convert', '--to', 'jsonl'], { stdin, columns: 0, env: {} });
  expect(out).toBe(
    '{\x1b[34m"a":\x1b[0m[\x1b[32m"b"\x1b[0m,\x1b[36m1\x1b[0m,\x1b[2mnull\x1b[0m]}\n',
  );
});

it.each(['table', 'bars', 'json', 'jsonl', 'csv', 'yaml'])(
  'lets no control character reach a terminal through %s',
  async (format) => {
    const out = await shown([{ 'k\x1b': 'a\x1b[2J\x9b\u202e\r', n: 1 }], 80, '--to', format);
    expect(out).toContain('[2J');
    expect(out).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  },
);

it('escapes control characters in a message, and breaks it between words', async () => {
  const { err } = await mangler(['convert'], { stdin: 'a;b\x9b\nx;1.200\n', columns: 50 });
  expect(err).toMatch(/^error: "standard input": "1.200" in "b\\u009b"\n {7}could be/);
});

it('repeats the first column in the lower blocks of a table', async () => {
  const out = await shown([{ k: 'x', a: 1234567890, b: 2345678901 }], 20);
  expect(out).toMatch(/^x {2}1234567890$[^]*^x {2}2345678901$/m);
});

describe('bars', () => {
  it('draws the first column against the first other column of numbers', async () => {
    const records = [
      [2023, 8],
      [2024, 1],
      [2025, null],
    ].map(([year, n]) => ({ year, kind: 'x', n }));
    expect(await shown(records, 20, '--to', 'bars')).toBe(
      lines('year  n', '2023  8  ██████████', '2024  1  █▎', '2025'),
    );
  });

  it('draws negative values to the left', async () => {
    expect(await shown([-2, 3], 20, '--to', 'bars')).toBe(
      lines('value  value', '-2        -2  ████', '3          3      ██████'),
    );
  });

  it('draws nothing of nothing', async () => {
    expect(await shown([], undefined, '--to', 'bars')).toBe('');
    expect(await shown([{ k: 'a', n: 0 }], undefined, '--to', 'bars')).toBe('k  n\na  0\n');
  });

  it.each([
    ['["a"]', 'needs a column of numbers'],
    ['1\n'.repeat(10_001), 'at most 10000 bars'],
  ])('refuses what it cannot draw (%#)', async (stdin, message) => {
    const { status, err } = await mangler(['convert', '--to', 'bars'], { stdin });
    expect([status, err]).toEqual([5, expect.stringContaining(message)]);
  });
});
