import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { streamOfScan, takeScan } from '@mangler/core/internal';
import { jsonc, readRecords } from '@mangler/formats';
import { compileReport } from '@mangler/report';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { runs } from '../../../../tooling/config/test-helpers.js';
import { serve } from './serve.js';
import { splitScan, threadsFor } from './split-scan.js';
import { threadStarter } from './start-thread.js';

const folder = fs.mkdtempSync(path.join(tmpdir(), 'mangler-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

/** A thread in this process. It is sent copies, as a real one is, but for the memory that they share. */
const startHere = (assignment, { onPart, onEnd }) => {
  void serve(structuredClone(assignment), (part) => onPart(structuredClone(part))).finally(onEnd);
  return () => Promise.resolve();
};

/** A thread that sends its parts late. */
const startSlow = (assignment, { onPart, onEnd }) => {
  const parts = [];
  void serve(structuredClone(assignment), (part) => parts.push(structuredClone(part))).then(
    async () => {
      for (const part of parts) onPart(await delay(20, part));
      onEnd();
    },
  );
  return () => Promise.resolve();
};

async function outcomeOf(report, source) {
  const stream = report.stream(source, { least: 2 });
  try {
    const rows = await stream.toArray();
    const { columns, fields, view, notes } = stream;
    return { rows, columns, fields, view, notes };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** What a report gives on one thread and on several, and how many parts the several took in. */
async function compare(
  script,
  name,
  text,
  { sectionBytes = 64, start = startHere, options = {}, ...rest } = {},
) {
  const file = path.join(folder, name);
  fs.writeFileSync(file, text);
  const tables = {
    t: [
      { k: 'a', rate: 2 },
      { k: 'b', rate: 0.5 },
    ],
  };
  const report = compileReport(script, { tables, ...options });
  // As `openFile` gives them, with functions that no thread can be sent.
  const reading = { name, sample: 5, formats: [jsonc], ...rest };
  let taken = 0;
  const scanOf = (bytes) => {
    const scan = takeScan(readRecords(bytes, reading))!;
    const { recipe, pass } = scan.splitting!;
    return { ...scan, splitting: { recipe, pass: (summary) => pass(summary) && ++taken > 0 } };
  };
  const split = splitScan({ path: file }, 3, scanOf, {
    sectionBytes,
    starter: () => Promise.resolve(start),
  });
  const many = await outcomeOf(report, streamOfScan(split));
  expect(many).toEqual(await outcomeOf(report, readRecords(fs.readFileSync(file), reading)));
  return { ...many, taken };
}

const rarely = (common, ...rare) =>
  fc.oneof({ weight: 150, arbitrary: common }, { weight: 1, arbitrary: fc.constantFrom(...rare) });
const scripts = fc.constantFrom(
  'count()',
  'summarize({k: $.k, n: count(), s: sum($.n), m: avg($.n), d: countDistinct($.t), f: first($.t), l: last($.n)})',
  'pick($.n > {{least}} && $.t != 5) summarize({t: $.t, q: median($.n), sd: stddev($.n), all: list($.n)}) sort($.t)',
  'join("t", $.k, $.k, "r") pivot({k: $.k}, $.n > 2, avg($.n * $.r.rate))',
  'pick($.k == "a" && 1 / $.n > 0) select({n: $.n, at: position()})',
  'pick($.n > 3) sort($.n, "desc") limit(3)',
  'collect("t|z", key("y")) count()',
  'summarize({s: sum($.late)})',
);
const key = fc.constantFrom('a', 'b', 'c', 'é');
const number = fc.constantFrom('0', '1', '2.5', '3.1', '4', '0.07', '1000003');

it('gives for untidy CSV that is cut anywhere what one thread does', async () => {
  const text = rarely(
    fc.constantFrom('x', '"y, z"', '', '"say ""a"""'),
    '"one\nb,7,two\nc,8,three"',
    '"\n"',
    '\ufeff',
  );
  const row = fc
    .tuple(key, rarely(fc.oneof(number, fc.constant('')), 'n/a', '#REF!', ' 4 '), text)
    .map((cells) => cells.join());
  const line = rarely(
    row,
    '',
    'Total,100,',
    'a,1',
    'a,1,2,3',
    '"open,1,2',
    '# a,1,x',
    '\ufeffa,1,x',
  );
  let taken = 0;
  const property = fc.asyncProperty(
    scripts,
    fc.array(line, { minLength: 60, maxLength: 120 }),
    fc.constantFrom('\n', '\r\n'),
    fc.integer({ min: 8, max: 60 }),
    async (script, lines, end, sectionBytes) => {
      const file = ['k,n,t', ...Array(8).fill('a,1.5,x'), ...lines].join(end);
      taken += (await compare(script, 'a.csv', file, { sectionBytes })).taken;
    },
  );
  await fc.assert(property, { ...runs(150), endOnFailure: true });
  expect(taken).toBeGreaterThan(50);
});

it('gives for untidy JSON Lines that are cut anywhere what one thread does', async () => {
  const text = fc.constantFrom(',"t":"x"', ',"t":null', '', ',"o":{"p":[1,2]},"t":"y"');
  const row = fc
    .tuple(key, rarely(number, '"x"', '12345678901234567890', '[1]'), text)
    .map(([k, n, t]) => `{"k":"${k}","n":${n}${t}}`);
  const line = rarely(
    row,
    '',
    '{"k":"a",\n"n":1}',
    '{"k":',
    '5',
    '[{"k":1}]',
    '{"late":1}',
    '\ufeff{}',
  );
  let taken = 0;
  const property = fc.asyncProperty(
    scripts,
    fc.array(line, { minLength: 40, maxLength: 80 }),
    fc.constantFrom('a.jsonl', 'a.json'),
    fc.constantFrom('error', 'skip'),
    fc.integer({ min: 8, max: 100 }),
    async (script, lines, name, badLines, sectionBytes) => {
      taken += (await compare(script, name, lines.join('\n'), { sectionBytes, badLines })).taken;
    },
  );
  await fc.assert(property, { ...runs(150), endOnFailure: true });
  expect(taken).toBeGreaterThan(50);
});

const many = `k,n\n${Array.from({ length: 400 }, (_, at) => `${'abc'[at % 3]},${at % 7}.5\n`).join('')}`;

it.each([
  ['summarize({s: sum(twice($.n))})', { functions: { twice: (n) => 2 * n } }],
  [
    'join("t", $.k) count()',
    {
      tables: {
        t: [
          new (class Rate {
            k = 'a';
          })(),
        ],
      },
    },
  ],
  ['select(runningSum($.n)) count()', {}],
  ['pick($.n > 1) limit(300)', {}],
  ['select($.n)', {}],
])('runs %s on one thread', async (script, options) => {
  expect(await compare(script, 'a.csv', many, { options })).toMatchObject({
    rows: expect.any(Array),
    taken: 0,
  });
});

it.each([
  'summarize({k: $.k, n: $.n * 2, all: list($.n), m: median($.n)}) fillPeriods($.n) totals($.k)',
  'pivot({k: $.k}, $.n > 3, last($.n), [true]) totals()',
  'pick($.n > {{least:number}}) totals({n: avg($.n)})',
  'joinAsOf("t", $.n, $.rate) append("t") summarize({k: $.t.k, l: last($.rate), n: count()})',
  'pick(table("t").some(r => r.k == $.k)) reconcile("t", $.k, $.k, $.n, $.rate)',
])('shares the work of %s', async (script) => {
  const { rows, taken } = await compare(script, 'a.csv', many);
  expect([rows!.length > 0, taken > 0]).toEqual([true, true]);
});

it('waits for the parts of a slow thread', async () => {
  const { rows, taken } = await compare('count()', 'a.csv', many, { start: startSlow });
  expect([rows, taken > 0]).toEqual([[400], true]);
});

it('reads ahead itself while it waits for a thread', async () => {
  // This one holds up an early section, and in the end gives it back undone.
  const stalls = ({ claims }, { onPart, onEnd }) => {
    const start = claims.indexOf(0) + 1;
    claims[start] = 1;
    void delay(300).then(() => (onPart({ start, end: start + 1 }), onEnd()));
    return () => Promise.resolve();
  };
  const { rows, taken } = await compare('count()', 'a.csv', many, { start: stalls });
  expect([rows, taken > 0]).toEqual([[400], true]);
});

it('cuts no part inside a line that is longer than several sections', async () => {
  const text = many.replace(/(.*\n){150}/, `$&${'x'.repeat(20_000)},1\n`);
  expect((await compare('count()', 'a.csv', text)).rows).toEqual([401]);
});

it.each(['sum', 'median', 'stddev', 'max'])(
  'names the record at which %s meets another kind',
  async (total) => {
    const odd = total === 'max' ? '"x"' : '12345678901234567890';
    const lines = Array.from({ length: 400 }, (_, at) =>
      at % 330 ? { k: 'a', n: 1 } : { k: 'b', n: 2 },
    );
    const text = lines
      .map((line) => JSON.stringify(line))
      .join('\n')
      .replace(/2}(?![^]*"b")/, `${odd}}`);
    const { error } = await compare(`summarize({k: $.k, t: ${total}($.n)})`, 'a.jsonl', text, {
      bigIntegers: 'bigint',
      start: startSlow,
    });
    expect(error).toContain('record 331');
  },
);

it('does by itself what a thread leaves undone', async () => {
  const dies = ({ claims }, { onEnd }) => (
    claims.fill(1, 10, 20),
    setTimeout(() => onEnd()),
    () => Promise.resolve()
  );
  const refused = () => {
    throw new Error('No threads here');
  };
  // From the source, a real thread finds no file to run.
  for (const start of [dies, refused, await threadStarter(2, new AbortController().signal)]) {
    expect((await compare('count()', 'a.csv', many, { start })).rows).toEqual([400]);
  }
});

it('starts no thread for a small file, and no more than are wanted', () => {
  expect([
    threadsFor(20e6, 4),
    threadsFor(30e6, 4),
    threadsFor(1e9, 3),
    threadsFor(1e9, 1),
  ]).toEqual([1, 2, 3, 1]);
});

it.each(['summarize({k: $.k, n: sum($.n)})', 'pick($.n > 1)'])(
  'gives the fields and the view after %s',
  async (steps) => {
    const script = `${steps} chart("bar", $.k, $.n) title("Over {{least}}")`;
    const outcome = await compare(script, 'a.csv', `k,n\n${'a,$1.50\nb,$0.25\n'.repeat(50)}`);
    expect(outcome).toMatchObject({
      fields: [{ type: 'text' }, { format: '$#,##0.00' }],
      view: { title: 'Over 2' },
    });
    expect(outcome.taken).toBeGreaterThan(0);
  },
);
