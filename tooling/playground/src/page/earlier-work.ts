import type { Draft } from '../draft.js';
import { shorten } from '../wording.js';
import type { Source } from '../work/source.js';
import { button, byId } from './dom.js';

const MAX_KEPT = 4;
const EXCERPT_LENGTH = 40;

/** Data, with the query that was on it. */
export interface Work {
  readonly source: Source;
  readonly draft: Draft;
}

function linesOf({ draft: { query } }: Work): string[] {
  return [query.script, query.condition, query.filter].join('\n').split('\n').filter(Boolean);
}

/** What tells some work from the others on a file of its name: a line of its own, or else its number. */
function markOf(work: Work, namesakes: readonly Work[]): string {
  if (namesakes.length === 1) return '';
  const excerptsOf = (one: Work): string[] =>
    linesOf(one).map((line) => shorten(line.trim(), EXCERPT_LENGTH));
  const others = new Set(namesakes.filter((one) => one !== work).flatMap(excerptsOf));
  const own = excerptsOf(work).find((line) => !others.has(line));
  return own ? `: ${own}` : ` (${namesakes.indexOf(work) + 1} of ${namesakes.length})`;
}

/** The way back to what other data, an example or "Clear" has taken the place of. */
export class EarlierWork {
  readonly #restore: (work: Work) => void;
  /** The oldest first. */
  #kept: readonly Work[] = [];

  constructor(restore: (work: Work) => void) {
    this.#restore = restore;
  }

  get isEmpty(): boolean {
    return this.#kept.length === 0;
  }

  keep(work: Work): void {
    this.#show([...this.#kept, work].slice(-MAX_KEPT));
  }

  forget(work: Work): void {
    this.#show(this.#kept.filter((one) => one !== work));
  }

  #show(kept: readonly Work[]): void {
    this.#kept = kept;
    const buttons = kept.map((work) => {
      const { name } = work.source;
      const namesakes = kept.filter(({ source }) => source.name === name);
      const back = button(`Back to ${name}${markOf(work, namesakes)}`, () => {
        // The button is about to go, and the focus must not go with it.
        byId('pick', HTMLElement).focus();
        this.#restore(work);
      });
      return Object.assign(back, { title: linesOf(work).join('\n') });
    });
    byId('earlier', HTMLElement).replaceChildren(...buttons.reverse());
  }
}
