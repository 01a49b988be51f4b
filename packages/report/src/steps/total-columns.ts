import { describe, parseDecimal, totalWordIn } from '@mangler/core/internal';
import { Fault, readMember } from '@mangler/expr/internal';
import { spellField } from '../formulas/spell-field.js';
import type { ReportRun } from '../report-run.js';

/** What may stand beside a total's word in a name that means nothing else. */
const PERIOD = /^(?:[\W\d_]|[qh]\d|fy|ytd|year(?:ly)?|annual|jahr(?:es)?|all|row)*$/i;

/** The name of a stretch of months, which may stand beside those months. */
const SPAN = /^[\W\d_]*(?:[qh][1-4]|[yq]td|fy|(?:full )?year(?: to date)?|annual)[\W\d_]*$/i;

/** Whether a record's value at one key is the sum of two or more at the others. */
function sumsOthers(run: ReportRun, record: object, keys: readonly string[], own: string): boolean {
  const numberAt = (key: string): number => {
    const value = readMember(run, record, key);
    return typeof value === 'number'
      ? value
      : typeof value === 'string'
        ? parseDecimal(value.slice(0, 40))
        : NaN;
  };
  run.charge(4 * keys.length);
  const others = keys
    .filter((key) => key !== own)
    .map(numberAt)
    .filter(Boolean);
  const sum = others.reduce((a, b) => a + b, 0);
  return others.length > 1 && Math.abs(sum - numberAt(own)) <= Math.abs(sum) * 1e-9;
}

/**
 * Makes the check that `unpivot` turns no total into a row beside its parts, which would count them
 * twice. A name such as `Total cost` or `Q1` may be a measure of its own, so there the numbers decide.
 */
export function checkTotalColumns(
  run: ReportRun,
  kept: ReadonlySet<string>,
): (record: object, keys: readonly string[]) => void {
  let lastKeys: readonly string[] | undefined;
  let suspects: { name: string; isPlain: boolean; parts: readonly string[] }[] = [];
  return (record, keys) => {
    if (keys !== lastKeys) {
      run.charge(10 * keys.length);
      const opened = (lastKeys = keys).filter((key) => !kept.has(key));
      const isSpan = (name: string): boolean => name.length <= 100 && SPAN.test(name);
      const months = opened.filter((name) => !isSpan(name));
      let sinceSpan: string[] = [];
      suspects = opened.flatMap((name) => {
        if (isSpan(name)) {
          const before = sinceSpan;
          sinceSpan = [];
          return [before, months].map((parts) => ({ name, isPlain: false, parts }));
        }
        sinceSpan.push(name);
        const rest = name.length <= 100 ? totalWordIn(name) : undefined;
        return rest === undefined ? [] : { name, isPlain: PERIOD.test(rest), parts: opened };
      });
      // With nothing but totals, there are no parts to count twice.
      if (new Set(suspects.map(({ name }) => name)).size === opened.length) suspects = [];
    }
    const found = suspects.find(
      ({ name, isPlain, parts }) => isPlain || sumsOthers(run, record, parts, name),
    );
    if (!found) return;
    const field = spellField(found.name);
    const problem = `The column ${describe(found.name)} looks like a total, which would be counted beside its parts: keep it, as in unpivot(…, ${field}), or if it is none, give it another name with select(…) first`;
    throw new Fault('argument', problem).about({ field: found.name });
  };
}
