import type { ChartChoice, ChartData } from '../work/chart-data.js';
import type { TableInfo } from '../work/table.js';
import { byId, create, setText } from './dom.js';
import { colourOf, drawBars, drawLine } from './draw-chart.js';
import type { Services } from './services.js';

function nameIn(select: HTMLSelectElement): string {
  return select.selectedOptions[0]?.label ?? '';
}

/** The chart, and the choice of its kind and columns. */
export class ChartView {
  readonly #services: Services;
  readonly #area = byId('chart', HTMLElement);
  readonly #legend = byId('chart-legend', HTMLElement);
  readonly #kind = byId('chart-kind', HTMLSelectElement);
  readonly #x = byId('chart-x', HTMLSelectElement);
  readonly #y = byId('chart-y', HTMLSelectElement);
  readonly #split = byId('chart-split', HTMLSelectElement);
  /** The columns that the user chose, by name. The others are chosen anew for each result. */
  readonly #chosen = new Map<HTMLSelectElement, string>();
  #drawn: { data: ChartData; width: number } | undefined;

  constructor(services: Services) {
    this.#services = services;
    for (const select of [this.#kind, this.#x, this.#y, this.#split]) {
      select.addEventListener('change', () => {
        this.#chosen.set(select, nameIn(select));
        services.track(() => this.refresh());
      });
    }
    new ResizeObserver(() => {
      const { clientWidth } = this.#area;
      const drawn = this.#drawn;
      if (!drawn || clientWidth === 0 || clientWidth === drawn.width) return;
      // Drawing changes the height, which an observer may not do in its own turn.
      requestAnimationFrame(() => drawn === this.#drawn && this.#draw(drawn.data));
    }).observe(this.#area);
  }

  /** Offers a result's columns. The user's choice stays for as long as its column does. */
  offer({ columns }: TableInfo): void {
    const fill = (select: HTMLSelectElement, guess: number, none?: string): number => {
      const options = columns.map(({ name }, index) => new Option(name, String(index)));
      if (none) options.push(new Option(none, '-1'));
      select.replaceChildren(...options);
      const chosen = options.find(({ label }) => label === this.#chosen.get(select));
      select.value = chosen?.value ?? String(guess);
      return Number(select.value);
    };
    // The first column is most often the label, even when it is a number such as a year.
    const later = columns.findIndex(({ isNumeric }, index) => isNumeric && index > 0);
    const y = fill(this.#y, Math.max(0, later));
    fill(this.#x, y > 0 ? 0 : columns.findIndex(({ isNumeric }) => !isNumeric), '(row number)');
    fill(this.#split, -1, '(nothing)');
  }

  clear(): void {
    this.#drawn = undefined;
    this.#area.replaceChildren();
    this.#legend.replaceChildren();
    setText('chart-notes', '');
  }

  async refresh(): Promise<void> {
    const data = await this.#services.call('chart', {
      kind: this.#kind.value as ChartChoice['kind'],
      x: Number(this.#x.value),
      y: Number(this.#y.value),
      split: Number(this.#split.value),
    });
    this.clear();
    if (data.points.length > 0) this.#draw(data);
    const empty = data.points.length > 0 ? [] : ['Nothing to draw: choose a column of numbers.'];
    setText('chart-notes', [...empty, ...data.notes].join(' '));
  }

  #draw(data: ChartData): void {
    const width = this.#area.clientWidth;
    const frame = { x: nameIn(this.#x), y: nameIn(this.#y), width: Math.max(width, 260) };
    const chart = (this.#kind.value === 'bar' ? drawBars : drawLine)(data, frame);
    chart.setAttribute('role', 'img');
    this.#area.replaceChildren(chart);
    const keys = data.series.map((name, series) => {
      const key = create('li', '', name);
      key.style.setProperty('--colour', colourOf({ series }));
      return key;
    });
    this.#legend.replaceChildren(...keys);
    this.#drawn = { data, width };
  }
}
