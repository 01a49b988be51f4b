import { globalNamed, unknownFunction } from '../builtins/globals.js';
import { methodNamed } from '../builtins/methods.js';
import { operatorFor, UNARY } from '../builtins/operators.js';
import type { LambdaOptions } from '../options.js';
import { joinTexts, toText } from '../runtime/convert.js';
import { compileField, compileOperator } from './compile-operator.js';
import type { Language } from './language.js';

/** The language of lambdas, in which everything means what it does in JavaScript. */
export function javascript({
  functions = {},
  allowRegex = false,
}: LambdaOptions): Language & { readonly operation: typeof operatorFor } {
  return {
    allowRegex,
    operation: operatorFor,
    operator: ({ operator, place }, left, right, known) =>
      compileOperator(operator, left, right, place, known),
    unary: ({ operator }) => UNARY[operator]!,
    function: ({ name }) => globalNamed(name, functions),
    unknownFunction: (name) => unknownFunction(name, functions),
    method: ({ name, place }) => methodNamed(name, allowRegex, place),
    template: (_, parts) => (self, frame) => {
      const { run } = frame;
      let text = '';
      for (const part of parts) {
        const value = part(self, frame);
        text = joinTexts(run, text, typeof value === 'string' ? value : toText(run, value));
      }
      return text;
    },
    field: compileField,
  };
}
