import vm from 'node:vm';
import { ManglerError, registerType, removeType } from '@mangler/core';
import { describe, expect, it, vi } from 'vitest';
import { nestedArrays, refusal } from '../../../tooling/config/test-helpers.js';
import { compileLambda } from './index.js';

const run = (source, value?, options?) => compileLambda(source, options)(value);

describe('forms', () => {
  it('takes the argument as $, under selfSymbol, or by named parameters', () => {
    expect(run('$.price * 2', { price: 4 })).toBe(8);
    expect(run('row.a', { a: 1 }, { selfSymbol: 'row' })).toBe(1);
    expect(compileLambda('a, b => a - b')(5, 3)).toBe(2);
    expect(compileLambda('(a, b, c, d) => [d, c, b, a]')(1, 2, 3, 4)).toEqual([4, 3, 2, 1]);
    expect(run('() => [1].map(n => n + 1)', 9)).toEqual([2]);
    expect(run('', 9)).toBe(9);
  });

  it('reads a body that starts with a brace as an object', () => {
    expect(run('n => {n, list: [n].map(m => {m})}', 1)).toEqual({ n: 1, list: [{ m: 1 }] });
  });

  it('counts its parameters in length, and reads this afresh at each call', () => {
    const total = compileLambda('a, b => this.reduce((x, y) => x + y)');
    expect([total.length, total.call([1, 2]), total.call([5, 6])]).toEqual([2, 3, 11]);
  });

  it('can be entered again from a function of the host', () => {
    const again = (n) => sum(n, n);
    const sum = compileLambda('n, m => n ? again(n - 1) + m : 0', { functions: { again } });
    expect(sum(3, 3)).toBe(6);
  });

  it("calls the host's functions, as callbacks too, ahead of its own", () => {
    const functions = { twice: (n) => n * 2, isNaN: () => 'mine', leak: () => () => 1 };
    expect(run('[twice(2), [1].map(twice), isNaN(), leak()]', 0, { functions })).toEqual([
      4,
      [2],
      'mine',
      undefined,
    ]);
  });

  it('lets errors of the host pass untouched', () => {
    for (const error of [new RangeError('mine'), new ManglerError('limit', 'mine')]) {
      const fail = () => {
        throw error;
      };
      const data = Object.defineProperty({}, 'a', { get: fail, enumerable: true });
      for (const source of ['[1].map(fail)', '[1, 2].sort(() => fail())', 'JSON.stringify($)']) {
        expect(() => run(source, data, { functions: { fail } })).toThrow(
          expect.toSatisfy((thrown) => thrown === error),
        );
      }
    }
  });

  it('knows the time', () => {
    const before = Date.now();
    for (const now of run('[Date.now(), +new Date, +new Date()]') as number[]) {
      expect(now).toBeGreaterThanOrEqual(before);
    }
  });

  it.each([
    [5, undefined],
    ['$', { maxStep: 1 }],
    ['$', { maxSteps: -1 }],
    ['$', { selfSymbol: 'a b' }],
    ['$', { selfSymbol: 'this' }],
    ['$', { functions: { a: 1 } }],
    ['$', { functions: { 'a.b': () => 1 } }],
  ])('refuses the source %j with the options %j', (source, options) => {
    expect(() => run(source, 1, options)).toThrow(refusal('argument'));
  });
});

describe('missing values', () => {
  it('reads members and methods of nothing as undefined', () => {
    expect(run('[$.a.b.c, $.a.trim(), $.z[0].at(1), $.n.x]', { a: null, n: 1 })).toEqual(
      Array(4).fill(undefined),
    );
  });

  it.each(['$ < 3', '$ <= 0', '$ > -1', '$ >= 0', '-1 < $', '$ <= $', "$ < '1'"])(
    'holds %s false for null',
    (source) => {
      expect(run(source, null)).toBe(false);
    },
  );
});

