import { Fault } from '../runtime/fault.js';
import type { Node, NodeOf } from './tree.js';

/** Words of JavaScript that cannot be a name. */
export const RESERVED: RegExp =
  /^(this|true|false|null|undefined|NaN|Infinity|typeof|in|new|instanceof|void|delete|function|class|var|let|const|if|else|for|while|do|switch|return|throw|try|import|await|yield|super|with)$/;

const OPERATOR_WORD = /^(is|like|between|instanceof|contains|then|else|as|asc|desc)$/;
const ORDERING = /^[<>]=?$/;
const COMPARISON = /^([<>]=?|[=!]==?)$/;
const AND_OR = /^(&&|\|\|)$/;

/** What other languages call the methods. */
export const OTHER_METHOD_NAMES: Readonly<Record<string, string>> = {
  contains: 'includes',
  has: 'includes',
  lower: 'toLowerCase',
  strip: 'trim',
  substr: 'slice',
  upper: 'toUpperCase',
  where: 'filter',
};

/** What to say about the word or sign at `offset`, if beginners bring it from other languages. */
export function hintFor(source: string, offset: number, text: string): string | undefined {
  const word = text.toLowerCase();
  const before = source.slice(Math.max(0, offset - 80), offset);
  if (word === '>' && before.endsWith('<')) return 'Write != for <>';
  if (source.startsWith('=<', offset)) return 'Write <= for =<';
  if (word === '=') return 'Nothing can be assigned here: to compare, write ==';
  if (word === 'and') return `Write && for "${text}"`;
  if (word === 'or') return `Write || for "${text}"`;
  if (word === 'not') return `Write ! for "${text}"`;
  if (word === '=>') {
    return /[\]}]\s*\)\s*$/.test(before)
      ? 'An arrow needs plain names before it: write x => x.a'
      : 'An arrow needs plain names before it: for "at least", write >=';
  }
  if (/^(\+\+|--|[-+*/%&|^?]+=|<<=|>>+=)$/.test(word)) return `Nothing can be changed with ${text}`;
  const field = /^\p{L}/u.test(text) && /\.(\p{L}[\p{L}\d_]*) $/u.exec(before)?.[1];
  return field && !OPERATOR_WORD.test(word)
    ? `Expected an operator, found "${text}": for a name with a space, write ['${field} ${text}'] with no dot`
    : undefined;
}

type Binary = NodeOf<'binary'>;

/** Whether the node is one of these operations, outside any parentheses of its own. */
function isBare(node: Node, operators: RegExp): node is Binary & { grouped?: false } {
  return node.type === 'binary' && !node.grouped && operators.test(node.operator);
}

function isSpelledOut(node: Node): boolean {
  if (node.type === 'unary') return node.operator === '-' && isSpelledOut(node.operand);
  return (
    node.type === 'template' ||
    (node.type === 'constant' && /^(string|number)$/.test(typeof node.value))
  );
}

/** Refuses what JavaScript does, and the forms that it accepts but that never do what was meant. */
export function checkBinary({ operator, left, right, place }: Binary): void {
  const refuse = (problem: string): never => {
    throw Fault.syntax(problem, place);
  };
  if (operator === '**' && left.type === 'unary' && !left.grouped) {
    refuse('Add parentheses: (-a) ** b or -(a ** b)');
  }
  const rival = operator === '??' ? AND_OR : AND_OR.test(operator) && /^\?\?$/;
  if (rival && (isBare(left, rival) || isBare(right, rival))) {
    refuse('Add parentheses to mix ?? with && or ||');
  }
  if (ORDERING.test(operator) && isBare(left, ORDERING)) {
    refuse('Comparisons cannot be chained: for 1 < $.a < 9, write 1 < $.a && $.a < 9');
  }
  if (operator === 'in' && right.type === 'array') {
    refuse("\"in\" looks for a key, not a value: write ['x', 'y'].includes($.a)");
  }
  if (operator === '||') {
    let before = left;
    let after = right;
    while (isBare(before, AND_OR)) before = before.right;
    while (isBare(after, AND_OR)) after = after.left;
    if (before.type === 'binary' && COMPARISON.test(before.operator) && isSpelledOut(after)) {
      refuse("Each side of || needs its own comparison: write $.a == 'x' || $.a == 'y'");
    }
  }
}
