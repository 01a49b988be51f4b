import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { runs } from '../../../tooling/config/test-helpers.js';
import { Aggregate, compilePipeline } from './index.js';

async function collect(results) {
  const all: unknown[] = [];
  for await (const result of results) all.push(result);
  return all;
}

/** The numbers from 0, with a record of how far they were read. */
function counter(limit = Infinity) {
  const state = { read: 0, closed: false };
  function* numbers() {
    try {
      while (state.read < limit) yield state.read++;
    } finally {
      state.closed = true;
    }
  }
  return { state, source: numbers() };
}

it('reads iterables, sparse arrays and Node streams', async () => {
  const { stream } = compilePipeline('select("$ * {{by}}")');
  for (const source of [new Set([1, 2]), Object.assign([1], { 4e9: 2 }), Readable.from([1, 2])]) {
    expect(await collect(stream(source, { by: 2 }))).toEqual([2, 4]);
  }
  expect(await collect(compilePipeline('count()').stream([]))).toEqual([0]);
});

it('refuses a bad source or a missing variable before it reads', () => {
  expect(() => compilePipeline('').stream('text')).toThrow('iterable');
  expect(() => compilePipeline('').stream({} as never)).toThrow('iterable');
  expect(() => compilePipeline('mid({{v}})').stream([])).toThrow('not given');
});

it('hands each record on as soon as it is ready, and closes the source when left', async () => {
  const { state, source } = counter();
  const script =
    'pick("$ > 1") distinct() select("{n: [$, $]}") unwind("n") mid("1") log() toArray()';
  const results = compilePipeline(script, { disableLogger: true }).stream(source);
  expect(await results.next()).toEqual({ done: false, value: { n: 2 } });
  expect(state).toEqual({ read: 3, closed: false });
  await results.return!();
  expect(state.closed).toBe(true);
});

it('stops reading at the end of a mid, and finishes the later steps', async () => {
  const { state, source } = counter();
  const { stream } = compilePipeline('mid(1, 3) sort("$", "desc")');
  expect(await collect(stream(source))).toEqual([3, 2, 1]);
  expect(state).toEqual({ read: 4, closed: true });
  const readable = Readable.from(counter().source);
  await collect(stream(readable));
  expect(readable.destroyed).toBe(true);
});

it('closes the source after an error, which counts records across the stream', async () => {
  const { state, source } = counter();
  const results = compilePipeline('select("$ < 2 || $.trim()")').stream(source);
  await expect(collect(results)).rejects.toThrow('in select, record 3');
  expect(state.closed).toBe(true);
});

it('never calls the then of a record', async () => {
  const record = { then: vi.fn() };
  expect(await collect(compilePipeline('pick("true")').stream([record]))).toEqual([record]);
  expect(record.then).not.toHaveBeenCalled();
});

it('earns its budget record by record', async () => {
  const { stream } = compilePipeline(`select("'x'.repeat(7000).length") count()`);
  expect(await collect(stream(counter(30_000).source))).toEqual([30_000]);
  await expect(collect(stream(counter(30_000).source, null, { maxSteps: 2e7 }))).rejects.toThrow(
    'too many steps',
  );
});

it("gives a host's method all records, and streams what it returns", async () => {
  class Report extends Aggregate {
    size() {
      return this.count();
    }
    backwards() {
      return this.newFrom(this.toArray().reverse());
    }
  }
  expect(await collect(Report.compilePipeline('size()').stream([5, 6]))).toEqual([2]);
  expect(await collect(Report.compilePipeline('backwards()').stream([5, 6]))).toEqual([6, 5]);
});

function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

it('agrees with the script and the class, on frozen records', async () => {
  const leaf = fc.constantFrom(
    0,
    1,
    2,
    -1.5,
    NaN,
    'x',
    '',
    '1',
    true,
    null,
    undefined,
    new Date(1),
  );
  const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 3 }));
  const key = fc.constantFrom('a', 'b', 'values', '__proto__', 'constructor', 'length', '', '0');
  const records = fc.array(
    fc.oneof(fc.dictionary(key, value), fc.record({ a: value, b: value }), leaf),
  );
  const lambda = fc.constantFrom(
    '',
    '$.a',
    '$.a > 0',
    '[$.b, $.a]',
    '{...$, a: $.b}',
    '$.constructor',
    '{a: this.length, b: $}',
    'this.indexOf($) % 2',
  );
  const position = fc.oneof(
    fc.integer({ min: -4, max: 6 }),
    fc.constantFrom('', '1 + 1', 'this.length / 2'),
  );
  const call = (name, ...args: fc.Arbitrary<unknown>[]) => fc.tuple(fc.constant(name), ...args);
  const step = fc.oneof(
    call('pick', lambda),
    call('select', lambda),
    call('distinct', lambda),
    call('sort', lambda, fc.constantFrom('asc', 'desc')),
    call('mid', position, position),
    call('unwind', fc.constantFrom('a', 'values', '__proto__'), fc.constantFrom('', '$.b')),
    call(
      'mapReduce',
      fc.constant('{key: $.a, value: [$.b]}'),
      fc.constantFrom('', 'k, x, y => x.concat(y)', 'k, x, y => [x, this.length]'),
    ),
  );
  const outcome = async (run) => {
    try {
      return await run();
    } catch (error) {
      expect(error).toMatchObject({ name: 'ManglerError', code: 'argument' });
      return 'refused';
    }
  };
  await fc.assert(
    fc.asyncProperty(
      records.map(deepFreeze),
      fc.array(step, { maxLength: 4 }),
      async (input, steps) => {
        const program = compilePipeline<Aggregate>(
          steps.map(([name, ...args]) => `${name}(${JSON.stringify(args).slice(1, -1)})`).join(' '),
        );
        const expected = await outcome(() =>
          steps
            .reduce((all, [name, ...args]) => all[name](...args), new Aggregate(input))
            .toArray(),
        );
        expect(await outcome(() => program(input).toArray())).toEqual(expected);
        // A stream that stops at a mid may never read the record that the others refuse.
        if (expected === 'refused' && steps.some(([name]) => name === 'mid')) return;
        expect(await outcome(() => collect(program.stream(input)))).toEqual(expected);
      },
    ),
    runs(1000, 44),
  );
});
