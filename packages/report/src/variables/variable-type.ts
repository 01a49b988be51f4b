// What stands between a variable's name and its label: `:number=0`, `:["North","South"]?`.
import { constantOf, Fault, parseArguments, Scanner, type Place } from '@mangler/expr/internal';

type Literal = string | number | boolean;

/** What a script declares of a variable. It is plain data. */
export interface VariableType {
  readonly type: 'number' | 'date' | 'text' | 'boolean' | 'choice';
  readonly choices?: readonly Literal[];
  readonly default?: Literal;
  /** Set if the default is the day of the run. */
  readonly isToday?: true;
  readonly optional?: true;
}

const TYPED = /^(\S+?):(?:(number|date|text|boolean)(?![^\s=?])|(?=\[))/;
const LIST = /^\[(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^"'\]])*\]/;
const DEFAULT = /^\s*=\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\S*)/;

/** The values of some literals with commas between them, unless anything else is there. */
function literalsIn(text: string): Literal[] | undefined {
  const scanner = new Scanner(`(${text})`);
  try {
    const values = parseArguments(scanner, () => 0).map(constantOf);
    const areLiterals = values.every((value) => /^(string|number|boolean)$/.test(typeof value));
    return areLiterals && scanner.at === scanner.source.length ? (values as Literal[]) : undefined;
  } catch {
    return undefined;
  }
}

/** The name of the variable whose text, after its braces, starts so. */
export function variableName(text: string): string {
  const [word] = /^[^\s{}]*/.exec(text.trimStart())!;
  return TYPED.exec(word)?.[1] ?? word;
}

/** Splits a variable as it is written into its type, if it has one, and the variable without that. */
export function splitType(written: string, place: Place): [string, VariableType | undefined] {
  const text = written.slice(2, -2).trim();
  const [head, name, word] = TYPED.exec(text) ?? [];
  if (head === undefined) return [written, undefined];
  let rest = text.slice(head.length);
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length);
    return match;
  };
  let type = { type: word ?? 'choice' } as VariableType;
  if (word === undefined) {
    const choices = literalsIn(take(LIST)?.[0].slice(1, -1) ?? '');
    if (!choices?.length) {
      const problem = `The choices of a variable are numbers or texts in quotes, as in {{${name}:["North","South"]}}`;
      throw Fault.syntax(problem, place);
    }
    type = { ...type, choices: [...new Set(choices)] };
  }
  const given = take(DEFAULT)?.[1];
  if (given === 'today()') type = { ...type, isToday: true };
  else if (given !== undefined) {
    const values = literalsIn(given);
    if (values?.length !== 1) {
      const problem = `The default of ${name} is one number, text in quotes, true, false or today()`;
      throw Fault.syntax(problem, place);
    }
    type = { ...type, default: values[0]! };
  } else if (take(/^\s*\?/)) type = { ...type, optional: true };
  if (/^(\S|\s*[=?])/.test(rest)) {
    const problem = `After the type of ${name} comes either = and a default or ?, and then a space before its label`;
    throw Fault.syntax(problem, place);
  }
  return [`{{${name}${rest}}}`, type];
}
