import { registerPlugin } from '@mangler/core';
import { standsFor } from '@mangler/core/internal';
import { runReport } from '@mangler/report';
import { Binary, Decimal128, Double, Int32, Long, ObjectId, Timestamp, UUID } from 'mongodb';
import { expect, it } from 'vitest';
import { bson } from './bson.js';

registerPlugin(bson);
const uuid = '123e4567-e89b-42d3-a456-426614174000';

it.each([
  [new ObjectId('65f000000000000000000a01'), '65f000000000000000000a01'],
  [new UUID(uuid), uuid],
  [new UUID(uuid).toBinary(), uuid],
  [new Binary(Buffer.from('hi')), 'aGk='],
  [new Int32(7), 7],
  [new Double(0.5), 0.5],
  [Long.fromString('-9007199254740992'), -(2 ** 53)],
  [Long.fromString('9007199254740993'), 9007199254740993n],
  [new Timestamp({ t: 1, i: 2 }), 4294967298n],
  [new Decimal128('19.90'), 19.9],
  [new Decimal128('-0.000000120'), -1.2e-7],
  [new Decimal128('1.5E+3'), 1500],
  [new Decimal128('0.00'), 0],
  [new Decimal128('NaN'), NaN],
  [new Decimal128('0.10000000000000000001'), '0.10000000000000000001'],
  [new Decimal128('9007199254740993'), '9007199254740993'],
  [new Decimal128('1E+400'), '1E+400'],
  [new Decimal128('1E-400'), '1E-400'],
])('has %o stand for %o', (instance, value) => {
  expect(standsFor(instance)).toBe(value);
});

it('lets a report group and total them, and keeps the instances', () => {
  const ids = [1, 2].map(() => new ObjectId('65f000000000000000000a01'));
  const records = ids.map((id) => ({ id, price: new Decimal128('1.25') }));
  const { rows } = runReport('summarize({id: $.id, total: sum($.price)})', records);
  expect(rows).toEqual([{ id: ids[0], total: 2.5 }]);
});
