import { compileReport } from '@mangler/mangler';
import { streamReport } from '@mangler/mongodb';
import fc from 'fast-check';
import { DBRef, Decimal128, Double, Long, ObjectId } from 'mongodb';
import { beforeAll, describe, expect, it } from 'vitest';
import { refusal, runs } from '../../config/test-helpers.js';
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

it('has the fields and the view of a run in memory', async () => {
  const documents = [
    { shop: 'a', n: 1 },
    { shop: 'b', n: 2.5 },
  ];
  const report = compileReport(
    'summarize({shop: $.shop, n: sum($.n)}) format("0.0", $.n) chart("bar", $.shop) title("T")',
  );
  const stream = streamReport(report, await holding(documents));
  const { rows, fields, view } = report.run(documents);
  expect([await stream.toArray(), stream.fields, stream.view]).toEqual([rows, fields, view]);
  expect(view.chart).toEqual({ kind: 'bar', x: 'shop', y: ['n'] });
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

describe('sums', () => {
  it('are exact for cents and decimals, in the database', async () => {
    const prices = [100.1, new Decimal128('20.02'), 1.1, 2.2, -3.3, '', null];
    const collection = await holding(prices.map((price) => ({ price, qty: 3 })));
    const script = 'summarize({net: sum($.price), all: sum($.price * $.qty), mean: avg($.price)})';
    expect((await same(script, collection)).rows).toEqual([
      { net: 120.12, all: 360.36, mean: 24.024 },
    ]);
    expect(wasTotalledThere()).toBe(true);
  });

  it('and arithmetic have the very bits of a run in memory, over shards and joined groups', async () => {
    const decimal = fc
      .tuple(fc.integer({ min: -9_999_999, max: 9_999_999 }), fc.integer({ min: 1, max: 6 }))
      .map(([digits, places]) => +`${digits}e-${places}`);
    const number = fc.oneof(
      decimal,
      decimal.map((value) => new Decimal128(String(value))),
      decimal.map((value) => value / 7),
      fc.integer({ min: -50, max: 50 }),
    );
    const fairlyLarge = number.filter((value) => !(Math.abs(+String(value)) < 0.01) || value === 0);
    const key = fc.nat(300).chain((k) => fc.constantFrom(k, String(k), new Double(k)));
    const records = fc.sample(
      fc.record({
        k: key,
        a: fairlyLarge,
        b: fairlyLarge.filter((b) => Math.abs(+String(b)) < 1e4),
      }),
      runs(2000),
    );
    const collection = await sharded(
      client,
      'arithmetic',
      records.map((record, _id) => ({ _id, ...record })),
    );
    for (const value of [
      '$.a',
      '$.a + $.b',
      '$.a - $.b',
      '$.a * $.b',
      '$.a / $.b',
      '$.a * $.b / $.b',
    ]) {
      for (const by of ['$._id', '$.k', '1']) {
        const { rows } = await same(
          `summarize({k: ${by}, sum: sum(${value}), avg: avg(${value})})`,
          collection,
        );
        expect(rows.length).toBeGreaterThan(0);
        expect(wasTotalledThere()).toBe(true);
      }
    }
  });
});

it.each([
  ['summarize({n: sum($.o.x)})', { o: { x: 1 } }, { o: [{ x: 1 }] }, 'from a list'],
  ['pick($.o.x > 5) count()', { o: { x: 1 } }, { o: [{ x: 1 }] }, 'from a list'],
  ['pick($.o.x == "b")', { o: { x: 'a' } }, { o: [{ x: 'a' }] }, 'from a list'],
  ['summarize({n: max($.v)})', { v: 1 }, { v: [2] }, 'unwind'],
  ['summarize({n: max($.v)})', { v: 'a' }, { v: '2024-03-01' }, ''],
  ['summarize({n: sum($.a - $.b)})', { a: 2, b: 1 }, { a: 2, b: '' }, 'would lose 2'],
  ['pick($.a - $.b > 5) count()', { a: 2, b: 1 }, { a: 9 }, 'would lose 9'],
  ['pick($.v) count()', { v: 'yes' }, { v: 'FALSE' }, 'would count as true'],
  ['pick($.v == "1067") count()', { v: '1' }, { v: '01067' }, 'the same number'],
  ['pick($.v > "2024-03-01") count()', { v: '2020-01-01' }, { v: '2019-02-30' }, 'no date'],
])('refuses %s, among many %j, for one late %j', async (script, usual, late, text) => {
  const { actual, expected } = await both(script, await holding([...many(usual), late]));
  expect(expected.error).toEqual(refusal('argument', text));
  expect(actual.error).toEqual(refusal('argument', text));
});

it.each([
  ['pick($.v == "") count()', ['a', '', ' ', null, undefined, NaN], 5],
  ['pick($.v != null) count()', ['a', '', ' ', null, 0], 2],
  ['pick($.v >= "2024-03-01") count()', ['2024-02-29', '2024-03-01', ''], 1],
  ['pick($.v + 20.02 == 120.12) count()', [100.1, new Decimal128('100.10'), 100, null], 2],
])('counts for %s in the database', async (script, values, count) => {
  expect((await same(script, await holding(values.map((v) => ({ v }))))).rows).toEqual([count]);
  expect(wasTotalledThere()).toBe(true);
});

describe('what the server or the driver cannot take', () => {
  it('has the fields of a DBRef read here', async () => {
    const id = new ObjectId();
    const collection = await holding(many({ by: new DBRef('users', id, undefined, { x: 1 }) }));
    const rows = async (script) => (await same(script, collection, { id })).rows;
    expect(await rows('summarize({of: $.by.collection, n: count()})')).toEqual([
      { of: 'users', n: 50 },
    ]);
    expect(await rows('pick($.by.oid == {{id}}) count()')).toEqual([50]);
    expect(await rows('pick($.by.fields.x > 0) summarize({n: sum($.by.fields.x)})')).toEqual([
      { n: 50 },
    ]);
    expect(await rows('pick($._id < 2)')).toHaveLength(2);
    await same('pick($.by["$ref"] == "users") count()', collection);
  });

  it.each([
    ['text', (n) => n.toString(16).padStart(24, 'a')],
    ['numbers', (n) => n],
    ['BigInts', (n) => BigInt(n) + 2n ** 60n],
  ])('has a list of 400,000 ids as %s', async (_, idOf) => {
    const ids = Array.from({ length: 400_000 }, (_, n) => idOf(n));
    const collection = await holding([5, 399_999, 400_000].map((n) => ({ id: idOf(n) })));
    const { rows } = await same('pick({{ids}}.includes($.id)) count()', collection, { ids });
    expect(rows).toEqual([2]);
    const match = { id: { $in: ids } };
    expect((await inDatabase('count()', collection, {}, { match })).rows).toEqual([2]);
  });

  it('has a group of over 16 MB made here', async () => {
    const collection = await holding([{ t: 'a'.repeat(9e6) }, { t: 'b' }]);
    const script = 'summarize({t: $.t, last: max($.t)}) select($.t.length + $.last.length)';
    expect((await same(script, collection)).rows).toEqual([18e6, 2]);
  });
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
