import countries from 'world-countries';
import { atPlace, forOtherData, hasOwnText, offer, type Draft, type Place } from '../draft.js';
import { EXAMPLES, OPENING } from '../examples.js';
import { BLANK } from '../query.js';
import { counted, messageOf, stemOf } from '../wording.js';
import type { Loaded, Refusal, Source } from '../work/source.js';
import type { Outcome } from '../work/workbench.js';
import { Activity } from './activity.js';
import { DataPanel } from './data-panel.js';
import { byId, onClick, setText } from './dom.js';
import { EarlierWork, type Work } from './earlier-work.js';
import { Engine } from './engine.js';
import { QueryForm } from './query-form.js';
import { ResultPanel } from './result-panel.js';
import { RunLoop } from './run-loop.js';
import type { Services } from './services.js';
import { ShapePanel } from './shape-panel.js';
import { storedDraft, storeDraft } from './stored-draft.js';
import { TableList } from './table-list.js';
import { showTable } from './table-view.js';
import { Stopped } from './worker-link.js';

/** Joins the panels to the worker: opens data, and keeps the result in step with the query. */
export class Playground {
  readonly #activity = new Activity();
  readonly #engine = new Engine((stage) => this.#activity.setStage(stage));
  readonly #loop = new RunLoop(() => this.#run());
  readonly #services: Services = {
    call: this.#engine.call,
    track: this.#activity.track,
    caughtUp: () => this.#loop.caughtUp(),
  };
  readonly #data = new DataPanel(this.#services, (source) => this.#go(source));
  readonly #tables = new TableList(
    this.#services,
    () => stemOf(this.#source.name),
    () => this.#schedule(),
  );
  readonly #earlier = new EarlierWork((work) => this.#go(work.source, work.draft, work));
  readonly #form = new QueryForm(() => this.#schedule());
  readonly #result = new ResultPanel(this.#services);
  readonly #shape = new ShapePanel(this.#services, (place) => this.#usePlace(place));
  readonly #examples = byId('examples', HTMLSelectElement);
  readonly #runAgain = byId('run-again', HTMLButtonElement);
  readonly #sample: Source = {
    name: 'countries.json',
    blob: new Blob([JSON.stringify(countries)]),
    options: {},
  };
  #source = this.#sample;
  #start: Place = BLANK;

  start(): void {
    this.#examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
    this.#examples.addEventListener('change', () => {
      const example = EXAMPLES.find(({ title }) => title === this.#examples.value);
      if (example) this.#go(this.#sample, offer(example.query));
    });
    onClick('clear-query', () => {
      if (hasOwnText(this.#form.draft)) this.#keepWork();
      this.#write(offer({ ...BLANK, ...this.#start }));
    });
    onClick('cancel', () => this.#cancel());
    onClick('run-again', () => this.#schedule());
    addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && !byId('progress', HTMLElement).hidden) this.#cancel();
    });
    // The query outlives a reload. Files do not, so the browser is to ask.
    addEventListener('beforeunload', (event) => {
      const hasFiles = !this.#isSample() || this.#tables.tables.length > 0;
      if (hasFiles || !this.#earlier.isEmpty) event.preventDefault();
    });
    const { draft = offer(OPENING.query), dataName } = storedDraft() ?? {};
    const isKept = dataName === undefined || hasOwnText(draft);
    this.#activity.track(async () => {
      await this.#open(this.#sample, isKept ? draft : offer(OPENING.query));
      if (dataName === undefined || !isKept) return;
      this.#data.showStatus(`Your query is back. Its data was not stored: open ${dataName} again.`);
    });
  }

  #isSample(): boolean {
    const [now, sample] = [this.#source, this.#sample];
    return now.name === sample.name && now.blob.size === sample.blob.size;
  }

  #keepWork(): void {
    this.#earlier.keep({ source: this.#source, draft: this.#form.draft });
  }

  #go(source: Source, draft?: Draft, earlier?: Work): void {
    this.#activity.track(() => this.#open(source, draft, earlier));
  }

  async #read(source: Source): Promise<Loaded | Refusal> {
    try {
      return await this.#engine.open(source);
    } catch (error) {
      if (error instanceof Stopped) throw error;
      return { refusal: [messageOf(error)], choices: [] };
    }
  }

  /** Loads data, with this draft or else what fits of the present one. */
  async #open(source: Source, draft?: Draft, earlier?: Work): Promise<void> {
    this.#data.showReading(source);
    const loaded = await this.#read(source);
    if ('refusal' in loaded) {
      this.#data.showRefused(source, loaded);
      return;
    }
    // First, so that it makes room for what it takes the place of.
    if (earlier) this.#earlier.forget(earlier);
    const present = this.#form.draft;
    const isReread = !draft && source.blob === this.#source.blob;
    const isLost = !this.#isSample() || (draft && hasOwnText(present));
    if (isLost && !isReread) this.#keepWork();

    this.#source = { ...source, blob: loaded.blob };
    this.#start = loaded.places[0];
    this.#data.showLoaded(this.#source, loaded);
    byId('credit', HTMLElement).hidden = !this.#isSample();
    this.#shape.reset();
    this.#clear('Working…');
    this.#write(
      draft ?? (isReread && this.#isSample() ? present : forOtherData(present, this.#start)),
    );
  }

  #usePlace(place: Place): void {
    this.#write(atPlace(this.#form.draft, place));
    this.#activity.track(async () => {
      await this.#loop.caughtUp();
      // On a phone the matches lie below the shape, and may be off the screen.
      byId('found', HTMLElement).scrollIntoView({ block: 'nearest' });
    });
  }

  #write(draft: Draft): void {
    this.#form.draft = draft;
    this.#schedule();
  }

  #clear(reason: string): void {
    showTable(this.#services, 'matches');
    setText('match-count', '');
    this.#result.clear(reason);
  }

  #cancel(): void {
    if (this.#engine.cancelOpening()) {
      return this.#data.showStatus('Cancelled. The earlier data is still loaded.');
    }
    this.#engine.cancelWork();
    this.#loop.drop();
    this.#clear('Cancelled. The data is still loaded: change the query, or run it again.');
    this.#runAgain.hidden = false;
  }

  #schedule(): void {
    const { draft } = this.#form;
    storeDraft({ draft, dataName: this.#isSample() ? undefined : this.#source.name });
    this.#runAgain.hidden = true;
    this.#shape.mark(draft.query.filter);
    // Once it is edited an example is no longer the one chosen, so that it can be chosen again.
    const shown = hasOwnText(draft) ? undefined : draft.query.script;
    this.#examples.selectedIndex = EXAMPLES.findIndex(({ query }) => query.script === shown) + 1;
    this.#activity.track(() => this.#loop.request());
  }

  async #run(): Promise<void> {
    try {
      await this.#show(await this.#engine.call('run', this.#form.draft.query, this.#tables.tables));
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
    const { matches, result, problem, notes } = outcome;
    // The place of a mistake is only right for the text that it was found in.
    if (!this.#loop.isDue) this.#form.show(outcome);
    if (problem) this.#result.warn(`Not up to date: see the message under the ${problem.field}.`);
    const noted = [...new Set(result && notes.map(({ field }) => `the ${field}`))].join(' and ');
    setText(
      'result-notes',
      noted && `This may not be what you meant: see the note under ${noted}.`,
    );
    byId('matches', HTMLElement).classList.toggle('stale', !matches);
    setText('match-count', matches ? counted(matches.length, 'match', 'matches') : '');
    if (matches) showTable(this.#services, 'matches', matches);
    if (result) await this.#result.show(result);
  }
}
