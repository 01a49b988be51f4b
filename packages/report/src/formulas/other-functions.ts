// The functions of reports that give neither a number nor a date.
import { isReference, standsFor } from '@mangler/core/internal';
import { constantOf, Fault, toText } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import type { Global, Named, OwnFunction } from './number-functions.js';

export const OTHER_FUNCTIONS: Readonly<Record<string, OwnFunction>> = {
  proper: { least: 1, most: 1, usage: 'proper($.name)', compile: proper },
  table: { least: 1, most: 1, usage: 'table("rules")', compile: table },
};

function proper(run: ReportRun): Global {
  return (_, [given]) => {
    const value = isReference(given) ? standsFor(given) : given;
    if (run.isMissing(value)) return null;
    if (isReference(value)) throw Fault.wrongKind('proper', 'text', value);
    const text = toText(run, value);
    run.charge(10 + 4 * text.length);
    return text
      .trim()
      .replace(/\s+/g, ' ')
      .replace(
        /(\p{L})[\p{L}\p{M}]*/gu,
        (word, first: string) =>
          // The whole word is made small, since a Greek sigma has another form at the end of one.
          first.toUpperCase() + word.toLowerCase().slice(first.toLowerCase().length),
      );
  };
}

function table(run: ReportRun, node: Named): Global {
  const [item] = node.type === 'call' ? node.items : [];
  const name = item?.spread === false && constantOf(item.value);
  if (typeof name === 'string') return () => run.listed(name);
  const problem = `A table's name is text in quotes, with no variable in it, as in table("rules")`;
  throw Fault.syntax(problem, node.place);
}