describe('reach', () => {
  class Account {
    id = 1;
    get label() {
      return 'one';
    }
    close() {}
  }

  it.each([
    '$.constructor',
    "$['constr' + 'uctor']",
    "$[['constructor']]",
    '$[`__${"proto"}__`]',
    "$['\\x5f_proto__']",
    '$.__proto__',
    '$.constructor.constructor',
    '$.toString',
    '$.close',
    '$.__defineGetter__',
  ])('reads %s as undefined on every kind of value', (source) => {
    const values = [
      {},
      [],
      'a',
      1,
      true,
      new Date(),
      new Account(),
      new Map(),
      vm.runInNewContext('({})'),
      () => 1,
    ];
    for (const value of values) expect(run(source, value)).toBeUndefined();
  });

  it('reads those names where the data owns them, and writes them as keys', () => {
    const data = JSON.parse('{"constructor": 1, "__proto__": {"a": 2}}');
    expect(run('[$.constructor, $.__proto__.a, $.a]', data)).toEqual([1, 2, undefined]);
    for (const source of ['{...$}', '{__proto__: {a: 2}}', "{['__proto__']: {a: 2}}"]) {
      const result = run(source, data) as object;
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
      expect(Object.keys(result)).toContain('__proto__');
    }
  });

  it('reads nothing that an object inherits, even from a prototype polluted after compiling', () => {
    const read = compileLambda('[$.late, $.late > 1, "late" in $]');
    expect(read(Object.create({ late: 2 }))).toEqual([undefined, false, false]);
    Object.defineProperty(Object.prototype, 'late', { value: 2, configurable: true });
    try {
      expect(read({})).toEqual([undefined, false, false]);
    } finally {
      Reflect.deleteProperty(Object.prototype, 'late');
    }
  });

  it('reads an instance as get does', () => {
    expect(run('[$.id, $.label, `${$}`, JSON.stringify($)]', new Account())).toEqual([
      1,
      'one',
      '[object Object]',
      '{"id":1}',
    ]);
    registerType(Account, {
      get: (it, key) => (key === 'id' ? 'hidden' : (it as never)[key as never]),
    });
    try {
      expect(run('[$.id, $.__proto__, $.close]', new Account())).toEqual([
        'hidden',
        undefined,
        undefined,
      ]);
    } finally {
      removeType(Account);
    }
  });

  it('never calls a function in the data', () => {
    const spy = vi.fn(() => 1);
    const traps = {
      toString: spy,
      valueOf: spy,
      toJSON: spy,
      map: spy,
      join: spy,
      [Symbol.toPrimitive]: spy,
      [Symbol.iterator]: spy,
      [Symbol.replace]: spy,
      [Symbol.split]: spy,
    };
    const species = { constructor: { [Symbol.species]: spy } };
    const values = [
      { ...traps },
      Object.assign([spy, { ...traps }], traps, species),
      Object.defineProperties(new Date(0), Object.getOwnPropertyDescriptors(traps)),
      Object.assign(new Account(), traps),
      Object.assign(spy.bind(null), traps),
    ];
    const sources = `$ + 1;-$;$ < 1;$ == 1;\`\${$}\`;String($);Number($);$.toString();$.toLocaleString();$.toJSON();[$].join();[$, $].sort();({})[$];{[$]: 1};$ in {};[...$];Math.max($);parseInt($);new Date($);JSON.stringify([$]);JSON.stringify(1, $, $);JSON.parse($);'a'.replace($, $);'a'.split($);'a'.padEnd($, $);'a'.localeCompare($, $, $);1..toLocaleString('en', {style: $});$.map(x => x);[1].map($);[1].map($[0]);[1].map(...$);[2, 1].sort($.map);$.concat($);$.flat();$.slice();$.join();[1].at($);Object.fromEntries([[$, 1]])`;
    for (const source of sources.split(';')) {
      const lambda = compileLambda(source);
      for (const value of values) {
        try {
          lambda(value);
        } catch (error) {
          expect(error, source).toEqual(refusal('argument'));
        }
      }
    }
    expect(spy).not.toHaveBeenCalled();
  });

  it('hands on no function that it finds', () => {
    const data = { f: () => 1, list: [() => 1] };
    const source =
      '[$.f, $.list[0], $.list.at(0), {...$}.f, Object.values($)[0], ...$.list, ...$.list.slice()]';
    expect(run(source, data)).toEqual(Array(7).fill(undefined));
    expect(run("[$.f + '', $.f == 'x', $.list + '']", data)).toEqual(['undefined', false, '']);
  });

  it('changes nothing in the data', () => {
    const data = Object.freeze({ list: Object.freeze([2, 1]), pattern: /a/g });
    const source = "[$.list.sort(), $.list.reverse(), $.pattern.test('a')]";
    expect(run(source, data, { allowRegex: true })).toEqual([[1, 2], [1, 2], true]);
    expect(data.pattern.lastIndex).toBe(0);
  });
});

it.each([
  ['$.toFixed(1)', 'x', 'toFixed works on a number, not on "x" (line 1, column 3)'],
  ['$.includes(1)', 5, 'works on text or an array'],
  ['$.getDay()', '2020-01-01', 'works on a Date'],
  ['JSON.parse($)', 'x', 'JSON'],
  ['$.repeat(-1)', 'x', 'count'],
  ['$.reduce((a, b) => a)', [], 'starting value'],
  ['$.map(1)', [], 'x => x.price'],
  ['$.sort((a, b) => a > b)', [1, 2], 'not true or false'],
  ['$ + 1', 1n, 'BigInt'],
  ['Math.abs($)', 1n, 'Number(…)'],
  ['$ * 2', new URL('https://a.example'), 'an instance of URL'],
  ['JSON.stringify($)', new URL('https://a.example'), 'an instance of URL'],
  ['`${$}`', Symbol('s'), 'Cannot convert'],
  ["'a' in $", 5, '"in"'],
  ['[...$]', null, 'an array or text'],
  ['Object.keys($)', null, 'an object'],
  ['Object.fromEntries($)', 1, 'an array'],
  ['Object.fromEntries($)', [1], 'pairs'],
  ["'a'.split($)", /a/, 'allowRegex'],
])('refuses %s on a value that it cannot take', (source, value, message) => {
  expect(() => run(source, value)).toThrow(refusal('argument', message));
});

