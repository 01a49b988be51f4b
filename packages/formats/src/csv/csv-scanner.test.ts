import { takeScan, valueAt } from '@mangler/core/internal';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { readRecords } from '../index.js';
import { inputNotes } from '../notes.js';
import { ByteLane } from './byte-lane.js';
import { CsvReader } from './csv-reader.js';
import { CsvScanner } from './csv-scanner.js';

const rows = (count, row) => Array.from({ length: count }, (_, at) => `${row(at)}\n`).join('');

function cut(text: string, size: number) {
  const bytes = Buffer.from(text);
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
}

/** Reads the named fields, whose vectors must hold what the rows do. */
async function scan(source, names?: string[], options = {}) {
  const opened = takeScan(readRecords(source, { format: 'csv', ...options }));
  const [records, batches] = [[], []];
  let error;
  try {
    const steps = opened.read({ fields: names?.map((name) => [name]) ?? 'all' });
    for await (const batch of { [Symbol.asyncIterator]: () => steps }) {
      const built = batch.rows();
      const kinds = Object.keys(built[0]).map((name) => {
        const vector = batch.column([name]);
        expect(built.map((_, at) => valueAt(vector, at))).toEqual(built.map((row) => row[name]));
        return vector.kind;
      });
      records.push(...built);
      batches.push({ length: batch.length, size: batch.size, kinds });
    }
  } catch (thrown) {
    if (thrown.name !== 'ManglerError') throw thrown;
    error = thrown;
  }
  return { outcome: { records, error, notes: opened.notes(), columns: opened.columns() }, batches };
}

