/** The options of the libraries whose flag is their name in kebab case. */
// prettier-ignore
const SAME_NAME = [
  'at', 'badLines', 'bigIntegers', 'emptyRows', 'encoding', 'footer', 'headerLine', 'ignoreCase',
  'limit', 'locale', 'maxDepth', 'maxKeys', 'maxRecordLength', 'maxSteps', 'numbers', 'pairBy',
  'quotes', 'sample', 'separator', 'shortRows', 'skip', 'strict', 'subheader', 'throughArrays',
  'timeZone',
];
const RENAMED = new Map([
  ['format', '--from'],
  ['types', '--type'],
  ['tables', '--table'],
  ['test', '--where'],
]);

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** Text in quotes is the user's. It is matched so that nothing inside it is. */
const MENTION = `the option "(\\w+)"|${QUOTED}|\`(\\w+)(?:: ((?:${QUOTED}|[^\`"])+))?\`|\\b(maxSteps)\\b`;
const CALLER = /^(?:read(?:Records|Value|Shape)|writeRecords|compileReport|report|diff): /;

function flagFor(option: string): string | undefined {
  if (!SAME_NAME.includes(option)) return RENAMED.get(option);
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A word as a shell must be given it. */
export function shellWord(word: string): string {
  return /^[\w.,:=/+@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function spellOption(option: string, value: unknown): string {
  const flag = flagFor(option)!;
  if (typeof value === 'boolean') return value ? flag : flag.replace('--', '--no-');
  if (option !== 'types') return `${flag} ${value === '\t' ? 'tab' : shellWord(String(value))}`;
  return Object.entries(value as Record<string, string>)
    .map(([column, type]) => `${flag} ${shellWord(`${column}=${type}`)}`)
    .join(' ');
}

/** The flags that set these options. */
export function spellFlags(options: object): string {
  return Object.entries(options)
    .map(([option, value]) => spellOption(option, value))
    .join(' ');
}

/** A library's message, with flags where it has options. `at` is what the command calls that one. */
export function asFlags(message: string, at = '--at'): string {
  function replace(whole: string, ...[named, ticked, json, bare]: (string | undefined)[]): string {
    const option = named ?? ticked ?? bare ?? '';
    const flag = flagFor(option);
    if (!flag) return whole;
    if (json === undefined) return option === 'at' ? at : flag;
    try {
      return spellOption(option, JSON.parse(json.replace(/^'(.*)'$/, '"$1"')));
    } catch {
      // A template in a script may look like an option.
      return whole;
    }
  }
  return message
    .replace(CALLER, '')
    .replace(
      /use readValue and extract(?=[^"]*$)/,
      'count from the start, as in [0], or match every element and keep the last line of --to jsonl',
    )
    .replace(/needs allowRegex(?=[^"]*$)/, 'is not allowed with maxSteps')
    .replace(new RegExp(MENTION, 'g'), replace);
}

/** A message without the user's text in it. */
export function withoutQuoted(message: string): string {
  return message.replace(new RegExp(QUOTED, 'g'), '""');
}
