import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { analyzeReport, compileReport, runReport } from '../index.js';

const run = (script, records: unknown[], t: Iterable<unknown>, options = {}) =>
  runReport(script, records, {}, { tables: { t }, ...options });
const rows = (...args: Parameters<typeof run>) => run(...args).rows;
const keyed = (keys: unknown[]) => keys.map((k, at) => ({ k, at }));

describe('joinAsOf', () => {
  const found = (keys, starts) =>
    rows('joinAsOf("t", $.k) select($.t.at ?? null)', keyed(keys), keyed(starts));

  it('finds what a search through the whole table finds', () => {
    const key = fc.tuple(fc.nat(2), fc.constantFrom('a', 'b'), fc.integer({ min: -9, max: 9 }));
    fc.assert(
      fc.property(fc.array(key), fc.uniqueArray(key, { selector: String }), (keys, starts) => {
        const best = ([a, b, last]) =>
          starts
            .filter((start) => start[0] === a && start[1] === b && start[2] <= last)
            .sort((x, y) => y[2] - x[2])[0];
        const expected = keys.map((one) => (best(one) ? starts.indexOf(best(one)!) : null));
        expect(found(keys, starts)).toEqual(expected);
      }),
    );
  });

  it('goes by value, and takes a moment in its own day', () => {
    expect(found(['9', '$1,000.50', 100, '', -1], [1000, '0', null, '100'])).toEqual([
      1,
      0,
      3,
      null,
      null,
    ]);
    const moments = [
      '2024-01-31T23:00-05:00',
      'Feb 1, 2024',
      new Date('2024-02-01'),
      ['2024-01-01'],
    ];
    expect(found(moments, ['2024-02-01', '2024-01-01'])).toEqual([1, 0, 0, 1]);
    expect(
      found(
        [
          ['7', 2],
          [null, 2],
        ],
        [[7, 1]],
      ),
    ).toEqual([0, null]);
  });

  it('notes the records that lie before the whole table', () => {
    const { notes } = run('joinAsOf("t", $.k)', keyed([1, 9]), keyed([5]));
    expect(notes).toMatchObject([{ code: 'unmatched' }]);
  });

  it('refuses two records of one start only when they are met', () => {
    expect(found([9], [1, '1', 5])).toEqual([2]);
    expect(() => found([2], [1, '1', 5])).toThrow(refusal('collision', '[$.currency, $.day]'));
  });

  it.each([
    [['n/a'], [1], 'different kinds'],
    [[], [1, '2024-01-01'], 'different kinds'],
    [['03/04/2024'], ['2024-03-20'], 'date(…'],
    [[['07', 1]], [[7, 1]], 'leading zeros'],
  ])('refuses %s beside %s', (keys, starts, words) => {
    expect(() => found(keys, starts)).toThrow(refusal('argument', words));
  });

  it('refuses a condition, and keys of different lengths', () => {
    expect(() => compileReport('joinAsOf("t", $.a >= $.b)')).toThrow('with a comma');
    expect(() => compileReport('joinAsOf("t", [$.a, $.b], [$.b])')).toThrow('has 2 parts');
  });
});

describe('reconcile', () => {
  const bank = [
    { id: 'a', sum: 5, on: '2024-03-09' },
    { id: 'b', sum: null, on: '2024-03-01' },
    { id: 'c', sum: '5', on: '2024-03-02' },
    { id: 'd', sum: 5, on: null },
  ];
  const books = [
    { no: 1, sum: null, on: '2024-03-01' },
    { no: 2, sum: 5, on: '2024-03-08' },
    { no: 3, sum: 5, on: '2024-03-01' },
  ];
  const pairs = (args, records = bank) =>
    rows(
      `reconcile("t", ${args}) select([$.status, $.here.id, $.there.no].join())`,
      records,
      books,
    );

  it('pairs as the records come, or in an order, and keeps their own', () => {
    const rest = ['only here,d,', 'only there,,1'];
    expect(pairs('$.sum')).toEqual(['both,a,2', 'only here,b,', 'both,c,3', ...rest]);
    expect(pairs('$.sum, $.sum, $.on')).toEqual(['both,a,2', 'only here,b,', 'both,c,3', ...rest]);
    expect(pairs('$.sum, $.sum, $.on, $.no')).toEqual([
      'both,a,3',
      'only here,b,',
      'both,c,2',
      ...rest,
    ]);
    expect(pairs('$.sum, $.sum, $.on', [])).toHaveLength(3);
  });

  it('gives the same in a stream', async () => {
    const report = compileReport('reconcile("t", $.sum)', { tables: { t: books } });
    expect(await report.stream(new Set(bank)).toArray()).toEqual(report.run(bank).rows);
    expect(report.run([]).columns).toEqual(['status', 'here', 'there']);
  });

  it('refuses an amount that misses by its spelling, and notes that nothing was paired', () => {
    expect(() => rows('reconcile("t", [$.k, "x"])', keyed(['12.50']), keyed([12.5]))).toThrow(
      'Number(…)',
    );
    expect(run('reconcile("t", $.k)', keyed([1]), keyed([2])).notes[0]!.code).toBe('no-match');
  });

  it.each([
    ['reconcile("t", $.sum) select($.here.no)', '"no"'],
    ['reconcile("t", $.sum) select($.there.id)', '"id"'],
    ['reconcile("t", $.sum) select($.id)', '"id"'],
    ['reconcile("t", $.sum, $.sum, $.id)', '"id"'],
    ['reconcile("t", $.sum, $.sum, 1, ["$5", "€6", "$7"][$.no - 1])', 'cannot be compared'],
  ])('refuses %s', (script, words) => {
    expect(() => rows(script, bank, books)).toThrow(words);
  });
});

