import { describe, getOwn, intern, type FieldPath } from '@mangler/core/internal';
import { compile, pathsRead, visitNodes, Fault } from '@mangler/expr/internal';
import type { Bound, Code, Node, NodeOf, PathRead } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { checkFormula, type Allowed } from './check-formula.js';
import { guardAgainstLists, keyFrom } from './field.js';
import { reportLanguage } from './language.js';
import { fixedHolidaysIn, madeOnce } from './made-once.js';
import { spellField } from './spell-field.js';

/** Gives the code for the call at an index of {@link Formula.calls}. */
export type Supply = (index: number) => Code;

/** Nodes of a formula, each with a function that is to see its values. */
export type Observers = ReadonlyMap<Node, (value: unknown) => void>;

/** An expression in `$`, checked. It is plain data. */
export interface Formula {
  readonly body: Node;
  /** The body as a function of `$`. */
  readonly tree: NodeOf<'arrow'>;
  /** The calls whose values the step supplies, such as totals. */
  readonly calls: readonly NodeOf<'call'>[];
  /** Every path that it reads, from the record or from a call. */
  readonly paths: readonly PathRead[];
  /** The paths that it reads from the record. */
  readonly reads: readonly PathRead[];
  /** The path, where the formula is no more than one, as `$.order.id` is. */
  readonly path: PathRead['steps'] | undefined;
}

/** A part of a formula that has been checked, as a formula of its own. */
export function partOf(body: Node, calls: Formula['calls'] = []): Formula {
  const tree: Formula['tree'] = { type: 'arrow', parameters: ['$'], body, place: body.place };
  const paths = pathsRead(tree);
  let [node, length] = [body, 0];
  for (; node.type === 'member'; node = node.left) length++;
  const steps = paths[0]?.steps;
  const isOnly = node.type === 'parameter' && paths.length === 1 && steps!.length === length;
  const reads = paths.filter(({ root }) => root === tree);
  return { body, tree, calls, paths, reads, path: isOnly ? steps : undefined };
}

/** Checks a formula. `trial` is a run that never starts, to which it is bound for that. */
export function toFormula(body: Node, trial: ReportRun, allowed: Allowed = 'plain'): Formula {
  const formula = partOf(body, checkFormula(body, allowed, trial.options.functions ?? {}));
  bindFormula(formula, trial, () => () => null);
  return formula;
}

/** Compiles a formula for one run, so that each place in it can keep what it has seen and noted. */
export function bindFormula(
  formula: Formula,
  run: ReportRun,
  supply?: Supply,
  observers?: Observers,
): Bound {
  const indexes = new Map<Node, number>(formula.calls.map((call, index) => [call, index]));
  const guard = guardAgainstLists(formula.tree, formula.paths, run);
  const fixed = new Set(
    fixedHolidaysIn(formula.body, formula.calls).filter((node) => isPure(node, run)),
  );
  const intercept = (node: Node, own: () => Code): Code => {
    const code = guard(node, indexes.has(node) ? supply!(indexes.get(node)!) : own());
    if (fixed.has(node)) return madeOnce(code);
    const observe = observers?.get(node);
    if (!observe) return code;
    return (self, frame) => {
      const value = code(self, frame);
      observe(value);
      return value;
    };
  };
  return compile(formula.tree, { ...reportLanguage(run), intercept }).bind(run);
}

/** The names on a path, up to where it goes to each element of a list. */
export function namedPath(run: ReportRun, steps: PathRead['steps']): FieldPath {
  const end = steps.findIndex(({ key }) => !key);
  return steps
    .slice(0, end < 0 ? undefined : end)
    .map(({ key }) => intern(String(keyFrom(run, key!))));
}

/** Whether a node's value depends only on what it reads. A host's function may give another each time. */
export function isPure(node: Node, run: ReportRun): boolean {
  let isSo = true;
  visitNodes(node, (part) => {
    if (part.type !== 'call' && part.type !== 'global') return;
    if (part.name === 'Math.random' || getOwn(run.options.functions ?? {}, part.name)) isSo = false;
  });
  return isSo;
}

/** The value of a node that has one for the whole run. */
export function fixedValue(node: Node, run: ReportRun): { readonly value: unknown } | undefined {
  const formula = partOf(node);
  if (formula.reads.length > 0 || !isPure(node, run)) return undefined;
  // Whether a fault or a note is ever met depends on the records, so it is left to the run.
  const aside = run.aside();
  try {
    const value = bindFormula(formula, aside)();
    return aside.notes.list().length === 0 ? { value } : undefined;
  } catch {
    return undefined;
  } finally {
    run.charge(aside.spent);
  }
}

/** `$` itself, which a step takes where it is given no formula. */
export function wholeRecord(at: { readonly place: Node['place'] }): Node {
  return { type: 'parameter', name: '$', place: at.place };
}

/** Whether a node is text in quotes, with or without variables in it. */
export function isQuoted(node: Node): boolean {
  if (node.type === 'constant') return typeof node.value === 'string';
  return node.type === 'template' && node.parts.every(isTextPart);
}

function isTextPart({ type }: Node): boolean {
  return type === 'constant' || type === 'variable';
}

/** The text between a node's quotes, and whether other arguments stand before and after it. */
function quotation({ place: { source, offset } }: Node): [string, boolean, boolean] {
  const quote = source[offset]!;
  let end = offset + 1;
  while (source[end] !== quote) end += source[end] === '\\' ? 2 : 1;
  return [
    source.slice(offset + 1, end).replace(/\\(["'])/g, '$1'),
    source.slice(0, offset).trimEnd().endsWith(','),
    source
      .slice(end + 1)
      .trimStart()
      .startsWith(','),
  ];
}

/** The formula in an argument of `caller`. Text or a variable alone there is never what was meant. */
export function argumentFormula(
  caller: string,
  node: Node,
  trial: ReportRun,
  allowed?: Allowed,
): Formula {
  if (node.type === 'variable') {
    const problem = `A variable is a value, never a formula: for the field that it names, write $.{{name}}`;
    throw Fault.syntax(problem, node.place);
  }
  if (!isQuoted(node)) return toFormula(node, trial, allowed);
  const [text, follows, precedes] = quotation(node);
  const isName = !/\$(?![\w ])|=>|^\s*[{[]|^\w+\(.*\)$/.test(text);
  const meant = /^\{\{[^{}]*\}\}$/.test(text) ? `$.${text}` : isName ? spellField(text) : text;
  const shown = meant.length > 200 || /\p{Cc}/u.test(meant) ? describe(meant).slice(1, -1) : meant;
  const problem = `A formula is not written in quotes, which hold only text: write ${caller}(${follows ? '…, ' : ''}${shown}${precedes ? ', …' : ''})`;
  throw Fault.syntax(problem, node.place);
}
