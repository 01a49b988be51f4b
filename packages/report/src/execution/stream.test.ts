import { Readable } from 'node:stream';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { compileReport } from '../index.js';

/** A source as a reader gives it, cut into batches of these sizes. */
function inBatches(records, sizes, more = {}) {
  async function* batches() {
    for (let [at, turn] = [0, 0]; at < records.length; turn++) {
      yield await Promise.resolve(records.slice(at, (at += sizes[turn % sizes.length])));
    }
  }
  return { batches, [Symbol.asyncIterator]: () => expect.unreachable(), ...more };
}

it('reads arrays, iterables and Node streams, once', async () => {
  const { stream } = compileReport('select({n: $ * 2})');
  const numbers = [...Array(3000).keys()];
  for (const source of [numbers, numbers.values(), Readable.from(numbers)]) {
    const rows = stream(source);
    expect(rows.columns).toEqual(['n']);
    expect(await rows.toArray()).toEqual(numbers.map((n) => ({ n: n * 2 })));
    await expect(rows.toArray()).rejects.toThrow(refusal('argument', 'only once'));
  }
  expect(() => stream(Readable.from(['a'], { objectMode: false }))).toThrow(
    refusal('argument', 'readRecords'),
  );
});

it("takes a source's columns, and puts its notes first", async () => {
  const note = { code: 'layout', message: '', source: 'input' };
  const source = inBatches([{ 1: 0, b: 0 }], [1], { columns: ['b', '1'], notes: [note] });
  const rows = compileReport('select({...$, c: 1 / $.b})').stream(source);
  await rows.toArray();
  expect([rows.columns, rows.notes]).toMatchObject([
    ['b', '1', 'c'],
    [note, { code: 'not-a-number' }],
  ]);
});

it('closes the source when a table or variable is missing, or the loop is left', async () => {
  for (const script of ['join("t", $)', 'limit({{n}})']) {
    const source = Readable.from([1]);
    expect(() => compileReport(script).stream(source)).toThrow(refusal('argument', 'not given'));
    expect(source.destroyed).toBe(true);
  }
  const waiting = new Readable({ objectMode: true, read() {} });
  const stream = compileReport('count()').stream(compileReport('').stream(waiting));
  const rows = stream[Symbol.asyncIterator]();
  const next = rows.next();
  await rows.return!();
  expect([(await next).done, waiting.destroyed]).toEqual([true, true]);
});

describe('a name that no record has shown', () => {
  /** Records without end, of which only the one at `late` has `b`. */
  function* records(late, count = { read: 0 }) {
    for (;;) yield count.read++ === late ? { a: 1, b: 2 } : { a: 1 };
  }
  const first = async (script, source, options?) => {
    for await (const row of compileReport(script, options).stream(source)) return [row];
  };
  const many = (length, last = {}) => [...Array(length).fill({ a: 1 }), last];

  it.each(['select($.b)', 'select($.b) limit(1)', 'summarize({s: sum($.b)}) limit(1)'])(
    'is refused before the first row of %s',
    async (script) => {
      await expect(first(script, many(5000))).rejects.toThrow(refusal('argument', 'No record has'));
    },
  );

  it('lets no row through with a name that omit has narrowly missed, however late it comes', async () => {
    const given: unknown[] = [];
    const source = [...many(12_000, { password: 's' }), ...many(2000)];
    const read = async () => {
      for await (const row of compileReport('omit("pasword")').stream(source)) given.push(row);
    };
    await expect(read()).rejects.toThrow('is left in');
    expect(JSON.stringify(given)).not.toContain('password');
  });

  it('holds rows back for 10,000 records, and only if it would be an error', async () => {
    const count = { read: 0 };
    expect(await first('select($.b)', records(-1, count))).toEqual([undefined]);
    expect(count.read).toBe(10_000);
    await first('select($.b)', records(-1, count), { strict: false });
    await first('select($.b)', records(10_005, count));
    expect(count.read).toBe(10_006);
  });

  it('is searched for in a million records past a limit', async () => {
    const limited = (source) => compileReport('select($.b) limit(1)').stream(source).toArray();
    expect(await limited(many(900_000, { b: 1 }))).toEqual([undefined]);
    await expect(limited(many(1_100_000, { b: 1 }))).rejects.toThrow(refusal('argument', '"b"'));
    const made = compileReport('select({...$.o}) select($.b) limit(1)');
    expect(
      await made.stream([...Array(3000).fill({ o: { a: 1 } }), { o: { b: 1 } }]).toArray(),
    ).toEqual([undefined]);
  });

  it.each(['select($.b)', 'select($.b) limit(1)'])(
    'does not hold up a live source in %s',
    async (script) => {
      vi.useFakeTimers();
      onTestFinished(() => void vi.useRealTimers());
      const source = new Readable({ objectMode: true, read() {} });
      source.push({ a: 1 });
      const row = first(script, source);
      await vi.advanceTimersByTimeAsync(1000);
      expect([await row, source.destroyed]).toEqual([[undefined], true]);
    },
  );
});

