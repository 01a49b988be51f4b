import type { Loaded, Refusal, Source } from '../work/source.js';
import { startWorker, Stopped, type Call, type WorkerLink } from './worker-link.js';

/**
 * Owns the workers. The packages run to the end once called, so the only way to cancel is to end
 * the worker. The bytes of the data are kept here, to be read again by the next one.
 */
export class Engine {
  readonly #onStage: (stage: string) => void;
  #source: Source | undefined;
  #current: WorkerLink | undefined;
  #opening: WorkerLink | undefined;

  constructor(onStage: (stage: string) => void) {
    this.#onStage = onStage;
  }

  readonly call: Call = (method, ...args) => {
    if (!this.#source) return Promise.reject(new Stopped());
    if (this.#current) return this.#current.call(method, ...args);
    const { call } = (this.#current = startWorker(this.#onStage));
    const both = Promise.all([call('load', this.#source), call(method, ...args)]);
    return both.then(([, value]) => value);
  };

  /** Reads a file in a worker of its own, so that the earlier data is untouched unless it works. */
  async open(source: Source): Promise<Loaded | Refusal> {
    this.cancelOpening();
    const link = (this.#opening = startWorker(this.#onStage));
    try {
      const loaded = await link.call('load', source);
      if ('refusal' in loaded) return loaded;
      this.cancelWork();
      this.#current = link;
      this.#source = { ...source, blob: loaded.blob };
      return loaded;
    } finally {
      if (this.#current !== link) link.stop();
      if (this.#opening === link) this.#opening = undefined;
    }
  }

  /** Gives up the file that is being read, and says whether there was one. */
  cancelOpening(): boolean {
    const link = this.#opening;
    this.#opening = undefined;
    link?.stop();
    return link !== undefined;
  }

  /** Ends every call in hand. The result is lost with the worker; the data is not. */
  cancelWork(): void {
    this.#current?.stop();
    this.#current = undefined;
  }
}
