import { counted, quoted } from '../wording.js';
import { toCell, type Table } from './table.js';

const MAX_LABELS = 50;
const MAX_POINTS = 2000;
const ISO_DATE = /^\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?)?$/;

/** Columns are given by position. An `x` of -1 is the row's number. */
export interface ChartChoice {
  readonly kind: 'bar' | 'line';
  readonly x: number;
  readonly y: number;
}

export interface Point {
  /** A number, a time in milliseconds, or a position in `labels`. */
  readonly x: number;
  readonly y: number;
}

export interface ChartData {
  readonly scale: 'label' | 'number' | 'time';
  readonly labels: readonly string[];
  readonly points: readonly Point[];
  /** Everything that was left out or added up. */
  readonly notes: readonly string[];
}

interface Pair {
  readonly x: unknown;
  readonly y: number;
}

function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

function timeOf(value: unknown): number {
  if (value instanceof Date) return value.getTime();
  const match = typeof value === 'string' && ISO_DATE.exec(value);
  if (!match) return NaN;
  // The axis is in UTC, so a time with no zone must not be taken as local.
  const lacksZone = match[0].length > 10 && !match[1];
  return Date.parse(match[0].replace(' ', 'T') + (lacksZone ? 'Z' : ''));
}

function byLabel(pairs: readonly Pair[], notes: string[]): ChartData {
  const totals = new Map<string, { x: unknown; y: number }>();
  for (const { x, y } of pairs) {
    const key = JSON.stringify(x) ?? '';
    const total = totals.get(key);
    if (total) total.y += y;
    else totals.set(key, { x, y });
  }
  if (totals.size < pairs.length) notes.push('Rows with the same label are added up.');
  if (totals.size > MAX_LABELS) {
    notes.push(`Showing the first ${MAX_LABELS} of ${counted(totals.size, 'label')}.`);
  }
  const shown = [...totals.values()].slice(0, MAX_LABELS);
  const labels = shown.map(({ x }) => toCell(x).text || '(empty)');
  return { scale: 'label', labels, points: shown.map(({ y }, x) => ({ x, y })), notes };
}

/** Keeps the ends, and the lowest and highest point of each stretch, so that no spike is lost. */
function thin(points: readonly Point[]): Point[] {
  const stretch = Math.ceil(points.length / (MAX_POINTS / 2 - 1));
  const kept = new Set(points.slice(0, 1));
  for (let start = 0; start < points.length; start += stretch) {
    const part = points.slice(start, start + stretch);
    const low = part.reduce((best, point) => (point.y < best.y ? point : best));
    const high = part.reduce((best, point) => (point.y > best.y ? point : best));
    for (const point of part) if (point === low || point === high) kept.add(point);
  }
  return [...new Set([...kept, ...points.slice(-1)])];
}

/** The points of a chart: few enough to draw at once, however long the table is. */
export function chartData(table: Table, { kind, x, y }: ChartChoice): ChartData {
  const [across, up] = [table.columns[x], table.columns[y]];
  const notes: string[] = [];
  const pairs: Pair[] = [];
  const leftOut = (count: number, reason: string): void => {
    if (count > 0) notes.push(`Left out ${counted(count, 'row')} with ${reason}.`);
  };
  for (let row = 0; row < table.length; row++) {
    const value = up?.read(row);
    if (isFiniteNumber(value)) pairs.push({ x: across ? across.read(row) : row + 1, y: value });
  }
  leftOut(table.length - pairs.length, `no number in ${quoted(up?.name ?? '')}`);

  const placed = pairs.filter((pair) => pair.x !== null && pair.x !== undefined);
  if (kind === 'bar' || placed.length === 0) return byLabel(pairs, notes);
  const scale = placed.every((pair) => isFiniteNumber(pair.x)) ? 'number' : 'time';
  const position = scale === 'number' ? Number : timeOf;
  const points = placed.map((pair) => ({ x: position(pair.x), y: pair.y }));
  if (points.some((point) => Number.isNaN(point.x))) return byLabel(pairs, notes);

  leftOut(pairs.length - placed.length, `nothing in ${quoted(across?.name ?? '')}`);
  points.sort((a, b) => a.x - b.x);
  if (points.length <= MAX_POINTS) return { scale, labels: [], points, notes };
  notes.push(`Drawn through the highs and lows of ${counted(points.length, 'point')}.`);
  return { scale, labels: [], points: thin(points), notes };
}
