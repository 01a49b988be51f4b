import { setImmediate } from 'node:timers/promises';
import type { PartWork } from '@mangler/core/internal';
import { claim } from './claims.js';
import { PartReader, type Assignment, type Part } from './part-reader.js';
import type { StartThread } from './start-thread.js';

/** The threads that read one file ahead, as the main one sees them. */
export class Team {
  readonly #parts = new Map<number, Part>();
  readonly #own: PartReader;
  readonly #stops: (() => Promise<unknown>)[] = [];
  #working = 0;
  #stopping: Promise<unknown> | undefined;
  #wake: (() => void) | undefined;

  constructor(
    private readonly assignment: Assignment,
    startWork: () => PartWork,
  ) {
    this.#own = new PartReader(assignment, startWork, setImmediate);
  }

  add(startThread: StartThread): void {
    const onPart = (part: Part): void => (this.#parts.set(part.start, part), this.#wake?.());
    const onEnd = (): void => (this.#working--, this.#wake?.());
    this.#stops.push(startThread(this.assignment, { onPart, onEnd }));
    this.#working++;
  }

  /** The part that starts at a section, or none if that is the main thread's to read. It helps while it waits. */
  async partAt(section: number): Promise<Part | undefined> {
    if (claim(this.assignment.claims, section)) return undefined;
    while (!this.#parts.has(section) && this.#working > 0) {
      const ahead = await this.#own.next();
      if (ahead) this.#parts.set(ahead.start, ahead);
      else if (!this.#parts.has(section) && this.#working > 0) {
        await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    }
    const part = this.#parts.get(section);
    this.#parts.delete(section);
    return part;
  }

  /** When this has ended, no thread reads the file any more. */
  stop(): Promise<unknown> {
    this.assignment.claims.fill(1);
    return (this.#stopping ??= Promise.all(this.#stops.map((stop) => stop())));
  }
}
