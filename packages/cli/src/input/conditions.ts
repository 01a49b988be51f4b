import { ManglerError } from '@mangler/core';
import { describe, nearNames, positionAt, type Schema, type Sieve } from '@mangler/core/internal';
import { compileQuery, parseCondition } from '@mangler/query';
import { ConditionWatch } from '@mangler/query/internal';
import { Failure, STATUS } from '../failure.js';
import { compiled } from '../messages/checked.js';

const MOST_LISTED = 20;

/** A field's name as a condition has it. */
function spellKey(name: string): string {
  if (/^[a-z_]\w*$/i.test(name)) return name;
  return /[.[\]\\]|^[$*?]/.test(name) ? describe(`[${JSON.stringify(name)}]`) : describe(name);
}

function meant(names: readonly string[]): string {
  return `did you mean ${names.slice(0, 3).map(spellKey).join(' or ')}?`;
}

function compile(text: string): { condition: unknown; meets: (value: unknown) => boolean } {
  const condition = parseCondition(text);
  try {
    return { condition, meets: compileQuery(condition) };
  } catch (error) {
    // It has not seen the text, so the place is that of the key at fault.
    const key = error instanceof ManglerError ? error.field : undefined;
    throw Object.assign(error as Error, positionAt(text, Math.max(0, text.indexOf(key ?? ''))));
  }
}

/** Conditions that must all hold, with the check that their names are in the data. */
export class Conditions {
  readonly #tests: readonly ((value: unknown) => boolean)[];
  readonly #watch: ConditionWatch;

  static async of(texts: readonly string[]): Promise<Conditions> {
    const all = [];
    for (const text of texts) all.push(await compiled(text, () => compile(text)));
    return new Conditions(all);
  }

  private constructor(all: readonly ReturnType<typeof compile>[]) {
    this.#tests = all.map(({ meets }) => meets);
    this.#watch = new ConditionWatch({ $and: all.map(({ condition }) => condition) });
  }

  /** The names that they read from a record itself. */
  get fields(): ReadonlySet<string> {
    return this.#watch.fields;
  }

  readonly test = (value: unknown): boolean => {
    this.#watch.look(value);
    return this.#tests.every((meets) => meets(value));
  };

  /** There is none if they can tell nothing by some fields alone. */
  get sieve(): Sieve | undefined {
    if (!this.#watch.readsOnlyFields || this.fields.size === 0) return undefined;
    const passes = (part: object): boolean => {
      try {
        // A near name shows only in a whole record.
        return this.#watch.isLooking || this.#tests.every((meets) => meets(part));
      } catch {
        // It is raised in its turn, after the records before it.
        return true;
      }
    };
    return { names: [...this.fields], passes };
  }

  /** Refuses a field that a header lacks. */
  checkAgainst({ fields, isClosed }: Schema): void {
    const names = fields.map(({ name }) => name);
    const absent = [...this.fields].find((field) => !names.includes(field));
    if (!isClosed || absent === undefined) return;
    // A dot in a column's name is a step in a path.
    const dotted = names.filter(
      (name) => name.startsWith(`${absent}.`) || name.startsWith(`${absent}[`),
    );
    const near = [...dotted, ...nearNames(absent, names)];
    const listed = names.slice(0, MOST_LISTED).map(spellKey).join(', ');
    const advice = near[0]
      ? meant(near)
      : `the columns are ${listed}${names[MOST_LISTED] ? ', …' : ''}`;
    throw new Failure(STATUS.failed, `The header has no column ${describe(absent)}: ${advice}`);
  }

  /** The refusal of a name that no value so far has had, where one has had a near name. */
  slip(): Failure | undefined {
    for (const watch of this.#watch.unknown()) {
      const near = watch.near();
      if (near.length === 0) continue;
      return new Failure(
        STATUS.failed,
        `No record has the field ${describe(watch.name)}: ${meant(near)}`,
      );
    }
    return undefined;
  }

  /** Of the other names that no value had, which may be rare ones. */
  notes(): string[] {
    return this.#watch
      .unknown()
      .filter((watch) => watch.names.size > 0 && watch.near().length === 0)
      .map(({ name }) => `No record that was read has the field ${describe(name)}`);
  }
}
