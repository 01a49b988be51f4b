import { ManglerError } from '@mangler/core';
import { say } from '@mangler/core/internal';
import { LOOK_AHEAD, type FormatReader, type ReadFormat } from '../format-reader.js';
import { inputError } from '../input-error.js';
import { Enough, type Goal, type Level } from '../level.js';
import type { JsonRules } from './rules.js';
import { Scanner } from './scanner.js';

/**
 * Reads one JSON value or several. Where that decides what the first one means, it holds the start
 * of the file until it has seen a second value begin, or has looked far enough.
 */
export class JsonReader implements FormatReader {
  readonly #goal: Goal;
  readonly #rules: JsonRules;
  #scanner: Scanner;
  /** The pieces so far, while the scanner only looks ahead. */
  #held: string[] | undefined;
  #room = LOOK_AHEAD;
  #startsWithArray = false;
  /** Whether the file's values are known to be the document's elements. */
  #readsValues: boolean;

  constructor(goal: Goal, rules: JsonRules) {
    this.#goal = goal;
    this.#rules = rules;
    this.#readsValues = rules.isLines;
    this.#held = rules.isLines ? undefined : [];
    this.#scanner = new Scanner(rules.isLines ? goal.start(true) : this.#lookout(), rules);
  }

  get format(): ReadFormat {
    return this.#rules.isLines || this.#scanner.count > 1 ? 'jsonl' : 'json';
  }

  get isList(): boolean {
    return this.#startsWithArray || this.format === 'jsonl';
  }

  get line(): number {
    return this.#scanner.place.line;
  }

  get scanner(): Scanner {
    return this.#scanner;
  }

  /** Whether the document is a list of values, of which a line has just ended. */
  get isBetweenLines(): boolean {
    return this.#readsValues && this.#scanner.isBetweenLines;
  }

  push(text: string): void {
    if (!this.#held) return this.#scanner.push(text);
    this.#held.push(text);
    const ahead = text.slice(0, this.#room);
    this.#room -= ahead.length;
    this.#lookAhead(() => this.#scanner.push(ahead), this.#room === 0);
  }

  end(): void {
    if (this.#held) this.#lookAhead(() => this.#scanner.end(), true);
    this.#scanner.end();
  }

  #lookAhead(look: () => void, isLast: boolean): void {
    let isList = false;
    try {
      look();
      if (!isLast) return;
    } catch (error) {
      // A fault is met again, after the records that come before it.
      isList = !(error instanceof ManglerError);
    }
    const held = this.#held!;
    this.#held = undefined;
    this.#readsValues = isList;
    this.#scanner = new Scanner(isList ? this.#goal.start(true) : this.#onlyValue(), this.#rules);
    for (const text of held) this.#scanner.push(text);
  }

  /** Stops the scanner once the file can be read as a list of values. */
  #lookout(): Level {
    return {
      enter: (index, kind) => {
        if (index !== 0 || (kind !== 'array' && this.#goal.takesLoneValue)) throw new Enough();
        return undefined;
      },
      take: () => undefined,
    };
  }

  #onlyValue(): Level {
    const goal = this.#goal;
    return {
      enter: (index, kind) => {
        if (index !== 0) {
          const problem = say`A second value begins after the first was read as the whole document; ${{ option: 'format', value: 'jsonl' }} reads a list of values`;
          throw inputError('syntax', problem, this.#scanner.valuePlace);
        }
        this.#startsWithArray = kind === 'array';
        if (kind === 'array') return goal.start(true);
        if (goal.takesLoneValue) return 'build';
        return kind === 'object' ? goal.start(false) : undefined;
      },
      take: (index, value) => goal.start(true)?.take(index, value),
    };
  }
}
