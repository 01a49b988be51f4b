import { toHtml, toSvg } from '@mangler/view';
import { counted, messageOf } from '../wording.js';
import type { SavedFile } from '../work/saved-file.js';
import type { Outcome } from '../work/workbench.js';
import { moveByArrowKeys } from './arrow-keys.js';
import { ChartView } from './chart-view.js';
import { byId, onClick, setText } from './dom.js';
import { download } from './download.js';
import type { Services } from './services.js';
import { showTable } from './table-view.js';
import { Stopped } from './worker-link.js';

const VIEWS = ['table', 'json', 'chart', 'code'] as const;
const DOWNLOADS = ['json', 'csv', 'xlsx', 'html', 'svg'] as const;
const ACTIONS = [
  ...DOWNLOADS.map((extension) => `download-${extension}`),
  'copy-code',
  'copy-command',
];
const TEXTS = [
  'result-count',
  'result-status',
  'result-notes',
  'json',
  'json-notes',
  'code',
  'command',
];

type View = (typeof VIEWS)[number];
type Result = NonNullable<Outcome['result']>;

/** The result as a table, as JSON, as a chart and as code, and the ways to take it away. */
export class ResultPanel {
  readonly #services: Services;
  readonly #chart: ChartView;
  #view: View = 'table';
  #result: Result | undefined;
  #isStale = true;

  constructor(services: Services) {
    this.#services = services;
    this.#chart = new ChartView(services);
    for (const view of VIEWS) onClick(`${view}-tab`, () => this.#select(view));
    moveByArrowKeys(byId('tabs', HTMLElement), ['ArrowLeft', 'ArrowRight'], (tab) => tab.click());
    for (const extension of DOWNLOADS) {
      this.#onAction(`download-${extension}`, async () => {
        try {
          setText('result-status', download(await this.#file(extension), `result.${extension}`));
        } catch (error) {
          if (error instanceof Stopped) throw error;
          // Beside the button, since the top of the page may be far away.
          setText('result-status', `Nothing was saved. ${messageOf(error)}`);
        }
      });
    }
    this.#onAction('copy-code', () => this.#copy('code', 'the TypeScript'));
    this.#onAction('copy-command', async ({ command }) => {
      if ('line' in command) await this.#copy('command', 'the command line');
      else setText('result-status', command.obstacle);
    });
  }

  async show(result: Result): Promise<void> {
    this.#result = result;
    const { length, start, columnCount } = result.table;
    const cut = columnCount > start.fields.length ? `, the first ${start.fields.length} shown` : '';
    const across = length > 0 ? ` · ${counted(columnCount, 'column')}${cut}` : '';
    setText('result-count', counted(length, 'row') + across);
    setText('result-status', '');
    setText('code', result.code);
    setText('command', 'line' in result.command ? result.command.line : result.command.obstacle);
    this.warn('');
    this.#chart.offer(result.table, result.chart);
    await this.#refresh();
  }

  /** Says that what is shown no longer answers the query. An empty reason says that it does. */
  warn(reason: string): void {
    this.#isStale = reason !== '';
    setText('result-warning', reason);
    byId('views', HTMLElement).classList.toggle('stale', reason !== '');
    for (const id of ACTIONS) byId(id, HTMLButtonElement).disabled = reason !== '';
  }

  clear(reason: string): void {
    this.#result = undefined;
    showTable(this.#services, 'result');
    this.#chart.clear();
    for (const id of TEXTS) setText(id, '');
    this.warn(reason);
  }

  #select(chosen: View): void {
    this.#view = chosen;
    for (const view of VIEWS) {
      const tab = byId(`${view}-tab`, HTMLElement);
      tab.ariaSelected = String(view === chosen);
      tab.tabIndex = view === chosen ? 0 : -1;
      byId(`${view}-view`, HTMLElement).hidden = view !== chosen;
    }
    this.#services.track(() => this.#refresh());
  }

  /** Only the view that is open is worked out. */
  async #refresh(): Promise<void> {
    if (!this.#result) return;
    if (this.#view === 'table') showTable(this.#services, 'result', this.#result.table);
    else if (this.#view === 'chart') await this.#chart.refresh();
    else if (this.#view === 'json') {
      const { text, isCut } = await this.#services.call('json');
      setText('json', text);
      setText('json-notes', isCut ? 'This is only the start. The download has all of it.' : '');
    }
  }

  /** A page and a picture are drawn here, since a worker has no document. */
  async #file(extension: (typeof DOWNLOADS)[number]): Promise<SavedFile> {
    const { call } = this.#services;
    if (extension !== 'html' && extension !== 'svg')
      return call('write', extension, this.#chart.chosen);
    const [text, type] =
      extension === 'html'
        ? [await toHtml(await call('page', this.#chart.chosen)), 'text/html']
        : [await toSvg(await this.#chart.result()), 'image/svg+xml'];
    return { blob: new Blob([text], { type }), note: '' };
  }

  /** A button acts on the result of what has been typed, which may be yet to come. */
  #onAction(id: string, act: (result: Result) => Promise<void>): void {
    onClick(id, () =>
      this.#services.track(async () => {
        await this.#services.caughtUp();
        if (this.#result && !this.#isStale) await act(this.#result);
      }),
    );
  }

  async #copy(id: 'code' | 'command', what: string): Promise<void> {
    const block = byId(id, HTMLElement);
    try {
      await navigator.clipboard.writeText(block.textContent);
      setText('result-status', `Copied ${what}.`);
    } catch {
      this.#select('code');
      getSelection()?.selectAllChildren(block);
      setText(
        'result-status',
        'The browser would not copy. The text is selected: copy it by hand.',
      );
    }
  }
}
