// Without generated code, each closure that is called costs more than the work in it. So the commonest
// formula, a field alone, is one closure.
import { intern } from '@mangler/core/internal';
import { constantOf, type Bound, type Node } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';

/** As the compiler charges for `$.name`. */
const STEPS_PER_FIELD = 3;

/** The name in `$.name`, unless a plain object could inherit it. */
export function fieldOf(node: Node): string | undefined {
  if (node.type !== 'member' || node.left.type !== 'parameter') return undefined;
  const name = constantOf(node.key);
  return typeof name === 'string' && !(name in Object.prototype) ? intern(name) : undefined;
}

/** Reads a field of a plain object, and leaves other records to `general`. */
export function fieldReader(run: ReportRun, field: string, general: Bound): Bound {
  return (record) => {
    if (!run.isPlain(record)) return general(record);
    run.charge(STEPS_PER_FIELD);
    const value = record[field];
    return typeof value === 'function' ? undefined : value;
  };
}
