import countries from 'world-countries';
import { BLANK, EXAMPLES, OPENING } from '../examples.js';
import { counted, fileSize, messageOf } from '../wording.js';
import type { Query } from '../work/query.js';
import type { Loaded, Refusal, Source } from '../work/source.js';
import type { Outcome } from '../work/workbench.js';
import { Activity } from './activity.js';
import { DataPanel } from './data-panel.js';
import { byId, onClick, setText } from './dom.js';
import { Engine } from './engine.js';
import { LongTable } from './long-table.js';
import { QueryForm } from './query-form.js';
import { ResultPanel } from './result-panel.js';
import type { Services } from './services.js';
import { ShapePanel } from './shape-panel.js';
import { Stopped } from './worker-link.js';

const MAX_BYTES = 200_000_000;
const TYPING_PAUSE_MS = 120;
const VISIBLE_MATCHES = 5;

/** Joins the panels to the worker: opens data, and keeps the result in step with the query. */
export class Playground {
  readonly #activity = new Activity();
  readonly #engine = new Engine((stage) => this.#activity.setStage(stage));
  readonly #services: Services = { call: this.#engine.call, track: this.#activity.track };
  readonly #data = new DataPanel(this.#services, (source) => this.#open(source));
  readonly #form = new QueryForm(() => this.#schedule());
  readonly #result = new ResultPanel(this.#services);
  readonly #shape = new ShapePanel(this.#services, (filter) => this.#useFilter(filter));
  readonly #matches = new LongTable(byId('matches', HTMLElement), VISIBLE_MATCHES, (start, count) =>
    this.#engine.call('cells', 'matches', start, count),
  );
  readonly #examples = byId('examples', HTMLSelectElement);
  readonly #runAgain = byId('run-again', HTMLButtonElement);
  readonly #sample: Source = {
    name: 'countries.json',
    blob: new Blob([JSON.stringify(countries)]),
    options: {},
  };
  /** The query that the page itself last wrote into the form. */
  #offered = BLANK;
  /** Whether the form or the data has changed since the last run began. */
  #isChanged = false;
  #isRunning = false;

  start(): void {
    this.#examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
    this.#examples.addEventListener('change', () => {
      const example = EXAMPLES.find(({ title }) => title === this.#examples.value);
      if (example) this.#open(this.#sample, example.query);
    });
    onClick('cancel', () => this.#cancel());
    onClick('run-again', () => this.#schedule());
    addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && !byId('progress', HTMLElement).hidden) this.#cancel();
    });
    this.#open(this.#sample, OPENING.query);
  }

  async #read(source: Source): Promise<Loaded | Refusal> {
    const { size } = source.blob;
    if (size > MAX_BYTES) {
      const sizes = `It is ${fileSize(size)}, and the playground reads up to ${fileSize(MAX_BYTES)}.`;
      const advice = 'Try a part of it here; the mangler command reads a file of any size.';
      return { refusal: `${sizes} ${advice}`, choices: [] };
    }
    try {
      return await this.#engine.open(source);
    } catch (error) {
      if (error instanceof Stopped) throw error;
      return { refusal: messageOf(error), choices: [] };
    }
  }

  #open(source: Source, example?: Query): void {
    this.#activity.track(async () => {
      const loaded = await this.#read(source);
      if ('refusal' in loaded) return this.#data.showRefused(source, loaded);
      this.#data.showLoaded(source, loaded);
      this.#shape.reset();
      this.#clear('Working…');
      // An example makes no sense on other data. What the user wrote may well: it stays.
      if (example || this.#isUntouched()) {
        this.#offer(example ?? { ...BLANK, filter: loaded.isList ? '^[]' : '^?' });
      }
      const isSample =
        source.name === this.#sample.name && loaded.blob.size === this.#sample.blob.size;
      byId('credit', HTMLElement).hidden = !isSample;
      this.#schedule();
    });
  }

  #useFilter(filter: string): void {
    // An example's condition and script would find nothing in other records, and hide them.
    if (this.#isUntouched()) this.#offer({ ...BLANK, filter });
    else this.#form.setFilter(filter);
    this.#schedule();
  }

  #offer(query: Query): void {
    this.#offered = query;
    this.#form.write(query);
  }

  #isUntouched(): boolean {
    const query = this.#form.read();
    return (['filter', 'condition', 'script'] as const).every(
      (field) => query[field] === this.#offered[field],
    );
  }

  #clear(reason: string): void {
    this.#matches.clear();
    setText('match-count', '');
    this.#result.clear(reason);
  }

  #cancel(): void {
    if (this.#engine.cancelOpening()) {
      return setText('data-status', 'Cancelled. The earlier data is still loaded.');
    }
    this.#engine.cancelWork();
    this.#isChanged = false;
    this.#clear('Cancelled. The data is still loaded: change the query, or run it again.');
    this.#runAgain.hidden = false;
  }

  /** One run at a time, always of the latest query, so that typing builds up no backlog. */
  #schedule(): void {
    this.#isChanged = true;
    this.#runAgain.hidden = true;
    // Once it is edited an example is no longer the one chosen, so that it can be chosen again.
    const shown = this.#isUntouched() ? this.#offered : undefined;
    this.#examples.selectedIndex = EXAMPLES.findIndex(({ query }) => query === shown) + 1;
    if (this.#isRunning) return;
    this.#isRunning = true;
    this.#activity.track(async () => {
      try {
        while (this.#isChanged) await this.#run();
      } finally {
        this.#isRunning = false;
      }
    });
  }

  async #run(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    if (!this.#isChanged) return;
    this.#isChanged = false;
    try {
      await this.#show(await this.#engine.call('run', this.#form.read()));
      this.#shape.catchUp();
    } catch (error) {
      // New data stops the run on the old, and has asked for one of its own.
      if (error instanceof Stopped) return;
      // The worker may be beyond use, so the next run gets a new one.
      this.#engine.cancelWork();
      this.#clear('There is no result.');
      throw error;
    }
  }

  async #show(outcome: Outcome): Promise<void> {
    const { matches, result, problem } = outcome;
    // The place of a mistake is only right for the text that it was found in.
    if (!this.#isChanged) this.#form.show(outcome);
    if (problem) this.#result.warn(`Not up to date: see the message under the ${problem.field}.`);
    byId('matches', HTMLElement).classList.toggle('stale', !matches);
    setText('match-count', matches ? counted(matches.length, 'match', 'matches') : '');
    await Promise.all([
      matches && this.#matches.show(matches),
      result && this.#result.show(result),
    ]);
  }
}
