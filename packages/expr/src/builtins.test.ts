import { registerType, removeType } from '@mangler/core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { compileLambda } from './index.js';

const run = (source, value?, options?) => compileLambda(source, options)(value);

describe('an instance with a value handler', () => {
  class Box {
    constructor(readonly inside: unknown) {}
    toJSON() {
      return 'never called';
    }
  }
  beforeAll(() => void registerType(Box, { value: (box) => box.inside as string }));
  afterAll(() => void removeType(Box));

  const sources = `$.a + 1;$.a * 2;-$.a;$.a < $.b;$.a >= 5;$.a == $.b;$.a === $.b;$.a !== $.b;$.a == 5;$.a === 'id';$.a == null;\`\${$.a}\`;String($.a);Number($.a);Math.abs($.a);$.a.toString();$.a.toString(2);$.a.toLocaleString();$.a.toFixed(1);$.a.toUpperCase();$.a.getTime();new Date($.a);[$.a, [$.b]].join();JSON.stringify($);({[$.a]: 1});[0, $.a].indexOf($.b);[5, 'id'].includes($.a);[$.a].includes('id');[$.a].includes($.a);$.a == $.a`;
  const outcome = (source, a, b) => {
    try {
      return run(source, { a, b });
    } catch (error) {
      return (error as { code: string }).code;
    }
  };

  it.each([5, 'id', 2n ** 60n, new Date(5), null])(
    'is converted and compared as %s is',
    (value) => {
      const twin = structuredClone(value);
      for (const source of sources.split(';')) {
        // A method of null itself is never called.
        if (value === null && source.startsWith('$.a.')) continue;
        expect(outcome(source, new Box(value), new Box(twin)), source).toEqual(
          outcome(source, value, twin),
        );
      }
    },
  );

  it('stays itself in results, and its fields can be read', () => {
    const box = new Box(5);
    expect(run('[$, $.inside]', box)).toEqual([box, 5]);
  });
});

it('searches a list as the engine does', () => {
  const long = 'x'.repeat(100);
  const object = {};
  const flat = [1, 'a', NaN, null, long, 1];
  for (const list of [flat, [...flat, object, undefined], Object.assign([...flat], { 9: 1 })]) {
    for (const wanted of [1, '1', NaN, null, undefined, long, `${long}y`, object, {}]) {
      for (const name of ['includes', 'indexOf', 'lastIndexOf']) {
        for (const args of [[wanted], [wanted, 1], [wanted, -2], [wanted, undefined]]) {
          expect(run(`$.list.${name}(...$.args)`, { list, args })).toBe(list[name](...args));
        }
      }
    }
  }
});

it('has the Math and the Date methods of Node 20, whatever the runtime adds', () => {
  const names = `abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 floor fround hypot imul log log10 log1p log2 max min pow round sign sin sinh sqrt tan tanh trunc`;
  for (const name of names.split(' ')) expect(run(`Math.${name}(0.5, 2)`)).toBe(Math[name](0.5, 2));
  for (const name of 'E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2'.split(' ')) {
    expect(run(`Math.${name}`)).toBe(Math[name]);
  }
  for (const owner of [Math, Date.prototype]) {
    Object.defineProperty(owner, 'toCome', { value: () => 1, configurable: true });
    onTestFinished(() => void Reflect.deleteProperty(owner, 'toCome'));
  }
  for (const source of [
    'Math.toCome()',
    'Math.sumPrecise([1])',
    '$.toCome()',
    'Math.toCom()',
    '$.toCom()',
  ]) {
    expect(() => compileLambda(source)).toThrow(refusal('syntax', 'no known name is like it'));
  }
});

it('reads a typed array, but not the memory behind it', () => {
  const source = '[$[0], $.length, $.buffer, $.parent]';
  expect(run(source, Buffer.from([7]))).toEqual([7, 1, undefined, undefined]);
  expect(run('$.buffer', new DataView(new ArrayBuffer(8), 4))).toBeUndefined();
});

it("refuses a promise from a host's function, as a callback too", () => {
  const functions = { allowed: () => Promise.reject(new Error('never seen')) };
  for (const source of ['allowed(1)', '[1].filter(allowed)']) {
    expect(() => run(source, 0, { functions })).toThrow(
      refusal('argument', 'allowed cannot be async'),
    );
  }
});

it('charges for a very long key wherever one is made, and not for such a value', () => {
  const long = '"k'.repeat(9000);
  const options = { maxSteps: 100_000 };
  const limit = refusal('limit');
  expect(() => run('JSON.stringify(1, [$])', long, options)).toThrow(limit);
  expect(() => run('JSON.parse($)', JSON.stringify({ [long]: 1 }), options)).toThrow(limit);
  expect(run('JSON.parse($).a', JSON.stringify({ a: long, b: 1 }), options)).toBe(long);
});
