import { checkAwaited, describe, isReference, wrongKind } from '@mangler/core/internal';
import { Fault, placed, type Run, type Place } from '@mangler/expr/internal';
import type { PathKey } from '@mangler/path/internal';
import { keysOfPath, readPath } from './paths.js';

interface Declaration {
  readonly index: number;
  readonly keys: readonly PathKey[];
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
    let known = this.#byName.get(name);
    try {
      known ??= { index: this.#byName.size, keys: keysOfPath(name), place, label };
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

  /** Each variable, for building a form. */
  list(): { name: string; label: string }[] {
    return Array.from(this.#byName, ([name, { label }]) => ({ name, label: label || name }));
  }

  /** The value of each variable, by its number, from what the host gave for a run, which pays. */
  valuesIn(given: unknown, run: Run): unknown[] {
    if (!isReference(given ?? {})) throw wrongKind('The variables', 'an object', given);
    checkAwaited('The variables', given);
    return Array.from(this.#byName, ([name, { keys, place }]) => {
      try {
        const value = readPath(run, given, keys);
        if (value === undefined) throw new Fault('argument', `The variable ${name} is not given`);
        if (value instanceof Promise) checkAwaited(`The variable ${name}`, value);
        return value;
      } catch (error) {
        throw placed(error, place);
      }
    });
  }
}
