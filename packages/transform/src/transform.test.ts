import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { nested, refusal, whilePolluted } from '../../../tooling/config/test-helpers.js';
import {
  deflate,
  flatten,
  inflate,
  merge,
  rename,
  tokenize,
  transform,
  transformKeys,
} from './index.js';

it.each([
  ['parseXMLFile2', 'camel', 'parse XML File 2'],
  ['a_bC-d', 'title', 'a b C-d'],
  ['größeÄnderung2x', undefined, 'größe Änderung 2 x'],
  ['cafe\u0301Noir', 'auto', 'cafe\u0301 Noir'],
  ['__utf8_text. a--bC', 'auto', 'utf8 text a b C'],
  ['base64URL_MD5Hash_A1B', 'auto', 'base64 URL MD5 Hash A1B'],
  ['a#bC_d', '#', 'a bC_d'],
  ['A__B-C', 'upper_', 'A  B-C'],
  ['a-b_c', 'kebab', 'a b_c'],
  ['a😀b', '😀', 'a b'],
  ['a.b[3]["c.d"][]', 'path', 'a b 3 c.d []'],
])('splits %s from %s', (text, from, words) => {
  expect(tokenize(text, from)).toEqual(words.split(' '));
});

it('returns an array of words as it is, and refuses what is no text', () => {
  const words = ['a'];
  expect([tokenize(words) === words, tokenize(''), tokenize('', '_')]).toEqual([true, [], []]);
  expect(() => tokenize(5)).toThrow(refusal('argument', 'the text'));
  expect(() => tokenize('a', 'Camel')).toThrow(refusal('argument', '"from" must be "auto"'));
});

it.each([
  ['user_ID', undefined, 'user_ID'],
  ['user_ID', '.', 'user.ID'],
  ['user_ID', 'upper_', 'USER_ID'],
  ['user_ID', 'lower-', 'user-id'],
  ['userID', 'snake', 'user_id'],
  ['User_ID', 'camel', 'userId'],
  ['user_ID', 'title', 'UserId'],
  ['__type_name_', 'camel', '__typeName_'],
  ['_a_b_', { from: '_', to: '.' }, '_a.b_'],
  ['2024-01-31', 'camel', '2024-01-31'],
  ['x_𐐨a', 'camel', 'x𐐀a'],
  ['a_b', { to: 'camel', ignore: 'a_b' }, 'a_b'],
])('respells %s as %j', (name, options, expected) => {
  expect(transform(name, options)).toBe(expected);
});

it('respells one level in place, in order, and each element of an array', () => {
  const row = { keep: 1, a_b: { c_d: 'e_f' }, skip_me: 2, z: 3 };
  const list = [row, 'x_y', 'x', [{ p_q: 1 }], new Map(), 5];
  expect(transform(list, { to: 'camel', ignore: ['skip_me'] })).toBe(list);
  expect(JSON.stringify(list)).toBe(
    '[{"keep":1,"aB":{"c_d":"e_f"},"skip_me":2,"z":3},"xY","x",[{"pQ":1}],{},5]',
  );
});

it('names the object in which two keys collide', () => {
  const clash = { a_b: 1, aB: 2 };
  expect(() => transformKeys({ x: { y: {} }, old_rows: [0, clash] }, 'camel')).toThrow(
    refusal('collision', 'transformKeys, in "old_rows[1]": "a_b"'),
  );
  expect(() => transformKeys(clash, 'camel')).toThrow(refusal('collision', 'transformKeys: "a_b"'));
});

it.each([[transform], [transformKeys]])('deals with duplicates as told %#', (respell) => {
  const run = (duplicates) =>
    respell([{ aB: 0 }, { a_b: 1, aB: 2 }], { to: 'camel', duplicates })[1];
  expect([run('first'), run('last')]).toEqual([{ aB: 1 }, { aB: 2 }]);
  expect(() => run(undefined)).toThrow(
    refusal('collision', '"a_b" and "aB" would both become "aB"'),
  );
  for (const options of ['Camel', 'auto', { to: 'upper' }, { ignore: [1] }, 5]) {
    expect(() => respell({}, options)).toThrow(refusal('argument'));
  }
});

it('changes nothing when it refuses', () => {
  for (const last of [
    { a_b: 1, aB: 2 },
    Object.freeze({ a_b: 1 }),
    Object.preventExtensions({ a_b: 1 }),
    Object.freeze(['a_b']),
    nested(1001, (inner) => [inner]),
  ]) {
    const row = { c_d: 1 };
    expect(() => transform([row, last], 'camel')).toThrow(
      expect.objectContaining({ name: 'ManglerError' }),
    );
    expect(row).toEqual({ c_d: 1 });
  }
});

it('renames by own entries, and swaps once even where an object is listed twice', () => {
  const row = { a: 1, b: 2, constructor: 3 };
  expect(JSON.stringify(rename([row, row, 'a'], { a: 'b', b: 'a' }).slice(1))).toBe(
    '[{"b":1,"a":2,"constructor":3},"b"]',
  );
  expect(Object.keys(rename({ a: 1, b: 2 }, { a: '__proto__', b: 7 }))).toEqual(['7', '__proto__']);
  expect(rename(Object.freeze({ a: 1 }))).toEqual({ a: 1 });
  expect(() => rename({ a: 1, b: 2 }, { a: 'b' })).toThrow(refusal('collision'));
  expect(() => rename({}, { a: null })).toThrow(refusal('argument', 'the new name for "a"'));
  expect(() => rename({}, new Map())).toThrow(refusal('argument', 'the names'));
});

