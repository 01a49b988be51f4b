import { getOwn } from '@mangler/core/internal';
import { Fault, visitNodes, type Node, type NodeOf } from '@mangler/expr/internal';
import { isTotalOrWindow, WINDOWS } from '../totals/names.js';
import { checkOperation } from './mistakes.js';

/** What a formula may hold beyond plain values. */
export type Allowed = 'plain' | 'totals' | 'windows' | 'places';

const PLACE_FUNCTIONS = /^(key|above|root|path)$/;
const TWO_STEPS =
  'work it out in a step of its own first, as in select({...$, total: sum($.price)})';

function checkTotal(node: NodeOf<'call'>, around: readonly Node[], allowed: Allowed): void {
  const { name, place } = node;
  const outer = around.find((other) => other.type === 'call' && isTotalOrWindow(other.name));
  let problem: string | undefined;
  if (outer) {
    problem = `${name}(…) cannot stand inside ${(outer as NodeOf<'call'>).name}(…): take two steps, as in summarize({shop: $.shop, total: sum($.price)}) summarize({best: max($.total)})`;
  } else if (around.some((other) => other.type === 'arrow')) {
    problem = `${name}(…) is over records, and cannot stand after =>: take two steps, and ${TWO_STEPS}`;
  } else if (allowed === 'plain' || allowed === 'places') {
    problem = `${name}(…) cannot stand here: take two steps, and ${TWO_STEPS}`;
  } else if (allowed === 'totals' && Object.hasOwn(WINDOWS, name)) {
    problem = `${name}(…) gives a value for each record, so it belongs in select or pick: take two steps, with one of those before or after this one`;
  }
  if (problem) throw Fault.syntax(problem, place);
}

function checkNode(node: Node): void {
  const { place } = node;
  if (node.type === 'this') {
    const problem =
      'A report has no "this": for all the records, use a total such as sum($.price) or count()';
    throw Fault.syntax(problem, place);
  }
  if (node.type === 'constant' && typeof node.value === 'number' && node.value >= 2 ** 53) {
    const digits = /^[\d_]+(?![\d_.e])/i.exec(
      place.source.slice(place.offset, place.offset + 400),
    )?.[0];
    // 0 starts a number in another base, whose digits are not these.
    if (!digits || digits === '0') return;
    const problem = `${digits} has too many digits for a number, and would be rounded: compare it as text, as in String($.id) == "${digits}"`;
    throw Fault.syntax(problem, place);
  }
  if (node.type === 'binary') checkOperation(node);
}

/**
 * Refuses what a report's formula may not hold, and returns the calls whose values the step has to
 * supply: totals, windows, or in `collect` the place of the match.
 */
export function checkFormula(body: Node, allowed: Allowed, functions: object): NodeOf<'call'>[] {
  if (body.type === 'arrow') {
    const [name = 'x'] = body.parameters;
    throw Fault.syntax(
      `The record is always called $: leave out "${name} =>", and write $ for ${name}`,
      body.place,
    );
  }
  const supplied: NodeOf<'call'>[] = [];
  visitNodes(body, (node, around) => {
    checkNode(node);
    if (node.type !== 'call') return;
    if (isTotalOrWindow(node.name)) checkTotal(node, around, allowed);
    else if (!PLACE_FUNCTIONS.test(node.name) || getOwn(functions, node.name)) return;
    else if (allowed !== 'places') {
      const problem = `${node.name}(…) tells where a match lies, so it belongs in collect or collectDeep`;
      throw Fault.syntax(problem, node.place);
    }
    supplied.push(node);
  });
  return supplied;
}

/** The first `$` of a formula that lies outside every total, if there is one. */
export function recordOutsideTotals(body: Node): Node | undefined {
  let found: Node | undefined;
  visitNodes(body, (node) => {
    if (node.type === 'parameter' && node.name === '$') found ??= node;
    if (node.type === 'arrow') return !node.parameters.includes('$');
    return node.type !== 'call' || !isTotalOrWindow(node.name);
  });
  return found;
}
