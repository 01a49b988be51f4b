import { compileReport } from '@mangler/mangler';
import { explainReport } from '@mangler/mongodb';
import { beforeAll, expect, it } from 'vitest';
import { refusal } from '../../config/test-helpers.js';
import { connect, inDatabase, inMemory, sent, sharded, wasTotalledThere } from './connect.js';
import { dataset, flights } from './datasets.js';

const client = connect('cluster');
const collection = (name) => client.db('test').collection(name);
const data = { flights: flights(), movies: dataset('movies') };
const variables = {
  least: '30',
  from: ['LAX', 'SFO'],
  since: new Date('2001-03-01'),
  field: 'origin',
};
const tables = {
  hubs: [
    { code: 'LAX', state: 'CA' },
    { code: 'ORD', state: 'IL' },
  ],
};

beforeAll(async () => {
  for (const [name, documents] of Object.entries(data)) {
    documents.forEach((document, index) => (data[name][index] = { _id: index, ...document }));
    await sharded(client, name, documents);
  }
  await collection('flights').createIndexes([
    { key: { delay: 1 } },
    { key: { origin: 1 } },
    { key: { at: 1 } },
  ]);
});

async function check(name, script, options = {}) {
  const expected = inMemory(script, data[name], variables, options);
  expect(expected.rows?.length).toBeGreaterThan(0);
  expect(await inDatabase(script, collection(name), variables, options)).toEqual(expected);
}

it('has the documents on two shards', async () => {
  const shards = await collection('flights')
    .aggregate([{ $collStats: { count: {} } }])
    .toArray();
  expect(shards.map(({ count }) => count > 5000)).toEqual([true, true]);
});

it.each([
  ['flights', 'count()'],
  ['flights', 'summarize({from: $.origin, n: count(), avg: avg($.delay), sum: sum($.distance)})'],
  ['flights', 'pick($.delay > {{least}} && {{from}}.includes($.origin)) count()'],
  [
    'flights',
    'summarize({m: yearMonth($.at), late: round(countIf($.delay > 15) / count(), 3)}) sort($.late)',
  ],
  ['flights', 'pick($.at >= {{since}}) summarize({d: date($.at), y: year($.at), last: max($.at)})'],
  [
    'flights',
    'summarize({by: $.{{field}}, avg: avg($.delay / 60), to: min($.destination)}) sort($.by) limit(5)',
  ],
  [
    'flights',
    'pick($.origin == "nowhere") summarize({n: count(), sum: sum($.delay), avg: avg($.delay), max: max($.at)})',
  ],
  ['flights', 'pick(date($.at) >= "2001-03-30") summarize({late: $.delay > 0, n: count()})'],
  [
    'movies',
    'summarize({genre: $["Major Genre"], rated: count($["IMDB Rating"]), avg: avg($["IMDB Rating"])})',
  ],
  [
    'movies',
    'pick($["MPAA Rating"] != "R") summarize({by: $.Director, sum: sum((Number($["US Gross"]) ?? 0) - ($["Production Budget"] ?? 0))})',
  ],
  ['movies', 'summarize({title: $.Title, n: count()}) pick($.n > 1)'],
])('totals the %s in the database: %s', async (name, script) => {
  await check(name, script);
  expect(wasTotalledThere()).toBe(true);
});

it.each([
  ['flights', ''],
  ['flights', 'pick($.delay > 200)'],
  ['flights', 'summarize({month: yearMonth($.date), n: count()})'],
  ['flights', 'pick($.origin == "LAX") summarize({to: $.destination, mid: median($.delay)})'],
  ['flights', 'join("hubs", $.origin, $.code) summarize({state: $.hubs?.state, n: count()})'],
  ['flights', 'pick($.delay > 100) pivot({from: $.origin}, month($.at), count())'],
  [
    'flights',
    'pick($.delay > 300) pick($.delay > avg($.delay)) select({...$, rank: rank($.delay)})',
  ],
  ['flights', 'limit(3) unpivot("name", "value", $.origin)'],
  ['movies', 'sort($["IMDB Rating"], "desc") limit(2, $["Major Genre"]) select({title: $.Title})'],
  ['movies', 'pick($.Director == "Ang Lee" || $["IMDB Rating"] >= 9) omit("Source")'],
])('runs the rest on the %s here: %s', async (name, script) => {
  await check(name, script, { tables });
  expect(wasTotalledThere()).toBe(false);
});

it.each(['America/Los_Angeles', 'Asia/Tokyo'])('reads dates in the zone %s', async (timeZone) => {
  await check('flights', 'summarize({day: date($.at), n: count()})', { timeZone });
  expect(wasTotalledThere()).toBe(true);
});

it('reads dates here in a zone whose name the server does not know', async () => {
  await check('flights', 'summarize({day: date($.at), n: count()})', { timeZone: 'asia/tokyo' });
});

it('sends only the fields that the script reads', async () => {
  await check('flights', 'pick($.delay > 300) select({from: $.origin})');
  const documents = await collection('flights').aggregate(sent.at(-1)).toArray();
  expect(Object.keys(documents[0])).toEqual(['delay', 'origin']);
  expect(documents.length).toBeLessThan(50);
});

it.each([
  'pick($.dealy > 5) count()',
  'summarize({from: $.Origin, n: count()})',
  'pick($.delay > 9999) select({to: $.destinaton})',
  'limit(1) select({to: $.origin.code})',
  'summarize({from: $.origin, n: count()}) sort($.m) limit(1)',
  'pick($.date <= "2001-03-01") count()',
  'pick($.at == "2001-03-01") count()',
  'summarize({sum: sum($.origin)})',
])('refuses %s as it is refused in memory', async (script) => {
  const { error } = await inDatabase(script, collection('flights'));
  expect(error).toEqual(refusal('argument'));
  expect(error).toEqual(inMemory(script, data.flights).error);
});

it.each([
  ['$.delay > 400', 'delay_1'],
  ['$.origin == "ITH" && $.distance > 5', 'origin_1'],
  ['["ITH", "BGM"].includes($.origin)', 'origin_1'],
  ['$.delay == 180 || $.origin === "Ithaca, NY"', 'delay_1'],
  ['$.origin > "XN"', 'origin_1'],
  ['$.at > {{since}}', 'at_1'],
])('uses an index for pick(%s)', async (condition, index) => {
  for (const rest of ['', 'count()']) {
    const report = compileReport(`pick(${condition}) ${rest}`);
    const { pipeline } = explainReport(report, { since: new Date('2001-03-31T20:00Z') });
    const { shards } = await collection('flights').aggregate(pipeline).explain('executionStats');
    expect(Object.keys(shards)).toHaveLength(2);
    for (const shard of Object.values(shards)) {
      const { queryPlanner, executionStats } = shard.stages?.[0].$cursor ?? shard;
      expect(JSON.stringify(queryPlanner.winningPlan)).toContain(`"indexName":"${index}"`);
      expect(executionStats.totalDocsExamined).toBeLessThan(200);
    }
  }
});
