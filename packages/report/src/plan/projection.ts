import type { FieldPath, Projection } from '@mangler/core/internal';
import { namedPath } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import type { Reads } from '../steps/step.js';

/** Some fields, each with those of its own that are wanted, or `true` for all. */
type Wanted = Map<string, Wanted> | true;

function withPath(wanted: Wanted | undefined, path: FieldPath, at = 0): Wanted {
  if (wanted === true || at === path.length) return true;
  const fields = wanted ?? new Map<string, Wanted>();
  return fields.set(path[at]!, withPath(fields.get(path[at]!), path, at + 1));
}

function pathsIn(wanted: Wanted, above: FieldPath): FieldPath[] {
  return wanted === true
    ? [above]
    : [...wanted].flatMap(([name, inner]) => pathsIn(inner, [...above, name]));
}

/** The fields of the source that can make a difference to the result, from what each step reads. */
export function projectionOf(steps: readonly Reads[], run: ReportRun): Projection {
  let wanted: Wanted = true;
  for (const { paths, also = [], handsOn, makes = [] } of [...steps].reverse()) {
    if (!handsOn) wanted = new Map();
    if (wanted !== true) for (const name of makes) wanted.delete(name);
    for (const path of [...paths.map(({ steps }) => namedPath(run, steps)), ...also]) {
      wanted = withPath(wanted, path);
    }
  }
  return wanted === true ? 'all' : pathsIn(wanted, []);
}
