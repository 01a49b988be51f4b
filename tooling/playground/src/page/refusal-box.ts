import type { ReadOptions } from '@mangler/mangler';
import type { Refusal, Source } from '../work/source.js';
import { button, byId, create } from './dom.js';
import { withOptionNames } from './option-names.js';
import { ReadOptionsForm } from './read-options-form.js';

/** Says why a file was not read, and offers the ways to read it after all. */
export class RefusalBox {
  readonly #box: HTMLElement;
  readonly #home: HTMLElement;
  readonly #retry: (source: Source) => void;

  /** `home` gets the focus when the box goes. */
  constructor(box: HTMLElement, home: HTMLElement, retry: (source: Source) => void) {
    this.#box = box;
    this.#home = home;
    this.#retry = retry;
  }

  show(source: Source, { refusal, choices }: Refusal): void {
    const retry = (options: ReadOptions): void => {
      this.#home.focus();
      this.#retry({ ...source, options });
    };
    const buttons = choices.map(({ label, options }) =>
      button(label, () => retry({ ...source.options, ...options })),
    );
    const more = button('Options for this file', () => {
      const form = byId('read-options', HTMLFormElement).cloneNode(true) as HTMLFormElement;
      form.removeAttribute('id');
      new ReadOptionsForm(form, retry).show(source.options);
      more.parentElement?.after(form);
      more.remove();
      form.querySelector('select')?.focus();
    });
    this.say(`${source.name} was not read.`, withOptionNames(refusal), [...buttons, more]);
  }

  say(headline: string, cause: string, buttons: readonly HTMLElement[] = []): void {
    const dismiss = button('Dismiss', () => {
      this.#home.focus();
      this.clear();
    });
    this.#box.replaceChildren(
      create('strong', '', headline),
      create('p', '', cause),
      create('div', 'buttons', ...buttons, dismiss),
      create('p', 'hint', 'The earlier data is still loaded.'),
    );
  }

  clear(): void {
    this.#box.replaceChildren();
  }
}
