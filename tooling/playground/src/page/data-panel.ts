import type { ReadOptions } from '@mangler/mangler';
import { stemOf } from '../wording.js';
import type { Loaded, Refusal, Source } from '../work/source.js';
import { ColumnTypes } from './column-types.js';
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
  readonly #types: ColumnTypes;
  readonly #refusal: RefusalBox;
  /** The data that is loaded, which is what the options show and act on. */
  #loaded: Source | undefined;

  constructor(services: Services, open: (source: Source) => void) {
    this.#refusal = new RefusalBox(byId('refusal', HTMLElement), byId('pick', HTMLElement), open);
    const reread = (options: ReadOptions): void =>
      this.#loaded && open({ ...this.#loaded, options });
    this.#options = new ReadOptionsForm(byId('read-options', HTMLFormElement), reread);
    this.#types = new ColumnTypes((types) => reread({ ...this.#loaded?.options, types }));
    listenForFiles(
      (name, blob) => open({ name, blob, options: {} }),
      (cause) => this.#refusal.say('Nothing was opened.', cause),
    );
    onClick('save-data', () =>
      services.track(async () => {
        const name = `${stemOf(this.#loaded?.name ?? 'data')}.json`;
        setText('data-status', await download(services, 'data', name));
      }),
    );
  }

  showLoaded(source: Source, { summary, notes, columns }: Loaded): void {
    this.#loaded = source;
    setText('data-name', source.name);
    setText('data-summary', summary);
    setList('data-notes', notes.map(withOptionNames));
    this.#types.offer(columns);
    this.#refusal.clear();
    this.showStatus('');
  }

  showRefused(source: Source, refusal: Refusal): void {
    this.#refusal.show(source, refusal);
    this.showStatus('');
  }

  /** Says how an attempt to read ended. Options that it did not apply are taken back. */
  showStatus(status: string): void {
    setText('data-status', status);
    this.#options.show(this.#loaded?.options ?? {});
    this.#types.show(this.#loaded?.options.types);
  }
}
