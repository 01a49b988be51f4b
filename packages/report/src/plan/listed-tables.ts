// The tables that formulas take as lists, with `table("rules")`.
import { getOwn } from '@mangler/core/internal';
import { constantOf, placed, visitNodes, type Node } from '@mangler/expr/internal';
import { partOf } from '../formulas/formula.js';
import type { ReportOptions } from '../options.js';
import { tableShape } from '../schema/declared-shape.js';
import { Lookout } from '../schema/lookout.js';
import { seenAt } from '../schema/shape.js';
import type { ListedTable, Site, StepNode } from '../steps/step.js';

/** Each use of a table in a step's arguments, which have been checked. */
export function listedTablesIn(args: readonly Node[], options: ReportOptions): ListedTable[] {
  if (getOwn(options.functions ?? {}, 'table')) return [];
  return args.flatMap((argument) => {
    const uses = new Map<Node, ListedTable & { paths: ListedTable['paths'][number][] }>();
    visitNodes(argument, (node) => {
      if (node.type !== 'call' || node.name !== 'table') return;
      const name = constantOf(node.items[0]!.value) as string;
      uses.set(node, { name, place: node.place, paths: [] });
    });
    for (const path of uses.size > 0 ? partOf(argument).paths : []) {
      uses.get(path.root)?.paths.push(path);
    }
    return [...uses.values()];
  });
}

/** Refuses such a table that is not given, and checks the names that are read from it. */
export function watchListedTables({ listed = [] }: StepNode, { run, names }: Site): void {
  for (const { name, place, paths } of listed) {
    try {
      const list = seenAt(new Lookout(run, 0, true, [run.table(name)]));
      names.watch({ ...list, item: tableShape(run, name) }, paths);
      run.earnForListing(name);
    } catch (error) {
      throw placed(error, place);
    }
  }
}