it('gives the rows before a fault, and raises none past a limit, wherever the batches are cut', async () => {
  const records = [1, 2, 'x', 'y'].map((a, at) => ({ a, b: at === 1 ? 'z' : 1 }));
  for (const size of [1, 2, 4]) {
    const stream = (script) => compileReport(script).stream(inBatches(records, [size]));
    expect(await stream('select($.a * 2) limit(2)').toArray()).toEqual([2, 4]);
    for (const script of [
      'summarize({a: sum($.a), b: sum($.b)})',
      'pick($.a > 0) select($.b * 2)',
      'pick($.a > 0 && $.b > 0)',
    ]) {
      await expect(stream(script).toArray()).rejects.toThrow(/"z".*record 2/);
    }
  }
});

it('agrees with run, wherever the batches are cut', async () => {
  const leaf = fc.constantFrom(0, 1, 2, -1.5, '1', '', 'x', null, undefined, NaN, true);
  const value = fc.oneof(
    { weight: 6, arbitrary: leaf },
    { weight: 1, arbitrary: fc.array(leaf, { maxLength: 2 }) },
  );
  const record = fc.record(
    { a: value, b: fc.constantFrom(1, 2, 3, null, '4'), 7: leaf },
    { requiredKeys: ['b'] },
  );
  const step = fc.constantFrom(
    'pick($.b > 1)',
    'pick($.b >= avg($.b), $.a)',
    'select({...$, p: position(), r: runningSum($.b), m: movingAvg($.b, 2), v: previous($.a)}, $.a)',
    'select({b: rank($.b), a: next($.a), ...$.t})',
    'summarize({a: $.a, b: sum($.b), l: list($.a), d: countDistinct($.b), f: last($.b)})',
    'sort($.a, "desc", $.b)',
    'sort($.b) limit(1, $.a)',
    'limit(2, $.b)',
    'limit(4)',
    'mid(1, -2)',
    'distinct([$.a, $.b])',
    'unwind($.a)',
    'join("t", $.b, $.b, "t")',
    'joinAll("t", $.a, $.b, "t")',
    'pivot({b: $.b}, typeof $.a, count())',
    'unpivot("k", "a", $.b)',
    'collect("a|b", {a: key(), b: root().b})',
    'omit("a")',
  );
  const options = { strict: false, tables: { t: [{ b: 1 }, { b: 2, c: 1 }] } };
  await fc.assert(
    fc.asyncProperty(
      fc.array(record, { maxLength: 12 }),
      fc.array(step, { maxLength: 3 }),
      fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 }),
      async (records, steps, sizes) => {
        const report = compileReport(steps.join('\n'), options);
        const stream = report.stream(inBatches(records, sizes));
        // A stream that stops at a limit never sees the later records, nor their faults and columns.
        const mayStop = steps.includes('limit(4)');
        let expected;
        try {
          expected = report.run(records);
        } catch {
          if (!mayStop)
            await expect(stream.toArray()).rejects.toMatchObject({ name: 'ManglerError' });
          return;
        }
        expect(await stream.toArray()).toEqual(expected.rows);
        if (!mayStop)
          expect([stream.columns, stream.notes]).toEqual([expected.columns, expected.notes]);
      },
    ),
    runs(1000),
  );
});

describe('timeout', () => {
  const late = refusal('limit', '`timeout` is 50 ms', { option: 'timeout' });
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it('ends a run in the middle of a record', () => {
    const functions = { tick: () => vi.setSystemTime(Date.now() + 1) };
    const report = compileReport(`select('x'.repeat(1e6).split('').map(_ => tick()).length)`, {
      functions,
    });
    const start = Date.now();
    expect(() => report.run([1], null, { timeout: 50 })).toThrow(late);
    expect(Date.now() - start).toBeLessThan(10_000);
  });

  it('counts from the first read of a stream, and ends a wait for its source', async () => {
    const source = new Readable({ objectMode: true, read() {} });
    const { stream } = compileReport('count()', { timeout: 50 });
    const [quick, stuck] = [stream([1]), stream(source)];
    await vi.advanceTimersByTimeAsync(100);
    expect(await quick.toArray()).toEqual([1]);
    const refused = expect(stuck.toArray()).rejects.toThrow(late);
    await vi.advanceTimersByTimeAsync(51);
    await refused;
    expect([source.destroyed, vi.getTimerCount()]).toEqual([true, 0]);
  });
});
