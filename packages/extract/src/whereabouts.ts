import { isArray, ManglerError } from '@mangler/core';
import type { Meter } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import type { MatchState } from '@mangler/path/internal';
import { framesUpTo, pathTo, type Frame } from './frame.js';

/** What the `at` of each match of one `collect` shares. */
export interface Surroundings {
  readonly root: unknown;
  /** The state of a filter at the root, under the call's options. */
  readonly start: (caller: string, filter: Filter) => MatchState;
  readonly meter: Meter | undefined;
}

/** The frames from the root's down to this one. */
function framesTo(frame: Frame): Frame[] {
  return framesUpTo(frame, () => false);
}

/**
 * The `at` of one match. Its questions are getters, so that they can be destructured, and yet no
 * function is made for one that is not asked.
 */
export class Whereabouts {
  readonly #around: Surroundings;
  readonly #key: unknown;
  #frame: Frame | undefined;

  constructor(around: Surroundings, frame: Frame, key: unknown) {
    this.#around = around;
    this.#frame = frame;
    this.#key = key;
  }

  /** Ends the time in which questions are answered. */
  static close(at: Whereabouts): void {
    at.#frame = undefined;
  }

  get key(): (filter?: Filter | null) => unknown {
    return (filter) => {
      let frame = this.#open('key');
      let key = this.#key;
      if (filter !== undefined && filter !== null) {
        const [nearest, state] = this.#follow('at.key', frame, filter);
        return state.next(key, frame.container).accepts ? key : nearest?.key;
      }
      if (frame.role === 'results') return frame.key;
      // Under `test`, arrays inside a matched array give their elements too.
      for (; frame.role === 'matches'; frame = frame.up!) key = frame.key;
      return key;
    };
  }

  get above(): (filter?: Filter | null) => unknown {
    return (filter) => {
      let frame: Frame | undefined = this.#open('above');
      if (filter !== undefined && filter !== null)
        [frame] = this.#follow('at.above', frame, filter);
      else while (frame && isArray(frame.container)) frame = frame.up;
      return frame?.container;
    };
  }

  get root(): () => unknown {
    return () => {
      this.#open('root');
      return this.#around.root;
    };
  }

  get path(): () => string {
    return () => {
      const frame = this.#open('path');
      const { meter } = this.#around;
      if (meter) {
        for (const key of [...framesTo(frame).map((upper) => upper.key), this.#key]) {
          meter.charge(2 + (typeof key === 'string' ? key.length >> 3 : 0));
        }
      }
      return pathTo(frame, this.#key);
    };
  }

  #open(question: string): Frame {
    const frame = this.#frame;
    if (!frame) {
      throw new ManglerError(
        'argument',
        `collect: at.${question}() was called after "make" had returned; ask during the call, and keep the answer`,
      );
    }
    const { meter } = this.#around;
    if (meter) {
      let depth = 0;
      for (let upper = frame.up; upper; upper = upper.up) depth++;
      meter.charge(1 + (depth >> 3));
    }
    return frame;
  }

  /** Follows a filter down to a frame: the last frame that it matched, and its state at the end. */
  #follow(caller: string, frame: Frame, filter: Filter): [Frame | undefined, MatchState] {
    let state = this.#around.start(caller, filter);
    let nearest: Frame | undefined;
    for (const lower of framesTo(frame)) {
      if (!lower.up) continue;
      state = state.next(lower.key, lower.up.container);
      if (state.accepts) nearest = lower;
    }
    return [nearest, state];
  }
}
