import {
  compatCopies,
  flightLines,
  flightParquet,
  flightTable,
  h2oTable,
  longKeyTable,
  quakeFeed,
  quakeLines,
  quotedTable,
  strikeTable,
  variedLines,
  type Input,
  type MadeInput,
} from './inputs.js';
import { flightWorkbook, workbookReaders } from './workbook.js';

/** A program and its arguments. It prints one JSON value on each line. */
export type Command = readonly string[];

export interface FileJob {
  readonly name: string;
  readonly input: () => Input | MadeInput;
  /** The arguments of `mangler`, before the file. */
  readonly ours: Command;
  readonly peers: (file: string) => Readonly<Record<string, Command>>;
}

const withJq = (names: string[], ...args: string[]): Record<string, Command> =>
  Object.fromEntries(names.map((name) => [name, [name, '-c', ...args]]));

/** `JSON.parse`, and a loop that fills `found` from `data`. */
const withLoop = (file: string, loop: string): Record<string, Command> => ({
  '`JSON.parse` and a loop': [
    process.execPath,
    '-e',
    `const data = JSON.parse(fs.readFileSync(process.argv[1], 'utf8')); const found = []; ${loop}
     fs.writeFileSync(1, found.map((value) => JSON.stringify(value) + '\\n').join(''));`,
    file,
  ],
});

const withDuckDb = (query: string): Record<string, Command> => ({
  DuckDB: ['duckdb', '-jsonlines', '-c', query],
});

const withMiller = (file: string, ...verbs: string[]): Record<string, Command> => ({
  Miller: ['mlr', file.endsWith('.csv') ? '--icsv' : '--ijsonl', '--ojsonl', ...verbs, file],
});

/** A mean by group, beside DuckDB. The key and the value are given as a formula and in SQL. */
function meanJob(
  name: string,
  input: FileJob['input'],
  [key, sqlKey]: readonly [string, string] = ['$.origin', 'origin'],
  [value, sqlValue]: readonly [string, string] = ['$.delay', 'delay'],
  [pick, where]: readonly [string, string] = ['', ''],
): FileJob {
  return {
    name,
    input,
    ours: ['run', `${pick} summarize({key: ${key}, mean: avg(${value})})`],
    peers: (file) =>
      withDuckDb(
        `SELECT ${sqlKey} AS key, avg(${sqlValue}) AS mean FROM '${file}' ${where} GROUP BY 1`,
      ),
  };
}

export const fileJobs: readonly FileJob[] = [
  {
    name: "`extract '^features[].properties.mag'`, earthquakes",
    input: quakeFeed,
    ours: ['extract', '^features[].properties.mag'],
    peers: (file) => ({
      ...withJq(['jq', 'jaq'], '.features[].properties.mag', file),
      ...withLoop(file, 'for (const quake of data.features) found.push(quake.properties.mag);'),
      ...withDuckDb(
        `SELECT unnest(features).properties.mag AS value FROM read_json('${file}', maximum_object_size = 1000000000, columns = {features: 'STRUCT(properties STRUCT(mag DOUBLE))[]'})`,
      ),
    }),
  },
  {
    name: "`extract mdn_url`, ten copies of MDN's data",
    input: compatCopies,
    ours: ['extract', 'mdn_url'],
    peers: (file) => ({
      ...withJq(['jaq'], '.. | objects | select(has("mdn_url")) | .mdn_url', file),
      ...withLoop(
        file,
        `(function visit(node) {
          for (const key in node) {
            const item = node[key];
            if (key === 'mdn_url') found.push(item);
            else if (typeof item === 'object' && item !== null) visit(item);
          }
        })(data);`,
      ),
    }),
  },
  meanJob('A mean by group: flights, CSV', flightTable),
  meanJob('Flights, every cell quoted, CRLF', quotedTable),
  meanJob('Flights with long keys', longKeyTable),
  meanJob('Flights, JSON Lines', flightLines),
  meanJob('Flights whose keys and lists vary', variedLines),
  meanJob(
    'Earthquakes, by nested fields',
    quakeLines,
    ['$.properties.net', 'properties.net'],
    ['$.properties.mag', 'properties.mag'],
  ),
  meanJob(
    'Bird strikes, after a `pick` by year',
    strikeTable,
    ['$["Origin State"]', '"Origin State"'],
    ['$["Cost Total $"]', '"Cost Total $"'],
    ['pick(year($["Flight Date"]) >= 1995)', 'WHERE year("Flight Date") >= 1995'],
  ),
  meanJob("H2O's table, 100 groups", h2oTable, ['$.id1', 'id1'], ['$.v3', 'v3']),
  meanJob("H2O's table, 100,000 groups", h2oTable, ['$.id3', 'id3'], ['$.v3', 'v3']),
  meanJob('3 million flights as Parquet', flightParquet),
  { ...meanJob('300,000 flights in a workbook', flightWorkbook), peers: workbookReaders },
  {
    name: '`pick` and `select`, flights as CSV',
    input: flightTable,
    ours: ['run', 'pick($.delay > 60) select({origin: $.origin, delay: $.delay})'],
    peers: (file) =>
      withMiller(file, 'filter', '$delay > 60', 'then', 'cut', '-o', '-f', 'origin,delay'),
  },
  {
    name: '`find`, flights as JSON Lines',
    input: () => flightLines(100),
    ours: ['find', '{delay: {$gt: 60}}'],
    peers: (file) => ({
      ...withJq(['jaq'], 'select(.delay > 60)', file),
      ...withMiller(file, 'filter', '$delay > 60'),
    }),
  },
  {
    name: '`convert`, flights from CSV to JSON Lines',
    input: () => flightTable(30),
    ours: ['convert'],
    peers: (file) => withMiller(file, 'cat'),
  },
];
