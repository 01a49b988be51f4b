import type { ReadOptions } from '@mangler/mangler';
import { fileSize } from '../wording.js';
import type { Loaded, Refusal, Source } from '../work/source.js';
import { byId, create, onClick, setList, setText } from './dom.js';
import { download } from './download.js';
import { listenForFiles } from './incoming-files.js';
import { withOptionNames } from './option-names.js';
import type { Services } from './services.js';

/** Where data comes in, and where the page says how it was read or why it was not. */
export class DataPanel {
  readonly #open: (source: Source) => void;
  readonly #form = byId('read-options', HTMLFormElement);
  /** The latest file, whether it was read or refused: the one that the options apply to. */
  #latest: Source | undefined;

  constructor(services: Services, open: (source: Source) => void) {
    this.#open = open;
    listenForFiles(
      (name, blob) => open({ name, blob, options: {} }),
      (refusal) => this.#showRefusal('Nothing was opened.', refusal, []),
    );
    this.#form.addEventListener('submit', (event) => event.preventDefault());
    this.#form.addEventListener('change', () => this.#reopen(this.#readForm()));
    onClick('save-data', () =>
      services.track(async () => setText('data-status', await download(services, 'data'))),
    );
  }

  showLoaded(source: Source, { blob, summary, notes }: Loaded): void {
    this.#remember({ ...source, blob });
    setText('data-name', source.name);
    setText('data-summary', `${summary} · ${fileSize(blob.size)}`);
    setList('data-notes', notes.map(withOptionNames));
    byId('refusal', HTMLElement).replaceChildren();
  }

  showRefused(source: Source, { refusal, choices }: Refusal): void {
    this.#remember(source);
    const buttons = choices.map(({ label, options }) => {
      const button = create('button', '', label);
      button.addEventListener('click', () => {
        // The button is about to go, and the focus must not go with it.
        byId('pick', HTMLButtonElement).focus();
        this.#reopen({ ...source.options, ...options });
      });
      return button;
    });
    this.#showRefusal(`${source.name} was not read.`, refusal, buttons);
  }

  #showRefusal(headline: string, cause: string, buttons: readonly HTMLElement[]): void {
    byId('refusal', HTMLElement).replaceChildren(
      create('strong', '', headline),
      create('p', '', withOptionNames(cause)),
      create('div', 'buttons', ...buttons),
      create('p', 'hint', 'The earlier data is still loaded.'),
    );
  }

  #reopen(options: ReadOptions): void {
    if (this.#latest) this.#open({ ...this.#latest, options });
  }

  #remember(source: Source): void {
    this.#latest = source;
    setText('data-status', '');
    for (const field of this.#fields()) {
      field.value = String((source.options as Record<string, string | number>)[field.name] ?? '');
    }
  }

  #fields(): Iterable<HTMLSelectElement | HTMLInputElement> {
    return this.#form.querySelectorAll<HTMLSelectElement | HTMLInputElement>('[name]');
  }

  #readForm(): ReadOptions {
    const chosen = [...this.#fields()].filter(({ value }) => value !== '');
    return Object.fromEntries(
      chosen.map(({ name, type, value }) => [name, type === 'number' ? Number(value) : value]),
    );
  }
}
