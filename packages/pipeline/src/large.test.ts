import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

// These run the built package, which is several times faster than its source under the test runner.
const library = new URL('../dist/index.js', import.meta.url).href;
const child = `
  import { executePipeline } from ${JSON.stringify(library)};
  const records = Array.from({ length: 1e6 }, (_, id) => ({ id, name: 'n' + ((id * 7919) % 1e6), tags: [id % 2, 2] }));
  const result = executePipeline(process.argv[1], records, null, { logger() {} });
  console.log(String(result.length ?? result));`;

it.each([
  ['pick("$.id % 2 && $.name.startsWith(\'n\')") count()', 5e5],
  ['select("{...$, share: $.id / Math.max(...this.map(r => r.id))}") toArray()', 1e6],
  ['sort("[$.tags[0], $.name]") count()', 1e6],
  ['sort("a, b => a.name.localeCompare(b.name)") count()', 1e6],
  ['mid(1, -2) log() count()', 1e6 - 2],
  ['distinct("[$.id]") count()', 1e6],
  [
    'mapReduce("{key: $.tags[0], value: [$.id]}", "k, a, b => a.concat(b)") unwind("values") toArray()',
    1e6,
  ],
  ['mapReduce("{key: $.name, value: 1}", "k, a, b => a + b") count()', 1e6],
  ['unwind("tags") count()', 2e6],
])('takes a million records through %s within the default budget', async (script, count) => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--disallow-code-generation-from-strings', '--input-type=module', '-e', child, script],
    { timeout: 100_000 },
  );
  expect(Number(stdout)).toBe(count);
});
