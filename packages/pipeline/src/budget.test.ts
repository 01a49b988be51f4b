import { registerType, removeType } from '@mangler/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { nestedArrays, refusal } from '../../../tooling/config/test-helpers.js';
import { Aggregate, compilePipeline, executePipeline } from './index.js';

const list = (length, make = (at): unknown => at) => Array.from({ length }, (_, at) => make(at));
const overBudget = refusal('limit', 'too many steps');

class Bag {
  constructor(readonly items: unknown[]) {}
}
function registerBag() {
  registerType(Bag, {
    each: (bag, callback) => bag.items.forEach((item, at) => callback(at, item)),
  });
  onTestFinished(() => void removeType(Bag));
}

describe('the path of a variable', () => {
  const read = (path, v) =>
    executePipeline<Aggregate>(`select("{{v${path}}}")`, [0], { v }).toArray()[0];

  it('passes over a list that holds itself, and refuses one 50,000 deep', () => {
    const rows: unknown[] = [{ a: 1 }];
    rows.push(rows);
    expect(read('.a', rows)).toEqual([1]);
    expect(() => read('[]'.repeat(990) + '.a', nestedArrays(1980))).not.toThrow(RangeError);
    expect(() => read('.a', nestedArrays(50_000))).toThrow(refusal('limit', '', { column: 9 }));
  });

  it('does not reach the pool behind a Buffer', () => {
    expect(() => read('.buffer', Buffer.from('a'))).toThrow('not given');
  });
});

describe('work that is paid for', () => {
  class Host extends Aggregate {
    unique(lambda) {
      return this.distinct(lambda);
    }
  }
  Object.assign(Host.prototype.unique, { lambdas: [0] });
  const rows = list(5000, (id) => ({ id }));
  const linked = (id) => {
    const parent = { id, children: [] as unknown[] };
    parent.children.push({ parent });
    return parent.children;
  };

  it.each<[string, unknown[], object?]>([
    ['pick("{{rows[].id}}")', [1], { rows }],
    ['pick("{{rows.id}}")', [1], { rows }],
    ['pick("{{bags.none}}")', [1], { bags: [{ none: 1 }, new Bag(rows)] }],
    ['pick("{{holes[]}}")', [1], { holes: new Array(1e5) }],
    ['log({{rows}})', [1], { rows }],
    ['pick("$[4999]")', [new Bag(rows)]],
    ['unwind("a")', [{ a: new Array(1e5) }]],
    ['distinct()', list(300, linked)],
    ['distinct()', ['k'.repeat(50_000)]],
    ['unique("$")', [rows]],
    ['pick("String($)")', [7n ** 5000n]],
  ])('includes %s', (script, records, variables) => {
    registerBag();
    const run = (maxSteps) =>
      Host.executePipeline(`${script} count()`, records, variables, { maxSteps, logger() {} });
    expect(() => run(3000)).toThrow(overBudget);
    expect(() => run(1e6)).not.toThrow();
  });
});

describe('the default budget', () => {
  /** A step that takes so many steps for each record, and next to no time. */
  const spend = (steps) => `pick("'x'.repeat(${steps * 8})") `;
  const text = (at) => `${at}`.padEnd(10_000, 'x');
  const wide = (at) => Object.fromEntries(list(200, (n) => [`k${n}`, at]) as [string, unknown][]);
  const document = () => ({ features: list(100_000, (id) => ({ id, at: [1, 2] })) });
  async function count(script, records) {
    return (await compilePipeline(`${script} count()`).stream(records).next()).value;
  }

  it.each([
    ['long texts', list(2000, text), spend(30_000)],
    ['wide rows', list(2000, wide), spend(18_000)],
    ['one large document', [document()], spend(6e7)],
    ['one text, many times', Array(2000).fill(text(0)), spend(18_000)],
  ])('grows with %s, wherever they are worked on', async (_, records, work) => {
    const { length } = records;
    expect(executePipeline(`${work} count()`, records)).toBe(length);
    expect(new Aggregate(records).pick(work.slice(6, -3)).count()).toBe(length);
    expect(await count(work, records)).toBe(length);
    expect(await count(`select("1") sort() ${work}`, records)).toBe(length);
    expect(() => executePipeline(work, list(length))).toThrow(overBudget);
    expect(() => executePipeline(work, records, null, { maxSteps: 2e7 })).toThrow(overBudget);
  });

  it('finds the large records of a stream that begins with small ones', async () => {
    const records = [...list(10), ...list(2000, text)];
    expect(await count(`sort() ${spend(30_000)}`, records)).toBe(2010);
  });

  it('counts what is shared once, and nothing that a script built', () => {
    const row = wide(0);
    const cycle: unknown[] = [];
    cycle.push(cycle, cycle);
    const shared = list(60).reduce((inner) => [inner, inner], 1);
    const records = [
      cycle,
      shared,
      Array(1000).fill(row),
      Array(1000).fill(text(0)),
      new Uint8Array(1e6),
    ];
    expect(() => executePipeline(spend(5e6), records)).toThrow(overBudget);
    const built = `select("'y'.repeat(8e7)") sort() ${spend(2e7)}`;
    expect(() => executePipeline(built, [1])).toThrow(overBudget);
  });

  it('measures records without running their getters', () => {
    const get = vi.fn();
    const record = Object.defineProperty(
      { texts: list(12_000, (at) => text(at).slice(0, 200)) },
      'lazy',
      { get, enumerable: true },
    );
    expect(executePipeline(`${spend(2.5e7)} count()`, [record])).toBe(1);
    expect(get).not.toHaveBeenCalled();
  });

  it('lets each record be looked up in a list variable, up to a point', () => {
    const run = (steps, ids) =>
      executePipeline(`pick("{{ids}}") ${spend(steps)} count()`, list(10_000), { ids });
    expect(run(4500, list(200))).toBe(10_000);
    expect(() => run(4500, [])).toThrow(overBudget);
    expect(() => run(14_000, list(1e5))).toThrow(overBudget);
  });
});
