import { BLANK, type Query } from './query.js';

/** A query on the countries that teaches one part of the language. */
export interface Example {
  readonly title: string;
  readonly query: Query;
}

function example(title: string, query: Partial<Query>, ...script: string[]): Example {
  return { title, query: { ...BLANK, filter: '^[]', ...query, script: script.join('\n') } };
}

export const OPENING: Example = example(
  'The largest countries of a region',
  {
    condition: '{ independent: true }',
    variables: [
      ['region', 'Africa'],
      ['least', 750000],
    ],
  },
  '// $ is the record. Each {{variable}} gets a box.',
  'pick($.region == {{region Region}})',
  'pick($.area >= {{least Least area in km²}})',
  'sort($.area, "desc")',
  'select({ country: $.name.common, area: $.area,',
  '  capital: $.capital[0], borders: $.borders.length })',
  'format("#,##0", $.area) chart("bar", $.country, $.area)',
  'title("The largest countries of {{region}}")',
);

export const EXAMPLES: readonly Example[] = [
  OPENING,
  example(
    'Totals by group: summarize',
    {},
    '// An entry without a total is what the rows are grouped by.',
    'summarize({ region: $.region, countries: count(),',
    '  landlocked: countIf($.landlocked), area: round(sum($.area)) })',
    'sort($.countries, "desc") chart("bar", $.region, [$.countries, $.landlocked])',
  ),
  example(
    'A column for each value: pivot',
    {},
    '// A row for each region, a column for each number of neighbours.',
    'pivot({ region: $.region }, Math.min($.borders.length, 5), count())',
    'sort($.region) chart("stacked", $.region)',
  ),
  example(
    'Look up in a table: join',
    { condition: '{ landlocked: true }', variables: [['most', 15]] },
    '// Which countries have most landlocked neighbours?',
    '// The data is a table too. "Add a table" gives you others.',
    'unwind($.borders)',
    'join("countries", $.borders, $.cca3, "neighbour")',
    'summarize({ country: $.neighbour.name.common, landlocked: count() })',
    'sort($.landlocked, "desc", $.country)',
    'limit({{most How many}})',
  ),
  example(
    'Dates: a tour, month by month',
    {
      condition: "{ region: 'Europe', independent: true }",
      variables: [
        ['start', '1 March 2025'],
        ['stay', 9],
      ],
    },
    '// Visit each country in turn. When are you where?',
    'select({ country: $.name.common,',
    '  arrival: addDays({{start First day}}, (position() - 1) * {{stay Days in each}}) })',
    'summarize({ month: yearMonth($.arrival), arrivals: count(),',
    '  first: first($.country), on: min($.arrival) })',
  ),
  example(
    'Shares of a total, and ranks',
    { condition: "{ subregion: 'South America' }" },
    '// In select, a total is over all the records.',
    'select({ country: $.name.common,',
    '  percent: round(100 * $.area / sum($.area), 1), rank: rank($.area) })',
    'sort($.rank) chart("bar", $.country, $.percent)',
  ),
  example(
    'Search at any depth: filters and distinct',
    { filter: 'currencies.?', condition: '{ name: /dollar/i }' },
    '// A filter matches the end of a path; ? is any one name.',
    'distinct($.name)',
    'sort($.name)',
  ),
  example(
    'The Aggregate.js language',
    {
      condition: "{ 'languages.fra': { $exists: true }, borders: { $size: { $gt: 2 } } }",
      isAggregate: true,
    },
    '// Here formulas are in quotes. log shows what has reached a step.',
    'select("$.name.common")',
    'log("French-speaking, over two neighbours")',
    'count()',
  ),
];
