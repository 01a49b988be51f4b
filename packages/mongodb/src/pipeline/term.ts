import { getOwn } from '@mangler/core/internal';
import { visitNodes, type Node } from '@mangler/expr/internal';
import { fixedValue, type ReportRun } from '@mangler/report/internal';

/** A formula as plain data, with its variables filled in. What has no form here is `'other'`. */
export type Term =
  | { readonly type: 'field'; readonly path: readonly string[] }
  | { readonly type: 'value'; readonly value: unknown }
  /** An operator, `includes` with what it searches first, or `Number`, `year`, `yearMonth` or `date`. */
  | { readonly type: 'operation'; readonly name: string; readonly operands: readonly Term[] }
  | { readonly type: 'other' };

const OTHER: Term = { type: 'other' };

/** A database refuses a query that is nested much deeper. */
const MAX_DEPTH = 16;

function isHosts(node: Node, run: ReportRun): boolean {
  return 'name' in node && getOwn(run.options.functions ?? {}, node.name) !== undefined;
}

function readsRecord(node: Node): boolean {
  let isSo = false;
  visitNodes(node, (part) => void (isSo ||= part.type === 'parameter'));
  return isSo;
}

/** Whether the host wants to be stopped by what arithmetic notes, which only a run can see. */
function watchesArithmetic({ options: { strict = false } }: ReportRun): boolean {
  if (typeof strict === 'boolean') return strict;
  return strict.includes('not-a-number') || strict.includes('missing-term');
}

/** Describes a formula. `run` has the variables. */
export function termOf(node: Node, run: ReportRun, depth = 0): Term {
  if (depth > MAX_DEPTH) return OTHER;
  if (!readsRecord(node)) {
    const fixed = fixedValue(node, run);
    return fixed ? { type: 'value', ...fixed } : OTHER;
  }
  const inner = (part: Node): Term => termOf(part, run, depth + 1);
  const operation = (name: string, ...parts: Node[]): Term => ({
    type: 'operation',
    name,
    operands: parts.map(inner),
  });
  const only = 'items' in node && node.items.length === 1 && !node.items[0]!.spread;
  switch (node.type) {
    case 'parameter':
      return { type: 'field', path: [] };
    case 'member': {
      const [holder, key] = [inner(node.left), inner(node.key)];
      if (holder.type !== 'field' || key.type !== 'value') return OTHER;
      if (typeof key.value !== 'string' && typeof key.value !== 'number') return OTHER;
      return { type: 'field', path: [...holder.path, String(key.value)] };
    }
    case 'unary':
      return operation(node.operator, node.operand);
    case 'binary': {
      const { operator } = node;
      if (/^[-+*/%]$/.test(operator) && watchesArithmetic(run)) return OTHER;
      if (operator !== '&&' && operator !== '||') return operation(operator, node.left, node.right);
      const parts: Node[] = [];
      let rest: Node = node;
      for (; rest.type === 'binary' && rest.operator === operator; rest = rest.left) {
        parts.push(rest.right);
      }
      return { type: 'operation', name: operator, operands: [rest, ...parts.reverse()].map(inner) };
    }
    case 'method':
      return only && node.name === 'includes'
        ? operation('includes', node.left, node.items[0]!.value)
        : OTHER;
    case 'call':
      return only && /^(Number|year|yearMonth|date)$/.test(node.name) && !isHosts(node, run)
        ? operation(node.name, node.items[0]!.value)
        : OTHER;
    default:
      return OTHER;
  }
}
