import { describe } from '@mangler/core/internal';
import { constantOf, Fault, writeMember, type Node, type Place } from '@mangler/expr/internal';
import type { Allowed } from '../formulas/check-formula.js';
import { argumentFormula, Formula, isQuoted } from '../formulas/formula.js';
import { nameSetting, type Setting } from '../formulas/setting.js';
import type { Keys } from '../notes/field-watch.js';
import { keyFrom, type Origin } from '../records/flow.js';
import type { ReportRun } from '../report-run.js';

/** One `name: formula` of the object that `summarize` or `pivot` takes. */
export interface Entry {
  readonly name: Setting<string>;
  readonly formula: Formula;
}

/** Refuses two columns of one name. */
export function checkNames(names: readonly string[], place: Place, advice: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.size === seen.add(name).size) {
      throw new Fault(
        'collision',
        `Two columns would be named ${describe(name)}: ${advice}`,
        place,
      );
    }
  }
}

/** Refuses an object that writes one name twice, which would lose the first. */
export function checkWrittenNames(node: Node): void {
  if (node.type !== 'object') return;
  const names = node.items.map(({ key }) => constantOf(key) as string | number | undefined);
  checkNames(names.filter((name) => name !== undefined).map(String), node.place, 'rename one');
}

/** The entries of an object that has no spread. */
export function entriesOf(
  step: string,
  usage: string,
  node: Node,
  trial: ReportRun,
  allowed: Allowed,
): Entry[] {
  if (isQuoted(node)) argumentFormula(step, node, trial);
  if (node.type !== 'object') {
    throw Fault.syntax(
      `${step} needs braces here, with a name for each column, as in ${usage}`,
      node.place,
    );
  }
  checkWrittenNames(node);
  return node.items.map(({ key, value }) => {
    if (!key) {
      throw Fault.syntax(`${step} takes no "...": name each column, as in ${usage}`, value.place);
    }
    return { name: nameSetting(key, trial), formula: new Formula(value, trial, allowed) };
  });
}

/** A row with these values under these names. */
export function rowOf(
  run: ReportRun,
  names: readonly string[],
  values: readonly unknown[],
): object {
  const row = {};
  run.chargeEntries(names.length);
  names.forEach((name, at) => writeMember(run, row, name, values[at]));
  return row;
}

/** Where keys below a column come from, if the column's formula is no more than a path. */
export function originBelow(
  run: ReportRun,
  formula: Formula,
  [, ...rest]: Keys,
): Origin | undefined {
  if (rest.length === 0) return 'known';
  const { path } = formula;
  return path && { keys: [...path.map(({ key }) => keyFrom(run, key!)), ...rest] };
}
