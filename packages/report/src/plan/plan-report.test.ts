import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';

it.each([
  ['pick("$.a > 1")', 'write pick($.a > 1)'],
  ["select('{a: \\'x\\'}')", "write select({a: 'x'})"],
  ['sort("price")', 'write sort($.price)'],
  ['sort($.a, "US Gross")', 'write sort(…, $["US Gross"])'],
  ['sort("{{by}}")', 'write sort($.{{by}})'],
  ['pick(`$.a\n`)', 'write pick($.a\\n)'],
  ['summarize("{a: 1}")', 'write summarize({a: 1})'],
  ['summarize({s: sum("qty")})', 'write sum($.qty)'],
  ['join("t", "id", $.id)', 'write join(…, $.id, …)'],
  ['join("t", $.a == $.b)', 'with a comma between'],
  ['sort($.a, -1)', 'would sort nothing'],
  ['select($.a & " ")', 'write +'],
  ['select($.a ^ 2)', 'write **'],
  ['pick($.a == ("x" || "y"))', 'includes'],
  ['pick($.a == NaN)', 'Number(x) == null'],
  ['pick($.a ?? 0 < 5)', '($.qty ?? 0) < 5'],
  ['pick($.a > 2024-10-15)', 'a date goes in quotes'],
  ['pick($.a > 2024-01-15)', 'A date goes in quotes'],
  ['pick($.a > 1,000)', 'no commas'],
  ['select($.order-id)', '$["order-id"]'],
  ['summarize({$.shop})', 'needs a name'],
  ['summarize({Total sales: count()})', 'goes in quotes'],
  ['summarize({n = count()})', 'A colon'],
  ['select($."Unit Cost")', 'with no dot'],
  ['select($.2024)', '$["2024"]'],
  ['sort($.a desc)', 'follows a comma'],
  ['summarize({n: count(*)})', 'write count()'],
  ['select($.a * 10%)', 'write 0.1'],
  ['sort({{by}})', 'never a formula'],
  ['sort("desc")', 'sort($.price, "desc")'],
  ['sort($.a, desc)', 'in quotes'],
  ['sort($.a, "DESC")', '"asc" or "desc"'],
  ['where($.a)', 'write pick('],
  ['group_by($.a)', 'write summarize('],
  ['mapReduce($.a)', 'write summarize('],
  ['orderBy($.a)', 'write sort('],
  ['toArray()', 'leave it out'],
  ['log()', 'end the report here'],
  ['summarise({})', 'did you mean summarize?'],
  ['count() limit(1)', 'Nothing can follow count()'],
  ['count($.a)', 'too much'],
  ['limit()', 'too little'],
  ['limit($.n)', 'cannot use $'],
  ['select(...$)', 'belongs inside'],
  ['select($.a, $.b)', 'select({shop: $.shop'],
  ['select(this.length)', 'no "this"'],
  ['pick(row => row.a)', 'leave out "row =>"'],
  ['pick(() => 1)', 'always called $'],
  ['summarize($.a)', 'needs braces'],
  ['summarize({...$})', 'takes no "..."'],
  ['summarize({a: $.x + sum($.y)})', 'only inside a total'],
  ['summarize({a: sum(avg($.y))})', 'avg(…) cannot stand inside sum(…)'],
  ['summarize({a: position()})', 'belongs in select or pick'],
  ['select($.l.map(x => x / sum($.a)))', 'two steps'],
  ['sort(count())', 'two steps'],
  ['select(count(), count())', 'two steps'],
  ['select(count)', 'needs parentheses'],
  ['select($.l.map(rank))', 'needs parentheses'],
  ['select(count(!$.a))', 'countIf'],
  ['select(count($.a || $.b))', 'countIf'],
  ['select(count($.a.includes("x")))', 'countIf'],
  ['select(max($.a, $.b))', 'Math.max'],
  ['select(min(...$.a))', 'Math.min'],
  ['select(sum(...$.a))', 'takes no "..."'],
  ['select(quantile($.a))', 'quantile($.price, 0.9)'],
  ['select(position(1))', 'too much'],
  ['select(round())', 'too little'],
  ['select(year(1, 2, 3))', 'too much'],
  ['select(AVERAGE($.a))', 'write avg($.price)'],
  ['select(yearmonth($.a))', 'did you mean yearMonth?'],
  ['select(root().id)', 'belongs in collect'],
  ['collect("a", sum($))', 'two steps'],
  ['collect("a", root("x"))', 'too much'],
  ['collect("a..b")', 'Expected a name'],
  ['collect("$.a")', 'no $ before it'],
  ['collect("a", key({{f}}))', 'no variable'],
  ['omit("{{f}}")', 'no variable'],
  ['join("{{t}}", $.a)', 'no variable'],
  ['pivot({}, $.a, $.b)', 'needs a total'],
  ['unpivot("k", "v", $.a.b)', 'whole fields'],
  ['unwind($.a.split(","))', 'takes a field'],
  ['select(new Date($.a))', 'date(…)'],
  ['select(Date.now())', 'today()'],
  ['select($.a.getUTCFullYear())', 'year(…)'],
  ['select($.a.toISOString())', 'dateTime(…)'],
  ['pick(isNaN($.a))', 'Number(x) == null'],
  ['pick($.id == 9_007_199_254_740_993)', 'String($.id) =='],
  ['pick($.a == ["x"])', 'includes'],
  ['pick({} != $.a)', 'includes'],
])('refuses %s, and says what to write', (script, advice) => {
  expect(() => compileReport(script)).toThrow(refusal('syntax', advice, { line: 1 }));
});

