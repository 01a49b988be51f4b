import { expect, it } from 'vitest';
import { runAlone } from '../../../tooling/config/run-alone.js';

// These run the built package, each in a process of its own with a capped heap.
const library = new URL('../dist/index.js', import.meta.url).href;
const core = new URL('../../core/dist/index.js', import.meta.url).href;
const child = `
  import { registerType } from ${JSON.stringify(core)};
  import { executePipeline } from ${JSON.stringify(library)};
  const records = [{ n: 1, big: 3n, at: new Date(0) }, { n: 2, big: 5n, at: new Date(9) }];
  const variables = {};
  if (process.argv[1].includes('{{')) {
    registerType(Set, { each: (set, callback) => { let at = 0; for (const item of set) callback(at++, item); } });
    const rows = Array.from({ length: 50_000 }, (_, id) => ({ id }));
    for (const row of rows) row.self = row;
    const order = { lines: [] };
    order.lines.push({ order });
    const ids = rows.map(({ id }) => 'id' + (1e6 + id));
    const holes = new Array(1e6);
    Object.assign(variables, { rows, ids, order, holes, set: new Set(ids), big: 7n ** 100_000n });
  }
  try {
    executePipeline(process.argv[1], records, variables, { logger() {} });
    console.log('ended');
  } catch (error) {
    console.log(error.name, error.code);
  }`;

const list = (length) => `'x'.repeat(${length}).split('')`;
const select = (lambda) => `select("${lambda}") `;
/** Does `work` up to 25 million times, keeping each result, with `v` as the value of `setup`. */
const often = (work, setup = '0') =>
  select(
    `[${setup}].map(v => [${list(5000)}].map(a => a.map((_, i) => a.map((_, j) => ${work}))))`,
  ) + 'count()';
const shared = select('[$, $]').repeat(40);
const wide = `Object.fromEntries(${list(1e5)}.map((_, i) => ['k' + i, i]))`;