describe('limits', () => {
  it('gives each call a budget of its own', () => {
    const double = compileLambda('$.map(n => n * 2)', { maxSteps: 100 });
    for (let call = 0; call < 50; call++) expect(double([1, 2])).toEqual([2, 4]);
    expect(() => double(Array(100).fill(1))).toThrow(refusal('limit', 'maxSteps is 100'));
  });

  it('charges before the work', () => {
    const seen = vi.fn();
    const options = { maxSteps: 100, functions: { seen } };
    expect(() => run('$.map(seen)', Array(200).fill(1), options)).toThrow(refusal('limit'));
    expect(seen).not.toHaveBeenCalled();
  });

  it.each(["$ + ''", 'JSON.stringify($)', '$.flat(Infinity)'])(
    'takes data 1,000 deep in %s, but not 50,000 deep, shared 40 times over, or hugely sparse',
    (source) => {
      expect(String(run(source, nestedArrays(1000)))).toContain('1');
      const shared = Array.from({ length: 40 }).reduce((inner) => [inner, inner], 1);
      for (const value of [nestedArrays(50_000), shared, Object.assign([], { 4e9: 1 })]) {
        expect(() => run(source, value)).toThrow(refusal('limit'));
      }
    },
  );

  it('reads a huge sparse array by index', () => {
    const list = Object.assign([], { 4e9: 1 });
    expect(run('[$[4e9], $.at(-1), $.slice(-1), $.length]', list)).toEqual([1, 1, [1], 4e9 + 1]);
    expect(() => run('$.concat(1)', list, { maxSteps: Infinity })).toThrow(refusal('limit'));
  });

  it('writes a cycle as the engine does', () => {
    const list: unknown[] = [1];
    list.push(list);
    expect(run('$.join()', list)).toBe('1,');
    expect(() => run('JSON.stringify($)', list)).toThrow(refusal('argument', 'contains itself'));
  });

  it('spreads a million elements into Math and into methods, but not into a function of the host', () => {
    const list = Array.from({ length: 1e6 }, (_, index) => index);
    expect(run('[Math.max(...$), Math.min(...$), [].concat(...$).length]', list)).toEqual([
      999_999, 0, 1e6,
    ]);
    expect(() => run('f(...$)', list, { functions: { f: () => 1 } })).toThrow(refusal('limit'));
  });

  it('adds to a long text in linear steps', () => {
    expect(run("$.reduce((all, word) => all + ' ' + word).length", Array(1e5).fill('word'))).toBe(
      499_999,
    );
  });

  it('bounds texts and BigInts whatever the budget', () => {
    const options = { maxSteps: Infinity };
    expect(() => run('$.reduce(text => text + text)', Array(40).fill('ab'), options)).toThrow(
      refusal('limit'),
    );
    for (const source of ['$ ** $', '$ << $', '$ >> -$']) {
      expect(() => run(source, 10n ** 9n, options)).toThrow(refusal('limit', '1024 bits'));
    }
    expect(() => run('$ * $', 2n ** 600n, options)).toThrow(refusal('limit'));
  });

  it.each([
    ['$.map(n => $.map(m => 0))', Array(200).fill(0)],
    ['$[0] == $[1]', ['a'.repeat(1e6), 'a'.repeat(1e6)]],
    ['[$, $].includes($)', 'a'.repeat(1e5)],
    ['$.indexOf($.slice(5000))', 'a'.repeat(1e4)],
    ['{[$]: 1}', 'a'.repeat(2e4)],
    ['Object.keys($)', new Uint8Array(1e4)],
    ['JSON.stringify($)', '\0'.repeat(1e5)],
    ['$.normalize()', 'a' + '\u0301'.repeat(1000)],
    ["$.map(n => n.toLocaleString('en', {minimumFractionDigits: n}))", [1, 2, 3, 4]],
  ])('charges %s at its worst case', (source, value) => {
    expect(() => run(source, value, { maxSteps: 40_000 })).toThrow(refusal('limit'));
    expect(() => run(source, value, { maxSteps: 1e6 })).not.toThrow();
  });

  it('pays once for a formatter, and keeps only so many', () => {
    const list = Array.from({ length: 300 }, (_, index) => index);
    expect(run("$.map(n => n.toLocaleString('de'))", list, { maxSteps: 50_000 })).toHaveLength(300);
    expect(run("$.map(n => n.toLocaleString('de-x-a' + n))", list)).toEqual(list.map(String));
  });
});
