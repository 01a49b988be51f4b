import type { Global } from '../builtins/globals.js';
import type { Method } from '../builtins/method.js';
import type { Run } from '../runtime/budget.js';
import type { Node, NodeOf } from '../syntax/tree.js';
import type { Code } from './code.js';
import type { Known } from './compile-operator.js';

/**
 * What the parts of an expression mean. The compiler deals with scopes, literals and chains, and asks
 * the language for the rest. Each is asked once for its place, and may refuse it with a fault.
 */
export interface Language {
  readonly allowRegex: boolean;
  operator(node: NodeOf<'binary'>, left: Code, right: Code, known: Known): Code;
  unary(node: NodeOf<'unary'>): (run: Run, value: unknown) => unknown;
  /** The function that a call or a callback names, if there is one. */
  function(node: NodeOf<'call' | 'global'>): Global | undefined;
  /** The message for a name that is no function. */
  unknownFunction(name: string): string;
  method(node: NodeOf<'method'>): Method<unknown>;
  /** Turns the parts of a template into one text. */
  template(node: NodeOf<'template'>, parts: readonly Code[]): Code;
  /** Reads `$.name`. */
  field(name: string): Code;
  /** Lets a language judge the test of `? :` by rules of its own. */
  condition?(test: Node, code: Code): Code;
  /** Lets a language supply a node's value itself, as for a total, or watch what `own` code gives. */
  intercept?(node: Node, own: () => Code): Code;
}
