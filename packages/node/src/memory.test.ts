import fs from 'node:fs';
import { streamOfScan, takeScan } from '@mangler/core/internal';
import { readRecords } from '@mangler/formats';
import { compileReport } from '@mangler/report';
import { afterEach, expect, it, vi } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { heapLimit, processMemory, shortageAt } from './memory.js';

afterEach(() => void (vi.unstubAllEnvs(), vi.restoreAllMocks()));

const lines = Array.from({ length: 3000 }, (_, id) =>
  JSON.stringify({
    id,
    g: `u${(id * 7919) % 1000}`,
    paid: id === 2500 ? null : 1,
    tags: [{ n: id % 3 }],
  }),
).join('\n');

function run(script, changes, options?) {
  const memory = { ...processMemory(), ...changes };
  const store = vi.spyOn(memory, 'store');
  const source = streamOfScan({ ...takeScan(readRecords(lines))!, memory });
  return { store, rows: compileReport(script, options).stream(source).toArray() };
}

it.each(['sort($.g, "desc", $.tags[0].n)', 'sort($.g) limit(60000) select($.id)'])(
  'sorts through a file in %s, and closes it',
  async (script) => {
    const closed = vi.spyOn(fs, 'closeSync');
    const [small, large] = [run(script, { limit: 400_000 }), run(script, {})];
    expect(await small.rows).toEqual(await large.rows);
    expect([small.store, large.store, closed].map(({ mock }) => mock.calls.length)).toEqual([
      1, 0, 1,
    ]);
  },
);

it('keeps in memory what a copy would change', async () => {
  class Rate {}
  const { rows, store } = run(
    'select({g: $.g, r: rate()}) sort($.g)',
    { limit: 400_000 },
    { functions: { rate: () => new Rate() } },
  );
  expect([(await rows)[0], store.mock.calls]).toEqual([{ g: 'u0', r: expect.any(Rate) }, []]);
  const lost = run('select({g: $.g, open: $.id - $.paid}) sort($.g) summarize({s: sum($.open)})', {
    limit: 400_000,
  });
  await expect(lost.rows).rejects.toThrow(refusal('argument', '?? 0'));
});

it('names the steps that hold too much, and says how to give them more', async () => {
  const shortage = () => shortageAt(0, 2 ** 27);
  await expect(run('distinct($.id) summarize({g: $.g})', { shortage }).rows).rejects.toThrow(
    refusal('limit', /for distinct and summarize to hold.*128 MB.*--max-old-space-size=512/),
  );
  expect(await run('pick($.id > 0) count()', { shortage }).rows).toEqual([2999]);
});

it("takes its limit from Node's flag", () => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=64 --max_old_space_size=300');
  expect(heapLimit()).toBe(300 * 2 ** 20);
});
