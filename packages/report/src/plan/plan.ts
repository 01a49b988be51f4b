import type { StepNode } from '../steps/step.js';
import type { TypedDeclaration } from '../variables/report-variables.js';

/** A script, checked. It holds nothing of any run, and survives `structuredClone`. */
export interface Plan {
  readonly steps: readonly StepNode[];
  readonly variables: readonly TypedDeclaration[];
  readonly tables: readonly string[];
}