const scripts = {
  'doubling a text': select("'ab'") + select('$ + $').repeat(40),
  'doubling a template': select("'αβ'") + select('`${$}${$}`').repeat(40),
  'doubling an array': select('[1.5]') + select('$.concat($)').repeat(40),
  'doubling by spread': select('[1]') + select('[...$, ...$]').repeat(40),
  'doubling by flat': shared + select('$.flat(Infinity)'),
  'doubling by unwind': "unwind('k', '[1, 2]') ".repeat(40),
  'doubling by a reducer':
    "unwind('k', '[1, 2]') ".repeat(6) +
    'mapReduce("{key: 1, value: [1]}", "k, a, b => a.concat(a)")',
  'doubling by replaceAll': select("'aaaa'") + select("$.replaceAll('a', $)").repeat(9),
  'replacement patterns': select("'a'.repeat(1e5).replaceAll('a', '$`')"),
  'escaping over and over': select("'a'") + select('JSON.stringify($)').repeat(40),
  'squaring a BigInt': select('$.big') + select('$ * $').repeat(40),
  'a tower of BigInts': select('$.big ** $.big ** $.big ** $.big ** $.big'),
  'a BigInt against digits': select("$.big < '9'.repeat(1e7)"),
  'one huge text': select("'x'.repeat(5e8)"),
  padding: select("''.padEnd(5e8, 'α')"),
  'nested maps': often('0'),
  'many objects': often('[{}, {}, {}, []]'),
  'objects with an index': often('{1000: 1}'),
  'objects with new keys': often("{['k' + i + '_' + j]: 1}"),
  'many filtered arrays': often('v.filter(Boolean)', '[1]'),
  'many spreads': often('[...v]', '[1]'),
  'many Dates': often('new Date(j)'),
  'Dates as text': often("new Date(i * 1e11 + j * 1e9) + ''"),
  'parsing Dates': often('Date.parse(v)', "'Jan 5 2020 10:00'"),
  'fractions as text': often("i / 7 + j + ''"),
  'long digits': often('5e-324.toPrecision(100)'),
  'long digits in base 3': often('1e308.toString(3)'),
  'copying a wide object': often('{...v}', wide),
  'listing a wide object': often('Object.entries(v)', wide),
  'listing a text': often('Object.entries(v)', "'α'.repeat(1e6)"),
  'spreading a text': often('[...v]', "'α'.repeat(1e6)"),
  'splitting a text': often("v.split(',')", "'αβ,'.repeat(1e5)"),
  'laying out joined texts': often('[v + j].map(t => t[0] && t)', "'α'.repeat(1e6)"),
  'comparing long texts': often('v[0] < v[1]', "['α'.repeat(1e6), 'α'.repeat(1e6)]"),
  'equating long texts': often('v[0] == v[1]', "['α'.repeat(1e6), 'α'.repeat(1e6)]"),
  'searching a long text': often("v.lastIndexOf('a'.repeat(999) + 'b')", "'a'.repeat(1e5)"),
  'searching for a short text': often("v.lastIndexOf('aaaaaab')", "'a'.repeat(1e5)"),
  'long keys': often('{[v + (1e4 + j)]: 1}', "'k'.repeat(17000)"),
  'changing case': often('v.toUpperCase()', "'ΐ'.repeat(1e5)"),
  normalizing: often("v.normalize('NFKD')", "'ﷺ'.repeat(1e5)"),
  'ordering accents': often('v.normalize()', "'a' + '\\u0301\\u0316'.repeat(1e5)"),
  collating: often('v.localeCompare(v.slice(1))', "'ﷺ'.repeat(1e4)"),
  'new formatters': often("$.at.toLocaleString('ja-u-ca-japanese-x-a' + i + 'b' + j)"),
  'one formatter': often("$.at.toLocaleString('en-u-ca-chinese', v)", "{dateStyle: 'full'}"),
  'formatting Dates': often(
    "new Date(j * 1e11).toLocaleString('en', v)",
    "{ timeZoneName: 'long' }",
  ),
  'a costly calendar': often("new Date(j * 1e11).toLocaleString('en-u-ca-chinese')"),
  'formatting numbers': often('(j / 7).toLocaleString()'),
  'parsing JSON': often('JSON.parse(v)', "'[' + '{},'.repeat(1e4) + '0]'"),
  'parsing an index': often('JSON.parse(v)', 'JSON.stringify({1000: 1})'),
  'writing JSON': often('JSON.stringify(v)', '{a: 0.1234567, b: [{}]}'),
  'writing escapes': often('JSON.stringify(v)', "'α\\0'.repeat(1e5)"),
  sorting: often('v.sort()', `${list(1e4)}.map((_, i) => Math.sin(i))`),
  'a shared array as text': shared + select("$ + ''"),
  'a shared array as a key': shared + select('{[$]: 1}'),
  'a shared array as JSON': shared + select('JSON.stringify($)'),
  'a shared array as the result': shared + 'toArray()',
  'a shared array in the log': shared + 'log() count()',
  'a shared text as the result': select(`['x'.repeat(1e6)].map(t => ${list(1e4)}.map(_ => t))`),
  'a shared wide object as the result': select(`[${wide}].map(o => ${list(1e4)}.map(_ => o))`),
  'all records in each': "unwind('k', '[1, 2]') ".repeat(14) + select('this'),
  'deep nesting as text': select(`${list(5e4)}.reduce(a => [a], []) + ''`),
  'sorting again and again':
    `unwind("k", "${list(5e4)}") select("Math.random()") ` +
    'sort() sort("-Math.sin($ * 1e9)") '.repeat(99),
  'sorting by deep keys':
    `unwind("k", "${list(500)}") select("${list(900)}.reduce(a => [a], 1)") ` +
    'sort() '.repeat(99),
  'telling numbers apart':
    `unwind("k", "${list(1e5)}") select("Math.random()") ` + 'distinct() '.repeat(99),
  'telling objects apart':
    `unwind("k", "${list(1e5)}") select("[{a: Math.random()}]") ` + 'distinct() '.repeat(99),
  'telling long texts apart': `unwind("k", "${list(1e4)}") distinct("'k'.repeat(17e3) + Math.random().toFixed(9)")`,
  'telling whole numbers apart':
    `unwind("k", "${list(1e5)}") select("Math.random() * 2 ** 31 | 0") ` + 'distinct() '.repeat(99),
  'keys that reach a cycle': `unwind("k", "${list(3e5)}") distinct("[[{{order.lines}}, Math.random()]]")`,
  'many paths into a list': `log(${Array.from({ length: 3000 }, (_, at) => `{{rows[].self.k${at}}}`)})`,
  'one long path into a list': `log({{rows${'.self'.repeat(15_000)}}})`,
  'one variable logged many times': `log(${'{{ids}},'.repeat(5000)})`,
  'indexes into a Set': often('v[49999]', '{{set}}'),
  'searching a list': often("v.lastIndexOf('id0000000')", '{{ids}}'),
  'searching a list of objects': often('v.includes(1)', '{{rows}}'),
  'searching a list of Dates': often('v.includes(1)', `${list(1e4)}.map(_ => new Date())`),
  'searching joined texts': often(
    '[v + 1, v + 2].map(t => [t].includes(v + 3) || t)',
    "'α'.repeat(63)",
  ),
  'searching for a text that nearly matches': often(
    "v.includes('a'.repeat(31) + 'b' + 'a'.repeat(31))",
    "'a'.repeat(1e5)",
  ),
  'searching for a longer one': often("v.includes('b' + 'a'.repeat(249))", "'a'.repeat(1e5)"),
  'sorting by holes': `unwind("k", "${list(1e4)}") sort("[{{holes}}]")`,
  'telling holes apart': `unwind("k", "${list(1e5)}") distinct("[{{holes}}, Math.random()]")`,
  'unwinding holes': `unwind("k", "${list(1e5)}") unwind("h", "{{holes}}")`,
  'unwinding to a long name': `unwind("k", "${list(3000)}") unwind("${'1'.repeat(9e4)}", "${list(3000)}")`,
  'long names for JSON': select(
    `['k'.repeat(16400)].map(k => JSON.stringify(1, ${list(4000)}.map((_, i) => k + (1e4 + i))))`,
  ),
  'long names in JSON': select(
    `['k'.repeat(16400)].map(k => JSON.parse('{' + ${list(1200)}.map((_, i) => '\\x22' + k + (1e4 + i) + '\\x22:1') + '}'))`,
  ),
  'parsing local times': often('Date.parse((1000 + j) + v)', "'-03-01T10:00'"),
  "the data's own BigInt as text": often('String(v)', '{{big}}'),
};

it.each(Object.entries(scripts))('stops a script at the budget: %s', async (_, script) => {
  const stdout = await runAlone(child, script, 1024);
  expect(stdout).toBe('ManglerError limit');
});