it.each([
  ['limit(-1)', 'argument', 'whole number'],
  ['select(quantile($.a, 90))', 'argument', 'from 0 to 1'],
  ['select(movingAvg($.a, 0))', 'argument', 'from 1'],
  ['summarize({a: $.x, a: count()})', 'collision', '"a"'],
  ['select({a: $.x, "a": $.y})', 'collision', '"a"'],
  [`select(${'1 + '.repeat(3000)}1)`, 'limit', 'A formula has at most 10000'],
  [`select(${'['.repeat(200)}${']'.repeat(200)})`, 'limit', '100 deep'],
  [' '.repeat(100_001), 'limit', '100000 characters'],
])('refuses a script with a bad value or size, %#', (script, code, message) => {
  expect(() => compileReport(script)).toThrow(refusal(code, message));
});

it('takes large numbers that are not whole digits, and a parameter that hides $', () => {
  expect(
    runReport('select([1e20, 0x20000000000001 > 1, 9007199254740993.5 > 1])', [0]).rows,
  ).toEqual([[1e20, true, true]]);
  expect(runReport('summarize({l: list($).map($ => $ * 2)})', [1, 2]).rows).toEqual([
    { l: [2, 4] },
  ]);
});

it('compiles the longest chain that a formula can hold', () => {
  expect(runReport(`select($${'+$'.repeat(4900)})`, [1]).rows).toEqual([4901]);
  expect(runReport(`select($${'.a'.repeat(4900)})`, [{ a: null }]).rows).toEqual([undefined]);
});

it.each([
  ['limit(1)\nselect({a: 1)\nlimit(1)', 2, 8],
  ['limit(1)\npick(($.a > 1)\nsort($.a)\n', 2, 5],
  ['select([1,\n2)', 1, 8],
  ['pick($.a == "x)\nsort($.a, "desc")', 1, 13],
  ['pick($.a])', 1, 9],
])('blames %j where the quote or bracket opens', (script, line, column) => {
  expect(() => compileReport(script)).toThrow(refusal('syntax', '', { line, column }));
});

it('checks its options', () => {
  for (const options of [
    { timeZone: 'Mars/Base' },
    { now: 5 },
    { locale: '!' },
    { locale: 5 },
    { strict: ['typo'] },
    { tables: [] },
    { logger: 1 },
  ]) {
    expect(() => compileReport('', options as never)).toThrow(
      refusal('argument', Object.keys(options)[0]),
    );
  }
  expect(() => compileReport(5 as never)).toThrow(refusal('argument', 'a string'));
  expect(() => compileReport('', { functions: { rank: () => 1 } })).toThrow(
    refusal('argument', '"rank"'),
  );
  expect(() => compileReport('').run([], {}, { allowRegex: true })).toThrow(
    refusal('argument', 'fixed when compiling'),
  );
  expect(() => compileReport('limit({{n}})').run([])).toThrow(
    refusal('argument', 'n is not given', { column: 7 }),
  );
});

it("lets a host's function hide a built-in one", () => {
  const functions = { round: () => 'mine', isNaN: () => 'too' };
  expect(runReport('select([round($), isNaN($)])', [1], {}, { functions }).rows).toEqual([
    ['mine', 'too'],
  ]);
});

it('answers mutated text with a report, or an error that has a place', () => {
  const script =
    `join("t", $.a, $.b, "c") pick($.a > {{n Least}} && ["x"].includes($.b), $.a + count())
    select({...$, r: rank($.a, "asc"), t: \`\${$.a}!\`}) collect("a.*", {k: key("a"), d: date($, "DD.MM.YYYY")})
    pivot({a: $.k}, year($.d), sum($.a)) unpivot("k", "v", $.a) sort($.v, "desc") limit(3, $.k) // end`.replace(
      ', $.a + count())',
      ' && count(), $.a)',
    );
  const edit = fc.tuple(
    fc.nat(script.length),
    fc.nat(6),
    fc.constantFrom('', ...'()[]{}"\'`,.$\\\n/*:?', '{{', '...', '=>', 'sum(', '${'),
  );
  expect(compileReport(script).tables).toEqual(['t']);
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut),
        script,
      );
      try {
        compileReport(text).run([{ a: 1, b: 'x' }], { n: 0 }, { tables: { t: [] } });
      } catch (error) {
        expect(error).toMatchObject({
          name: 'ManglerError',
          line: expect.any(Number),
          column: expect.any(Number),
        });
      }
    }),
    runs(2000),
  );
});
