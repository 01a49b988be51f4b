import { MAX_DEPTH, tooDeep } from '@mangler/core/internal';
import { Fault } from './fault.js';

const BASE_STEPS = 20_000_000;
const STEPS_PER_RECORD = 1000;

/**
 * What the lambdas and steps of one run share, above all its budget.
 *
 * Charges are set so that a step stands for at most about 100 ns and 30 bytes. That is what makes
 * the default budget a promise about time and memory.
 */
export interface Run {
  left: number;
  /** Without it, the budget grows with each record that is read. */
  readonly maxSteps: number | undefined;
  readonly allowRegex: boolean | undefined;
  /** The values of a script's variables, by their number. */
  readonly variables: readonly unknown[];
  /** The locale formatters that the run has paid for. */
  formatters: Map<string, unknown> | undefined;
}

/** Starts a run with a full budget. */
export function startRun(
  { maxSteps, allowRegex }: { readonly maxSteps?: number; readonly allowRegex?: boolean },
  variables: readonly unknown[] = [],
): Run {
  return { left: maxSteps ?? BASE_STEPS, maxSteps, allowRegex, variables, formatters: undefined };
}

/** Adds the allowance for records read from the source. */
export function allowRecords(run: Run, count: number): void {
  if (run.maxSteps === undefined) run.left += count * STEPS_PER_RECORD;
}

function overBudget({ maxSteps }: Run): Fault {
  const budget = maxSteps ?? `${BASE_STEPS} plus ${STEPS_PER_RECORD} for each record`;
  return new Fault('limit', `This takes too many steps: maxSteps is ${budget}`);
}

/** Pays for work that is about to be done. */
export function charge(run: Run, steps: number): void {
  // Negated, so that a NaN could not switch the budget off.
  if (!((run.left -= steps) >= 0)) throw overBudget(run);
}

/** Pays for reading a text, which is also when an engine lays out one that was joined lazily. */
export function chargeText(run: Run, text: string): void {
  charge(run, text.length >> 3);
}

/** Pays for listing or copying the entries of an object. Large ones are far slower for each. */
export function chargeEntries(run: Run, count: number): void {
  charge(run, 4 + count * (count > 128 ? 12 : 2));
}

/** Pays for entering a container at this depth, with a look through its ancestors. */
export function chargeDepth(run: Run, depth: number, maxDepth: number = MAX_DEPTH): void {
  if (depth > maxDepth) throw new Fault('limit', tooDeep().message);
  charge(run, 4 + (depth >> 3));
}
