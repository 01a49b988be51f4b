import { compileReport } from '@mangler/mangler';
import { streamReport } from '@mangler/mongodb';
import { Double, Long } from 'mongodb';
import { beforeAll, describe, expect, it } from 'vitest';
import { refusal } from '../../config/test-helpers.js';
import { both, connect, inDatabase, sent, sharded, wasTotalledThere } from './connect.js';

const client = connect('cluster');
let made = 0;

async function holding(documents, options?) {
  const collection = await client.db('test').createCollection(`meaning${made++}`, options);
  await collection.insertMany(documents.map((document, _id) => ({ _id, ...document })));
  return collection;
}

async function same(script, collection, variables?, options?) {
  const { actual, expected } = await both(script, collection, variables, options);
  expect(actual).toEqual(expected);
  return actual;
}

/** Enough plain documents to put what follows them beyond the first few. */
const many = (document) => Array.from({ length: 50 }, () => ({ ...document }));

describe('a tenant', () => {
  const match = { tenant: 'a' };
  let users;
  beforeAll(async () => {
    users = await sharded(client, 'users', [
      { _id: 1, tenant: 'b', name: 'x', password: 'x', secret: 'hidden' },
      { _id: 2, tenant: 'a', name: 'pw', password: 'pw' },
      { _id: 3, tenant: 'a', name: '$password', password: 'other' },
    ]);
  });

  it.each([
    { $ne: null },
    { $gt: '' },
    '$password',
    '$$ROOT',
    ['$password'],
    '.*',
    'a\0b',
    '\ud800',
  ])('has the variable %j stay a value', async (v) => {
    const count = v === '$password' ? 1 : 0;
    for (const test of ['$.name === {{v}}', '[{{v}}].includes($.name)']) {
      expect((await same(`pick(${test}) count()`, users, { v }, { match })).rows).toEqual([count]);
    }
    await same('pick($.name.includes({{v}}))', users, { v }, { match });
    const { rows } = await same('summarize({v: {{v}}, n: count()})', users, { v }, { match });
    expect(rows).toEqual([{ v, n: 2 }]);
  });

  it.each(['$password', '$$ROOT', '$where', 'a.b', '', '__proto__', 'a\0b'])(
    'has %j stay a name',
    async (v) => {
      const { rows } = await same(
        'summarize({v: $?.[{{v}}], n: count()})',
        users,
        { v },
        { match },
      );
      expect(rows).toEqual([{ v: null, n: 2 }]);
    },
  );

  it.each([
    'pick($.tenant == "b" || $._id > 0)',
    'pick($.tenant == "b") count()',
    'summarize({tenant: $.tenant, n: count()})',
    'select({s: $.secret})',
    'select({s: $.secrets})',
    'limit(1)',
  ])('sees nothing of others by %s', async (script) => {
    sent.length = 0;
    const { rows, columns } = await same(script, users, {}, { match });
    expect(JSON.stringify([rows, columns])).not.toMatch(/hidden|secret|"b"/);
    for (const pipeline of sent) expect(pipeline[0]).toEqual({ $match: match });
  });

  it('may have no documents', async () => {
    const { rows } = await same(
      'summarize({n: count($.any)})',
      users,
      {},
      { match: { tenant: 'c' } },
    );
    expect(rows).toEqual([{ n: 0 }]);
  });
});

it('knows names and columns that only excluded documents have', async () => {
  const rare = { n: 0, 'a.b': 1, o: { x: 1, list: [{ y: 'abc' }] }, 7: 1 };
  const collection = await holding([{ early: 1 }, ...many({ n: 1 }), rare, { n: 2, late: 1 }]);
  const { columns } = await same('pick($.n > 1)', collection);
  expect(columns).toEqual(['_id', 'early', 'n', '7', 'a.b', 'o', 'late']);
  await same('limit(1)', collection);
  await same(
    'pick($.n > 1) select({a: $["a.b"], x: $.o.x, l: $.o.list.length, y: $.o.list[0].y})',
    collection,
  );
  await same('pick($.n > 1) summarize({x: max($.o.x)})', collection);
  expect(wasTotalledThere()).toBe(true);
});

