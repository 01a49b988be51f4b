import { stemOf } from '../wording.js';
import type { Loaded, Refusal, Source } from '../work/source.js';
import { byId, onClick, setList, setText } from './dom.js';
import { download } from './download.js';
import { listenForFiles } from './incoming-files.js';
import { withOptionNames } from './option-names.js';
import { ReadOptionsForm } from './read-options-form.js';
import { RefusalBox } from './refusal-box.js';
import type { Services } from './services.js';

/** Where data comes in, and where the page says how it was read or why it was not. */
export class DataPanel {
  readonly #options: ReadOptionsForm;
  readonly #refusal = new RefusalBox(byId('refusal', HTMLElement), byId('pick', HTMLElement));
  readonly #open: (source: Source) => void;
  #loaded: { source: Source; loaded: Loaded } | undefined;
  /** What the options show and act on: the file that is being read, or else the data that is loaded. */
  #shown: Source | undefined;

  constructor(services: Services, open: (source: Source) => void) {
    this.#open = open;
    this.#options = new ReadOptionsForm(
      (options) => this.#shown && open({ ...this.#shown, options }),
      byId('read-options', HTMLFormElement),
    );
    listenForFiles(
      (name, blob) => open({ name, blob, options: {} }),
      (cause) => this.#refusal.say('Nothing was opened.', cause),
    );
    onClick('save-data', () =>
      services.track(async () => {
        const name = `${stemOf(this.#loaded?.source.name ?? 'data')}.json`;
        setText('data-status', download(await services.call('write', 'data'), name));
      }),
    );
  }

  showReading(source: Source): void {
    // The form that asked for it already shows its options, and more may be half typed.
    if (source.blob !== this.#shown?.blob) this.#options.show(source.options);
    this.#shown = source;
  }

  showLoaded(source: Source, loaded: Loaded): void {
    this.#loaded = { source, loaded };
    setText('data-name', source.name);
    setText('data-summary', loaded.summary);
    setList('data-notes', loaded.notes.map(withOptionNames));
    this.#refusal.clear();
    this.showStatus('');
  }

  showRefused(source: Source, refusal: Refusal): void {
    this.showStatus('');
    this.#refusal.show(source, refusal, this.#open);
  }

  /** Says how an attempt to read ended. Options that it did not apply are taken back. */
  showStatus(status: string): void {
    setText('data-status', status);
    this.#shown = this.#loaded?.source;
    this.#options.show(this.#shown?.options ?? {}, this.#loaded?.loaded);
  }
}
