import { isLiteral } from '@mangler/core/internal';
import type { Run } from '../runtime/budget.js';
import type { Code, Frame } from './code.js';
import { analyze } from './analyze.js';
import { compileBody } from './compiler.js';
import { javascript } from './javascript.js';
import type { Language } from './language.js';
import { hideFunction } from '../runtime/convert.js';
import { publish } from '../runtime/fault.js';
import type { LambdaSource } from '../syntax/lexer.js';
import type { LambdaOptions } from '../options.js';
import { parse } from '../syntax/parser.js';
import type { Arrow } from '../syntax/tree.js';

/** A lambda that is bound to a run. It throws faults, which the caller must publish. */
export type Bound = (first?: unknown, second?: unknown, third?: unknown) => unknown;

/** A lambda, checked and compiled. It holds nothing of any run. */
export interface Compiled {
  readonly tree: Arrow;
  readonly usesThis: boolean;
  /** Binds it to a run and to `this`, with one frame for all calls: it must not be re-entered. */
  readonly bind: (run: Run, records?: unknown, known?: Frame['known'], slots?: unknown[]) => Bound;
}

/** Compiles a parsed lambda to closures, with the meaning that a language gives it. */
export function compile(tree: Arrow, language: Language): Compiled {
  const analysis = analyze(tree);
  const code = compileBody(tree, analysis, language);
  const cost = analysis.costs.get(tree)!;
  const fields = [...analysis.fields.values()];
  const takesMore = tree.parameters.length > 1;
  return {
    tree,
    usesThis: analysis.usesThis,
    bind(run, records, known = new Map(), slots = []) {
      const frame: Frame = { run, records, known, slots, isPlain: false };
      // One look at a record's prototype then serves every field that is read from it.
      const readsFields = fields.length > 0 && !fields.some((name) => name in Object.prototype);
      return (first, second, third) => {
        run.charge(cost);
        if (takesMore) {
          slots[1] = hideFunction(second);
          slots[2] = hideFunction(third);
        }
        frame.isPlain = readsFields && isLiteral(first);
        return code(hideFunction(first), frame);
      };
    },
  };
}

/**
 * Parses and compiles a lambda string as JavaScript. An empty one is the identity. In one that is
 * given as bare text, places are counted within it.
 */
export function prepare(lambda: LambdaSource | string, options: LambdaOptions): Compiled {
  const { selfSymbol = '$' } = options;
  const source: LambdaSource =
    typeof lambda === 'string'
      ? { text: lambda, placeOf: (offset) => ({ source: lambda, offset }) }
      : lambda;
  const tree = parse(source.text ? source : { ...source, text: selfSymbol }, selfSymbol);
  return compile(tree, javascript(options));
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
      return lambda.bind(run, hideFunction(records), known, slots)(args[0], args[1], args[2]);
    } catch (error) {
      throw explain(error);
    }
  }
  return Object.defineProperty(call, 'length', { value: length });
}
