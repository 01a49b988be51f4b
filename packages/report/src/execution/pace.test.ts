import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { compileReport } from '../index.js';

// Only the clock is false: each call of `slow` takes a millisecond of it.
let calls = 0;
const slow = () => (vi.setSystemTime(Date.now() + 1), ++calls);
const compile = (script) => compileReport(script, { functions: { slow } });
const records = Array.from({ length: 3000 }, (_, at) => at);

beforeEach(() => {
  calls = 0;
  vi.useFakeTimers({ toFake: ['Date'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it.each([
  'pick(slow() < 0)',
  'summarize({n: sum(slow())})',
  'select(slow()) count()',
  'sort(slow()) limit(1)',
])('lets the event loop turn every 50 ms of %s', async (script) => {
  let [last, longest, isOver] = [0, 0, false];
  function look() {
    [longest, last] = [Math.max(longest, calls - last), calls];
    if (!isOver) setImmediate(look);
  }
  look();
  await compile(script).stream(records).toArray();
  isOver = true;
  look();
  expect(calls).toBe(records.length);
  expect(longest).toBeLessThanOrEqual(50);
});

it("ends with a signal's reason, and closes the source", async () => {
  vi.stubGlobal('setImmediate', undefined);
  const controller = new AbortController();
  let isClosed = false;
  function* endless() {
    try {
      for (;;) yield 1;
    } finally {
      isClosed = true;
    }
  }
  setTimeout(() => controller.abort('enough'), 0);
  const rows = compile('pick(slow() < 0)').stream(endless(), {}, { signal: controller.signal });
  await expect(rows.toArray()).rejects.toBe('enough');
  expect(isClosed).toBe(true);
});

it('ends a wait for the source when the signal comes', async () => {
  const controller = new AbortController();
  const silent = { [Symbol.asyncIterator]: () => ({ next: () => new Promise<never>(() => {}) }) };
  const rows = compile('count()').stream(silent, {}, { signal: controller.signal }).toArray();
  setTimeout(() => controller.abort('gone'), 0);
  await expect(rows).rejects.toBe('gone');
});

it('reads nothing after a signal that has come already', async () => {
  const signal = AbortSignal.abort(new Error('early'));
  const report = compile('select(slow())');
  await expect(report.stream(records, {}, { signal }).toArray()).rejects.toThrow('early');
  expect(() => report.run(records, {}, { signal })).toThrow('early');
  expect(calls).toBe(0);
});

it("keeps to a timeout while the host's functions take the time", () => {
  expect(() => compile('pick(slow() < 0)').run(records, {}, { timeout: 100 })).toThrow('100 ms');
  expect(calls).toBeLessThan(150);
});
