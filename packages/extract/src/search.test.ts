import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { nestedArrays, refusal } from '../../../tooling/config/test-helpers.js';
import { collect, extract, locate, omit, shape, update } from './index.js';

const searches = {
  extract,
  locate,
  omit,
  update: (data, filter, options) => update(data, filter, () => 0, options),
  collect: (data, filter, options) => collect(data, filter, (match) => match, options),
};

class Page extends Array {
  constructor(rows) {
    super();
    this.push(...rows);
  }
}

describe.each(Object.entries({ ...searches, shape: (data) => shape(data) }))('%s', (name, call) => {
  it('refuses data that was not awaited', () => {
    const cursor = { [Symbol.asyncIterator]: () => ({}) };
    for (const data of [Promise.resolve({}), cursor, Readable.from([]), new ReadableStream()]) {
      expect(() => call(data, '^id')).toThrow(
        refusal('argument', `${name}: the data is a promise`),
      );
    }
    expect(() => call({ then: () => 1 }, 'id')).not.toThrow();
  });

  it('takes subclasses of Array, and null for an option', () => {
    const nulls = { test: null, skip: null, maxDepth: null, throughArrays: null };
    expect(JSON.stringify(call(new Page([{ id: 1 }, 2]), new Page(['id', /1/]), nulls))).toBe(
      JSON.stringify(call([{ id: 1 }, 2], ['id', /1/], null)),
    );
  });
});

describe.each(Object.entries(searches))('%s with throughArrays', (_, call) => {
  const data = { users: [{ pw: 1 }, [{ pw: 2 }]], old: [{ users: { pw: 3 } }], pw: 4 };

  it.each([
    ['users.pw', 'old.users'],
    [/(^|\.)users\.pw$/, /^old\.users$/],
  ])('leaves indexes out for %s and for skip', (filter, skip) => {
    expect(call(data, filter, { throughArrays: true })).toEqual(call(data, 'users.*.pw'));
    expect(call(data, filter, { throughArrays: true, skip })).toEqual(call(data, '^users.*.pw'));
  });
});

it('takes a RegExp through ten arrays, and no more', () => {
  const find = (levels) => extract(nestedArrays(levels), /none/, { throughArrays: true });
  expect(find(10)).toEqual([]);
  expect(() => find(11)).toThrow(refusal('limit', 'at most 10 arrays'));
});

describe('a straight filter', () => {
  it('passes over what is missing, inherited or hidden', () => {
    const hidden = Object.defineProperty({}, 'a', { value: 9 });
    const rows = [{ a: 1 }, null, 5, {}, hidden, { a: undefined }, { a: [2, [3]] }];
    expect(extract({ rows }, '^rows[].a')).toEqual([1, undefined, 2, [3]]);
    expect(extract({ rows: [{}] }, '^rows[].constructor')).toEqual([]);
    expect(extract([[[1]], [[2]]], '^[-1][]')).toEqual([2]);
  });

  it('gives each match once when it has to leave the line', () => {
    const bare = Object.assign(Object.create(null), { a: 2 });
    for (const odd of [undefined, [{ a: 9 }], new Date()]) {
      expect(extract([{ a: 1 }, odd, bare], '^[].a')).toEqual([1, 2]);
    }
  });

  it('does not enter an ancestor, and refuses data that is too deep', () => {
    const data = { a: 1, rows: [{ a: 2 }] };
    data.rows.push(data);
    expect(extract(data, '^rows[].a')).toEqual([2]);
    expect(() => extract(nestedArrays(2000), 'a')).toThrow(refusal('limit'));
  });
});
