import { messageOf } from '../wording.js';
import { byId, setText } from './dom.js';
import { Stopped } from './worker-link.js';

/** Short work shows nothing, or the page would flicker at every key. */
const SHOW_AFTER_MS = 350;

/** The progress indicator, which shows while any task is in hand. */
export class Activity {
  readonly #main = byId('main', HTMLElement);
  readonly #indicator = byId('progress', HTMLElement);
  #tasks = 0;
  #timer: number | undefined;

  setStage(stage: string): void {
    setText('stage', `${stage}…`);
  }

  /** Runs a task. A fault in it is shown; being cancelled is none. */
  readonly track = (task: () => Promise<void>): void => {
    if (this.#tasks++ === 0) this.#begin();
    task()
      .catch((error: unknown) => {
        if (!(error instanceof Stopped)) setText('fault', messageOf(error));
      })
      .finally(() => {
        if (--this.#tasks === 0) this.#end();
      });
  };

  #begin(): void {
    setText('fault', '');
    this.setStage('Working');
    this.#main.ariaBusy = 'true';
    this.#timer = window.setTimeout(() => (this.#indicator.hidden = false), SHOW_AFTER_MS);
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.#main.ariaBusy = 'false';
    this.#indicator.hidden = true;
  }
}
