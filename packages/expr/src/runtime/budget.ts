import { checkDepth, type Meter } from '@mangler/core/internal';
import { asFault, Fault } from './fault.js';

const BASE_STEPS = 20_000_000;
const STEPS_PER_RECORD = 1000;

/**
 * What the lambdas and steps of one run share, above all its budget.
 *
 * Charges are set so that a step stands for at most about 100 ns and 30 bytes. That is what makes
 * the default budget a promise about time and memory.
 */
export class Run implements Meter {
  readonly allowRegex: boolean | undefined;
  /** The values of a script's variables, by their number. */
  variables: readonly unknown[] = [];
  /** The locale formatters that the run has paid for. */
  formatters: Map<string, unknown> | undefined;
  private left: number;
  /** Without it, the budget grows with each record that is read. */
  private readonly maxSteps: number | undefined;

  constructor(options: { readonly maxSteps?: number; readonly allowRegex?: boolean }) {
    this.allowRegex = options.allowRegex;
    this.maxSteps = options.maxSteps;
    this.left = options.maxSteps ?? BASE_STEPS;
  }

  /** Adds the allowance for records read from the source. */
  allowRecords(count: number): void {
    if (this.maxSteps === undefined) this.left += count * STEPS_PER_RECORD;
  }

  charge(steps: number): void {
    // Negated, so that a NaN could not switch the budget off.
    if (!((this.left -= steps) >= 0)) throw this.overBudget();
  }

  /** Pays for reading a text, which is also when an engine lays out one that was joined lazily. */
  chargeText(text: string): void {
    this.charge(text.length >> 3);
  }

  /** Pays for listing or copying the entries of an object. Large ones are far slower for each. */
  chargeEntries(count: number): void {
    this.charge(4 + count * (count > 128 ? 12 : 2));
  }

  /**
   * Pays for entering a container at this depth, with a look through its ancestors. It may lie
   * `spare` levels past the limit.
   */
  chargeDepth(depth: number, spare = 0): void {
    try {
      checkDepth(depth - spare);
    } catch (error) {
      throw asFault(error);
    }
    this.charge(4 + (depth >> 3));
  }

  private overBudget(): Fault {
    const budget = this.maxSteps ?? `${BASE_STEPS} plus ${STEPS_PER_RECORD} for each record`;
    return new Fault('limit', `This takes too many steps: maxSteps is ${budget}`);
  }
}
