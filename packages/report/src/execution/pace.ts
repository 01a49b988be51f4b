import { nextTurn } from './timers.js';

/** The milliseconds of work after which others have a turn. A timer may need two to be called. */
const TURN_TIME = 15;

/** Keeps a stream whose source never has to wait from holding the event loop. */
export class Pace {
  /** Asked for in advance, so that a turn that comes by itself, while a source is waited for, counts. */
  #turn: Promise<void> | undefined;
  #dueAt = 0;

  get isDue(): boolean {
    if (this.#turn) return Date.now() >= this.#dueAt;
    this.#dueAt = Date.now() + TURN_TIME;
    this.#turn = nextTurn().then(() => (this.#turn = undefined));
    return false;
  }

  async turn(): Promise<void> {
    await this.#turn;
  }
}
