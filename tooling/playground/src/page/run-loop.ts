const TYPING_PAUSE_MS = 120;

/** One run at a time, always of the latest query, so that typing builds up no backlog. */
export class RunLoop {
  readonly #run: () => Promise<void>;
  #isDue = false;
  #running: Promise<void> | undefined;

  constructor(run: () => Promise<void>) {
    this.#run = run;
  }

  /** Whether the form or the data has changed since the last run began. */
  get isDue(): boolean {
    return this.#isDue;
  }

  /** Asks for a run, and ends when no more are due. */
  request(): Promise<void> {
    this.#isDue = true;
    return (this.#running ??= this.#loop());
  }

  /** Drops the run that is due. */
  drop(): void {
    this.#isDue = false;
  }

  async caughtUp(): Promise<void> {
    await this.#running;
  }

  async #loop(): Promise<void> {
    try {
      while (this.#isDue) {
        await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
        if (!this.#isDue) return;
        this.#isDue = false;
        await this.#run();
      }
    } finally {
      this.#running = undefined;
    }
  }
}
