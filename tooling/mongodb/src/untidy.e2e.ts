import { compileReport, registerPlugin } from '@mangler/mangler';
import { bson, explainReport } from '@mangler/mongodb';
import fc from 'fast-check';
import { Binary, DBRef, Decimal128, Double, Long, ObjectId, Timestamp, UUID } from 'mongodb';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';
import {
  connect,
  inDatabase,
  inMemory,
  sharded,
  wasFilteredThere,
  wasTotalledThere,
} from './connect.js';

// For the runs in memory, whichever comes first.
registerPlugin(bson);
const client = connect('cluster');
const id = new ObjectId('65f000000000000000000a01');
const uuid = new UUID('123e4567-e89b-42d3-a456-426614174000');
const one = (...values) => fc.constantFrom(...values);
const mostly = (usual, rare, weight) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const written = (parts, write) => fc.tuple(...parts).map((values) => write(...values));

// prettier-ignore
const ODD = [
  '5', ' 2 ', '0.1', '', ' ', '\u00a0', 'n/a', '\u{1f600}', '\uff5e', NaN, Infinity, new Double(-0), true, false,
  [], [5], ['5'], ['a'], ['a', 'b'], [[2]], [null], [{ x: 1 }], { x: 5 }, 3, 'a', id, id.toHexString(), uuid,
  Long.fromString('9007199254740993'), Decimal128.fromString('0.1'), Decimal128.fromString('5.0'),
  Decimal128.fromString('4.99999999999999999999'), Decimal128.fromString('NaN'), new Date(5),
  new Timestamp({ t: 0, i: 5 }), new Binary(Buffer.from('a')), '2024-03-01',
  '05', '5.0', '19.99', '$5', '$12,000', '8%', '9:50', 'false', 'No', '0', '0.00', 'TRUE', 'Ab1', '2024', '2024-03',
  '2024-02-30', '2024-03-01T00:00:00Z', '2024-02-29 23:30:00 -0500', '1.3.2024', 'Mar 1, 2024', '28.06.24', '2024/03/01',
  new Binary(Buffer.alloc(0)), new DBRef('users', id, undefined, { x: 5 }), 1e-9, 1e15, 1 / 3,
];
const cents = fc.integer({ min: -200_000, max: 2_000_000 }).map((count) => count / 100);
const prices = fc.oneof(
  cents,
  cents,
  cents.map((price) => new Decimal128(price.toFixed(2))),
  one(1.1, 2.2, -3.3, 0.1, 0.2, 0.3, 3, '', null),
);
const days = one('2023-12-31', '2024-02-29', '2024-03-01', '2024-03-02', '2024-10-01', '', null);
const numbers = one(
  0,
  1,
  2,
  5,
  -3,
  0.1,
  2.5,
  new Double(2),
  Long.fromNumber(5),
  4e9,
  null,
  undefined,
);
const texts = one('a', 'A', 'b', 'a,b', 'ab', 'é', '', ' ', '$n', null, undefined);
const dates = one(
  new Date('2023-12-31T23:30Z'),
  new Date('2024-03-01'),
  new Date('1969-07-20'),
  null,
);

/** Some collections are tidy, so that their totals stay in the database, and some far from it. */
const documents = one(0, 0, 25, 2).chain((weight) => {
  const of = (usual) => (weight ? mostly(usual, one(...ODD), weight) : usual);
  const fields = {
    n: of(numbers),
    price: of(prices),
    paid: of(cents),
    day: of(days),
    m: of(numbers),
    'a.b': of(numbers),
    $c: of(texts),
    t: of(texts),
    d: of(dates),
    ok: of(one(true, false, null)),
    ref: of(one(id, id.toHexString(), uuid, null, NaN, 2, '')),
    tags: of(one(['a'], ['b', 'ab'], [], 'cab')),
    o: of(fc.oneof(fc.record({ x: of(numbers) }), fc.record({ x: numbers }), one(null))),
  };
  return fc.array(fc.record(fields), { minLength: 4, maxLength: 30, size: 'max' });
});

