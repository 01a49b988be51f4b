import { compileReport } from '@mangler/mangler';
import { explainReport } from '@mangler/mongodb';
import fc from 'fast-check';
import { Binary, Decimal128, Double, Long, ObjectId, Timestamp, UUID } from 'mongodb';
import { expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';
import {
  connect,
  inDatabase,
  inMemory,
  roughly,
  sharded,
  wasFilteredThere,
  wasTotalledThere,
} from './connect.js';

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
];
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

const variables = { id, uuid, day: new Date('2024-01-01'), five: '5', long: 9007199254740993n };
const order = one('<', '<=', '>', '>=');
const equality = one('==', '!=', '===', '!==');
const numberField = one('$.n', '$.n', '$.m', '$["a.b"]', '$.o.x');
const textField = one('$.t', '$.t', '$["$c"]');
const constant = one('0', '2', '5', '0.1', '-3');
const infix = (a, operator, b) => `(${a} ${operator} ${b})`;
const number = fc.oneof(
  numberField,
  numberField,
  written([numberField, one('+', '-', '*', '/', '%'), fc.oneof(constant, numberField)], infix),
  one('-$.n', 'year($.d)', '($.n * 2 - $.m) / $.m'),
);
const comparison = fc.oneof(
  { weight: 3, arbitrary: written([numberField, fc.oneof(order, equality), constant], infix) },
  written([fc.oneof(constant, number), fc.oneof(order, one('==', '!=')), number], infix),
  written([numberField, fc.oneof(order, one('==', '!=')), one('{{five}}', '{{long}}')], infix),
  written(
    [textField, fc.oneof(order, equality), one('"a"', '"a,b"', '"a!"', '""', '"$n"', '"\uff5e"')],
    infix,
  ),
  written([one('$.n', '$.t', '$.o.x', '$.ok'), equality, one('null', 'true', 'false')], infix),
  written([one('$.d'), order, one('{{day}}')], infix),
  written([one('$.ref'), equality, one('{{id}}', '{{uuid}}')], infix),
  one(
    '[2, 5, 0.1].includes($.n)',
    '["a", "é"].includes($.t)',
    '[{{id}}, null].includes($.ref)',
    '[].includes($.t)',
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
  number,
  condition,
);
const total = fc.oneof(
  one(['n', 'count()']),
  written([one('sum', 'avg', 'min', 'max'), number], (name, value) => [name, `${name}(${value})`]),
  written([one('min', 'max'), one('$.d', '$.t', '$.ok', 'date($.d)')], (name, value) => [
    name,
    `${name}(${value})`,
  ]),
  one('$.t', '$.n', '$.ref', '$.tags').map((value) => ['n', `count(${value})`]),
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
  const { seed, numRuns } = runs(500);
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
    const expected = roughly(inMemory(text, matching, variables));
    const actual = roughly(await inDatabase(text, collection, variables, { match: { set } }));
    if (!expected.error) {
      expect(actual).toEqual(expected);
      if (wasTotalledThere()) seen.totalled++;
      else if (wasFilteredThere(true)) seen.filtered++;
    } else if (actual.error) {
      expect(actual.error.name).toBe('ManglerError');
      seen.refused++;
    } else {
      // A fault may go unseen only in a document that the picks exclude.
      expect(wasFilteredThere(true)).toBe(true);
      expect(expected.error.message).toMatch(/in pick, record/);
      const picking = text.replace(/ (summarize|count|limit|select)\(.*/, '');
      const sound = matching.filter(
        (one) => !inMemory(picking, [one], variables, { strict: false }).error,
      );
      expect(actual.rows).toEqual(
        roughly(inMemory(text, sound, variables, { strict: false })).rows,
      );
    }
  };
  await fc.assert(fc.asyncProperty(script, fc.nat(sets.length - 1), agrees), { seed, numRuns });
  console.log(seen);
  expect(seen.totalled / numRuns).toBeGreaterThan(0.25);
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
  const operands = [0, 5, 0.1, 9007199254740993n, '5', '0.1', 'a', 'a!', 'a,5', '', 'NaN', 'true', '1e999', 'YQ==', true, null, id, uuid, new Date(5)];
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
