import { isObject } from '@mangler/core';

/** The first names of the paths that a condition tests. */
function fieldsOf(condition: unknown): string[] {
  if (Array.isArray(condition)) return condition.flatMap(fieldsOf);
  if (!isObject(condition)) return [];
  return Object.entries(condition).flatMap(([key, value]) => {
    if (/^\$(?:and|or|nor|not)$/.test(key)) return fieldsOf(value);
    return /^[$[]|\\/.test(key) ? [] : [key.split(/[.[]/)[0]!];
  });
}

/** Watches records for the fields of a condition, since a misspelled one just matches nothing. */
export class AbsentFields {
  #absent: string[];
  /** The names that were seen, by their lower case, of those that are looked for. */
  readonly #alike = new Map<string, string | undefined>();
  #hasSeenObject = false;

  constructor(condition: unknown) {
    this.#absent = [...new Set(fieldsOf(condition))];
    for (const field of this.#absent) this.#alike.set(field.toLowerCase(), undefined);
  }

  see(record: unknown): void {
    if (this.#absent.length === 0 || !isObject(record)) return;
    this.#hasSeenObject = true;
    this.#absent = this.#absent.filter((field) => !Object.hasOwn(record, field));
    for (const key of Object.keys(record)) {
      if (this.#alike.has(key.toLowerCase())) this.#alike.set(key.toLowerCase(), key);
    }
  }

  messages(): string[] {
    return (this.#hasSeenObject ? this.#absent : []).map((field) => {
      const alike = this.#alike.get(field.toLowerCase());
      const hint = alike === undefined ? '' : `, but there is ${JSON.stringify(alike)}`;
      return `No record that was read has the field ${JSON.stringify(field)}${hint}`;
    });
  }
}
