// The first arguments of a step that matches records with a table's.
import { Fault, type Node } from '@mangler/expr/internal';
import type { Call } from '@mangler/script/internal';
import { argumentFormula, type Formula } from '../formulas/formula.js';
import { literalText } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';

export interface TableKeys {
  readonly table: string;
  readonly key: Formula;
  readonly tableKey: Formula;
}

/** How many parts a key has, if it is written as a list. */
function partsIn({ body }: Formula): number | undefined {
  if (body.type !== 'array' || body.items.some(({ spread }) => spread)) return undefined;
  return body.items.length;
}

export function parseTableKeys(
  { name, args }: Call<Node>,
  trial: ReportRun,
  usage: string,
): TableKeys {
  const table = literalText("A table's name", usage, args[0]!);
  const key = argumentFormula(name, args[1]!, trial);
  // As SQL has the condition of such a join.
  const condition = name === 'joinAsOf' ? /^([=!]=|[<>])/ : /^[=!]=/;
  if (key.body.type === 'binary' && condition.test(key.body.operator)) {
    const problem = `${name} takes the record's key and the table's key with a comma between them, as in ${usage}`;
    throw Fault.syntax(problem, key.body.place);
  }
  return { table, key, tableKey: args[2] ? argumentFormula(name, args[2], trial) : key };
}

/** Refuses two lists of different lengths, which nothing could match. */
export function checkParts({ key, tableKey }: TableKeys): void {
  const [ours, theirs] = [partsIn(key), partsIn(tableKey)];
  if (ours === undefined || theirs === undefined || ours === theirs) return;
  const problem = `The record's key has ${ours} parts and the table's has ${theirs}: give both the same, in the same order`;
  throw Fault.syntax(problem, tableKey.body.place);
}
