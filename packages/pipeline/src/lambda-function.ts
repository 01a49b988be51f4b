import { wrongKind } from '@mangler/core/internal';
import { prepare, publish, Run, toFunction } from '@mangler/expr/internal';
import { readOptions, type PipelineOptions } from './options.js';
import type { Records } from './engine/stage.js';

/** Gives the function for a lambda: a function as it is, and for none the identity. */
export interface LambdaMaker {
  <Given extends (...args: never[]) => unknown>(source: Given): Given;
  (source?: string | ((...args: never[]) => unknown) | null): (...args: unknown[]) => unknown;
}

/** The function for a lambda. Given `records`, they are its `this`. Each call is one run. */
export function lambdaFunction(
  source: unknown,
  options: PipelineOptions,
  records?: Records,
): unknown {
  if (typeof source === 'function') return source;
  if (source === undefined || source === null || source === '') return (record: unknown) => record;
  if (typeof source !== 'string') throw wrongKind('A lambda', 'a function or a string', source);
  const known = records && new Map();
  try {
    return toFunction(prepare(source, options), (receiver) => {
      const run = new Run(options);
      run.allowRecords(records?.length ?? 0);
      return { run, records: records ?? receiver, known };
    });
  } catch (error) {
    throw publish(error);
  }
}

/** `Aggregate.lambda`. It lives here because a static field would stay in every bundle. */
export const staticLambda: LambdaMaker & { selfSymbol: string } = /* @__PURE__ */ Object.assign(
  ((source: unknown) => lambdaFunction(source, withDefaults('Aggregate.lambda'))) as LambdaMaker,
  { selfSymbol: '$' },
);

/** The options in force now, checked. */
export function withDefaults(caller: string, options?: PipelineOptions): PipelineOptions {
  const { selfSymbol } = staticLambda;
  return readOptions(caller, { selfSymbol, ...readOptions(caller, options) });
}
