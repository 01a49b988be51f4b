import type { FileOptions, Refusal, Source } from '../work/source.js';
import { button, create } from './dom.js';
import { withOptionNames } from './option-names.js';
import { ReadOptionsForm } from './read-options-form.js';

/** Says why a file was not read, and offers the ways to read it after all. */
export class RefusalBox {
  readonly #box: HTMLElement;
  readonly #home: HTMLElement;

  /** `home` gets the focus when the box goes. */
  constructor(box: HTMLElement, home: HTMLElement) {
    this.#box = box;
    this.#home = home;
  }

  show(source: Source, { refusal, choices }: Refusal, open: (source: Source) => void): void {
    const retry = (options: FileOptions): void => {
      this.#home.focus();
      open({ ...source, options });
    };
    const buttons = choices.map(({ label, options }) =>
      button(label, () => retry({ ...source.options, ...options })),
    );
    const more = button('Options for this file', () => {
      const form = new ReadOptionsForm(retry);
      form.show(source.options);
      more.parentElement?.after(form.element);
      more.remove();
      form.element.querySelector('select')?.focus();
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
      create('p', 'hint', 'What was loaded before is still there.'),
    );
    // The option or the drop that brought it may lie a screen away.
    this.#box.scrollIntoView({ block: 'nearest' });
  }

  clear(): void {
    this.#box.replaceChildren();
  }
}
