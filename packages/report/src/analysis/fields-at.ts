import { constantOf, type PathRead } from '@mangler/expr/internal';
import type { ReportOptions } from '../options.js';
import type { ReportRun } from '../report-run.js';
import { NameChecks } from '../schema/name-checks.js';
import { shapeAt, type Shape } from '../schema/shape.js';
import { checkSteps } from './problems.js';

/** Stands in a script for the name that is being typed. */
export const WANTED = '_wanted_here_';

/** The shape that `WANTED` is read from in a script, by the steps' own account of what they read. */
export function holderIn(script: string, options: ReportOptions): Shape | undefined {
  let holder: Shape | undefined;
  class Search extends NameChecks {
    override watch(start: Shape, reads: readonly PathRead[]): void {
      holder ??= reads.map(({ steps }) => holderOn(this.run, start, steps)).find(Boolean);
    }
  }
  checkSteps(script, options, Search);
  return holder;
}

function holderOn(run: ReportRun, start: Shape, steps: PathRead['steps']): Shape | undefined {
  const keys = steps.map(({ key }) => constantOf(key) as string | number | undefined);
  const end = keys.indexOf(WANTED);
  if (end < 0) return undefined;
  return keys.slice(0, end).reduce((shape, key) => shapeAt(run, shape, key), start);
}
