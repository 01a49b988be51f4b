import { expect, it } from 'vitest';
import { runAlone } from '../../../tooling/config/run-alone.js';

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
  const stdout = await runAlone(child, script);
  expect(Number(stdout)).toBe(count);
});

const job = `
  import { executePipeline } from ${JSON.stringify(library)};
  const [script, count, record] = JSON.parse(process.argv[1]);
  const { default: make } = await import('data:text/javascript,export default ' + encodeURIComponent(record));
  const ids = Array.from({ length: 500 }, (_, at) => String(at).padStart(36, 'a-'));
  const result = executePipeline(script, Array.from({ length: count }, (_, at) => make(at)), { ids });
  console.log(String(result.length ?? result));`;
const withId = "at => ({ id: String(at).padStart(36, 'a-') })";

it.each([
  ['pick("{{ids}}.includes($.id)") count()', 1e5, withId, 500],
  ['pick("{{ids}}.some(id => id == $.id)") count()', 2e4, withId, 500],
  [
    'sort("a, b => new Date(a.day) - new Date(b.day)") count()',
    1e5,
    'at => ({ day: new Date(((at * 7919) % 1e5) * 1e7).toISOString() })',
    1e5,
  ],
  [
    'select("{...$, a: 1}") select("{...$, b: 2}") distinct() toArray()',
    3000,
    "at => Object.fromEntries(Array.from({ length: 300 }, (_, n) => ['column' + n, at]))",
    3000,
  ],
  [
    "pick(\"$.toLowerCase().split(' ').some(word => word == '7')\") count()",
    2000,
    "at => 'Größe and other words '.repeat(500) + at",
    1,
  ],
  [
    'unwind("items") sort("$.items.name") toArray()',
    1,
    "() => ({ items: Array.from({ length: 3e5 }, (_, id) => ({ id, name: 'n' + ((id * 7919) % 3e5), at: [1, 2] })) })",
    3e5,
  ],
])('fits %s on %i records in the default budget', async (script, count, record, expected) => {
  const stdout = await runAlone(job, JSON.stringify([script, count, record]));
  expect(Number(stdout)).toBe(expected);
});
