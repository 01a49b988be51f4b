import { compileReport } from '@mangler/report';
import { Long, ObjectId, UUID } from 'mongodb';
import { expect, it } from 'vitest';
import { explainReport } from '../explain-report.js';
import { PATTERNS } from './texts.js';

const testsOf = (condition, x, options?) =>
  explainReport(compileReport(`pick(${condition})`), { x }, options).pipeline[0].$match?.$or;
const id = new ObjectId();
const uuid = new UUID();
const many = (item) => Array.from({ length: 200 }, (_, at) => item(at));
const collated = { driver: { collation: { locale: 'en' } } };

it.each([
  ['$.v == {{x}}', '', { $regex: PATTERNS.blank }],
  ['$.v == {{x}}', null, { $in: [null, NaN] }],
  ['$.v == {{x}}', true, { $eq: true }],
  ['$.v == {{x}}', 'a,b', { $in: ['a,b', 'a'] }],
  ['$.v == {{x}}', id, { $in: [id.toHexString(), id] }],
  ['$.v == {{x}}', uuid, { $in: [uuid.toHexString(), uuid] }],
  ['$.v == {{x}}', '007', { $eq: '7' }],
  ['$.v == {{x}}', '2024-03-10', { $gte: '2024-03-07', $lte: '2024-03-14' }],
  ['$.v == {{x}}', '10.3.2024', { $regex: '[0-9]' }],
  ['$.v != {{x}}', 'a', { $type: 'array' }],
  ['$.v != {{x}}', null, { $ne: null }],
  ['{{x}} > $.v', 'b', { $lte: 'b' }],
  ['$.v < {{x}}', 'b', { $regex: '[0-9]' }],
  ['$.v > {{x}}', '2024-03-10', { $gte: '2024-03-07' }],
  ['$.v > {{x}}', new Date(5), { $gte: new Date(5) }],
  ['$.v > {{x}}', '0', { $gte: -1e-300 }],
  ['$.v.includes({{x}})', 'a.b', { $regex: 'a\\.b' }],
  ['$.v.includes({{x}})', 0, { $gte: -1e-300, $lte: 1e-300 }],
  ['{{x}}.includes($.v)', ['7', Long.MAX_VALUE], { $in: ['7', 7, 2n ** 63n - 1n] }],
  ['{{x}}.includes($.v)', many((at) => at / 10), { $type: 'decimal' }],
])('has %s with %o let through %o', (condition, x, test) => {
  expect(testsOf(condition, x)).toContainEqual({ v: test });
});

it('lets through a list or a DBRef from which a name is read', () => {
  const tests = testsOf('$.o.v > {{x}}', 1);
  expect(tests).toContainEqual({ o: { $type: expect.arrayContaining(['array']) } });
  expect(tests).toContainEqual({ 'o.$ref': { $exists: true } });
});

it('has few tests for a long list of ids', () => {
  expect(testsOf('{{x}}.includes($.v)', many(Number))).toHaveLength(3);
});

it.each([
  ['$.v > {{x}}', '$5', {}],
  ['$.v > {{x}}', '', {}],
  ['$.v > {{x}}', true, {}],
  ['$.v > {{x}}', 'b', { locale: 'sv' }],
  ['$.v > {{x}}', '2024-03-10', collated],
  ['$.v == {{x}}', 'a\0', {}],
  ['$.v.includes({{x}})', 'a\0', {}],
  ['$.v !== {{x}}', null, {}],
  ['{{x}}.includes($.v)', [{}], {}],
  ['$.v == {{x}} || $.w', 1, {}],
])('has no filter for %s with %j and %j', (condition, x, options) => {
  expect(testsOf(condition, x, options)).toBeUndefined();
});

it('has no filter and no totals that a query cannot hold', () => {
  const x = Array.from({ length: 15_000 }, (_, at) => String(at).padStart(900, 'x'));
  const { steps } = explainReport(compileReport('pick({{x}}.includes($.v)) count()'), { x });
  expect(steps.map(({ reason }) => reason)).toEqual(
    Array(2).fill('Its values are more than a query can hold'),
  );
});