describe('a scan of CSV', () => {
  it('has a closed schema, with types and formats', async () => {
    const text = 'a;b;c;d;e;f;g;h;i\nx;1,5;true;28.06.2024;2024-06-28;1.200,50 €;8,5%;;CHF 7\n';
    expect(await takeScan(readRecords(text)).schema()).toEqual({
      isClosed: true,
      fields: [
        { name: 'a', type: 'text' },
        { name: 'b', type: 'number' },
        { name: 'c', type: 'boolean' },
        { name: 'd', type: 'date' },
        { name: 'e', type: 'date' },
        { name: 'f', type: 'number', format: '#,##0.00 €' },
        { name: 'g', type: 'number', format: '0.0%' },
        { name: 'h' },
        { name: 'i', type: 'number', format: '"CHF" #,##0' },
      ],
    });
  });

  it.each([
    ['', {}],
    ['a,,b\n1,,2\n3,4,5\n', { sample: 1, located: true }],
    [`a,,b\n${rows(30, () => '1,,2')}`, { sample: 1 }],
  ])('has an open schema where more fields may come (%#)', async (text, options) => {
    const opened = takeScan(readRecords(text, { format: 'csv', ...options }));
    expect((await opened.schema()).isClosed).toBe(false);
  });

  it('asks and remarks only on the columns that are wanted, but on all rows', async () => {
    const text = 'n;doubt;zip\n1;1,234;007\n;;\n2;5;12\n';
    expect((await scan(text, ['n'])).outcome).toMatchObject({
      records: [{ n: 1 }, { n: 2 }],
      error: undefined,
      notes: [{ code: 'layout', line: 3 }],
    });
    expect((await scan(text, ['zip'])).outcome.notes).toHaveLength(2);
    expect((await scan(text, ['doubt'], { name: 'f' })).outcome.error).toEqual(
      refusal('syntax', 'could be', { field: 'doubt', file: 'f', source: 'input', line: 2 }),
    );
  });

  it('leaves out the same bad lines whichever columns are wanted', async () => {
    const options = { types: { n: 'number' }, badLines: 'skip' };
    expect((await scan('k,n\na,1\nb,x\n', [], options)).outcome.records).toHaveLength(1);
  });

  it('gives floats and codes, in batches that are bounded in rows and in size', async () => {
    const short = await scan(`k,n,o\n${rows(30_000, (at) => `k${at % 7},${at % 10},x`)}`, [
      'k',
      'n',
    ]);
    expect(short.outcome.records).toHaveLength(30_000);
    for (const { length, kinds } of short.batches)
      expect([length <= 4096, kinds]).toEqual([true, ['codes', 'floats']]);
    const long = await scan(`k,n\n${rows(300, (at) => `${'x'.repeat(5000)},${at % 3}`)}`, ['k']);
    expect(Math.max(...long.batches.map(({ size }) => size))).toBeLessThan(300_000);
  });

  it.each([
    ['Total for all,x,1,7', []],
    ['zz,North Total,1,7', ['m']],
    [',,1,7', ['k']],
    ['All,x,,@', []],
    ['All,x,@,', ['m']],
  ])('asks about %j far past the sample, with only %j wanted', async (last, names) => {
    const sum = String(600 * 3.5);
    const total = last.replace('@', sum).replace('1,7', `${sum},${sum}`);
    const text = `k,t,m,n\n${rows(600, () => 'a,b,3.5,3.5')}${total}\n\n`;
    for (const source of [text, cut(text, 100)]) {
      const { outcome } = await scan(source, names, { sample: 5 });
      expect(outcome.error).toEqual(refusal('syntax', 'a total', { line: 602 }));
      expect(outcome.records).toHaveLength(600);
      const skipped = await scan(source, names, { sample: 5, footer: 'skip' });
      expect([skipped.outcome.records.length, skipped.outcome.error]).toEqual([600, undefined]);
    }
  });

  it('agrees with csv-parse on untidy files that are cut anywhere', async () => {
    const word = fc.string({ unit: fc.constantFrom(...'ab1 é€😀,;\t"\n'), maxLength: 15 });
    const number = fc.stringMatching(/^-?(0|[1-9]\d{0,8})(\.\d{1,6})?$/);
    const cell = (text) => fc.tuple(text, fc.boolean(), fc.constantFrom('', '', ' ', '  '));
    const row = fc.tuple(
      cell(word.map((one) => `z${one}z`)),
      cell(number),
      cell(word.map((one) => one.trim() && `y${one}y`)),
    );
    const file = fc.record({
      body: fc.array(row, { minLength: 1, maxLength: 40 }),
      separator: fc.constantFrom(',', ';', '\t', '§'),
      newline: fc.constantFrom('\n', '\r\n', '\r'),
      names: fc.subarray(['p', 'q', 'r'], { minLength: 1 }),
      size: fc.integer({ min: 1, max: 300 }),
    });
    await fc.assert(
      fc.asyncProperty(file, async ({ body, separator, newline, names, size }) => {
        const write = ([text, isQuoted, pad]) =>
          isQuoted || /[,;\t"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : pad + text + pad;
        const lines = [
          ['p', 'q', 'r'],
          ...Array(25).fill(['z', '0.5', 'y']),
          ...body.map((cells) => cells.map(write)),
        ];
        const text = lines.map((cells) => cells.join(separator) + newline).join('');
        const parsed = parse(text, {
          delimiter: separator,
          record_delimiter: newline,
          columns: true,
        });
        const valueOf = (name, value) => (name === 'q' ? Number(value) : value.trim() || null);
        const options = { separator, sample: 1, footer: 'keep', quotes: 'double' };
        const { outcome } = await scan(cut(text, size), names, options);
        expect(outcome.error).toBeUndefined();
        expect(outcome.records).toEqual(
          parsed.map((one) =>
            Object.fromEntries(names.map((name) => [name, valueOf(name, one[name])])),
          ),
        );
      }),
      runs(150),
    );
  });

  it('gives from bytes what the cutter alone gives: records, notes and errors', async () => {
    // prettier-ignore
    const odd = fc.constantFrom(
      '', ' ', '\u00a0', '\u3000x', 'x\u00a0', 'x\t', '\tx', ' x ', 'é', '€5', '$5', '8%', '007', '0', '-0',
      '1.', '.5', '1.200', '"1,200"', '1,5', '12', '24', '-', 'NA', 'true', '28.06.2024', '"7"', '""', '" "',
      '"a""b"', '"a\r\nb"', '"a\rb"', ' "a" ', '"a"b', 'a\\"', '0.30000000000000004', '12345678901234567',
      'Total', 'x Total:', 'ИТОГО', '合計', 'Somewhere', '# x', '#', '```', 'p', 'q', '\uFEFFx', '="01"',
      '"a,b"', '"a;b"', '"a\nb"', '"x "', '"x"', 'a"b', 'a""b', '"', '"12"', '"1.5"', '1.2.3', '"a"\t', 'x\ty',
    );
    const heads = [
      ['p,q,r', 'x,12,y'],
      ['p,q,r', '12,0.25,28.06.2024'],
      ['p,q,r', 'true,8%,'],
      [',q,r', '12,x,12'],
      ['p,,r,', 'x,,12,'],
      ['p,q,r,', 'x,$12,y'],
      ['p,q', 'x,12,'],
      ['2024,q', '12,x'],
      ['p', '12'],
    ];
    const line = fc.record({
      edits: fc.oneof(fc.constant([]), fc.array(fc.tuple(fc.nat(4), odd), { maxLength: 2 })),
      kind: fc.constantFrom('row', 'row', 'row', 'row', 'row', 'row', 'row', 'header', 'blank'),
      end: fc.constantFrom('\n', '\n', '\r\n', '\r', '\r\r\n'),
    });
    const options = fc.record(
      {
        footer: fc.constantFrom('skip', 'keep'),
        numbers: fc.constantFrom('text', 'comma'),
        quotes: fc.constantFrom('none', 'backslash'),
        emptyRows: fc.constant('keep'),
        types: fc.constant({ '*': 'number' }),
        maxRecordLength: fc.constant(24),
      },
      { requiredKeys: [] },
    );
    const file = fc.record({
      head: fc.constantFrom(...heads),
      lines: fc.array(line, { maxLength: 30, size: 'max' }),
      separator: fc.constantFrom(',', ';'),
      names: fc.option(fc.subarray(['p', 'q', 'r']), { nil: undefined, freq: 3 }),
      badLines: fc.constantFrom('skip', 'skip', 'error'),
      size: fc.integer({ min: 8, max: 400 }),
      given: options,
    });
    await fc.assert(
      fc.asyncProperty(file, async ({ head, lines, separator, names, badLines, size, given }) => {
        const [header, usual] = head.map((one) => one.split(','));
        const spell = ({ edits, kind, end }) => {
          const cells = { row: [...usual], header: [...header], blank: [] }[kind];
          for (const [at, cell] of edits) cells[Math.min(at, cells.length)] = cell;
          return cells.join(separator) + end;
        };
        const top = `${header.join(separator)}\n${rows(22, () => usual.join(separator))}`;
        const text = top + lines.map(spell).join('');
        const all = { ...given, separator, badLines, sample: 1, headerLine: 1 };
        const { outcome } = await scan(cut(text, size), names, all);
        const spy = vi.spyOn(ByteLane.prototype, 'run').mockImplementation(() => {});
        const alone = await scan(text, names, all).finally(() => spy.mockRestore());
        expect(outcome).toEqual(alone.outcome);
      }),
      runs(800),
    );
  });
});

describe('parts of a file', () => {
  /** Reads the sample, and then each part by itself, from a copy of the plan. */
  function readInParts(head: string, parts: string[], options = {}) {
    const notes = inputNotes();
    const reader = new CsvReader(
      { maxRecordLength: 1e6, isNamed: true, sample: 1, ...options },
      notes,
    );
    const [records, absorbed] = [[], []];
    function take(batches, into = records) {
      let step;
      while (!(step = batches.next()).done) into.push(...step.value.rows());
      return step.value;
    }
    reader.sample({ text: head });
    const scanner = take(reader.start('all'));
    let error;
    try {
      for (const text of parts) {
        const own = [];
        const other = new CsvScanner(structuredClone(scanner.plan), 'all');
        absorbed.push(scanner.absorb(structuredClone(take(other.readPart([{ text }]), own))));
        if (absorbed.at(-1)) records.push(...own);
        else take(scanner.push({ text }));
      }
      take(scanner.push(undefined));
    } catch (thrown) {
      error = thrown;
    }
    return { outcome: { records, error, notes: notes.list(), columns: reader.columns }, absorbed };
  }

  const head = `k,n\n${rows(25, () => 'a,2')}`;

  it.each([
    [
      ['b,1\n', 'c,NA\n,\nd,1\n', ',\ne,5\n'],
      [true, true, true],
    ],
    [
      ['b,1\n"c\n', 'd",2\n', 'e,1\n'],
      [false, false, true],
    ],
    [
      ['b,1.5\n', 'c,2.5\n'],
      [false, true],
    ],
    [
      ['b,7\n', 'c,8\n', 'Total for these,15\nd,1\n'],
      [true, true, false],
    ],
    [
      ['b,7\n', 'c,8\nAll,65\n', '\n'],
      [true, false, false],
    ],
    [
      ['b,7\n', 'c,8,9\n'],
      [true, false],
    ],
  ])('gives for %j what one scanner does', async (parts, absorbed) => {
    for (const options of [{}, { footer: 'skip' }]) {
      const whole = await scan(head + parts.join(''), undefined, { sample: 1, ...options });
      expect(readInParts(head, parts, options)).toEqual({ outcome: whole.outcome, absorbed });
    }
  });

  it('has nothing to add up where every row is data', () => {
    expect(readInParts(head, ['Total,50\n'], { footer: 'keep' }).absorbed).toEqual([true]);
  });
});
