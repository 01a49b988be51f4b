// The data, filters, paths and names on which types and run time are compared.

/** Every leaf is different, so the literal type of a result says exactly which places it came from. */
export const sample = {
  id: 1,
  ID: 2,
  user_id: 3,
  '0': 4,
  'a.b': 5,
  'a|b': 6,
  'Time (min)': 7,
  '(none)': 8,
  none: 9,
  constructor: 10,
  'say "hi"': 11,
  orders: [
    { id: 12, buyer: { id: 13, name: 'n14' }, lines: [{ sku: 's15' }, { sku: 's16', qty: 17 }] },
    { id: 18, buyer: null, lines: [{ sku: 's19', qty: 20 }] },
  ],
  grid: [[21, 22], [[23]]],
  paths: { '/a': { get: { id: 24 }, post: { id: 25 }, put: { id: 26 } } },
  aa: { a: 27, aba: 28, length: 29 },
};

/** The same data, as a program would declare it. */
export const declaredType = `{
  id: number; ID: number; user_id: number; 0: number; 'a.b': number; 'a|b': number;
  'Time (min)': number; '(none)': number; none: number; constructor: number; 'say "hi"': number;
  orders: { id: number; buyer: { id: number; name: string } | null; lines: { sku: string; qty?: number }[] }[];
  grid: (number | number[])[][];
  paths: Record<string, Record<'get' | 'post' | 'put', { id: number }>>;
  aa: { a: number; aba: number; length: number };
}`;

// prettier-ignore
export const filters = [
  'id', '^id', '.id', '[id]', 'buyer.id', 'buyer', 'lines', 'grid', 'orders.*.id', '^orders.*.sku',
  'orders[].id', 'orders[*].lines[1].sku', 'orders.1.id', '[0]', '0', '["0"]', '[1][0]', 'grid[][]',
  'grid.*[0]', 'buyer.*', '*.*.*.sku', '*', '', '^*', '^?', '^?.?', '?_id', '?id', 'a?a', 'a??a',
  '?a?', 'orders.?|none', 'sku|qty', ' sku | ^id ', '^paths.?.(get|post).id', '( get | p?t ).id',
  '(0|none)', '(none)', 'Time (min)', 'Time (min)|qty', '["a.b"]', '["a|b"]|sku', "['a|b']",
  '["say \\"hi\\""]', 'constructor', 'length', ['sku', '^id'],
];

/** Filters on `sample.orders`, whose index `^` passes over before a name. */
export const listFilters = ['^id', '^[0].id', '^[].id', '^?', '^["id"]', '^0', '^*.qty'];

/** Filters for which the type also allows elements that the data does not give. */
export const looseFilters = ['lines[-1]', 'orders[-2].id', 'grid[-1][0]'];

// prettier-ignore
export const paths = [
  '', 'id', '.id', '[id]', '[0]', '0', '["a.b"]', "['a.b']", 'a|b', 'Time (min)', 'constructor',
  '["say \\"hi\\""]', 'orders.length', 'aa.length', 'orders[0].buyer.name', 'orders.1.buyer',
  'orders[-1].id', 'orders["0"].id', 'grid[1][0][0]', 'paths./a.get.id', ['a.b'], ['orders', 0, 'id'],
];

/** Paths through an array, whose type is a list and not a tuple. */
// prettier-ignore
export const loosePaths = [
  'orders[].id', 'orders[*].buyer.name', 'orders.id', 'orders.id[0]', 'orders.id.length',
  'orders.lines.qty', 'orders[].lines[].qty', 'orders.lines[0]', 'orders[].lines.length',
  'orders[-2].id', 'orders[9].id', 'grid[][0]', 'grid[][]',
];

/** Options, as source text. */
export const options = [
  '{}',
  "{ method: 'push' }",
  '{ drilldown: true }',
  '{ throughArrays: true }',
  '{ throughArrays: true, drilldown: true }',
  '{ test: () => true }',
  '{ test: () => true, wholeArrays: true, drilldown: true }',
  '{ ignoreCase: true }',
  "{ key: true, prop: 'from' }",
];

// prettier-ignore
export const names = [
  'a', 'user_ID', 'parseXMLFile2', 'utf8_text', 'utf8Text', '_id', '__proto__', '_v2', 'a_bC', 'a__b_',
  'content-type', 'first name', 'page.size', 'X1Y', 'X1Yz', 'a1B', 'IOError', '2fa', '2024-01-31', '-a-',
  '$ref', 'a$B', 'a/b#c', 'größeÄnderung', 'ΟΔΟΣ_ΈΝΑ', 'имяПоля', 'ßa', '', '___',
];

export const spellings = [
  ...['camel', 'title', 'snake', 'kebab', '_', '.', 'upper_', 'lower/'].map((to) => ({ to })),
  ...['camel', 'snake', 'kebab', 'upper.', '#'].map((from) => ({ to: 'title', from })),
  { to: '-', from: 'snake' },
  { to: 'upper-', from: 'path' },
];
