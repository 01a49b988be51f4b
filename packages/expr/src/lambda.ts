import { isLiteral } from '@mangler/core/internal';
import { charge, type Run } from './budget.js';
import type { Code, Frame } from './code.js';
import { compile, type Body } from './compiler.js';
import { hideFunction } from './convert.js';
import { publish } from './fault.js';
import type { LambdaSource } from './lexer.js';
import type { LambdaOptions } from './options.js';
import { parse } from './parser.js';
import type { Arrow } from './tree.js';

/** A lambda string, checked and ready to be bound to a run. */
export interface Compiled extends Body {
  readonly tree: Arrow;
}

/** A lambda that is bound to a run. It throws faults, which the caller must publish. */
export type Bound = (first?: unknown, second?: unknown, third?: unknown) => unknown;

/** A lambda that stands alone, so that places are counted within it. */
export function standalone(text: string): LambdaSource {
  return { text, placeOf: (offset) => ({ source: text, offset }) };
}

/** Parses and compiles a lambda. An empty one is the identity. */
export function prepare(source: LambdaSource, options: LambdaOptions): Compiled {
  const { selfSymbol = '$' } = options;
  const tree = parse(source.text ? source : { ...source, text: selfSymbol }, selfSymbol);
  return { ...compile(tree, options), tree };
}

/** Binds a lambda to a run and to `this`, with one frame for all calls: it must not be re-entered. */
export function bind(
  { code, cost, fields, tree }: Compiled,
  run: Run,
  records: unknown,
  known: Map<Code, unknown> = new Map(),
  slots: unknown[] = [],
): Bound {
  const frame: Frame = { run, records, known, slots, isPlain: false };
  // One look at a record's prototype then serves every field that is read from it.
  const readsFields = fields.length > 0 && !fields.some((name) => name in Object.prototype);
  const takesMore = tree.parameters.length > 1;
  return (first, second, third) => {
    charge(run, cost);
    if (takesMore) {
      slots[1] = hideFunction(second);
      slots[2] = hideFunction(third);
    }
    frame.isPlain = readsFields && isLiteral(first);
    return code(hideFunction(first), frame);
  };
}

/** What a call of a lambda by the host works with. */
export interface CallSetting {
  readonly run: Run;
  readonly records: unknown;
  /** Given where `records` is the same in every call. */
  readonly known?: Map<Code, unknown>;
}

/** The lambda as an ordinary function, for the host. Its `length` counts its parameters. */
export function toFunction(
  lambda: Compiled,
  settingFor: (receiver: unknown) => CallSetting,
  explain: (error: unknown) => unknown = publish,
): (...args: unknown[]) => unknown {
  const { length } = lambda.tree.parameters;
  function call(this: unknown, ...args: unknown[]): unknown {
    const { run, records, known } = settingFor(this);
    const slots = args.slice(0, length).map(hideFunction);
    try {
      return bind(lambda, run, hideFunction(records), known, slots)(args[0], args[1], args[2]);
    } catch (error) {
      throw explain(error);
    }
  }
  return Object.defineProperty(call, 'length', { value: length });
}
