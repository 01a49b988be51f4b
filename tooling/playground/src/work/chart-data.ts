import { counted, quoted } from '../wording.js';
import { timesOf } from './chart-times.js';
import { toCell, type Table } from './table.js';

const MAX_LABELS = { bar: 50, line: 2000 };
const MAX_POINTS = 2000;
/** As many as the style sheet has colours for. */
const MAX_SERIES = 10;

/** Columns are given by position. An `x` of -1 is the row's number, and a `split` of -1 none. */
export interface ChartChoice {
  readonly kind: 'bar' | 'line';
  readonly x: number;
  readonly y: number;
  readonly split: number;
}

export interface Point {
  /** A number, a time in milliseconds, or a position in `labels`. */
  readonly x: number;
  readonly y: number;
  /** A position in `series`. */
  readonly series: number;
}

export interface ChartData {
  readonly scale: 'label' | 'number' | 'time';
  readonly labels: readonly string[];
  /** The names of the series. A chart that is not split has none. */
  readonly series: readonly string[];
  readonly points: readonly Point[];
  /** Everything that was left out or added up. */
  readonly notes: readonly string[];
}

type Placed = Pick<ChartData, 'scale' | 'labels' | 'points'>;
type Entry = Omit<Point, 'x'> & { readonly x: unknown };

function isNumber(value: unknown): value is number | bigint {
  return Number.isFinite(value) || typeof value === 'bigint';
}

/** Numbers the different values in the order in which they come. */
class Names {
  readonly list: string[] = [];
  readonly #positions = new Map<string, number>();

  positionOf(value: unknown): number {
    const { text, kind } = toCell(value);
    const key = kind + (typeof value === 'string' ? value : text);
    if (!this.#positions.has(key)) this.#positions.set(key, this.list.push(text || '(empty)') - 1);
    return this.#positions.get(key)!;
  }
}

function byLabel(entries: readonly Entry[], most: number, notes: string[]): Placed {
  const labels = new Names();
  const totals = new Map<number, Point>();
  for (const { x: label, y, series } of entries) {
    const x = labels.positionOf(label);
    const key = x * MAX_SERIES + series;
    totals.set(key, { x, y: y + (totals.get(key)?.y ?? 0), series });
  }
  if (totals.size < entries.length)
    notes.push(
      'Rows with the same label are added up, which is wrong for means. “Split by” keeps them apart.',
    );
  if (labels.list.length > most) {
    const shown = most.toLocaleString('en-US');
    notes.push(`Showing the first ${shown} of ${counted(labels.list.length, 'label')}.`);
  }
  const points = [...totals.values()].filter(({ x }) => x < most).sort((a, b) => a.x - b.x);
  return { scale: 'label', labels: labels.list.slice(0, most), points };
}

/** Keeps the ends, and the lowest and highest point of each stretch, so that no spike is lost. */
function thin(points: readonly Point[], most: number): Point[] {
  const stretch = Math.ceil(points.length / (Math.floor(most / 2) - 1));
  const kept = new Set(points.slice(0, 1));
  for (let start = 0; start < points.length; start += stretch) {
    const part = points.slice(start, start + stretch);
    const low = part.reduce((best, point) => (point.y < best.y ? point : best));
    const high = part.reduce((best, point) => (point.y > best.y ? point : best));
    for (const point of part) if (point === low || point === high) kept.add(point);
  }
  return [...new Set([...kept, ...points.slice(-1)])];
}

/** Lines along an axis of numbers or of time, if the values make one. */
function alongAxis(entries: readonly Entry[], notes: string[]): Placed | undefined {
  const values = entries.map(({ x }) => x);
  const scale = values.every(isNumber) ? 'number' : 'time';
  const read = scale === 'number' ? { times: values.map(Number) } : timesOf(values);
  if ('failedAt' in read) {
    const { text } = toCell(values[read.failedAt]);
    if (read.failedAt > 0 || /^\d+[-./]\d+[-./]\d/.test(text)) {
      notes.push(`${quoted(text)} is not read as a date, so the labels are in the rows' order.`);
    }
    return undefined;
  }
  const all = entries.map((entry, at) => ({ ...entry, x: read.times[at]! }));
  all.sort((a, b) => a.series - b.series || a.x - b.x);
  if (all.some(({ x, series }, at) => x === all[at - 1]?.x && series === all[at - 1]?.series)) {
    notes.push('A line goes through several rows at one place: split it, or summarize them.');
  }
  if (all.length <= MAX_POINTS) return { scale, labels: [], points: all };
  notes.push(`Drawn through the highs and lows of ${counted(all.length, 'point')}.`);
  const lines = [...new Set(all.map(({ series }) => series))];
  const points = lines.flatMap((line) =>
    thin(
      all.filter(({ series }) => series === line),
      MAX_POINTS / lines.length,
    ),
  );
  return { scale, labels: [], points };
}

/** The points of a chart: few enough to draw at once, however long the table is. */
export function chartData(table: Table, { kind, x, y, split }: ChartChoice): ChartData {
  const [across, up, apart] = [x, y, split].map((at) => table.columns[at]);
  const notes: string[] = [];
  const names = new Names();
  const all: Entry[] = [];
  const leftOut = (count: number, reason: string): void => {
    if (count > 0) notes.push(`Left out ${counted(count, 'row')} with ${reason}.`);
  };
  for (let row = 0; row < table.length; row++) {
    const value = up?.read(row);
    if (!isNumber(value)) continue;
    const series = apart ? names.positionOf(apart.read(row)) : 0;
    all.push({ x: across ? across.read(row) : row + 1, y: Number(value), series });
  }
  leftOut(table.length - all.length, `no number in ${quoted(up?.name ?? '')}`);
  if (names.list.length > MAX_SERIES) {
    notes.push(
      `Showing the first ${MAX_SERIES} of ${counted(names.list.length, 'series', 'series')}.`,
    );
  }
  const entries = all.filter(({ series }) => series < MAX_SERIES);

  const present = entries.filter((entry) => (entry.x ?? '') !== '');
  const line = kind === 'line' && present.length > 0 ? alongAxis(present, notes) : undefined;
  if (line) leftOut(entries.length - present.length, `nothing in ${quoted(across?.name ?? '')}`);
  const placed = line ?? byLabel(entries, MAX_LABELS[kind], notes);
  return { ...placed, series: names.list.slice(0, MAX_SERIES), notes };
}