describe('append', () => {
  const [ours, theirs] = [[{ a: 1, b: { x: 1 } }], [{ c: 3, b: { y: 2 } }]];

  it('has the columns of both sides, and checks names against both', () => {
    expect(run('append("t")', ours, theirs)).toMatchObject({
      rows: [...ours, ...theirs],
      columns: ['a', 'b', 'c'],
    });
    const script = 'select({a: $.a, b: $.b}) append("t") select([$.a, $.b.x, $.b.y, $.c].join())';
    expect(rows(script, ours, theirs)).toEqual(['1,1,,', ',,2,3']);
    expect(() => rows('append("t") select($.d)', ours, theirs)).toThrow('field "d"');
  });

  it('brings back a field that was omitted, and a value that a formula ruled out', () => {
    expect(rows('omit("b") append("t") select($.b.y ?? 0)', ours, theirs)).toEqual([0, 2]);
    const script = 'select({c: yearMonth("2024-01-01")}) append("t") pick($.c == 3) count()';
    expect(rows(script, ours, theirs)).toEqual([1]);
  });

  it('still refuses a term that was lost before it', () => {
    const script = 'select({c: $.a - $.b}) append("t") summarize({s: sum($.c)})';
    expect(() => rows(script, [{ a: 1, b: null }], theirs)).toThrow('would lose');
  });

  it('follows a limit that ends a stream', async () => {
    const report = compileReport('limit(1) append("t") limit(2)', { tables: { t: [7, 8] } });
    expect(await report.stream(new Set([1, 2, 3])).toArray()).toEqual([1, 7]);
  });

  it('knows the declared fields of both sides', () => {
    const options = { fields: { a: 'number' }, tableFields: { t: { c: 'text' } } } as const;
    const { problems, fields } = analyzeReport('append("t") sort($.a, $.c, $.d)', options);
    expect(problems).toMatchObject([{ message: expect.stringContaining('"d"') }]);
    expect(fields.map(({ name, type }) => name + type).sort()).toEqual(['anumber', 'ctext']);
  });
});

describe('table', () => {
  const rules = [{ word: 'RAIL', kind: 'travel' }];

  it("is a table's records, and is among the report's tables", () => {
    expect(rows('select([table("t").length, table("t")[0].kind])', [0], rules.values())).toEqual([
      [1, 'travel'],
    ]);
    expect(compileReport('join("a", table("b")[0]) limit(table("c").length)').tables).toEqual([
      'a',
      'b',
      'c',
    ]);
    expect(analyzeReport('limit(table("t")[0].n)').problems).toEqual([]);
  });

  it.each([
    ['select(table("t").find(r => r.wrd))', 'did you mean "word"'],
    ['select(table("t").find(r => false)?.knd)', 'did you mean "kind"'],
    ['select(table("t").kind)', 'read from a list'],
    ['select(false && table("u"))', 'The table "u" is not given'],
    ['select(table($))', 'text in quotes'],
    ['select(["t"].map(table))', 'text in quotes'],
  ])('refuses %s', (script, words) => {
    expect(() => rows(script, [0], rules)).toThrow(words);
  });

  it('may be searched for each record within the budget', () => {
    const many = keyed([...Array(500).keys()].map((n) => `word${n}`));
    const script = 'pick(table("t").some(r => $.toUpperCase().includes(r.k))) count()';
    expect(rows(script, Array(3000).fill('text'), many)).toEqual([0]);
  });

  it("gives way to a host's function", () => {
    const report = compileReport('select(table($))', { functions: { table: (n) => n + 1 } });
    expect([report.tables, report.run([1]).rows]).toEqual([[], [2]]);
  });
});

it('says that a key lies before the first of its table', () => {
  const { notes } = run('joinAsOf("t", $.k)', keyed([1, 9]), keyed([8, 5]));
  expect(notes[0].message).toContain('is 1, and the table starts only at 5');
});
