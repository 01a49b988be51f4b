import type { Bound, Run } from '@mangler/expr/internal';

export type Records = readonly unknown[];

/** One step in one run, as the step sees it. */
export interface Context<Setting = unknown> {
  readonly run: Run;
  /** What the language keeps for the run. */
  readonly setting: Setting;
  /** Whether lambdas before this step built records, which are then paid for when handed out. */
  readonly built: boolean;
  /** The record being worked on, counted from 1 in the step's input; 0 where there is none. */
  record: number;
}

/**
 * A step at work. It is given its input in batches, and returns the records that are ready. An
 * array arrives as one batch and a stream as many, so one loop serves both.
 */
export interface Stage {
  readonly feed: (batch: Records, isLast: boolean) => Records;
  /** Set once no further input can change the output. */
  isDone?: boolean;
  /** Set where much of the work comes at the end, when a stream's records are gone. */
  readonly holds?: boolean;
}

/** A lambda argument: a function of the host's, or a compiled string. */
export interface Callable {
  readonly parameters: number;
  readonly usesThis: boolean;
  /** Whether it is the reducer `_, all, more => all.concat(more)`. */
  readonly appends?: boolean;
  readonly bind: (run: Run, records: Records) => Bound;
}

/** A stage that holds all its input, and works on it at the end. */
export function holding(work: (records: Records) => Records): Stage {
  const held: unknown[] = [];
  return {
    holds: true,
    feed(batch, isLast) {
      if (isLast && held.length === 0) return work(batch);
      for (const record of batch) held.push(record);
      return isLast ? work(held) : [];
    },
  };
}

/** Starts a stage with its lambdas bound: at once, or at the end if one needs all the records. */
export function withLambdas(
  { run }: Context,
  lambdas: readonly (Callable | undefined)[],
  start: (...bound: Bound[]) => Stage,
): Stage {
  const startOn = (records: Records): Stage =>
    start(...lambdas.map((lambda) => lambda?.bind(run, records) ?? ((record: unknown) => record)));
  return lambdas.some((lambda) => lambda?.usesThis)
    ? holding((records) => startOn(records).feed(records, true))
    : startOn([]);
}

/** Feeds a stage, which pays a step for each record. */
export function feed(context: Context, stage: Stage, batch: Records, isLast: boolean): Records {
  context.run.charge(batch.length);
  return stage.feed(batch, isLast);
}
