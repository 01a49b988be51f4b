import { ManglerError } from '@mangler/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { nestedArrays, refusal, runs } from '../../../tooling/config/test-helpers.js';
import { Aggregate, compilePipeline, executePipeline } from './index.js';

describe('syntax', () => {
  it('takes any separator, comments, and either quote', () => {
    const script = `\uFEFF// top\r\n.pick('$ > 1');select("$ * 2" /* twice */,) . mid(-2, +1e1)toArray() // end`;
    expect(executePipeline(script, [1, 2, 3, 4])).toEqual([6, 8]);
  });

  it('drops a backslash only before a quote or a backslash', () => {
    expect(executePipeline(String.raw`select("\"a\n\\\\\" + \'b\'") toArray()`, [0])).toEqual([
      'a\n\\b',
    ]);
  });

  it('returns what the last step does', () => {
    const records = [1, 2];
    expect(executePipeline('count()', new Set(records))).toBe(2);
    expect(executePipeline('toArray()', records)).not.toBe(records);
    expect(executePipeline<Aggregate>('', records).toArray()).toEqual(records);
    expect(executePipeline<Aggregate>('select("") mid("", 0)', records).toArray()).toEqual([1]);
  });

  it.each([
    ['count()\n  pick("$")', 2, 3, 'Nothing can follow count()'],
    ['pick("$", "$")', 1, 11, 'pick takes one argument'],
    ['toArray(1)', 1, 9, 'takes no arguments'],
    ['slect("$")', 1, 1, 'did you mean select?'],
    ['where("$")', 1, 1, 'write pick'],
    ['pick($.a)', 1, 6, 'text in quotes'],
    ['pick(“$.a”)', 1, 6, 'curly quote'],
    ['pick("$.a”)', 1, 6, 'curly quote'],
    ['pick("$.a == "x"")', 1, 15, 'single quotes'],
    ['pick("$"', 1, 9, 'found the end'],
    ['count', 1, 6, '"(" after count'],
    ['5', 1, 1, 'a step'],
    ['sort()\npick("\\"a\\" +\n  $.a = 1")', 3, 7, 'write =='],
    ['pick("\\"a\\" + oops")', 1, 15, '$.oops'],
    ['pick("1 +")', 1, 10, 'Expected a value'],
    ['mapReduce("$", "a, b => a")', 1, 17, 'three'],
    ['unwind("a..b")', 1, 8, 'Expected a name'],
    ['select({{v Field}})', 1, 8, '"$.{{v}}"'],
    ['sort("{{v}}")', 1, 6, '"$.{{v}}"'],
    ['pick("$.{{v}}()")', 1, 14, 'named outright'],
    ['mid({{a One}}, {{a Two}})', 1, 16, 'two labels'],
    ['mid({{ }})', 1, 5, 'needs a name'],
    ['mid({{a..b}})', 1, 5, 'Expected a name'],
    ...[
      '_records',
      'newFrom',
      'lambda',
      'extend',
      'constructor',
      'toString',
      '__proto__',
      'options',
    ].map((name) => [`${name}()`, 1, 1, 'no step'] as [string, number, number, string]),
  ])('points at the fault in %j', (script, line, column, message) => {
    expect(() => compilePipeline(script)).toThrow(refusal('syntax', message, { line, column }));
  });

  it.each(['pick(1)', 'sort("$", "down")', 'unwind()'])(
    'refuses the arguments of %s when compiling',
    (script) => {
      expect(() => compilePipeline(script)).toThrow(refusal('argument', '', { line: 1 }));
    },
  );

  it('takes a string of up to 100,000 characters', () => {
    expect(executePipeline('mid()'.repeat(19_998) + '   count()', [1])).toBe(1);
    expect(() => compilePipeline(' '.repeat(100_001))).toThrow(refusal('limit'));
    expect(() => compilePipeline(null as never)).toThrow(refusal('argument'));
  });

  it("names the step, the place and the record in that step's input when it fails while running", () => {
    expect(() => executePipeline('pick("$")\nselect("$.toFixed()")', [0, 1, 'x'])).toThrow(
      refusal('argument', '(in select, record 2, line 2, column 11)', { offset: 20 }),
    );
  });

  it('answers any text with a result, or an error that has a position', () => {
    const pieces = fc.constantFrom(
      ...'pick select sort mid unwind ( ) " \' \\ , ; . {{ }} v $ 1 - /* // ` ${ \n'.split(' '),
    );
    const sample = `pick("$.a > {{v Least}}") unwind('b', "[\`{{v}}\`, $.{{v}}]") sort("$.b", "desc") mid(0, {{v}}) count()`;
    const mutated = fc
      .tuple(fc.nat(sample.length), fc.nat(4), fc.oneof(pieces, fc.constant('')))
      .map(([at, cut, piece]) => sample.slice(0, at) + piece + sample.slice(at + cut));
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }), mutated),
        (script) => {
          try {
            executePipeline(script, [{ a: 2 }], { v: 1 });
          } catch (error) {
            expect(error).toBeInstanceOf(ManglerError);
            expect((error as ManglerError).offset).toBeLessThanOrEqual(script.length);
          }
        },
      ),
      runs(4000, 43),
    );
  });
});

