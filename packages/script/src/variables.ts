import { checkAwaited, describe, isReference, wrongKind } from '@mangler/core/internal';
import { Fault, placed, type Run, type Place } from '@mangler/expr/internal';
import { keysOfPath, readPath } from './paths.js';

/** A variable of a script. It is plain data. */
export interface Declaration {
  readonly name: string;
  readonly index: number;
  readonly place: Place;
  label: string;
}

/** The `{{variables}}` of a script, numbered in the order first seen. */
export class Variables {
  readonly #byName = new Map<string, Declaration>();

  /** Notes the variable that is written as `{{name Label}}`, and returns its number. */
  declare(written: string, place: Place): number {
    const [name = '', ...words] = written.slice(2, -2).trim().split(/\s+/);
    if (!name) throw Fault.syntax('A variable needs a name, as in {{city}}', place);
    const label = words.join(' ');
    const known = this.#byName.get(name) ?? { name, index: this.#byName.size, place, label };
    try {
      keysOfPath(name);
    } catch (error) {
      throw placed(error, place);
    }
    known.label ||= label;
    if (label && label !== known.label) {
      const labels = `${describe(known.label)} and ${describe(label)}`;
      throw Fault.syntax(`The variable ${name} has two labels, ${labels}`, place);
    }
    this.#byName.set(name, known);
    return known.index;
  }

  get declarations(): Declaration[] {
    return [...this.#byName.values()];
  }
}

/** Each variable, for building a form. */
export function listVariables(
  declarations: readonly Declaration[],
): { name: string; label: string }[] {
  return declarations.map(({ name, label }) => ({ name, label: label || name }));
}

/**
 * The value of each variable, by its number, from what the host gave for a run, which pays. `convert`
 * may make another of it, also of one that is not given.
 */
export function valuesOf<Declared extends Declaration>(
  declarations: readonly Declared[],
  given: unknown,
  run: Run,
  convert: (value: unknown, declaration: Declared) => unknown = (value) => value,
): unknown[] {
  if (!isReference(given ?? {})) throw wrongKind('The variables', 'an object', given);
  checkAwaited('The variables', given);
  return declarations.map((declaration) => {
    const { name, place } = declaration;
    try {
      const found = readPath(run, given, keysOfPath(name));
      if (found instanceof Promise) checkAwaited(`The variable ${name}`, found);
      const value = convert(found, declaration);
      if (value === undefined) throw new Fault('argument', `The variable ${name} is not given`);
      return value;
    } catch (error) {
      throw placed(error, place);
    }
  });
}
