import type { Draft } from '../draft.js';
import type { Source } from '../work/source.js';
import { button, byId } from './dom.js';

const MAX_KEPT = 4;

/** Data, with the query that was on it. */
export interface Work {
  readonly source: Source;
  readonly draft: Draft;
}

/** The way back to what other data, an example or "Clear" has taken the place of. */
export class EarlierWork {
  readonly #list = byId('earlier', HTMLElement);
  readonly #restore: (work: Work) => void;
  readonly #buttons = new Map<Work, HTMLElement>();

  constructor(restore: (work: Work) => void) {
    this.#restore = restore;
  }

  get isEmpty(): boolean {
    return this.#buttons.size === 0;
  }

  keep(work: Work): void {
    const back = button(`Back to ${work.source.name}`, () => {
      // The button is about to go, and the focus must not go with it.
      byId('pick', HTMLElement).focus();
      this.#restore(work);
    });
    const { filter, condition, script } = work.draft.query;
    back.title = [filter, condition, script].filter(Boolean).join('\n');
    this.#list.prepend(back);
    this.#buttons.set(work, back);
    for (const oldest of [...this.#buttons.keys()].slice(0, -MAX_KEPT)) this.forget(oldest);
  }

  forget(work: Work): void {
    this.#buttons.get(work)?.remove();
    this.#buttons.delete(work);
  }
}
