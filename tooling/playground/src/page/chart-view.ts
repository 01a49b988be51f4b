import type { ChartChoice, ChartData } from '../work/chart-data.js';
import type { TableInfo } from '../work/table.js';
import { byId, setText } from './dom.js';
import { drawBars, drawLine } from './draw-chart.js';
import type { Services } from './services.js';

const ROW_NUMBER = '(row number)';

/** The chart, and the choice of its kind and columns. */
export class ChartView {
  readonly #services: Services;
  readonly #area = byId('chart', HTMLElement);
  readonly #kind = byId('chart-kind', HTMLSelectElement);
  readonly #x = byId('chart-x', HTMLSelectElement);
  readonly #y = byId('chart-y', HTMLSelectElement);
  #names = '';
  #drawn: { data: ChartData; width: number } | undefined;

  constructor(services: Services) {
    this.#services = services;
    for (const select of [this.#kind, this.#x, this.#y]) {
      select.addEventListener('change', () => services.track(() => this.refresh()));
    }
    new ResizeObserver(() => {
      const { clientWidth } = this.#area;
      const drawn = this.#drawn;
      if (!drawn || clientWidth === 0 || clientWidth === drawn.width) return;
      // Drawing changes the height, which an observer may not do in its own turn.
      requestAnimationFrame(() => drawn === this.#drawn && this.#draw(drawn.data));
    }).observe(this.#area);
  }

  /** Offers a result's columns. The user's choice stays for as long as the columns do. */
  offer({ columns }: TableInfo): void {
    const names = JSON.stringify(columns.map(({ name }) => name));
    if (names === this.#names || columns.length === 0) return;
    this.#names = names;
    const options = (): HTMLOptionElement[] =>
      columns.map(({ name }, index) => new Option(name, String(index)));
    this.#x.replaceChildren(...options(), new Option(ROW_NUMBER, '-1'));
    this.#y.replaceChildren(...options());
    // The first column is most often the label, even when it is a number such as a year.
    const later = columns.findIndex(({ isNumeric }, index) => isNumeric && index > 0);
    const y = Math.max(0, later);
    this.#y.value = String(y);
    this.#x.value = String(y > 0 ? 0 : columns.findIndex(({ isNumeric }) => !isNumeric));
  }

  clear(): void {
    this.#drawn = undefined;
    this.#area.replaceChildren();
    setText('chart-notes', '');
  }

  async refresh(): Promise<void> {
    const kind = this.#kind.value as ChartChoice['kind'];
    const choice = { kind, x: Number(this.#x.value), y: Number(this.#y.value) };
    const data = await this.#services.call('chart', choice);
    this.clear();
    if (data.points.length > 0) this.#draw(data);
    const empty = data.points.length > 0 ? [] : ['Nothing to draw: choose a column of numbers.'];
    setText('chart-notes', [...empty, ...data.notes].join(' '));
  }

  #draw(data: ChartData): void {
    const width = this.#area.clientWidth;
    const nameOf = (select: HTMLSelectElement): string => select.selectedOptions[0]?.text ?? '';
    const frame = { x: nameOf(this.#x), y: nameOf(this.#y), width: Math.max(width, 260) };
    const chart = (this.#kind.value === 'bar' ? drawBars : drawLine)(data, frame);
    chart.setAttribute('role', 'img');
    this.#area.replaceChildren(chart);
    this.#drawn = { data, width };
  }
}
