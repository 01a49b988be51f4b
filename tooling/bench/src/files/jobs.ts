import {
  compatCopies,
  flightLines,
  flightTable,
  longKeyTable,
  quakeFeed,
  type Input,
} from './inputs.js';

/** A program and its arguments. It prints one JSON value on each line. */
export type Command = readonly string[];

export interface FileJob {
  readonly name: string;
  readonly input: () => Input;
  /** The arguments of `mangler`, before the file. */
  readonly ours: Command;
  readonly peers: (file: string) => Readonly<Record<string, Command>>;
  /** Shown beside the peers, but not one of them: it is a database, and uses every core. */
  readonly duckdb?: (file: string) => string;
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

const MEAN = ['run', 'summarize({origin: $.origin, mean: avg($.delay)})'];
const JQ_MEAN =
  'reduce inputs as $row ({}; .[$row.origin] |= (. // [0, 0] | [.[0] + $row.delay, .[1] + 1])) | to_entries[] | {origin: .key, mean: (.value[0] / .value[1])}';
const millerMean = (format: string, file: string): Command => [
  'mlr',
  format,
  '--ojsonl',
  ...'stats1 -a mean -f delay -g origin then rename delay_mean,mean'.split(' '),
  file,
];
const duckdbMean = (file: string): string =>
  `SELECT origin, avg(delay) AS mean FROM '${file}' GROUP BY origin`;

export const fileJobs: readonly FileJob[] = [
  {
    name: "`extract '^features[].properties.mag'`, earthquakes",
    input: quakeFeed,
    ours: ['extract', '^features[].properties.mag'],
    peers: (file) => ({
      ...withJq(['jq', 'jaq'], '.features[].properties.mag', file),
      ...withLoop(file, 'for (const quake of data.features) found.push(quake.properties.mag);'),
    }),
    duckdb: (file) =>
      `SELECT unnest(features).properties.mag AS value FROM read_json('${file}', maximum_object_size = 1000000000, columns = {features: 'STRUCT(properties STRUCT(mag DOUBLE))[]'})`,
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
  {
    name: 'A mean by group, flights as JSON Lines',
    input: flightLines,
    ours: MEAN,
    peers: (file) => ({
      ...withJq(['jq', 'jaq'], '-n', JQ_MEAN, file),
      Miller: millerMean('--ijsonl', file),
    }),
    duckdb: duckdbMean,
  },
  {
    name: 'The same as CSV',
    input: flightTable,
    ours: MEAN,
    peers: (file) => ({ Miller: millerMean('--icsv', file) }),
    duckdb: duckdbMean,
  },
  {
    name: 'The same with long keys',
    input: longKeyTable,
    ours: MEAN,
    peers: (file) => ({ Miller: millerMean('--icsv', file) }),
    duckdb: duckdbMean,
  },
];