describe('variables', () => {
  const select = (lambda, v) =>
    executePipeline<unknown[]>(`select("${lambda}") toArray()`, [{ a: 1, 'x.y': 2 }], { v })[0];

  it('are values, never code', () => {
    const hostile = "' + $.a + '{{v}}${1}";
    expect(select("[{{v}}, '<{{v}}>', `{{v}}${1}`]", hostile)).toEqual([
      hostile,
      `<${hostile}>`,
      `${hostile}1`,
    ]);
    for (const value of [[1], null, 0, '5']) expect(select('{{v}}', value)).toBe(value);
    expect(select('`${{v}} ${ {{v}} } ${{k: 1}.k}`', 5)).toBe('$5 5 1');
  });

  it('are keys after a dot and before a colon', () => {
    expect(select('{{{v}}: $.{{v}}}', 'x.y')).toEqual({ 'x.y': 2 });
    expect(select('$?.{{v}}', 'constructor')).toBeUndefined();
  });

  it('fill text arguments, and positions that they spell', () => {
    const script =
      'unwind("{{field}}s") sort("$.tags", {{order}}) mid({{page.from}}, {{page.to}}) toArray()';
    const variables = { field: 'tag', order: 'desc', page: { from: '1', to: 2 } };
    expect(executePipeline(script, [{ tags: [1, 2, 3, 4] }], variables)).toEqual([
      { tags: 3 },
      { tags: 2 },
    ]);
  });

  it.each(['1 + 1', '', null, true, { bind: () => () => 0 }])('refuse %j as a position', (v) => {
    expect(() => executePipeline('mid({{v}})', [1], { v })).toThrow(
      refusal('argument', 'a number'),
    );
  });

  it('must be given, even where no record needs them', () => {
    for (const variables of [null, {}, { toString: () => 1 }]) {
      expect(() => executePipeline('pick("{{toString}}")', [], variables)).toThrow(
        refusal('argument', 'toString is not given', { column: 7 }),
      );
    }
    expect(() => executePipeline('', [], 5 as never)).toThrow(refusal('argument'));
  });

  it('are listed once each, in order, with their labels', () => {
    const script = `// {{no}}\npick("{{b}} > {{ a  Least delay }} /* {{no}} */ && '{{b User's city}}'") log("{{c}}", {{a}})`;
    expect(compilePipeline(script).variables).toEqual([
      { name: 'b', label: "User's city" },
      { name: 'a', label: 'Least delay' },
      { name: 'c', label: 'c' },
    ]);
  });

  it('cannot be part of a regular expression', () => {
    expect(() => compilePipeline('pick("/{{v}}/.test($)")', { allowRegex: true })).toThrow(
      refusal('syntax'),
    );
  });
});

