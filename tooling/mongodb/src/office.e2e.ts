import { beforeAll, expect, it } from 'vitest';
import { both, connect, sharded } from './connect.js';

const client = connect('cluster');
const tables = {
  rates: [
    { from: '2024-03-01', rate: 3 },
    { from: '2023-01-01', rate: 2 },
  ],
  more: [{ shop: 'West', amount: 7, coupon: 'A' }],
  shops: [{ name: 'North' }],
};
let sales;
beforeAll(async () => {
  const documents = Array.from({ length: 300 }, (_, _id) => ({
    _id,
    day: `2024-0${[1, 2, 5, 9][_id % 4]}-1${_id % 10}`,
    shop: ['North', 'South', 'East'][_id % 3],
    amount: (_id % 17) + 0.25,
  }));
  sales = await sharded(client, 'office', documents);
});

it.each([
  'summarize({month: yearMonth($.day), shop: $.shop, sum: sum($.amount), mean: avg($.amount), most: max($.amount), n: count()}) fillPeriods($.month) select({...$, each: $.sum - $.n}) totals(yearQuarter($.month))',
  'pick($.amount >= {{least:number=3}} && date($.day) >= {{from:date}}) summarize({shop: $.shop, mean: avg($.amount)}) limit(2) totals()',
  'pick(table("shops").map(s => s.name).includes($.shop)) summarize({n: count()})',
  'pivot({shop: $.shop}, quarter($.day), median($.amount), [4]) totals()',
  'pick($.amount > 15) totals({amount: sum($.amount)}, $.shop)',
  'joinAsOf("rates", $.day, $.from) summarize({sum: sum($.amount * $.rates.rate)})',
  'pick($.amount > 15) reconcile("more", $.shop, $.shop, $.day, 1)',
  'limit(2) append("more")',
  'append("more") summarize({coupon: $.coupon, sum: sum($.amount)})',
  'select([workdays($.day, "2024-12-31"), proper($.shop), previous($._id, 3)])',
])('gives the rows of a run in memory for %s', async (script) => {
  const { actual, expected } = await both(script, sales, { from: '1 Feb 2024' }, { tables });
  expect(actual).toEqual(expected);
  expect(actual.rows!.length).toBeGreaterThan(0);
});
