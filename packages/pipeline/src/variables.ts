import { describe, isReference, wrongKind } from '@mangler/core/internal';
import { Fault, hideFunction, placed, syntaxFault, type Place } from '@mangler/expr/internal';
import { follow } from '@mangler/path/internal';
import { keysOfPath } from './steps/unwind.js';

/** A `{{variable}}` of a script, for building a form. */
export interface Variable {
  /** Its path in the variables that a run is given. */
  readonly name: string;
  /** What to call it in the form. Defaults to `name`. */
  readonly label: string;
}

interface Declaration {
  readonly index: number;
  readonly keys: readonly unknown[];
  readonly place: Place;
  label: string;
}

/** The variables of a script by name, in the order first seen. */
export type Declarations = Map<string, Declaration>;

/** Notes the variable that is written as `{{name Label}}`, and returns its number. */
export function declare(declarations: Declarations, written: string, place: Place): number {
  const [name = '', ...words] = written.slice(2, -2).trim().split(/\s+/);
  if (!name) throw syntaxFault('A variable needs a name, as in {{city}}', place);
  const label = words.join(' ');
  let known = declarations.get(name);
  try {
    known ??= { index: declarations.size, keys: keysOfPath(name), place, label };
  } catch (error) {
    throw placed(error, place);
  }
  known.label ||= label;
  if (label && label !== known.label) {
    const labels = `${describe(known.label)} and ${describe(label)}`;
    throw syntaxFault(`The variable ${name} has two labels, ${labels}`, place);
  }
  declarations.set(name, known);
  return known.index;
}

/** The value of each variable, by its number. */
export function valuesOf(declarations: Declarations, variables: unknown): unknown[] {
  if (!isReference(variables ?? {})) throw wrongKind('The variables', 'an object', variables);
  return Array.from(declarations, ([name, { keys, place }]) => {
    const value = hideFunction(follow(variables, keys));
    if (value === undefined)
      throw new Fault('argument', `The variable ${name} is not given`, place);
    return value;
  });
}
