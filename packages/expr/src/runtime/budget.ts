import { isArray } from '@mangler/core';
import { checkDepth, type Batch, type Meter } from '@mangler/core/internal';
import { createAppraiser, stepsForSize, type Size } from './earnings.js';
import { Fault } from './fault.js';

const BASE_STEPS = 20_000_000;
const STEPS_PER_RECORD = 1000;

/** Looking a record up in a list variable is an ordinary job, so each record earns for that too. */
const STEPS_PER_LISTED = 10;
const MAX_FOR_LISTS = 10_000;

/** A record that earns more than this by its size may well need it. */
const LARGE_RECORD = 5000;
const RECORDS_BETWEEN_SAMPLES = 64;

const NOTHING: Size = { values: 0, characters: 0 };

/** Records, or a batch that builds them only if they have to be measured. */
type Measurable = readonly unknown[] | Batch;

function recordsIn(given: Measurable): readonly unknown[] {
  return 'rows' in given && !isArray(given) ? given.rows() : given;
}

/**
 * What the lambdas and steps of one run share, above all its budget.
 *
 * Charges are set so that a step stands for at most about 100 ns and 30 bytes. That is what makes
 * the default budget a promise about time and memory. Work is charged before it is done, at its worst case.
 *
 * What a script builds earns nothing, and nor do the arguments of a function from `compileLambda`. Records
 * are measured only when the budget runs low. A stream cannot go back to its records, so where a step holds
 * them for the end it measures a sample, and every one for as long as they are large. Large records that
 * are scattered among small ones may then earn less than in an array.
 */
export class Run implements Meter {
  readonly allowRegex: boolean | undefined;
  /** The values of a script's variables, by their number. */
  variables: readonly unknown[] = [];
  /** The locale formatters that the run has paid for. */
  formatters: Map<string, unknown> | undefined;
  /** Whether the host's code runs between batches, and may change what earlier ones held. */
  isStream = false;
  /** How many batches of a stream have gone by. */
  batchesPassed = 0;
  /** The steps that have been charged. */
  spent = 0;
  #allowed: number;
  /** Up to here, a charge needs no closer look. */
  #checkAt = 0;
  /** Without it, the budget grows with each record that is read. */
  readonly #maxSteps: number | undefined;
  #perRecord: number | undefined;
  /** The records that have not yet earned by their size. Few runs need that, so it is put off. */
  readonly #unmeasured: Measurable[] = [];
  #appraise: ReturnType<typeof createAppraiser> | undefined;
  #untilSample = 0;

  constructor(options: { readonly maxSteps?: number; readonly allowRegex?: boolean }) {
    this.allowRegex = options.allowRegex;
    this.#maxSteps = options.maxSteps;
    this.#allowed = options.maxSteps ?? BASE_STEPS;
  }

  /** What is left of the budget, before any records are measured. */
  get stepsLeft(): number {
    return this.#allowed - this.spent;
  }

  /**
   * Adds the allowance for records that the host gave, never for any that a script built. Given the
   * records, and not just their number, it keeps them, and large ones earn more. `unread` is what a
   * reader left out of them.
   */
  allowRecords(records: Measurable | number, unread: Size = NOTHING): void {
    if (this.#maxSteps !== undefined) return;
    if (typeof records !== 'number') {
      this.#unmeasured.push(records);
      records = records.length;
    }
    this.#allowed += stepsForSize(unread);
    this.#perRecord ??= Math.min(
      MAX_FOR_LISTS,
      this.variables.reduce<number>(
        (sum, value) => sum + (isArray(value) ? value.length * STEPS_PER_LISTED : 0),
        0,
      ),
    );
    this.#allowed += records * (STEPS_PER_RECORD + this.#perRecord);
  }

  /** Adds steps that records have earned in another run. */
  allow(steps: number): void {
    this.#allowed += steps;
  }

  /**
   * Lets go of a stream's batch, which cannot be measured later. So it is measured now if the run is
   * eating into its base, or if a step `holds` work for the end and samples show large records.
   */
  release(batch: Measurable, holds: boolean): void {
    this.batchesPassed++;
    const at = this.#unmeasured.lastIndexOf(batch);
    if (at < 0) return;
    this.#unmeasured.splice(at, 1);
    if (!holds && this.stepsLeft >= BASE_STEPS) return;
    for (const record of recordsIn(batch)) {
      if (this.stepsLeft >= BASE_STEPS && this.#untilSample-- > 0) continue;
      this.#untilSample = this.#earn(record) > LARGE_RECORD ? 0 : RECORDS_BETWEEN_SAMPLES;
    }
  }

  charge(steps: number): void {
    // Negated, so that a NaN could not switch the budget off.
    if (!((this.spent += steps) <= this.#checkAt)) this.#check();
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
      throw Fault.from(error);
    }
    this.charge(4 + (depth >> 3));
  }

  /** Pays for passing over the holes that an array may have. V8 stores none in a longer one. */
  chargeHoles(value: unknown): void {
    if (isArray(value)) this.charge(value.length > 2 ** 25 ? 100 : value.length >> 3);
  }

  /** Called before a Date becomes text, for a language that refuses that. */
  checkDateAsText(): void {}

  #earn(record: unknown): number {
    const steps = (this.#appraise ??= createAppraiser())(record, this.isStream);
    this.#allowed += steps;
    return steps;
  }

  /** Called as the steps go by, for a run that can also end in another way. Gives the steps until the next call. */
  protected pause(): number {
    return Infinity;
  }

  #check(): void {
    if (!(this.spent <= this.#allowed)) this.#runOut();
    this.#checkAt = Math.min(this.#allowed, this.spent + this.pause());
  }

  #runOut(): void {
    for (const batch of this.#unmeasured.splice(0))
      for (const record of recordsIn(batch)) this.#earn(record);
    if (this.stepsLeft >= 0) return;
    const budget =
      this.#maxSteps ?? `${BASE_STEPS} plus ${STEPS_PER_RECORD} or more for each record`;
    const problem = 'This takes too many steps: ';
    throw new Fault('limit', `${problem}maxSteps is ${budget}`).about({
      option: 'maxSteps',
      parts: [problem, { option: 'maxSteps' }, ` is ${budget}`],
    });
  }
}
