import type { SumElsewhere } from '@mangler/aggregate/internal';
import {
  extremeStatesOf,
  sumStateOf,
  type ReportRun,
  type SummaryState,
} from '@mangler/report/internal';
import type { Summary } from './description.js';

/** Documents with one key, as the server has totalled them. */
export interface Group {
  readonly keys: readonly unknown[];
  readonly size: number;
  /** For each total, how many values it took, and their sum, or the least or greatest of them. */
  readonly totals: readonly { readonly count: number; readonly value: unknown }[];
}

/** The server's groups, in the order of their first documents, as the state that `summarize` merges. */
export function stateOf(groups: readonly Group[], summary: Summary, run: ReportRun): SummaryState {
  const totals = summary.totals.map(({ name }, at) => {
    const parts = groups.map((group) => group.totals[at]!);
    if (name === 'sum' || name === 'avg') {
      return sumStateOf(parts.map(({ value }) => value as SumElsewhere));
    }
    if (name !== 'min' && name !== 'max') return parts.map(({ count }) => count);
    return extremeStatesOf(
      run,
      name === 'min' ? 1 : -1,
      parts.map(({ value }) => value),
    );
  });
  const keys = summary.keys.map((_, at) => groups.map((group) => group.keys[at]));
  return { groupCount: groups.length, keys, totals };
}
