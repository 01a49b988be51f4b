// Lists of holidays that are the same for every record are made once, so that they are also read once.
import { visitNodes, type Code, type Node } from '@mangler/expr/internal';

/** Whether a part of a formula reads no parameter but those of its own callbacks, and no total. */
function isClosed(part: Node, supplied: readonly Node[]): boolean {
  let isSo = true;
  visitNodes(part, (node, around) => {
    if (supplied.includes(node)) isSo = false;
    if (node.type !== 'parameter') return;
    isSo &&= around.some((outer) => outer.type === 'arrow' && outer.parameters.includes(node.name));
  });
  return isSo;
}

/** The holidays of each `workdays` in a formula that depend on no record. `supplied` are its totals and the like. */
export function fixedHolidaysIn(body: Node, supplied: readonly Node[]): Node[] {
  const found: Node[] = [];
  visitNodes(body, (node) => {
    const list = node.type === 'call' && node.name === 'workdays' && node.items[2]?.value;
    if (list && isClosed(list, supplied)) found.push(list);
  });
  return found;
}

/** Code that is run when its value is first needed, and never again. */
export function madeOnce(code: Code): Code {
  let made: { readonly value: unknown } | undefined;
  return (self, frame) => (made ??= { value: code(self, frame) }).value;
}
