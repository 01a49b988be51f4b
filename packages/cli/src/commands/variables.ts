import { readVariable } from '@mangler/core/internal';
import { setPath } from '@mangler/path';
import type { Report } from '@mangler/report';
import { Failure, STATUS } from '../failure.js';
import { shellWord } from '../messages/as-flags.js';
import type { Session } from '../session.js';

/** The values of a report's variables, from `--var` and `--arg`. */
export function variablesFor(session: Session, report: Report): object {
  const { var: typed = [], arg: texts = [] } = session.flags;
  const given = new Map<string, unknown>([
    ...typed.map(([name, text]) => [name, readVariable(text)] as const),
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
