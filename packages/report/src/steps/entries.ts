import { describe } from '@mangler/core/internal';
import { constantOf, Fault, writeMember, type Node, type Place } from '@mangler/expr/internal';
import type { Allowed } from '../formulas/check-formula.js';
import { keyFrom } from '../formulas/field.js';
import { argumentFormula, isQuoted, toFormula, type Formula } from '../formulas/formula.js';
import { COLUMN_NAME, settingOf, toSetting } from '../formulas/setting.js';
import { withMadeColumn } from '../gaps/survey.js';
import type { ReportRun } from '../report-run.js';
import { seenAt, shapeAt, type Shape } from '../schema/shape.js';
import { traitsOf } from '../schema/traits-of.js';
import type { Site } from './step.js';

/** A value that has come further than this from its origin is learnt anew, which keeps planning linear. */
const MAX_KEYS = 50;

/** One `name: formula` of the object that `summarize` or `pivot` takes. */
export interface Entry {
  readonly name: Formula;
  readonly formula: Formula;
}

/** Refuses two columns of one name. */
export function checkNames(names: readonly string[], place: Place, advice: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.size === seen.add(name).size) {
      const problem = `Two columns would be named ${describe(name)}: ${advice}`;
      throw new Fault('collision', problem, place).about({ field: name });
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
    return { name: toSetting(COLUMN_NAME, key, trial), formula: toFormula(value, trial, allowed) };
  });
}

export function namesOf(entries: readonly Entry[], run: ReportRun): string[] {
  return entries.map(({ name }) => settingOf(COLUMN_NAME, name, run));
}

/** The shape of a formula's value, which lies at `keys` of a step's rows. */
export function shapeOfValue(
  { run, input, output }: Site,
  { body, path }: Formula,
  ...keys: string[]
): Shape {
  const shape = path?.reduce(
    (holder, { key }) => shapeAt(run, holder, keyFrom(run, key!)),
    input.shape,
  );
  const isNear = shape?.origins.every((origin) => origin.keys.length < MAX_KEYS);
  const made = withMadeColumn(run, isNear ? shape! : seenAt(output, ...keys), body, input.shape);
  return { ...made, traits: traitsOf(run, body, input.shape) };
}

/** The shape of each entry, by its name. */
export function shapesOf(entries: readonly Entry[], site: Site): Map<string, Shape> {
  const names = namesOf(entries, site.run);
  return new Map(
    entries.map(({ formula }, at) => {
      const shape = shapeOfValue(site, formula, names[at]!);
      // A key is no total, even if an earlier total made its values.
      const traits = { ...shape.traits, total: formula.calls.length > 0, isCell: false };
      return [names[at]!, { ...shape, traits }];
    }),
  );
}

/** A row with these values under these names. */
export function rowOf(
  run: ReportRun,
  names: readonly string[],
  values: readonly unknown[],
): object {
  const row = {};
  run.chargeEntries(names.length);
  for (let at = 0; at < names.length; at++) writeMember(run, row, names[at]!, values[at]);
  return row;
}
