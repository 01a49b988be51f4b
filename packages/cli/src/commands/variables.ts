import { readVariable } from '@mangler/core/internal';
import { setPath } from '@mangler/path';
import type { Report } from '@mangler/report';
import { Failure, STATUS } from '../failure.js';
import { shellWord } from '../messages/as-flags.js';
import type { Session } from '../session.js';

/** The values of a report's variables, from `--var` and `--arg`. */
export function variablesFor(session: Session, report: Report): object {
  const { var: values = [], arg: texts = [] } = session.flags;
  // The report converts the text for a variable that has a type.
  const typed = new Set(report.variables.flatMap(({ name, type }) => (type ? name : [])));
  const given = new Map<string, unknown>([
    ...values.map(([name, text]) => [name, typed.has(name) ? text : readVariable(text)] as const),
    ...texts,
  ]);
  for (const [name, text] of values) {
    // As a shell variable that is not set leaves it.
    if (text.trim() === '' && !typed.has(name))
      session.note(`--var ${shellWord(name)} is blank, so it is a missing value`);
  }
  let variables: object = {};
  for (const { name, label, optional, default: usual } of report.variables) {
    if (!given.has(name)) {
      if (optional ?? usual !== undefined) continue;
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
