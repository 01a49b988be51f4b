import { InvalidArgumentError, Option } from 'commander';
import { INPUT_FORMATS, OUTPUT_FORMATS, type Pair } from './flags.js';

type Parser = (text: string, earlier: never) => unknown;

function count(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  if (/^(?:all|infinity)$/i.test(text)) return Infinity;
  throw new InvalidArgumentError('It must be a whole number, 0 or more.');
}

function threads(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1.');
}

function character(text: string): string {
  return text === 'tab' || text === '\\t' ? '\t' : text;
}

function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** One name stays a name, since `*` is no sheet's. */
function oneOrMore(text: string, earlier?: string | string[]): string | string[] {
  return earlier === undefined ? text : [earlier, text].flat();
}

/** For a flag that picks data, where a second would seem to add to the first. */
function once(text: string, earlier?: string): string {
  if ((earlier ?? text) === text) return text;
  throw new InvalidArgumentError('It can be given only once.');
}

/** `find` gives the `=` to split at. */
function pairs(find: (text: string) => number): Parser {
  return (text, earlier: Pair[] = []) => {
    const at = find(text);
    if (at < 1) throw new InvalidArgumentError('It needs a name, then =, then the value.');
    return [...earlier, [text.slice(0, at), text.slice(at + 1)]];
  };
}

const named = (): Parser => pairs((text) => text.indexOf('='));

function flag(spelling: string, description: string, parser?: Parser): Option {
  const option = new Option(spelling, description);
  return parser ? option.argParser<unknown>(parser as () => unknown) : option;
}

/** Its words stand in the description, which is shorter than commander's list of them. */
function oneOf(spelling: string, description: string, words: readonly string[]): Option {
  const listed = words.join(', ');
  return flag(spelling, `${description}: ${listed}`, (text) => {
    if (words.includes(text)) return text;
    throw new InvalidArgumentError(`It must be one of ${listed}.`);
  });
}

function group(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}

export function inputOptions(): Option[] {
  const columnTypes = pairs((text) => text.lastIndexOf('='));
  const codes = (text: string, earlier: string[] = []): string[] => earlier.concat(text.split(','));
  return [
    ...group('Input:', [
      oneOf('--from <format>', 'read as', INPUT_FORMATS),
      flag('--name <name>', 'what to call standard input, as in data.csv'),
      flag('--encoding <label>', 'such as windows-1252 or utf-16le, if not UTF-8'),
      oneOf('--bad-lines <way>', 'broken lines', ['error', 'skip']),
      oneOf('--big-integers <kind>', 'whole numbers beyond 2^53', ['bigint', 'text']),
      flag('--max-record-length <n>', 'the most characters in one record', count),
      flag('--strict', 'make every note on the input an error'),
      flag('--strict-on <codes>', 'make these notes errors, as in layout,numbers', codes),
    ]),
    ...group('Workbooks:', [
      flag('--sheet <name>', "a sheet to read, or '*' for all visible ones", oneOrMore),
      flag('--range <cells>', 'such as B3:F40, or the name of a table', once),
    ]),
    ...group('XML:', [flag('--lists <filter>', 'elements that are lists, even of one', list)]),
    ...group('CSV and sheets, worked out from the file unless given:', [
      flag('--separator <char>', 'between cells: a character, tab or none', character),
      flag('--header-line <n>', 'the line of the header, or 0 for none', count),
      oneOf('--numbers <mark>', 'the decimal mark', ['point', 'comma', 'text']),
      oneOf('--dates <order>', 'of 3/5/2024', ['day-first', 'month-first', 'text']),
      flag('--type <column=type>', 'text, number or boolean; * is all other columns', columnTypes),
      oneOf('--quotes <style>', 'quotes in cells', ['double', 'backslash', 'none']),
      oneOf('--short-rows <way>', 'rows with too few cells', ['fill', 'skip']),
      oneOf('--empty-rows <way>', 'rows with no value', ['keep', 'skip']),
      oneOf('--subheader <way>', 'rows of units or names below the header', [
        'keep',
        'skip',
        'join',
      ]),
      oneOf('--footer <way>', 'rows of totals or remarks', ['keep', 'skip']),
      flag('--sample <n>', 'how many rows settle all this (20000), or all', count),
    ]),
  ];
}

export function outputOptions(): Option[] {
  return group('Output:', [
    flag('-o, --output <file>', 'write a file, in the format of its extension'),
    flag('--in-place', 'let the output replace an input'),
    oneOf('--to <format>', 'write', OUTPUT_FORMATS),
    flag('-r, --raw', 'write text records bare, without quotes'),
    flag('--indent <n>', 'spaces for each level of --to json (2)', count),
    flag('--excel', 'CSV with a byte-order mark and CRLF'),
    flag('--out-separator <char>', 'CSV: the character between cells', character),
    oneOf('--out-numbers <mark>', 'CSV: the decimal mark', ['point', 'comma']),
    flag('--no-escape-formulas', 'CSV: put no apostrophe before text like =A1'),
    flag('-e, --exit-status', 'exit with 1 if there are no results'),
    flag('-q, --quiet', 'show no notes and no progress'),
  ]);
}

/** `own` is what a command that is given its filter otherwise has in the place of `--at`. */
export function searchOptions(own?: Option[]): Option[] {
  return group('Records:', [
    ...(own ?? [flag('--at <filter>', "where the records are, as in '^data.items'", once)]),
    flag('--where <condition>', 'keep only the matches that meet it', list),
    flag('--paths', 'give each as { value, key, path }'),
    flag('--whole-arrays', 'give a matched array, and not its elements'),
    flag('--ignore-case', 'names in filters match in any letter case'),
    flag('--through-arrays', 'users.id also matches users[3].id'),
    flag('--skip <filter>', 'do not look inside these places', list),
    flag('--max-depth <n>', 'look no deeper than n steps', count),
    flag('--source-column <name>', "add a column with each record's file or sheet"),
    flag('--limit <n>', 'stop reading at n records', count),
  ]);
}

export function shapeOptions(): Option[] {
  return group('Shape:', [
    flag('--max-depth <n>', 'look no deeper than n steps, or all', count),
    flag('--max-keys <n>', 'more names than this in one place are ? (64)', count),
  ]);
}

export function reportOptions(): Option[] {
  const lenient = flag('--no-strict', 'unknown fields and dates as text are only notes');
  // It is about the report, and so no opposite of `--strict`, which is about the input.
  lenient.attributeName = () => 'strictReport';
  return group('Report:', [
    flag('-f, --file <script>', 'read the script from a file'),
    flag('--var <name=value>', 'a {{variable}}: a number, boolean or text', named()),
    flag('--arg <name=text>', 'a {{variable}} that is always text', named()),
    flag('--table <name=file>', 'a table for join', named()),
    flag('--table-options <name=flags>', 'the flags that read that table', named()),
    flag('--time-zone <zone>', 'such as Europe/Berlin (UTC)'),
    flag('--locale <tag>', 'sort text as this language does'),
    lenient,
    flag('--threads <n>', 'read a large file on at most so many (one for each core)', threads),
    flag('--max-steps <n>', 'set a budget, and allow no regular expressions', count),
  ]);
}

export function diffOptions(): Option[] {
  return group('Comparing:', [
    flag('--pair-by <path>', 'pair the elements of arrays by this, not by index', list),
    flag('--skip <filter>', 'leave these places out', list),
  ]);
}
