import { describe } from '@mangler/core/internal';
import { compile, pathsRead, Fault } from '@mangler/expr/internal';
import type { Bound, Code, Node, NodeOf, PathRead } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { checkFormula, type Allowed } from './check-formula.js';
import { fieldOf, fieldReader } from './field.js';
import { reportLanguage } from './language.js';
import { spellField } from './spell-field.js';

/** Gives the code for the call at an index of {@link Formula.calls}. */
export type Supply = (index: number) => Code;

/** Nodes of a formula, each with a function that is to see its values. */
export type Observers = ReadonlyMap<Node, (value: unknown) => void>;

/**
 * An expression in `$`, checked. It is compiled anew for each run, so that each place in it can keep
 * what it has seen and noted.
 */
export class Formula {
  /** The calls whose values the step supplies, such as totals. */
  readonly calls: readonly NodeOf<'call'>[];
  /** Every path that it reads, from the record or from a call. */
  readonly paths: readonly PathRead[];
  /** The paths that it reads from the record. */
  readonly reads: readonly PathRead[];
  readonly #tree: NodeOf<'arrow'>;

  constructor(
    readonly body: Node,
    trial: ReportRun,
    allowed: Allowed = 'plain',
  ) {
    this.#tree = { type: 'arrow', parameters: ['$'], body, place: body.place };
    this.calls = checkFormula(body, allowed, trial.options.functions ?? {});
    this.paths = pathsRead(this.#tree);
    this.reads = this.paths.filter(({ root }) => root === this.#tree);
    this.bind(trial, () => () => null);
  }

  /** The path, where the formula is no more than one, as `$.order.id` is. */
  get path(): PathRead['steps'] | undefined {
    let [node, length] = [this.body, 0];
    for (; node.type === 'member'; node = node.left) length++;
    const steps = this.paths[0]?.steps;
    const isOnly = node.type === 'parameter' && this.paths.length === 1 && steps!.length === length;
    return isOnly ? steps : undefined;
  }

  bind(run: ReportRun, supply?: Supply, observers?: Observers): Bound {
    const indexes = new Map<Node, number>(this.calls.map((call, index) => [call, index]));
    const intercept = (node: Node, own: () => Code): Code => {
      const code = indexes.has(node) ? supply!(indexes.get(node)!) : own();
      const observe = observers?.get(node);
      if (!observe) return code;
      return (self, frame) => {
        const value = code(self, frame);
        observe(value);
        return value;
      };
    };
    const general = compile(this.#tree, { ...reportLanguage(run), intercept }).bind(run);
    const field = observers?.size ? undefined : fieldOf(this.body);
    return field === undefined ? general : fieldReader(run, field, general);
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
  if (!isQuoted(node)) return new Formula(node, trial, allowed);
  const [text, follows, precedes] = quotation(node);
  const isName = !/\$(?![\w ])|=>|^\s*[{[]|^\w+\(.*\)$/.test(text);
  const meant = /^\{\{[^{}]*\}\}$/.test(text) ? `$.${text}` : isName ? spellField(text) : text;
  const shown = meant.length > 200 || /\p{Cc}/u.test(meant) ? describe(meant).slice(1, -1) : meant;
  const problem = `A formula is not written in quotes, which hold only text: write ${caller}(${follows ? '…, ' : ''}${shown}${precedes ? ', …' : ''})`;
  throw Fault.syntax(problem, node.place);
}
