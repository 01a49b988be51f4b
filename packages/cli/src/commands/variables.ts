import { setPath } from '@mangler/path';
import type { Report } from '@mangler/report';
import { Failure, STATUS } from '../failure.js';
import { shellWord } from '../messages/as-flags.js';
import type { Session } from '../session.js';

/** A leading zero makes a code, and no number. */
const NUMBER = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

function valueOf(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  if (!NUMBER.test(text)) return text;
  const number = Number(text);
  if (/^[+-]?\d+$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return Number.isFinite(number) ? number : text;
}

/** The values of a report's variables, from `--var` and `--arg`. */
export function variablesFor(session: Session, report: Report): object {
  const { var: typed = [], arg: texts = [] } = session.flags;
  const given = new Map<string, unknown>([
    ...typed.map(([name, text]) => [name, valueOf(text)] as const),
    ...texts,
  ]);
  for (const [name, text] of typed) {
    // As a shell variable that is not set leaves it.
    if (text.trim() === '')
      session.note(`--var ${shellWord(name)} is blank, so it is a missing value`);
  }
  let variables: object = {};
  for (const { name, label } of report.variables) {
    if (!given.has(name)) {
      const about = label === name ? '' : ` (${label})`;
      const problem = `The script needs the variable ${name}${about}`;
      throw new Failure(STATUS.usage, `${problem}: add --var ${shellWord(`${name}=VALUE`)}`);
    }
    variables = setPath(variables, name, given.get(name)) as object;
    given.delete(name);
  }
  for (const name of given.keys()) session.note(`The script has no variable {{${name}}}`);
  return variables;
}