describe('a program', () => {
  it('keeps nothing from one run to the next', () => {
    const program = compilePipeline('distinct() select("this.join() + {{v}}") mid(0, 0) toArray()');
    expect([program([1, 2], { v: 'a' }), program([1, 3], { v: 'b' })]).toEqual([
      ['1,2a'],
      ['1,3b'],
    ]);
  });

  it("adds a run's options to its own, but for those that are fixed", () => {
    const logger = vi.fn();
    const options = { functions: { one: () => 1 }, maxSteps: 1 };
    const program = compilePipeline('select("one()") log("got", 2) count()', options);
    expect(() => program([0])).toThrow(refusal('limit'));
    expect(program([0], null, { ...options, maxSteps: 99, logger })).toBe(1);
    expect(logger.mock.calls).toEqual([['got', 2, [1]]]);
    expect(() => program([], null, { allowRegex: true } as never)).toThrow(
      refusal('argument', 'fixed'),
    );
  });

  it('shares one budget among its steps', () => {
    const run = (steps) =>
      executePipeline('pick("$ > 0") '.repeat(steps), [1], null, { maxSteps: 50 });
    expect(() => run(2)).not.toThrow();
    expect(() => run(20)).toThrow(refusal('limit', 'in pick'));
  });

  it('pays for what it built at its size written out, which a method call is spared', () => {
    const doubling = 'select("[$, $]") '.repeat(40);
    expect(() => executePipeline(doubling, [1])).toThrow(refusal('limit', 'the result of select'));
    expect(() => executePipeline(`${doubling} log() count()`, [1])).toThrow(
      refusal('limit', 'in log'),
    );
    expect(executePipeline(`${doubling} count()`, [1])).toBe(1);
    const shared = Array.from({ length: 40 }).reduce<Aggregate>(
      (all) => all.select('[$, $]'),
      new Aggregate([1]),
    );
    expect(executePipeline('pick("$") select("$[0]") toArray()', shared)).toHaveLength(1);
  });

  it('hands out deep, linked and unusual data, but none 50,000 deep or hugely sparse', () => {
    const parent = { kids: [] as unknown[] };
    parent.kids.push({ parent }, parent.kids);
    const wide = Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => [`k${index}`, index]),
    );
    const wrap = (record) => executePipeline('select("{record: $}") toArray()', [record]);
    for (const record of [nestedArrays(1000), parent, new Uint8Array(9), new Date(0), wide, 1n]) {
      expect(wrap(record)).toEqual([{ record }]);
    }
    expect(() => wrap(nestedArrays(50_000))).toThrow(refusal('limit'));
    expect(() => wrap(Object.assign([], { 4e9: 1 }))).toThrow(refusal('limit'));
  });
});

describe("the host's methods", () => {
  class Report extends Aggregate {
    title = '';
    total(lambda, start = 0) {
      return this._records().reduce((sum, record) => sum + lambda(record), start);
    }
    ordered(lambda) {
      return this.sort(lambda);
    }
    titled(title) {
      this.title = title;
      return this;
    }
    heading(...args) {
      return [this.title, ...args];
    }
    _hidden() {}
    get size() {
      return 1;
    }
  }
  Object.assign(Report.prototype.total, { lambdas: [0] });
  Object.assign(Report.prototype.ordered, { lambdas: [0] });

  it('get lambdas as functions, bound to the variables and the budget', () => {
    const script = 'pick("$ > 1") total("$ * {{rate}} / this.length", 100)';
    expect(Report.executePipeline(script, [1, 2, 4], { rate: 10 })).toBe(130);
    expect(Report.executePipeline('ordered("a, b => b - a") mid(0, 0) toArray()', [1, 2])).toEqual([
      2,
    ]);
    expect(() =>
      Report.executePipeline('total("$ + 1")', Array(50).fill(1), null, { maxSteps: 99 }),
    ).toThrow(refusal('limit', 'in total'));
    expect(() => Report.compilePipeline('total({{v}})')).toThrow(refusal('syntax'));
  });

  it('get their other arguments as data, and each other’s instances', () => {
    expect(
      Report.executePipeline('titled("$ {{v}}") heading({{v}}, -1, "")', [], { v: [2] }),
    ).toEqual(['$ 2', [2], -1, '']);
    expect(Report.executePipeline('titled("") sort()', [])).toBeInstanceOf(Report);
  });

  it('must give records where a step follows', () => {
    expect(() => Report.executePipeline('total("$") count()', [1])).toThrow(
      refusal('argument', 'in total'),
    );
  });

  it('are seen only through their own class', () => {
    for (const script of ['_hidden()', 'size()'])
      expect(() => Report.compilePipeline(script)).toThrow(refusal('syntax'));
    const detached = Report.compilePipeline;
    expect(() => detached('total("$")')).toThrow(refusal('syntax'));
  });

  it('may stand in for ours, or be put on the prototype', () => {
    class Inverse extends Aggregate {
      override pick(lambda): this {
        return super.pick((record) => !lambda(record));
      }
    }
    expect(Inverse.executePipeline('pick("$ > 1") toArray()', [1, 2])).toEqual([1]);
    Object.assign(Aggregate.prototype, { answer: () => 42 });
    try {
      expect(executePipeline('answer()', [])).toBe(42);
    } finally {
      Reflect.deleteProperty(Aggregate.prototype, 'answer');
    }
  });
});