const variables = {
  blank: '',
  id,
  uuid,
  day: new Date('2024-01-01'),
  five: '5',
  long: 9007199254740993n,
};
const order = one('<', '<=', '>', '>=');
const equality = one('==', '!=', '===', '!==');
const numberField = one('$.n', '$.n', '$.price', '$.price', '$.paid', '$.m', '$["a.b"]', '$.o.x');
const textField = one('$.t', '$.t', '$["$c"]');
const constant = one('0', '2', '5', '0.1', '-3', '1.19');
const infix = (a, operator, b) => `(${a} ${operator} ${b})`;
const number = fc.oneof(
  numberField,
  numberField,
  written([numberField, one('+', '-', '*', '/', '%'), fc.oneof(constant, numberField)], infix),
  one('-$.n', 'year($.d)', '($.n * 2 - $.m) / $.m'),
  one('($.price ?? 0)', '((Number($.price) ?? 0) - $.paid)', '($.paid / 3 * 1.1)'),
);
const comparison = fc.oneof(
  { weight: 3, arbitrary: written([numberField, fc.oneof(order, equality), constant], infix) },
  written([fc.oneof(constant, number), fc.oneof(order, one('==', '!=')), number], infix),
  written([numberField, fc.oneof(order, one('==', '!=')), one('{{five}}', '{{long}}')], infix),
  written(
    [
      textField,
      fc.oneof(order, equality),
      one('"a"', '"a,b"', '"a!"', '""', '"$n"', '"\uff5e"', '"$5"', '"5"', '"Ab1"'),
    ],
    infix,
  ),
  written(
    [one('$.n', '$.t', '$.o.x', '$.ok'), equality, one('null', 'true', 'false', '""', '{{blank}}')],
    infix,
  ),
  written(
    [
      one('$.day', '$.day', 'date($.d)'),
      fc.oneof(order, equality),
      one('"2024-03-01"', '"2024-03-01"', '"2024-02-29"', 'date($.d)'),
    ],
    infix,
  ),
  written(
    [
      one('$.day'),
      fc.oneof(order, equality),
      one('"2024"', '"2024-03"', '"2024-03-01T00:00"', '"1.3.2024"'),
    ],
    infix,
  ),
  written([one('$.d'), order, one('{{day}}')], infix),
  written([one('$.ref'), equality, one('{{id}}', '{{uuid}}')], infix),
  one(
    '[2, 5, 0.1].includes($.n)',
    '["a", "é"].includes($.t)',
    '[{{id}}, null].includes($.ref)',
    '[].includes($.t)',
    '["5", "0.1"].includes($.n)',
    '["a", ""].includes($.t)',
    '($.t ?? "a") == "a"',
    '($.ok ?? true)',
  ),
  one(
    '$.tags.includes("a")',
    '$.tags.includes(5)',
    '$.ok',
    '!$.t',
    '$.n',
    'yearMonth($.d) == "2024-03"',
  ),
);
const condition = fc.oneof(
  comparison,
  comparison,
  written([comparison, one('&&', '||'), comparison], infix),
);
const key = fc.oneof(
  one('$.t', '$.n', '$.ref', '$.ok', '$.d', '$["$c"]', '$.o.x', 'date($.d)', 'yearMonth($.d)'),
  one('$.day', '$.t ?? "none"'),
  number,
  condition,
);
const total = fc.oneof(
  one(['n', 'count()']),
  written([one('sum', 'avg', 'min', 'max'), number], (name, value) => [name, `${name}(${value})`]),
  written(
    [one('min', 'max'), one('$.d', '$.t', '$.ok', '$.day', 'date($.d)', 'yearMonth($.d)')],
    (name, value) => [name, `${name}(${value})`],
  ),
  one('$.t', '$.n', '$.price', '$.ref', '$.tags').map((value) => ['n', `count(${value})`]),
  condition.map((value) => ['n', `countIf(${value})`]),
);
const summarize = written(
  [fc.array(key, { maxLength: 2 }), fc.array(total, { minLength: 1, maxLength: 3 })],
  (keys, totals) => {
    const entries = [...keys.map((value) => ['$key.', value]), ...totals];
    return `summarize({${entries.map(([name, value], at) => `"${name}${at}": ${value}`).join(', ')}})`;
  },
);
const picks = (minLength) =>
  fc
    .array(condition, { minLength, maxLength: 2 })
    .map((all) => all.map((test) => `pick(${test})`).join(' '));
const script = fc.oneof(
  {
    weight: 3,
    arbitrary: written([picks(0), mostly(summarize, one('count()'), 6)], (a, b) => `${a} ${b}`),
  },
  written(
    [picks(1), one('', 'limit(2)', 'select({v: $["a.b"], w: $.t})', 'select({id: $._id.at})')],
    (a, b) => `${a} ${b}`,
  ),
);

