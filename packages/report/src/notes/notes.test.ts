import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { runReport } from '../index.js';

const notesOf = (script, records, options = {}) =>
  runReport(script, records, { name: 'Nme' }, { strict: false, ...options }).notes;
const messages = (...args: Parameters<typeof notesOf>) =>
  notesOf(...args).map(({ message }) => message);
const codes = (...args: Parameters<typeof notesOf>) => notesOf(...args).map(({ code }) => code);

describe('an unknown field', () => {
  const records = [
    {
      id: 1,
      name: 'a',
      'US Gross': 1,
      'Sepal.Length': 2,
      'first-name': 'x',
      none: null,
      home: { city: 'Ulm' },
      lines: [{ sku: 'a' }],
    },
    { id: 2, name: 'b', vip: true, home: { zip: 1 }, lines: [{ qty: 1 }] },
  ];
  const tables = {
    t: [
      { id: 1, size: 3 },
      { id: 9, rare: 1 },
    ],
  };

  it.each([
    ['select(false && $.nmae)', /"nmae": did you mean \$\.name\? .*\$\?\.nmae/],
    ['select($.{{name}})', 'did you mean $.name?'],
    ['select($.usgross)', 'did you mean $["US Gross"]?'],
    ['select($["us  gross"])', 'write $?.["us  gross"]'],
    ['select($.Sepal.Length)', 'did you mean $["Sepal.Length"]?'],
    ['select($.first)', '"first". The fields here are "id"'],
    ['select($.city)', 'did you mean $.home.city?'],
    ['select($.home.ctiy)', 'did you mean "city"?'],
    ['select($.home?.ctiy)', 'did you mean "city"?'],
    ['select($.name.first)', 'it is read from "a"'],
    ['select($.lines.sku)', /unwind.*\.map\(item => item\.sku\)/],
    ['select($.lines[0].skus)', '"sku"'],
    ['select($.lines.filter(l => l.qty).map(l => l.skus))', '"sku"'],
    ['select($.lines.reduce((all, l) => all + l.qyt, 0) ?? 0)', '"qty"'],
    ['select($.lines.sort((a, b) => b.qyt).length)', '"qty"'],
    ['select($.lines.find(l => l.qty).skus)', '"sku"'],
    ['summarize({s: sum($.ID)})', '$.id'],
    ['unwind($.lines) select($.lines.skus)', '"sku"'],
    ['pick(false) select({a: $.id}) sort($.b)', 'are "a".'],
    ['summarize({n: count()}) sort($.id)', 'are "n".'],
    ['unpivot("k", "v", $.id) sort($.name)', 'No record has'],
    ['omit("name") sort($.name)', 'No record has'],
    ['select($.home) sort($.ctiy)', '$.city'],
    ['join("t", $.id, $.Id)', '$.id'],
    ['join("t", $.id) select($.t.szie)', '"size"'],
    ['collect("lines", $.skus)', '$.sku'],
    ['collect("lines", root().nmae)', '$.name'],
    ['collect("sku", above().skus)', '$.sku'],
  ])('is found in %s', (script, message) => {
    const found = notesOf(script, records, { tables }).filter(
      ({ code }) => code === 'unknown-field',
    );
    expect(found.map((note) => note.message)).toEqual([
      expect[typeof message === 'string' ? 'stringContaining' : 'stringMatching'](
        message as string,
      ),
    ]);
    expect(() => runReport(script, records, { name: 'Nme' }, { tables })).toThrow(
      refusal('argument', message),
    );
  });

  it.each([
    'select([$?.gone, $.gone?.x, $.gone?.trim(), $.none, $.none.x, $.name.length, $.name[0], $.lines.map(l => l?.gone), $[$.name]])',
    'pick($.id == 1) sort($.vip) limit(1) distinct($.vip) select($) select($.home.zip)',
    'pick($.id == 1) select({...$, n: 1}) select([$.vip, $.n])',
    'pick($.id == 1) select({h: $.home, o: {a: 1}, ...$.home}) select([$.h.zip, $.o.a, $.city])',
    'pick($.id == 1) select($.home) select($.zip)',
    'pick($.id == 1) summarize({h: $.home, f: first($.home)}) select([$.h.zip, $.f.city])',
    'pick($.id == 1) unwind($.lines) omit("none") select([$.lines.qty, $.vip])',
    'pick($.id == 1) join("t", $.id) select([$.t.rare, $.vip, $.home.zip])',
    'joinAll("t", $.id) select([$.t.length, $.t.map(r => r.rare)]) pick(false)',
    'joinAll("t", $.id) unwind($.t) select($.t.rare)',
    'pivot({id: $.id}, $.name, first($.home)) select([$.c, $.a.city])',
    'unpivot("k", "v") pick($.k === "home") select($.v.city)',
    'summarize({l: list($.home)}) select($.l.map(h => h.zip))',
  ])('is not found in %s', (script) => {
    expect(codes(script, records, { tables })).toEqual([]);
  });

  it("is judged by a source's columns too", () => {
    const columns = ['qty'];
    expect(messages('pick($.qtys)', Object.assign([], { columns }))).toEqual([
      expect.stringContaining('did you mean $.qty? The fields here are "qty".'),
    ]);
    expect(codes('pick($.qty)', Object.assign([{}], { columns }))).toEqual([]);
  });

  it('is judged by records, of any kind', () => {
    class Row {
      get id() {
        return 1;
      }
    }
    expect(codes('select($.id)', [])).toEqual([]);
    expect(codes('select($.id)', [new Row()])).toEqual([]);
    expect(messages('select($[2024])', [{}])).toEqual([
      expect.stringMatching(/^No record has the field "2024"\. If/),
    ]);
    expect(codes('unwind($.a) select($.a.b)', [{ a: { b: 1 } }])).toEqual([]);
  });
});

