import { describe } from '@mangler/core/internal';
import { constantOf, Fault, type Node } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import type { Loss } from './gaps.js';
import { survey } from './survey.js';

/** What a chain of `+` and `-` adds up. */
function termsOf(chain: Node): Node[] {
  const terms: Node[] = [];
  for (let open = [chain], node; (node = open.pop());) {
    if (node.type === 'binary' && /^[-+]$/.test(node.operator)) open.push(node.right, node.left);
    else terms.push(node);
  }
  return terms;
}

/** Both cures, for every field that may be empty, so that the next record does not fail for another. */
function curesFor(run: ReportRun, { node, empty, whole, isUnmatched }: Loss): string {
  const subject = isUnmatched ? empty : whole;
  const { parts } = survey(run, subject, undefined);
  const { fields, isField } = parts.get(subject)!;
  const areFields = termsOf(subject).every(
    (term) => parts.get(term)!.isField ?? constantOf(term) !== undefined,
  );
  const number = node.operator === '/' && empty === node.right ? 1 : 0;
  const defaults = areFields
    ? fields.map((field) => `(Number(${field}) ?? ${number})`).join(' and ')
    : `(Number(…) ?? ${number}) around each part that may be empty`;
  const cure = `To count it as ${number}, write ${defaults}`;
  // Inside a callback the fields are an item's, and a list has no `pick`.
  if (!fields.every((field) => field.startsWith('$'))) return cure;
  const filled = (isUnmatched && !isField ? ['…'] : fields).map((field) => `${field} != null`);
  return `${cure}; to leave such records out, write pick(${filled.join(' && ')}) first`;
}

/** Raises `'missing-term'` for a value that `sink` would lack. */
export function refuseLoss(run: ReportRun, loss: Loss, sink: string): void {
  const { node, value, empty, isUnmatched } = loss;
  const { fields, isField } = survey(run, empty, undefined).parts.get(empty)!;
  const cause = `${isField ? fields[0] : 'One side'} is empty${isUnmatched ? ', since its lookup found nothing' : ''}`;
  const problem = `${cause}, so ${node.operator} would lose ${describe(value)} from ${sink}. ${curesFor(run, loss)}`;
  const name = empty.type === 'member' ? constantOf(empty.key) : undefined;
  const field = typeof name === 'string' ? name : undefined;
  // By default the code is an error only here, which no list of codes can say.
  if (run.options.strict !== undefined)
    return run.notes.add('missing-term', node.place, problem, field);
  throw new Fault('argument', problem, node.place).about(field === undefined ? {} : { field });
}
