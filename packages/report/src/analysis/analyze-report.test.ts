import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyzeReport, compileReport } from '../index.js';
import { STEPS } from '../steps/kinds.js';

const options = {
  fields: {
    price: 'number',
    paid: 'date',
    'Unit Cost': 'number',
    buyer: { name: 'text', city: 'text' },
    lines: [{ sku: 'text' }],
  },
  tableFields: { shops: { id: 'number', town: 'text' } },
  functions: { vat: () => 0.2 },
} as const;
const TOP = ['price', 'paid', 'Unit Cost', 'buyer', 'lines'];

const marked = (script, more = {}) =>
  analyzeReport(script, { ...options, ...more }).problems.map(({ from, to }) =>
    script.slice(from, to),
  );

/** The completions at the caret `‸`. */
function complete(text) {
  const [script, offset] = [text.replace('‸', ''), text.indexOf('‸')];
  const { completions } = analyzeReport(script, { ...options, offset });
  const take = (wanted) => {
    const { edit } = completions.find(({ label }) => label === wanted)!;
    return script.slice(0, edit.from) + edit.text + script.slice(edit.to);
  };
  return { completions, labels: completions.map(({ label }) => label), take };
}

describe('problems', () => {
  it.each([
    ['pick($.price > 1) sort($.paid)', []],
    ['pick($.prise > 1) sort($.pade)', ['prise', 'pade']],
    ['pick($.price > ) sort($.pade)', [')', 'pade']],
    ['pick($.price > (1\nsort($.pade)', ['(', 'pade']],
    ['pick($.buyer.name == "x)\nsort($.pade)', ['"x)', 'pade']],
    ['pick\nsort($.pade)', ['sort', 'pade']],
    ['sortt($.price) limit(-1)', ['sortt', '-']],
    ['select({a: nope(1)}) sort($.a) limit()', ['nope', 'limit']],
    ['select({a: $.prise}) sort($.b)', ['prise', 'b']],
    ['select($["Unit cost"])', ['"Unit cost"']],
    ['count() limit(1)', ['limit']],
    ['unpivot("price", "value", $.price)', ['unpivot']],
  ])('of %j', (script, words) => {
    expect(marked(script)).toEqual(words);
  });

  it('has a message without its place, and is a warning where a run would only note it', () => {
    const { problems } = analyzeReport('sort($.pade)', { ...options, strict: false });
    expect(problems).toEqual([
      { from: 7, to: 11, severity: 'warning', message: expect.not.stringContaining('column') },
    ]);
  });

  it('knows the fields that a script makes, with none declared', () => {
    expect(marked('summarize({n: count()}) sort($.m)', { fields: undefined })).toEqual(['m']);
  });

  it('gives one for a script that is too long, and a bounded number for any', () => {
    expect(marked('limit(1) '.repeat(20_000))).toHaveLength(1);
    expect(marked('pick(\n'.repeat(500))).toHaveLength(50);
  });

  it('refuses what is no script, and bad options', () => {
    expect(() => analyzeReport(1 as never)).toThrow('a string');
    expect(() => analyzeReport('', { offset: -1 })).toThrow('"offset"');
    expect(() => analyzeReport('', { functions: { sum: () => 0 } })).toThrow('"sum"');
  });

  it('never throws for a script, and finds an error just where compiling does', () => {
    const whole =
      'pick($.price > {{least}}) // dear\njoin("shops", $.price, $.id) select({...$, s: `${$.paid}`, k: $.lines.map(l => l.sku)})\nsummarize({n: count()})';
    const place = fc.nat(whole.length);
    const sign = fc.constantFrom('', ...'()[]{}"\'`$.,/*\\\n');
    fc.assert(
      fc.property(place, fc.nat(12), sign, place, (at, cut, put, offset) => {
        const script = whole.slice(0, at) + put + whole.slice(at + cut);
        const { problems } = analyzeReport(script, { ...options, offset });
        if (problems.length === 0) compileReport(script, options);
        else expect(() => compileReport(script, options)).toThrow();
      }),
      { seed: 27, numRuns: 300 },
    );
  });
});

describe('completions', () => {
  it.each([
    ['pick($.‸', TOP],
    ['pick($.P‸ > 1)', ['price', 'paid']],
    ['pick($?.buyer.‸)', ['name', 'city']],
    ['select({a: $.price, b: 2}) sort($.‸', ['a', 'b']],
    ['select({a: $.price\nsort($.‸', []],
    ['pick($.price >\nsort($.‸', TOP],
    ['select($.lines.map(line => line.‸', ['sku']],
    ['unwind($.lines) pick($.lines.‸', ['sku']],
    ['join("shops", $.price, $.‸', ['id', 'town']],
    ['join("shops", $.price, $.id, "shop") select($.shop.‸', ['id', 'town']],
    ['pivot({a: $.buyer.‸', ['name', 'city']],
    ['pivot({a: $["U‸', ['Unit Cost']],
    ['select($.price ? $.‸', TOP],
    ['select(`${$.buyer.‸}`)', ['name', 'city']],
    ['join("‸', ['shops']],
    ['select(table("‸', ['shops']],
    ['select(table("shops").map(shop => shop.‸', ['id', 'town']],
    ['reconcile("shops", $.price, $.id) select($.there.‸', ['id', 'town']],
    ['select({a: $.price}) chart("bar", $.‸', ['a']],
    ['limit(1) sel‸', ['select']],
    ['select(va‸', ['vat']],
    ['select(Math.a‸', ['Math.abs']],
    ['pick($.buyer.name == "p‸', []],
    ['select("a"‸', []],
    ['select(`p‸', []],
    ['// p‸', []],
    ['limit({{p‸', []],
    ['limit(1‸', []],
    ['select(1 + nope.‸', []],
  ])('at %j', (text, labels) => {
    expect(complete(text).labels).toEqual(labels);
  });

  it('has every step between steps, and none inside one', () => {
    expect(complete('limit(1)\n‸').labels).toEqual(Object.keys(STEPS));
    expect(complete('select(‸').completions.map(({ kind }) => kind)).not.toContain('step');
  });

  it.each([
    ['sort($.‸)', 'Unit Cost', 'sort($["Unit Cost"])'],
    ['sort($?.u‸)', 'Unit Cost', 'sort($?.["Unit Cost"])'],
    ["sort($['U‸'])", 'Unit Cost', 'sort($["Unit Cost"])'],
    ['sort($["U‸', 'Unit Cost', 'sort($["Unit Cost"]'],
    ['sort($.p‸aid)', 'price', 'sort($.price)'],
    ['so‸', 'sort', 'sort('],
    ['so‸($.price)', 'sort', 'sort($.price)'],
    ['select(to‸', 'today', 'select(today()'],
  ])('at %j, %s gives %s', (text, label, script) => {
    expect(complete(text).take(label)).toBe(script);
  });

  it('says what each is', () => {
    const details = (text) => complete(text).completions.map(({ detail }) => detail);
    expect(details('pick($.‸')).toEqual(['number', 'date', 'number', 'object', 'list']);
    expect(details('select(media‸')).toEqual(['The middle value']);
  });
});

it('gives the fields of the result', () => {
  const { fields } = analyzeReport('select({day: $.paid, who: $.buyer.name})', options);
  expect(fields).toEqual([
    { name: 'day', type: 'date' },
    { name: 'who', type: 'text' },
  ]);
});
