import { ManglerError, runReport } from '@mangler/mangler';

/** Times in milliseconds, or else the position of the first value that is no date. */
export type Times = { readonly times: readonly number[] } | { readonly failedAt: number };

/** Reads dates as a report does, so that the chart and the script agree on what one is. */
export function timesOf(values: readonly unknown[]): Times {
  let at = -1;
  // A report takes some numbers for dates, but here they are numbers.
  const nextValue = (): unknown => (typeof values[++at] === 'number' ? 'a number' : values[at]);
  try {
    const options = { functions: { nextValue }, maxSteps: Infinity };
    const { rows } = runReport<string>('select(dateTime(nextValue()))', values, null, options);
    const times = rows.map((text, row) => {
      // `dateTime` ends at the second.
      const fraction = /:\d\d(\.\d+)/.exec(String(values[row]))?.[1] ?? '';
      return Date.parse(`${text}${fraction}Z`);
    });
    const failedAt = times.findIndex(Number.isNaN);
    return failedAt < 0 ? { times } : { failedAt };
  } catch (error) {
    if (error instanceof ManglerError) return { failedAt: at };
    throw error;
  }
}