it('respells keys at every depth in a copy that keeps its shape', () => {
  const shared = { __proto__: null, c_d: ['e_f', , null] };
  const root = { a_b: shared, again: shared, at: new Date(0), ['__proto__']: 1 };
  root.my_self = root;
  const copy = whilePolluted(() => transformKeys(root, 'camel'));
  expect(Object.keys(copy)).toEqual(['aB', 'again', 'at', '__proto__', 'mySelf']);
  expect([
    copy.aB === copy.again,
    copy.mySelf === copy,
    copy.at === root.at,
    Object.getPrototypeOf(copy.aB),
  ]).toEqual([true, true, true, null]);
  expect([copy.aB.cD, transformKeys('a_b', 'camel')]).toStrictEqual([['e_f', , null], 'a_b']);
});

it.each(['raw_data', /raw_data$/, '^list[].raw_data'])(
  'passes what %s skips as it is, along any path',
  (skip) => {
    const raw = { x_y: 1 };
    const root = { first_seen: raw, list: [{ raw_data: raw }] };
    root.self = root;
    const copy = transformKeys(root, { to: 'camel', skip });
    expect([copy.firstSeen === raw, copy.list[0].rawData === raw, copy.self === copy]).toEqual([
      true,
      true,
      true,
    ]);
  },
);

it('merges objects and lists of them', () => {
  const mark = Symbol();
  expect(merge({ a: 1 }, [{ b: 2, [mark]: 1 }, null, { a: undefined }])).toStrictEqual({
    a: undefined,
    b: 2,
    [mark]: 1,
  });
  expect(merge([{}, 5, {}], { a: 1 })).toEqual([{ a: 1 }, 5, { a: 1 }]);
  expect(merge([{}, {}], [{ a: 1 }])).toEqual([{ a: 1 }, {}]);
  expect([merge(5, { a: 1 }), merge({}, 'ab'), merge(() => {}, { a: 1 }).a]).toEqual([5, {}, 1]);
  expect(Object.keys(merge({}, JSON.parse('{"__proto__": {"x": 1}}')))).toEqual(['__proto__']);
  const targets = [{}];
  targets.push(targets, Object.freeze({}));
  expect(() => merge(targets, { a: 1 })).toThrow(refusal('argument', 'merge: cannot add "a"'));
  expect(targets[0]).toEqual({});
});

it.each(['a', '__proto__'])('merges over the key %s of a sealed object', (key) => {
  const target = Object.seal({ [key]: 1 });
  expect(Object.entries(merge(target, { [key]: { x: 2 } }))).toEqual([[key, { x: 2 }]]);
  expect(Object.getPrototypeOf(target)).toBe(Object.prototype);
});

it('leaves a UUID alone, and nothing that only looks like one', () => {
  const id = '9B2f4c1e-07aa-4d3b-8c55-0e1f2a3b4c5d';
  expect(transformKeys({ [id]: { a_b: 1 } }, 'camel')).toEqual({ [id]: { aB: 1 } });
  expect(transform([id, `x-${id}`, id.slice(1)], '.').map((name) => name.includes('-'))).toEqual([
    true,
    false,
    false,
  ]);
});

it('ignores the names that a RegExp matches, whatever its flags, and respells their values', () => {
  const users = { 'a.b@x.org': { last_seen: 1 }, 'c.d@x.org': 2, keep_me: 3, not_me: 4 };
  expect(transformKeys(users, { to: 'camel', ignore: [/@/g, 'keep_me'] })).toEqual({
    'a.b@x.org': { lastSeen: 1 },
    'c.d@x.org': 2,
    keep_me: 3,
    notMe: 4,
  });
  expect(transform('https://x.org/a_b', { to: 'camel', ignore: /^https?:/ })).toBe(
    'https://x.org/a_b',
  );
});

it.each(['s3_key', 'street_line1', 'b2b_order', 'sha256sum', '2fa_code'])(
  'brings %s back from camel case without splitDigits',
  (name) => {
    const camel = transform(name, { to: 'camel', splitDigits: false });
    expect(transform(camel, { to: 'camel', splitDigits: false })).toBe(camel);
    expect(transform(camel, { to: 'snake', splitDigits: false })).toBe(name);
    expect(transform(camel, { to: 'snake', from: 'camel', splitDigits: false })).toBe(name);
  },
);

it('respells objects whose keys come in changing orders', () => {
  const rows = [
    { a_a: 1, b_b: 2 },
    { a_a: 3, c_c: 4, b_b: 5 },
    { a_a: 6, b_b: { a_a: 7, c_c: 8 } },
  ];
  expect(transformKeys(rows, 'camel')).toEqual([
    { aA: 1, bB: 2 },
    { aA: 3, cC: 4, bB: 5 },
    { aA: 6, bB: { aA: 7, cC: 8 } },
  ]);
});

it.each([Promise.resolve({ a_b: 1 }), Readable.from([{ a_b: 1 }])])(
  'refuses data that was not awaited',
  (data) => {
    for (const call of [
      transformKeys,
      transform,
      rename,
      flatten,
      deflate,
      inflate,
      (source: object) => merge({}, source),
    ]) {
      expect(() => (call as (data: object) => unknown)(data)).toThrow(refusal('argument', 'await'));
    }
  },
);

it('takes null for an option that is not given', () => {
  expect(transformKeys({ aB: 1 }, { to: null, ignore: null, skip: null } as never)).toEqual({
    a_B: 1,
  });
  expect(tokenize('aB', null as never)).toEqual(['a', 'B']);
});

it('keeps the plural of an acronym as one word', () => {
  const names = ['userIDs', 'URLsByHost', 'openAPIs', 'XMLIsValid', 'XMLEscape', 'IDs2'];
  expect(transform(names, 'snake')).toEqual([
    'user_ids',
    'urls_by_host',
    'open_apis',
    'xml_is_valid',
    'xml_escape',
    'ids_2',
  ]);
});
