import type { Declaration } from '@mangler/script/internal';
import type { StepNode } from '../steps/step.js';

/** A script, checked. It holds nothing of any run, and survives `structuredClone`. */
export interface Plan {
  readonly steps: readonly StepNode[];
  readonly variables: readonly Declaration[];
  readonly tables: readonly string[];
}