it.each([
  ['pick($ <= "2001-03-15")', ['2001/03/15 10:00']],
  ['pick($ == "2001-03-15")', ['2001-03-15 10:00']],
])('notes dates as text in %s, as an error by default', (script, records) => {
  expect(codes(script, records)).toEqual(['date-as-text']);
  expect(() => runReport(script, records)).toThrow(refusal('argument', 'date('));
});

it('judges dates by the first values, and kinds by all', () => {
  const days = Array<unknown>(500).fill('2001-03-01');
  expect(codes('sort($, [[$]]) pick($ >= "2001-03")', [...days, null, ' '])).toEqual([]);
  expect(messages('sort($)', [...days, 5n, '6'])).toEqual([
    expect.stringMatching(/5n.*"2001-03-01"/),
  ]);
  expect(codes('select(rank($))', ['1', NaN, 'n/a'])).toEqual(['mixed-kinds']);
});

it('notes a comparison only if it never had two values of one kind', () => {
  expect(codes('pick($ == 3)', ['March', null, ''])).toEqual(['never-equal']);
  expect(codes('pick($ != 3)', ['March', '4'])).toEqual([]);
  expect(codes('pick($ == 3)', [null])).toEqual([]);
});

it('says why a join found nothing', () => {
  const said = (records, t, step = 'join') =>
    messages(`${step}("t", $.k)`, records, { tables: { t } });
  expect(said([{ k: [7, 'a'] }], [{ k: ['7', 'a '] }], 'joinAll')).toEqual([
    expect.stringContaining('as text, as [7, "a"] and ["7", "a "]'),
  ]);
  expect(said([{ k: new Date(0) }], [{ k: { a: 1 } }])).toEqual([
    expect.stringContaining('1970-01-01'),
  ]);
  expect(said([{ k: [1, ''] }], [])).toEqual([expect.stringMatching(/keys is \[1, null\]$/)]);
  expect(said([{ k: null }], [{ k: 1 }])).toEqual([expect.stringContaining('key is missing')]);
  expect(said([{ k: 1 }, { k: 2 }], [{ k: 1 }], 'joinAll')).toEqual([]);
});

it('notes a filter that matched nothing, once there was a record', () => {
  expect(codes('omit("b") collect("a", key("c"))', [{ a: 1 }])).toEqual(['no-match', 'no-match']);
  expect(codes('collect("b")', [{ a: 1 }])).toEqual(['no-match']);
  expect(codes('omit("b") collect("b")', [])).toEqual([]);
});

it('gives each note once, in the order of the script, with its place', () => {
  expect(
    notesOf('select([$ + 1, 1 / $ + 1])', [0, null, 0]).map(({ code, source, line, column }) => [
      code,
      source,
      line,
      column,
    ]),
  ).toEqual([
    ['missing-term', 'script', 1, 11],
    ['not-a-number', 'script', 1, 18],
    ['missing-term', 'script', 1, 22],
  ]);
  expect(codes('select($ + 1)', [null, Infinity])).toEqual(['missing-term', 'not-a-number']);
  expect(codes('summarize({s: sum($)})', [Infinity])).toEqual(['not-a-number']);
});

it('makes errors of all notes, or of the ones listed', () => {
  for (const strict of [true, ['not-a-number']]) {
    expect(() => notesOf('select(1 / $)', [1, 0], { strict })).toThrow(
      refusal('argument', 'record 2', { column: 10 }),
    );
  }
  expect(codes('select($.a)', [{}], { strict: ['no-match'] })).toEqual(['unknown-field']);
});
