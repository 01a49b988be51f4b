import { constantOf, toText, type Node, type NodeOf } from '@mangler/expr/internal';
import { Formula, isQuoted, type Observers } from '../formulas/formula.js';
import { nameSetting } from '../formulas/setting.js';
import type { Columns, Flow, ReportStage } from '../records/flow.js';
import { KeyList } from '../records/key-list.js';
import type { ReportRun } from '../report-run.js';
import { originBelow } from './entries.js';

type Item = NodeOf<'object'>['items'][number];

/** What a formula that makes rows tells of them, in one run. */
export interface RowShape extends Pick<ReportStage, 'wantColumns' | 'originOf'> {
  /** The nodes whose values name columns. */
  readonly observers?: Observers;
}

export function isFixedName(key: Node): boolean {
  return key.type === 'variable' || isQuoted(key) || constantOf(key) !== undefined;
}

function isPath(node: Node): boolean {
  while (node.type === 'member') node = node.left;
  return node.type === 'parameter';
}

/**
 * The columns of the rows that a formula makes, and where their fields come from. `input` is what
 * `$` stands for; it is not given where that is no record of the step's, as in `collect`.
 */
export function shapeOfRows(run: ReportRun, formula: Formula, input?: Flow): RowShape {
  const { body } = formula;
  if (input && body.type === 'parameter') {
    return { wantColumns: () => input.wantColumns(), originOf: (keys) => ({ keys }) };
  }
  if (body.type !== 'object') {
    return { originOf: (keys) => input && originBelow(run, formula, ['', ...keys]) };
  }

  const observers = new Map<Node, (value: unknown) => void>();
  const fixed = new Map<string, Node>();
  let spreadsRecord = false;
  const parts = body.items.map(({ key, value }: Item): (() => Columns) => {
    if (key && isFixedName(key)) {
      const name = nameSetting(key, run)(run);
      fixed.set(name, value);
      return () => () => [name];
    }
    if (!key && input && value.type === 'parameter') {
      spreadsRecord = true;
      return () => input.wantColumns();
    }
    const seen = new KeyList(run);
    observers.set(key ?? value, (found) =>
      key ? seen.add(toText(run, found)) : seen.addKeysOf(found),
    );
    return () => () => seen.names;
  });

  return {
    observers,
    wantColumns() {
      const lists = parts.map((want) => want());
      return () => [...new Set(lists.flatMap((list) => list()))];
    },
    originOf(keys) {
      const value = fixed.get(String(keys[0]));
      if (value && keys.length === 1) return 'known';
      if (value)
        return input && isPath(value)
          ? originBelow(run, new Formula(value, run, 'windows'), keys)
          : undefined;
      // A copy of the keys, since these rows may have fields that the records do not.
      if (spreadsRecord) return { keys: [...keys] };
      return observers.size === 0 && keys.length === 1 ? { names: [...fixed.keys()] } : undefined;
    },
  };
}
