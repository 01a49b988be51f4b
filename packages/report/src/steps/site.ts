import { Cursor } from '../batches/cursor.js';
import { Lookout } from '../schema/lookout.js';
import type { Site, StepNode } from './step.js';

/** The place of the step at an index of a plan. */
export function siteAt(
  steps: readonly StepNode[],
  at: number,
  shared: Pick<Site, 'run' | 'names' | 'input' | 'canSpill' | 'operatorAt'>,
): Site {
  return {
    ...shared,
    // A copy of a row would no longer be known as its group's.
    ...(steps[at]!.rolledUp && { canSpill: () => false }),
    output: new Lookout(shared.run, at + 1),
    inner: new Lookout(shared.run, at + 1, true),
    next: steps[at + 1],
    cursor: new Cursor(),
    learnt: new Map(),
  };
}