it('gives the rows and columns of a run in memory', async () => {
  const { seed, numRuns } = runs(800);
  const sets = fc.sample(documents, { seed, numRuns: 60 });
  const withoutAbsent = (record) =>
    Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
  const all = sets.flatMap((records, set) =>
    records.map((record) => ({ set, ...withoutAbsent(record) })),
  );
  const collection = await sharded(
    client,
    'untidy',
    all.map((record, _id) => ({ _id, ...record })),
  );
  await collection.createIndex({ set: 1 });
  const stored = await collection.find().sort({ _id: 1 }).toArray();
  const seen = { totalled: 0, filtered: 0, refused: 0 };

  const agrees = async (text, set) => {
    const matching = stored.filter((document) => document.set === set);
    const expected = inMemory(text, matching, variables);
    const actual = await inDatabase(text, collection, variables, { match: { set } });
    if (!expected.error) {
      expect(actual).toEqual(expected);
      if (wasTotalledThere()) seen.totalled++;
      else if (wasFilteredThere(true)) seen.filtered++;
    } else if (actual.error) {
      expect(actual.error.name).toBe('ManglerError');
      seen.refused++;
    } else {
      // A fault may go unseen only in a pick: past a limit, or in a document that a filter excludes.
      expect(wasFilteredThere(true) || text.endsWith('limit(2)')).toBe(true);
      expect(expected.error.message).toMatch(/in pick, record/);
      const picking = text.replace(/ (summarize|count|limit|select)\(.*/, '');
      const isSound = (one) => {
        const { error } = inMemory(picking, [one], variables);
        return !error?.message.includes('in pick, record');
      };
      const { rows } = inMemory(text, matching.filter(isSound), variables, { strict: false });
      expect(actual.rows).toEqual(rows);
    }
  };
  await fc.assert(fc.asyncProperty(script, fc.nat(sets.length - 1), agrees), { seed, numRuns });
  expect(seen.totalled / numRuns).toBeGreaterThan(0.2);
  expect(seen.filtered / numRuns).toBeGreaterThan(0.1);
  expect(seen.refused).toBeGreaterThan(0);
});

it('has no filter that loses a document for which its condition holds', async () => {
  const values = [
    ...ODD,
    0,
    0.1,
    5,
    null,
    'b',
    'a,b',
    '10',
    new Date('2024-03-01'),
    ['2024-03-01'],
    ['a', 'a'],
    ['a', 5],
    [id],
    [new Decimal128('0.1')],
  ];
  const records = [{}, ...values.flatMap((v) => [{ v }, { v: { x: v } }, { v: [{ x: v }] }])];
  const collection = await sharded(
    client,
    'values',
    records.map((record, _id) => ({ _id, ...record })),
  );
  const stored = await collection.find().toArray();
  // prettier-ignore
  const operands = [0, 5, 0.1, 9007199254740993n, '5', '0.1', 'a', 'a!', 'a,5', '', 'NaN', 'true', '1e999', 'YQ==', ' ', '$5', '05', '1000', 'Ab1', '2024', '2024-03', '2024-03-01', '2024-03-01T00:00:00Z', '1.3.2024', 'Mar 1, 2024', 1, true, null, id, uuid, new Date(5)];
  const forms = ['<', '<=', '>', '>=', '==', '===', '!=', '!=='].map(
    (operator) => `F ${operator} {{x}}`,
  );
  let held = 0;
  for (const form of [...forms, '[{{x}}].includes(F)', 'F.includes({{x}})']) {
    for (const [field, x] of ['$.v', '$.v.x'].flatMap((field) => operands.map((x) => [field, x]))) {
      const text = `pick(${form.replace('F', () => field)})`;
      const report = compileReport(text, { strict: false });
      const { pipeline } = explainReport(report, { x });
      if (!pipeline[0].$match) continue;
      const passed = new Set(
        (await collection.aggregate(pipeline).toArray()).map(({ _id }) => _id),
      );
      const holds = (document) => {
        try {
          return report.run([document], { x }).rows.length > 0;
        } catch {
          return false;
        }
      };
      held += stored.filter(holds).length;
      const lost = stored.filter((document) => !passed.has(document._id) && holds(document));
      expect.soft(lost, `${text} with ${String(x)}`).toEqual([]);
    }
  }
  expect(held).toBeGreaterThan(1000);
});
