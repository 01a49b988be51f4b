import { isArray } from '@mangler/core';
import { describe, spellsIndex } from '@mangler/core/internal';
import { constantOf, toText, visitNodes } from '@mangler/expr/internal';
import type { Code, Node, NodeOf, PathRead } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { spellField } from './spell-field.js';

/** The name or index that a literal or a variable stands for as a key. */
export function keyFrom(run: ReportRun, node: Node): string | number {
  const value = node.type === 'variable' ? run.variables[node.index] : constantOf(node);
  return typeof value === 'number' ? value : toText(run, value);
}

export function readFromList(name: string): string {
  return `${describe(name)} is read from a list, which has no fields: give each item a record with unwind(…) first, or write .map(item => ${spellField(name, 'item')})`;
}

/**
 * Makes the function that wraps the code of a formula's nodes, so that a name is never read from a
 * list without a word. Where one record has an object and the next a list of them, a total would
 * otherwise leave the lists out.
 */
export function guardAgainstLists(
  tree: NodeOf<'arrow'>,
  paths: readonly PathRead[],
  run: ReportRun,
): (node: Node, code: Code) => Code {
  /** The keys that must be there, each with whether it is read from the record itself. */
  const required = new Map<Node, boolean>();
  for (const { root, steps } of paths) {
    steps.forEach(({ key, isOptional }, at) => {
      if (key && !isOptional) required.set(key, root === tree && at === 0);
    });
  }
  const holders = new Map<Node, { value: unknown }>();
  visitNodes(tree.body, (node) => {
    if (node.type === 'member' && required.get(node.key) === false)
      holders.set(node.left, { value: null });
  });

  function checked({ key, left }: NodeOf<'member'>, code: Code): Code {
    const name = keyFrom(run, key);
    if (typeof name === 'number' || spellsIndex(name)) return code;
    const holder = holders.get(left);
    return (self, frame) => {
      const value = code(self, frame);
      if (value !== undefined) return value;
      const list = holder ? holder.value : self;
      // Some programs write an empty object as an empty list, and nothing is lost there.
      if (isArray(list) && list.length > 0) {
        run.notes.add('unknown-field', key.place, readFromList(name), name);
      }
      return undefined;
    };
  }

  return (node, own) => {
    const code = node.type === 'member' && required.has(node.key) ? checked(node, own) : own;
    const holder = holders.get(node);
    return holder ? (self, frame) => (holder.value = code(self, frame)) : code;
  };
}
