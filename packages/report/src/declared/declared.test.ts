import { batchOf, OPEN_SCHEMA, streamOfScan } from '@mangler/core/internal';
import { describe, expect, it } from 'vitest';
import { compileReport, runReport } from '../index.js';

const fields = {
  price: 'number',
  paid: 'date',
  open: 'boolean',
  buyer: { name: 'text', limit: 'number' },
  lines: [{ sku: 'text', qty: 'number' }],
  tags: ['text'],
  meta: 'any',
} as const;
const tableFields = { shops: { id: 'number', city: 'text' } } as const;
const compile = (script, options = {}) =>
  compileReport(script, { fields, tableFields, ...options });
const rowsOf = (script, records, options = {}, variables = {}) =>
  runReport(script, records, variables, { fields, ...options }).rows;

describe('names', () => {
  it.each([
    ['pick($.prise > 1)', 'There is no field "prise": did you mean $.price?'],
    ['select($.buyer.nmae)', 'did you mean "name"?'],
    ['select($.lines.map(line => line.Qty))', 'did you mean "qty"?'],
    ['unwind($.lines) select($.lines.skus)', 'did you mean "sku"?'],
    ['select($.lines.sku)', 'is read from a list'],
    ['select($.paid.year)', 'write year(…)'],
    ['select($.price.length)', 'is read from a number'],
    ['select($.buyer.name.first)', 'is read from text'],
    ['select({...$, net: $.price * {{rate}}}) sort($.nett)', 'did you mean $.net?'],
    ['join("shops", $.price, $.citty)', 'did you mean $.city?'],
    ['join("shops", $.price, $.id) select($.shops.citty)', 'did you mean "city"?'],
    ['pick($.{{which}} > 1 && $.opne)', 'did you mean $.open?'],
  ])('refuses %s when compiling', (script, message) => {
    expect(() => compile(script)).toThrow(message);
  });

  it.each([
    'select([$.meta.any.thing, $.buyer.name.length, $.buyer.name[0], $.tags[-1], $.tags.length])',
    'select({[{{name}}]: $.price}) sort($.whatever)',
    'pivot({name: $.buyer.name}, year($.paid), sum($.price)) sort($["2024"])',
    'join("other", $.price, $.anything) select($.other.more)',
    'select($?.legacy) limit({{n}})',
  ])('takes %s', (script) => {
    expect(() => compile(script)).not.toThrow();
  });

  it('knows a declared field that no record has', () => {
    expect(rowsOf('select({open: $.open})', [{ price: 1 }])).toHaveLength(1);
  });

  it('checks a name from a variable when the run starts, before any record', () => {
    expect(() => rowsOf('select($.{{name}})', [], {}, { name: 'prise' })).toThrow('$.price?');
  });

  it('only notes a slip where the host is not strict', () => {
    const { notes } = compile('select($.prise)', { strict: false }).run([{ price: 1 }]);
    expect(notes).toMatchObject([{ code: 'unknown-field', field: 'prise' }]);
  });

  it("calls none of the host's functions when compiling", () => {
    let calls = 0;
    compile('limit(most())', { functions: { most: () => ++calls } });
    expect(calls).toBe(0);
  });

  it('says where a declaration is wrong', () => {
    const circle = {};
    Object.assign(circle, { next: circle });
    expect(() => compile('', { fields: { a: { b: 'string' } } })).toThrow('"string" for "a.b"');
    expect(() => compile('', { fields: { a: [] } })).toThrow('[type] for a list');
    expect(() => compile('', { fields: circle })).toThrow('nests more than');
    expect(() => compile('', { tableFields: { shops: 'text' } })).toThrow('fields by table');
  });
});

