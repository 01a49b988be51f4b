import { DAY, momentOf, periodAfter, type Moment } from './periods.js';

/** No more empty periods than this are listed. Past it, one stands for each gap. */
const MOST_FILLED = 2000;

/** The labels of a chart, in their order. */
export interface Axis {
  /** `'label'` has them evenly apart, and the others at their `places`. */
  readonly scale: 'label' | 'number' | 'time';
  /** Values of the column, with the periods that no row has. A missing one is `null`. */
  readonly labels: readonly unknown[];
  /** For each label, its position, its number, or its time in milliseconds. */
  readonly places: readonly number[];
}

interface Stop {
  readonly label: unknown;
  readonly place: number;
}

/** Whether at least half of the stops are one `step` after the one before. */
function isRegular(stops: readonly Stop[], step: number): boolean {
  const close = stops.filter(({ place }, at) => place - step === stops[at - 1]?.place);
  return close.length * 2 >= stops.length - 1;
}

function filled(stops: readonly Stop[], after: (stop: Stop) => Stop): Stop[] {
  const all: Stop[] = [];
  let left = MOST_FILLED;
  stops.forEach((stop, at) => {
    all.push(stop);
    const end = stops[at + 1]?.place;
    if (end === undefined) return;
    for (let next = after(stop); next.place < end; next = after(next)) {
      all.push(next);
      if (--left <= 0) break;
    }
  });
  return all;
}

function timeStop(label: unknown): Stop {
  return { label, place: momentOf(label)!.time };
}

function inOrder(stops: Stop[]): Stop[] {
  return stops.sort((a, b) => a.place - b.place);
}

function alongTime(
  labels: readonly unknown[],
  moments: readonly Moment[],
  fillsDays: boolean,
): Stop[] {
  const stops = inOrder(labels.map(timeStop));
  const { unit } = moments[0]!;
  const isOneUnit = unit !== 'time' && moments.every((moment) => moment.unit === unit);
  // Days that are far apart are readings, such as the first of each month, and no periods.
  if (!isOneUnit || (unit === 'day' && !(fillsDays && isRegular(stops, DAY)))) return stops;
  return filled(stops, ({ label }) => timeStop(periodAfter(momentOf(label)!)));
}

function alongNumbers(labels: readonly unknown[]): Stop[] {
  const stops = inOrder(labels.map((label) => ({ label, place: Number(label) })));
  if (!stops.every(({ place }) => Number.isSafeInteger(place)) || !isRegular(stops, 1))
    return stops;
  return filled(stops, ({ place }) => ({ label: place + 1, place: place + 1 }));
}

export function isNumeric(value: unknown): value is number | bigint {
  return Number.isFinite(value) || typeof value === 'bigint';
}

/**
 * Lays out different labels: dates and periods in order of time, the numbers of a line by size, and
 * others as they come. A line along time or numbers has no place for a missing label.
 */
export function axisOf(labels: readonly unknown[], isLine: boolean, ofTotals: boolean): Axis {
  const present = labels.filter((label) => label !== null);
  const moments = present.map(momentOf);
  const isTime = moments.every((moment) => moment !== undefined);
  if (present.length === 0 || !(isTime || (isLine && present.every(isNumeric)))) {
    return { scale: 'label', labels, places: labels.map((_, at) => at) };
  }
  const stops = isTime ? alongTime(present, moments, ofTotals) : alongNumbers(present);
  if (!isLine && present.length < labels.length) stops.push({ label: null, place: Infinity });
  return {
    scale: isTime ? 'time' : 'number',
    labels: stops.map(({ label }) => label),
    places: stops.map(({ place }) => place),
  };
}
