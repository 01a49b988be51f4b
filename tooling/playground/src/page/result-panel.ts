import { counted } from '../wording.js';
import type { Outcome } from '../work/workbench.js';
import { moveByArrowKeys } from './arrow-keys.js';
import { ChartView } from './chart-view.js';
import { byId, onClick, setText } from './dom.js';
import { download } from './download.js';
import { LongTable } from './long-table.js';
import type { Services } from './services.js';

const VIEWS = ['table', 'json', 'chart', 'code'] as const;
const ACTIONS = ['download-json', 'download-csv', 'copy-code', 'copy-command'];
const TEXTS = [
  'result-count',
  'result-status',
  'result-notes',
  'json',
  'json-notes',
  'code',
  'command',
];
const VISIBLE_ROWS = 20;

type View = (typeof VIEWS)[number];
type Result = NonNullable<Outcome['result']>;

/** The result as a table, as JSON, as a chart and as code, and the ways to take it away. */
export class ResultPanel {
  readonly #services: Services;
  readonly #table: LongTable;
  readonly #chart: ChartView;
  #view: View = 'table';
  #result: Result | undefined;
  #isStale = true;

  constructor(services: Services) {
    this.#services = services;
    this.#chart = new ChartView(services);
    this.#table = new LongTable(byId('table', HTMLElement), VISIBLE_ROWS, (start, count) =>
      services.call('cells', 'result', start, count),
    );
    for (const view of VIEWS) onClick(`${view}-tab`, () => this.#select(view));
    moveByArrowKeys(byId('tabs', HTMLElement), ['ArrowLeft', 'ArrowRight'], (tab) => tab.click());
    for (const format of ['json', 'csv'] as const) {
      this.#onAction(`download-${format}`, async () =>
        setText('result-status', await download(services, format, `result.${format}`)),
      );
    }
    this.#onAction('copy-code', () => this.#copy('code', 'the TypeScript'));
    this.#onAction('copy-command', async ({ command }) => {
      if ('line' in command) await this.#copy('command', 'the command line');
      else setText('result-status', command.obstacle);
    });
  }

  async show(result: Result): Promise<void> {
    this.#result = result;
    const { length, columns, columnCount } = result.table;
    const cut = columnCount > columns.length ? `, the first ${columns.length} shown` : '';
    const across = length > 0 ? ` · ${counted(columnCount, 'column')}${cut}` : '';
    setText('result-count', counted(length, 'row') + across);
    setText('result-status', '');
    setText('code', result.code);
    setText('command', 'line' in result.command ? result.command.line : result.command.obstacle);
    this.warn('');
    this.#chart.offer(result.table);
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
    this.#table.clear();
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
    if (this.#view === 'table') await this.#table.show(this.#result.table);
    else if (this.#view === 'chart') await this.#chart.refresh();
    else if (this.#view === 'json') {
      const { text, isCut } = await this.#services.call('json');
      setText('json', text);
      setText('json-notes', isCut ? 'This is only the start. The download has all of it.' : '');
    }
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
