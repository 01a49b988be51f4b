import { compileReport } from '@mangler/report';
import { Binary, DBRef, ObjectId } from 'mongodb';
import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { explainReport } from './explain-report.js';

const firstStage = (match) => explainReport(compileReport('count()'), {}, { match }).pipeline[0];

class Holder {
  constructor(readonly tenant: unknown) {}
}

const places = [
  (value) => value,
  (tenant) => ({ tenant }),
  (value) => ({ $or: [{ tenant: { $in: [1, value] } }] }),
  (value) => ({ $and: [new Map([['tenant', value]])] }),
  (value) => ({ $and: [new Holder(value)] }),
  (value) => ({ tenant: { toBSON: () => value } }),
];

it.each([undefined, () => 7, Symbol('tenant'), new Date(NaN)])(
  'refuses %o, as itself and at any depth',
  (value) => {
    for (const place of places)
      expect(() => firstStage(place(value))).toThrow(refusal('argument', '"match"'));
  },
);

it('refuses a hole in a list, and a symbol as a key', () => {
  expect(() => firstStage({ a: { $in: new Array(1) } })).toThrow(
    refusal('argument', 'undefined at match.a.$in.0', { option: 'match' }),
  );
  expect(() => firstStage({ [Symbol('or')]: [] })).toThrow(refusal('argument', 'a key of match'));
});

it('takes what its errors advise, and all that the driver sends as it is', () => {
  const shared = { $ne: null };
  const id = new ObjectId();
  const values = { id, by: new DBRef('users', id), bytes: Buffer.from('a'), binary: new Binary() };
  for (const match of [
    {},
    { a: null, b: 'x', at: new Date(0), name: /^a/, c: shared, d: shared },
    values,
  ]) {
    expect(firstStage(match)).toEqual({ $match: match });
  }
});
