import type { Place } from '../draft.js';
import { counted } from '../wording.js';
import type { PlaceRow } from '../work/places.js';
import { moveByArrowKeys } from './arrow-keys.js';
import { byId, create, onClick, setText } from './dom.js';
import type { Services } from './services.js';

const ROWS_AT_A_TIME = 200;

/** The list of the places in the data. Choosing one fills in its filter. */
export class ShapePanel {
  readonly #services: Services;
  readonly #choose: (place: Place) => void;
  readonly #list = byId('shape', HTMLElement);
  readonly #search = byId('shape-search', HTMLInputElement);
  readonly #more = byId('shape-more', HTMLButtonElement);
  #isOwed = false;
  #marked = '';

  constructor(services: Services, choose: (place: Place) => void) {
    this.#services = services;
    this.#choose = choose;
    moveByArrowKeys(this.#list, ['ArrowUp', 'ArrowDown']);
    this.#search.addEventListener('input', () => this.#fetch(0));
    onClick('shape-more', () => this.#fetch(this.#list.childElementCount));
  }

  /** Forgets the shape of the earlier data. */
  reset(): void {
    this.#search.value = '';
    this.#list.replaceChildren();
    this.#more.hidden = true;
    this.#isOwed = true;
    setText('shape-count', '');
  }

  /** Marks the row that has this filter, if one does. */
  mark(filter: string): void {
    this.#marked = filter;
    for (const button of this.#list.querySelectorAll('button')) {
      button.ariaCurrent = String(button.firstChild?.textContent === filter);
    }
  }

  /** Fills the list, if that is still to do or was cancelled. */
  catchUp(): void {
    if (this.#isOwed) this.#fetch(0);
  }

  #fetch(shown: number): void {
    this.#isOwed = true;
    this.#services.track(async () => {
      const page = await this.#services.call('shape', this.#search.value, shown + ROWS_AT_A_TIME);
      this.#isOwed = false;
      this.#list.replaceChildren(...page.rows.map((row, index) => this.#item(row, index)));
      this.mark(this.#marked);
      this.#more.hidden = page.rows.length === page.total;
      setText('shape-count', counted(page.total, 'place'));
      if (shown > 0) this.#list.querySelectorAll('button')[shown]?.focus();
      else this.#list.scrollTop = 0;
    });
  }

  #item({ filter, wholeArrays, count, types, example }: PlaceRow, index: number): HTMLElement {
    const button = create(
      'button',
      '',
      create('code', '', filter),
      create('span', 'count', count.toLocaleString('en-US')),
      create('span', 'detail', create('em', '', types), ` ${example}`),
    );
    button.tabIndex = index === 0 ? 0 : -1;
    button.addEventListener('click', () => this.#choose({ filter, wholeArrays }));
    return create('li', '', button);
  }
}
