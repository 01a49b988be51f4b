import { OPEN_SCHEMA, type Schema } from '@mangler/core/internal';
import type { ReadOptions } from './read-options.js';
import { Reading } from './reading.js';
import { schemaOf, type ColumnPlan, type TablePlan } from './table/plan.js';
import type { ReadSource } from './text/chunks.js';

/**
 * What the sample of a file settles, if it is a table with rows. It raises nothing about one column,
 * and closes the source. The options must have been checked.
 */
export async function planOfTable(
  source: ReadSource,
  options: ReadOptions,
): Promise<TablePlan | undefined> {
  const reading = new Reading('readRecords', source, options);
  try {
    return await (await reading.open()).plan?.();
  } catch (error) {
    throw reading.named(error);
  } finally {
    await reading.close();
  }
}

/** The one value that is shown, if there is just one. */
function agreed<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const [value, other] = new Set(values.filter((one) => one !== undefined));
  return other === undefined ? value : undefined;
}

/** The names of the columns that have one currency here and another there. */
function inSeveralCurrencies(plans: readonly TablePlan[]): Set<string> {
  const first = new Map<string, string>();
  const names = new Set<string>();
  for (const { name, unit } of plans.flatMap(({ columns }) => columns)) {
    if (!unit || unit === '%') continue;
    if ((first.get(name) ?? unit) === unit) first.set(name, unit);
    else names.add(name);
  }
  return names;
}

/**
 * For each of several files that are read as one, its schema and the options with which it agrees with
 * the others. An order of dates that one shows holds for all, and a decimal mark for those with the same
 * separator. A column in several currencies stays text, as it does within one file.
 */
export function settleTogether(
  given: readonly (TablePlan | undefined)[],
): { schema: Schema; options: ReadOptions }[] {
  const plans = given.filter((plan) => plan !== undefined);
  const order = agreed(plans.map(({ evidence }) => evidence.order));
  const asText = inSeveralCurrencies(plans);
  const marks = new Map<string, TablePlan['evidence']['proven']>();
  for (const { separator, proven } of plans.map(({ evidence }) => evidence))
    marks.set(separator, [...new Set([...(marks.get(separator) ?? []), ...proven])]);

  return given.map((plan) => {
    if (!plan) return { schema: OPEN_SCHEMA, options: {} };
    const { columns, evidence, settings } = plan;
    const mark = agreed(marks.get(evidence.separator)!);
    const takesMark = columns.every((one) => !one.isMarkSure || one.mark === mark);
    const takesOrder = columns.every((one) => (one.order ?? order) === order);
    const isText = ({ name, given }: ColumnPlan): boolean => !given && asText.has(name);
    const texts = columns.filter(isText).map(({ name }) => [name, 'text'] as const);
    const options = {
      ...(mark && takesMark && !evidence.proven[0] && !settings.numbers && { numbers: mark }),
      ...(order && takesOrder && !evidence.order && !settings.dates && { dates: order }),
      ...(texts[0] && { types: Object.fromEntries(texts) }),
    };
    const retyped = columns.map((column): ColumnPlan => {
      if (isText(column)) return { ...column, type: 'text', format: undefined };
      const isOrdered = options.dates && column.remarks.some(({ kind }) => kind === 'order');
      return isOrdered ? { ...column, type: 'date' } : column;
    });
    return { schema: schemaOf({ ...plan, columns: retyped }), options };
  });
}
