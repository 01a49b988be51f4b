import type { Query } from './work/query.js';

/** A query on the countries that teaches one part of the language. */
export interface Example {
  readonly title: string;
  readonly query: Query;
}

export const BLANK: Query = {
  filter: '',
  condition: '',
  script: '',
  variables: new Map(),
  ignoreCase: false,
  wholeArrays: false,
  allowRegex: false,
};

function example(title: string, query: Partial<Query>, ...script: string[]): Example {
  return { title, query: { ...BLANK, filter: '^[]', ...query, script: script.join('\n') } };
}

export const OPENING: Example = example(
  'The largest countries of a region',
  {
    condition: '{ independent: true }',
    variables: new Map([
      ['region', 'Africa'],
      ['least', '750000'],
    ]),
  },
  '// $ is the record. Each {{variable}} gets a box.',
  `pick("$.region == '{{region Region}}'")`,
  'pick("$.area >= {{least Least area in km²}}")',
  'sort("$.area", "desc")',
  'select("{ country: $.name.common, area: $.area,',
  '  capital: $.capital[0], borders: $.borders.length }")',
);

export const EXAMPLES: readonly Example[] = [
  OPENING,
  example(
    'Group and add up: mapReduce',
    {},
    '// Give each record a key, then fold the values.',
    'mapReduce("{ key: $.subregion || $.region, value: $.area }",',
    '  "key, total, next => total + next")',
    'select("{ subregion: $.key, area: Math.round($.values) }")',
    'sort("$.area", "desc")',
  ),
  example(
    'Search at any depth: filters and distinct',
    { filter: 'currencies.?', condition: '{ name: /dollar/i }' },
    '// A filter matches the end of a path; ? is any one name.',
    'distinct("$.name")',
    'sort("$.name")',
  ),
  example(
    'A row for each element: unwind',
    { condition: '{ landlocked: true }', variables: new Map([['last', '14']]) },
    '// Which countries have most landlocked neighbours?',
    'unwind("borders")',
    'mapReduce("{ key: $.borders, value: 1 }", "key, a, b => a + b")',
    'select("{ country: $.key, neighbours: $.values }")',
    'sort("a, b => b.neighbours - a.neighbours")',
    '// Rows count from 0, and both ends are included.',
    'mid(0, {{last Last row}})',
  ),
  example(
    'Shares of a total: this',
    { condition: "{ subregion: 'South America' }" },
    '// this is the array of records that the step received.',
    'select("{ country: $.name.common, percent: Math.round(',
    '  1000 * $.area / this.reduce((n, c) => n + c.area, 0)) / 10 }")',
    'sort("$.percent", "desc")',
  ),
  example(
    'One number: conditions and count',
    { condition: "{ 'languages.fra': { $exists: true }, borders: { $size: { $gt: 2 } } }" },
    '// log shows what has reached a step.',
    'select("$.name.common")',
    'log("French-speaking, over two neighbours")',
    'count()',
  ),
];
