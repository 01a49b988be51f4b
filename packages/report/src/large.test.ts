import { expect, it } from 'vitest';
import { runAlone } from '../../../tooling/config/run-alone.js';

// These run the built package, which is several times faster than its source under the test runner.
const library = new URL('../dist/index.js', import.meta.url).href;
const child = `
  import { runReport } from ${JSON.stringify(library)};
  const records = Array.from({ length: 1e6 }, (_, id) => ({
    id, name: 'n' + ((id * 7919) % 1e6), at: 1e12 + id * 9e5, tags: [id % 2, 2],
  }));
  const { rows } = runReport(process.argv[1], records, null, { tables: { all: records }, timeZone: 'Europe/Berlin' });
  console.log(rows.length);`;

it.each([
  ['pick($.id % 2 && $.id > avg($.id), $.tags[0])', 25e4],
  [
    'select({...$, r: rank($.name), m: movingAvg($.id, 1000), s: runningSum($.id), p: next($.id)})',
    1e6,
  ],
  [
    'summarize({name: $.name, tags: $.tags, n: countDistinct($.id), m: median($.id), l: list($.id)})',
    1e6,
  ],
  ['summarize({t: dateTime($.at), w: yearWeek($.at), r: round(max($.id) / 7, 2)}) limit(5)', 5],
  ['sort($.tags, $.name, "desc") mid(1, -2)', 1e6 - 2],
  ['sort($.name) limit(1, $.id) distinct()', 1e6],
  ['join("all", $.name) joinAll("all", [$.id], [$.id], "same") unwind($.same)', 1e6],
  ['pivot({id: $.id}, $.id % 12, sum($.id))', 1e6],
  ['unpivot("k", "v", $.id)', 3e6],
  ['omit("name") collectDeep("tags", {id: root().id, at: path(), k: key("tags")})', 2e6],
])('takes a million records through %s within the default budget', async (script, count) => {
  expect(Number(await runAlone(child, script))).toBe(count);
});