it('gives a note for an unknown field where that is no error, and none that it cannot judge', async () => {
  const collection = await holding([
    { a: 1, b: 'x' },
    { a: 2, b: 3 },
  ]);
  const codes = async (script) => {
    const stream = streamReport(compileReport(script), collection, {}, { strict: false });
    await stream.toArray();
    return stream.notes.map(({ code }) => code);
  };
  expect(await codes('pick($.c > 1)')).toEqual(['unknown-field']);
  expect(await codes('pick($.a == 1) pick($.b == 3)')).toEqual([]);
});

it('joins the groups that a report finds equal, under the key that came first', async () => {
  const keys = [new Double(-0), ' ', 0, null, NaN, Long.fromNumber(2), 2, new Double(2), ''];
  const collection = await holding(keys.map((k, v) => ({ k, v })));
  const { rows } = await same('summarize({k: $.k, avg: avg($.v), max: max($.v)})', collection);
  expect(rows.map(({ k }) => k)).toEqual([-0, null, 2]);
  expect(wasTotalledThere()).toBe(true);
});

it('gives a sum of whole numbers beyond 2⁵³ as a number', async () => {
  const collection = await holding(many({ v: Long.fromNumber(2 ** 52) }));
  expect((await same('summarize({v: sum($.v)})', collection)).rows).toEqual([{ v: 50 * 2 ** 52 }]);
  expect(wasTotalledThere()).toBe(true);
});

it.each([
  ['summarize({sum: sum($.v)})', '2'],
  ['summarize({max: max($.v)})', '10'],
  ['summarize({max: max($.v)})', new Date(0)],
  ['summarize({sum: sum($.v / 1e-300)})', 1e8],
  ['summarize({k: $.v, n: count()})', { a: 1 }],
])('runs %s here for one late %j', async (script, v) => {
  await same(script, await holding([...many({ v: 1 }), { v }]));
  expect(wasTotalledThere()).toBe(false);
});

it('keeps the order of groups when an _id is null', async () => {
  const collection = await holding([{ k: 'b' }, { k: 'a' }]);
  await collection.updateOne({ _id: null }, { $set: { k: 'a' } }, { upsert: true });
  expect((await same('summarize({k: $.k})', collection)).rows).toEqual([{ k: 'a' }, { k: 'b' }]);
});

it("keeps a collection's collation for match, and out of the script", async () => {
  const documents = [
    ...['a', 'A', 'B'].map((k) => ({ t: 'acme', k, n: 1 })),
    { t: 'ACME', k: 'a', K: 1, n: 2 },
  ];
  const collection = await holding(documents, { collation: { locale: 'en', strength: 1 } });
  const run = async (script) => (await same(script, collection, {}, { match: { t: 'Acme' } })).rows;
  expect(await run('summarize({k: $.k, n: count()})')).toEqual([
    { k: 'a', n: 2 },
    { k: 'A', n: 1 },
    { k: 'B', n: 1 },
  ]);
  expect(await run('pick($.k != "a") count()')).toEqual([2]);
  expect(await run('pick($.k == "A")')).toHaveLength(1);
  expect(await run('pick($.k < "a") count()')).toEqual([2]);
  expect(await run('summarize({min: min($.k)})')).toEqual([{ min: 'A' }]);
  expect(await run('summarize({sum: sum($.n)})')).toEqual([{ sum: 5 }]);
  expect(wasTotalledThere()).toBe(true);
});

it("goes by the run's locale and strictness, and by how the driver reads numbers", async () => {
  const collection = await holding([
    ...many({ k: 'B', n: Long.fromNumber(1) }),
    { k: 'a', n: Long.fromNumber(0) },
  ]);
  expect((await same('summarize({k: min($.k)})', collection, {}, { locale: 'en' })).rows).toEqual([
    { k: 'a' },
  ]);
  const { error } = await inDatabase(
    'summarize({n: sum(1 / $.n)})',
    collection,
    {},
    { strict: true },
  );
  expect(error).toEqual(refusal('argument', 'dividing by zero'));
  const { rows } = await same(
    'summarize({n: sum($.n)})',
    collection,
    {},
    { driver: { useBigInt64: true } },
  );
  expect(rows).toEqual([{ n: 50n }]);
});
