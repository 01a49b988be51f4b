import type { Chart, Field } from './view-types.js';

/** The names of whole numbers that count time, as `year(…)` and `month(…)` give them. */
const TIME_NAME = /^(?:fiscal[ _]?)?(?:year|quarter|month|week|day|hour)$/i;

function isTime({ type }: Field): boolean {
  return type === 'date' || type === 'period';
}

function countsTime(field: Field): boolean {
  return isTime(field) || (field.type === 'number' && TIME_NAME.test(field.name));
}

/**
 * Fills in what an author left open of a chart: it is of the totals, by the date or period if there
 * is one, and split by the other key. It gives nothing if no column has labels, or none has numbers.
 */
export function completeChart(
  fields: readonly Field[],
  totalColumns: readonly string[],
  asked: Partial<Chart> = {},
): Chart | undefined {
  const shown = fields.filter(({ name }) => !totalColumns.includes(name));
  const hasTotals = shown.some(({ total, type }) => total && type === 'number');
  const keys = shown.filter((field) =>
    hasTotals ? !field.total : field.type !== 'number' || countsTime(field),
  );
  const across =
    keys.find(isTime) ?? keys.find(countsTime) ?? keys[0] ?? (hasTotals ? undefined : shown[0]);
  const x = asked.x ?? across?.name;
  const values = shown
    .filter((field) => field.type === 'number' && !keys.includes(field))
    .map(({ name }) => name)
    .filter((name) => name !== x && name !== asked.split);
  if (x === undefined || (!asked.y && values.length === 0)) return undefined;
  const other = keys.find(({ name }) => name !== x)?.name;
  const split = asked.x === undefined ? other : asked.split;
  return {
    kind: asked.kind ?? (across && countsTime(across) ? 'line' : 'bar'),
    x,
    y: asked.y ?? values,
    ...(split !== undefined && { split }),
  };
}
