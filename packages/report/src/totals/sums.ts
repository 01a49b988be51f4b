import { addNumbers, Sums, type FoldRun, type PartialSums } from '@mangler/aggregate/internal';
import type { SumElsewhere } from '@mangler/aggregate/internal';
import { describe, valueAt, type Vector } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import type { Cursor } from '../batches/cursor.js';
import { floatReader } from '../batches/floats.js';
import { cureForText } from '../formulas/mistakes.js';
import { finiteAt } from '../formulas/operands.js';
import type { ReportRun } from '../report-run.js';
import type { TotalCall } from './total-call.js';
import type { Total } from './total.js';

/** The sum of a group whose values are BigInts. */
interface Exact {
  readonly count: number;
  readonly sum: bigint;
}

/** The sums of some groups, as plain data. */
export interface SumState {
  readonly floats: PartialSums;
  readonly exact: ReadonlyMap<number, Exact>;
}

/** Has `aggregate`'s arithmetic pay this run, and refuse a value in a report's words. */
export function arithmeticRun(run: ReportRun, { name, place }: TotalCall): FoldRun {
  const refuse = (value: unknown, reason: string): Fault => {
    const advice =
      typeof value === 'string' && Number.isNaN(+value)
        ? `: ${cureForText(value, (inner) => `${name}(${inner})`)}`
        : '';
    return new Fault(
      'argument',
      `${name} cannot take ${describe(value)}, ${reason}${advice}`,
      place,
    );
  };
  return { subject: name, meter: run, refuse };
}

/** The sum of each group, or its mean. */
export class GroupSums implements Total<SumState> {
  readonly #floats = new Sums();
  readonly #exact = new Map<number, Exact>();
  readonly #floatsOf = floatReader();
  readonly #arithmetic: FoldRun;
  readonly #finite: (result: unknown) => unknown;

  constructor(
    run: ReportRun,
    call: TotalCall,
    private readonly isMean: boolean,
  ) {
    this.#arithmetic = arithmeticRun(run, call);
    this.#finite = finiteAt(run, call.place, call.name);
  }

  grow(groupCount: number): void {
    this.#floats.grow(groupCount);
  }

  add(groups: Int32Array, values: Vector | undefined, cursor: Cursor): void {
    const floats = this.#exact.size === 0 && this.#floatsOf(values!, cursor.end);
    if (floats) this.#floats.addAll(groups, floats, cursor.end);
    else cursor.each((at) => this.addOne(groups[at]!, valueAt(values!, at)));
  }

  addOne(group: number, value: unknown): void {
    if (typeof value === 'number' && this.#exact.size === 0) return this.#floats.add(group, value);
    const big = this.#exact.has(group);
    const tally = { count: big ? 1 : this.#floats.count(group), big };
    addNumbers(this.#arithmetic, tally, value, undefined, (_, number) => {
      if (typeof number === 'number') this.#floats.add(group, number);
      else this.#addExact(group, { count: 1, sum: number });
    });
  }

  result(group: number): unknown {
    const exact = this.#exact.get(group);
    if (exact) return this.isMean ? this.#finite(Number(exact.sum) / exact.count) : exact.sum;
    return this.#finite(this.isMean ? (this.#floats.mean(group) ?? null) : this.#floats.sum(group));
  }

  kinds(): string[] {
    return this.#exact.size > 0 ? ['bigint', 'number'] : [];
  }

  partial(): SumState {
    return { floats: this.#floats.partial(), exact: this.#exact };
  }

  merge({ floats, exact }: SumState, groupOf: Int32Array): void {
    this.#floats.merge(floats, groupOf);
    for (const [group, later] of exact) {
      if (groupOf[group]! >= 0) this.#addExact(groupOf[group]!, later);
    }
    // Where a group now has both kinds, one more BigInt is refused as any would be.
    for (const [group, { sum }] of this.#exact) {
      const tally = { count: this.#floats.count(group), big: false };
      addNumbers(this.#arithmetic, tally, sum, undefined, () => {});
    }
  }

  #addExact(group: number, { count, sum }: Exact): void {
    const before = this.#exact.get(group) ?? { count: 0, sum: 0n };
    this.#arithmetic.meter!.charge(10);
    this.#exact.set(group, { count: before.count + count, sum: before.sum + sum });
  }
}

/** The state of groups whose numbers were added elsewhere. */
export function sumStateOf(groups: readonly SumElsewhere[]): SumState {
  const sums = new Sums();
  sums.grow(groups.length);
  groups.forEach((sum, group) => sums.addSum(group, sum));
  return { floats: sums.partial(), exact: new Map() };
}