describe('numbers', () => {
  it('are read from text at any depth, and the records are left alone', () => {
    const record = { price: '2.50', buyer: { limit: '10' }, lines: [{ qty: '3' }], more: '7' };
    const before = structuredClone(record);
    expect(rowsOf('limit(1)', [record])).toEqual([
      { price: 2.5, buyer: { limit: 10 }, lines: [{ qty: 3 }], more: '7' },
    ]);
    expect(record).toEqual(before);
  });

  it('leave a record that needs nothing as it is', () => {
    const record = { price: 1, buyer: null, lines: [{ qty: 1 }], paid: '2024-01-01' };
    expect(rowsOf('limit(1)', [record])[0]).toBe(record);
  });

  it('are missing for blank text and NaN, and keep every digit of a long id', () => {
    const records = ['', 'NaN', '12345678901234567890'].map((price) => ({ price }));
    expect(rowsOf('select($.price)', records)).toEqual([null, null, '12345678901234567890']);
  });

  it('refuse other text, but only in a field that is read', () => {
    const records = [{ price: '1' }, { price: 'free', open: true }];
    expect(() => rowsOf('select($.price)', records)).toThrow(
      '"price" is declared a number, but has "free" (in the data, record 2)',
    );
    expect(rowsOf('pick($.open) count()', records)).toEqual([1]);
  });

  it('are read in instances and in tables', () => {
    class Order {
      price = '7';
      open = true;
    }
    const tables = { shops: [{ id: '7.0', city: 'Oslo' }] };
    const rows = rowsOf('join("shops", $.price, $.id)', [new Order()], { tables, tableFields });
    expect(rows).toEqual([{ price: 7, open: true, shops: { id: 7, city: 'Oslo' } }]);
  });

  it.each([
    ['codes', { kind: 'codes', codes: Int32Array.of(0), dictionary: ['1.5'] }, '1.5'],
    ['floats', { kind: 'floats', floats: Float64Array.of(1.5), gap: null }, 1.5],
  ])("are read from a reader's %s", async (_, vector, price) => {
    const batches = [{ ...batchOf([{ price }]), size: 4, column: () => vector }].values();
    const source = streamOfScan({
      schema: () => Promise.resolve(OPEN_SCHEMA),
      read: () => ({ next: () => Promise.resolve(batches.next()) }),
      columns: () => [],
      notes: () => [],
      close: () => Promise.resolve(),
    });
    expect(await compile('select($.price + 1)').stream(source).toArray()).toEqual([2.5]);
  });
});

describe('dates', () => {
  const berlin = { timeZone: 'Europe/Berlin' };
  const at = (...moments) => moments.map((moment) => ({ paid: new Date(moment) }));

  it('are text in the time zone', () => {
    const records = at('2024-02-29T23:00Z', '2024-03-01T08:30:00.25Z', 'never');
    expect(rowsOf('select($.paid)', records, berlin)).toEqual([
      '2024-03-01',
      '2024-03-01T09:30:00.250',
      null,
    ]);
  });

  it('keep the two hours apart when clocks go back', () => {
    const records = at('2024-10-27T00:30Z', '2024-10-27T01:30Z');
    expect(rowsOf('select(secondsBetween(previous($.paid), $.paid))', records, berlin)).toEqual([
      null,
      3600,
    ]);
  });

  it.each([
    ['$.paid >= "2024-03-01"', 2],
    ['$.paid >= "2024-03-01T09:00"', 1],
    ['date($.paid) == "2024-03-01"', 2],
    ['$.paid < {{noon}}', 3],
    ['$.paid == {{midnight}}', 1],
  ])('compare as in %s', (condition, count) => {
    const records = at('2024-02-28T23:00Z', '2024-02-29T23:00Z', '2024-03-01T08:30Z');
    const variables = {
      noon: new Date('2024-03-01T11:00Z'),
      midnight: new Date('2024-02-29T23:00Z'),
    };
    expect(rowsOf(`pick(${condition}) count()`, records, berlin, variables)).toEqual([count]);
  });
});

describe('reads', () => {
  it.each([
    ['pick($.a > {{n}}) summarize({b: $.b.c, n: count()}) sort($.n)', ['a', 'b']],
    ['select({...$, x: $.a}) select([$.x, $.b])', ['a', 'b']],
    ['join("shops", $.shop, $.id) select($.shops.city)', ['shop']],
    ['select($.a.{{name}})', ['a']],
    ['count()', []],
    ['select($.{{name}})', undefined],
    ['unwind($.{{name}}) count()', undefined],
    ['sort($.a)', undefined],
  ])('of %s', (script, names) => {
    expect(compileReport(script).reads?.toSorted()).toEqual(names);
  });

  it('has only declared names, which a query can then trust', () => {
    expect(compile('select([$.price, $?.["1; drop table"]])').reads).toEqual(['price']);
  });
});
