import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Progress } from './progress.js';

const ERASE = '\r\x1b[K';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function start(counts, isTTY = true, isWanted = true) {
  const writes: string[] = [];
  const outlet = { isTTY, write: (text) => writes.push(text) };
  return { writes, progress: Object.assign(new Progress(outlet as never, isWanted), counts) };
}

it.each([
  [{ read: 5e8, total: 2e9 }, `${'█'.repeat(6)}${'░'.repeat(18)} 25%  500.0 MB of 2.00 GB  1 s`],
  [{ read: 12_000, total: NaN }, '12 kB read  1 s'],
])('shows %j after a second, and leaves nothing', (counts, line) => {
  const { writes, progress } = start(counts);
  vi.advanceTimersByTime(999);
  expect(writes).toEqual([]);
  vi.advanceTimersByTime(1);
  progress.stop();
  vi.advanceTimersByTime(1000);
  expect(writes).toEqual([ERASE + line, ERASE]);
});

it('keeps off a pipe, a quiet run, and a line that holds output', () => {
  const cases = [start({}, false), start({}, true, false), start({})];
  cases[2].progress.makeWay('[1,');
  vi.advanceTimersByTime(3000);
  expect(cases.flatMap(({ writes }) => writes)).toEqual([]);
});
