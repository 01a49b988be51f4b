import type { PartWork } from '@mangler/core/internal';
import { readPart } from '@mangler/formats/internal';
import { heapLimit, heapUsed } from '../memory.js';
import { claim, claimAhead, type Claims } from './claims.js';
import { Sections, type SharedFile } from './sections.js';

/** A cut inside a quoted cell spoils a part, but a file in which so many do is not worth more tries. */
const MOST_FAILURES = 8;
/** What a part holds must also fit beside all that the main thread does. */
const SHARE_OF_MEMORY = 1 / 8;

/** All that a thread needs to help with a file. It is plain data. */
export interface Assignment {
  readonly file: SharedFile;
  readonly claims: Claims;
  readonly recipe: unknown;
  readonly job: unknown;
}

/** Some sections that were read ahead of their turn. It is plain data. */
export interface Part {
  readonly start: number;
  readonly end: number;
  /** Not set if anything went wrong. The part is then read again in its turn, which tells what. */
  readonly result?: {
    /** Where the next section starts. */
    readonly position: number;
    readonly summary: unknown;
    readonly outcome: unknown;
  };
}

/** Reads parts of a file ahead, on any thread, for as long as that pays. */
export class PartReader {
  readonly #sections: Sections;
  readonly #room = heapLimit() * SHARE_OF_MEMORY;
  #failures = 0;
  #hasRoom = true;

  /** `pause` is waited for about once in each section. */
  constructor(
    private readonly assignment: Assignment,
    private readonly startWork: () => PartWork,
    private readonly pause?: () => Promise<unknown>,
  ) {
    this.#sections = new Sections(assignment.file);
  }

  async next(): Promise<Part | undefined> {
    const { claims, recipe } = this.assignment;
    const start = this.#hasRoom && this.#failures < MOST_FAILURES ? claimAhead(claims) : undefined;
    if (start === undefined) return undefined;
    const part = { start, end: start + 1 };
    try {
      if (this.#sections.seek(start)) {
        const [work, batches] = [this.startWork(), readPart(recipe, this.#bytes(part))];
        let step;
        for (let { end } = part; !(step = await batches.next()).done;) {
          if (!work.push(step.value)) this.#hasRoom = false;
          if (end < (end = part.end)) await this.pause?.();
        }
        const { position } = this.#sections;
        if (step.value)
          return { ...part, result: { position, summary: step.value, outcome: work.finish() } };
      }
    } catch {
      // What is wrong may only seem so from here, and its line and record are not known.
    }
    this.#failures++;
    return part;
  }

  *#bytes(part: { end: number }): Generator<Uint8Array> {
    for (;;) {
      yield* this.#sections.read(part.end - 1);
      this.#hasRoom &&= heapUsed() < this.#room;
      if (!this.#hasRoom || !claim(this.assignment.claims, part.end)) return;
      part.end++;
    }
  }
}
