import { visitNodes, type Node, type NodeOf } from '@mangler/expr/internal';
import { isTotalOrWindow } from '../totals/names.js';

/** Whether a part of a formula is the same for every record: written out, or made of variables. */
export function isFixed(part: Node): boolean {
  let varies = false;
  visitNodes(part, (node) => {
    varies ||= node.type === 'parameter' || (node.type === 'call' && isTotalOrWindow(node.name));
  });
  return !varies;
}

/** The variables that leave a part of a formula missing when they are blank. */
export function variablesIn(part: Node): NodeOf<'variable'>[] {
  const found: NodeOf<'variable'>[] = [];
  const parts = [part];
  for (let node; (node = parts.pop());) {
    if (node.type === 'variable') found.push(node);
    else if (node.type === 'unary') parts.push(node.operand);
    else if (node.type === 'template') parts.push(...(isOneVariable(node) ? node.parts : []));
    else if (node.type === 'method') parts.push(node.left);
    else if (node.type === 'binary' && /^[-+*/%]/.test(node.operator))
      parts.push(node.right, node.left);
    else if (node.type === 'call' && !isTotalOrWindow(node.name)) {
      parts.push(...node.items.map(({ value }) => value));
    }
  }
  return found;
}

/** As `"{{from}}"` is. */
function isOneVariable({ parts }: NodeOf<'template'>): boolean {
  return parts.filter((part) => part.type !== 'constant' || part.value !== '').length === 1;
}
