import { ManglerError, type Chart, type ChartKind, type Viewable } from '@mangler/mangler';
import { renderChart } from '@mangler/view';
import { counted } from '../wording.js';
import type { TableInfo } from '../work/table.js';
import { byId, setText } from './dom.js';
import type { Services } from './services.js';

/** Fills a list with choices whose values are JSON, and selects one. */
function fill(select: HTMLSelectElement, choices: [string, unknown][], chosen: unknown): void {
  select.replaceChildren(
    ...choices.map(([label, value]) => new Option(label, JSON.stringify(value))),
  );
  select.selectedIndex = Math.max(
    0,
    [...select.options].findIndex(({ value }) => value === JSON.stringify(chosen)),
  );
}

/** The result's own chart, and the choice of another kind or other columns. */
export class ChartView {
  readonly #services: Services;
  readonly #area = byId('chart', HTMLElement);
  readonly #kind = byId('chart-kind', HTMLSelectElement);
  readonly #x = byId('chart-x', HTMLSelectElement);
  readonly #y = byId('chart-y', HTMLSelectElement);
  readonly #split = byId('chart-split', HTMLSelectElement);
  /** The columns that are on offer, and their own chart. The user's choice lasts only as long as these. */
  #offered = '';
  #own: Chart | undefined;

  constructor(services: Services) {
    this.#services = services;
    for (const select of [this.#kind, this.#x, this.#y, this.#split]) {
      select.addEventListener('change', () => {
        if (select !== this.#kind) this.#kind.value ||= this.#own?.kind ?? 'bar';
        else if (!this.#kind.value) this.#showOwn();
        services.track(() => this.refresh());
      });
    }
  }

  /** The chart that the user chose in place of the result's own. */
  get chosen(): Chart | undefined {
    if (!this.#kind.value || this.#x.length === 0) return undefined;
    const split = JSON.parse(this.#split.value) as string | null;
    return {
      kind: this.#kind.value as ChartKind,
      x: JSON.parse(this.#x.value) as string,
      y: JSON.parse(this.#y.value) as string[],
      ...(split !== null && { split }),
    };
  }

  offer({ start }: TableInfo, own: Chart | undefined): void {
    const names = start.fields.map(({ name }) => name);
    const offered = JSON.stringify([names, own]);
    // A result with no rows, as on the way to another query, says nothing of its columns.
    if (offered === this.#offered || (start.rows.length === 0 && this.#offered)) return;
    [this.#offered, this.#own] = [offered, own];
    this.#showOwn();
  }

  clear(): void {
    this.#area.replaceChildren();
    setText('chart-notes', '');
  }

  /** The rows of the chart that is shown. */
  result(): Promise<Viewable> {
    return this.#services.call('chart', this.chosen);
  }

  async refresh(): Promise<void> {
    const result = await this.result();
    this.clear();
    try {
      this.#area.append(renderChart(result));
    } catch (error) {
      if (!(error instanceof ManglerError)) throw error;
      setText('chart-notes', error.message);
    }
  }

  #showOwn(): void {
    const [names] = JSON.parse(this.#offered) as [string[]];
    const { x, y = [], split } = this.#own ?? {};
    const each = names.map((name): [string, string] => [name, name]);
    const several: [string, unknown][] = y.length > 1 ? [[counted(y.length, 'column'), y]] : [];
    this.#kind.value = '';
    fill(this.#x, each, x);
    fill(this.#y, [...several, ...names.map((name): [string, unknown] => [name, [name]])], y);
    fill(this.#split, [['(nothing)', null], ...each], split);
  }
}
