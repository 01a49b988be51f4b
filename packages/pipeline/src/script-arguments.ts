import {
  chargeText,
  joinTexts,
  kindFault,
  prepare,
  syntaxFault,
  toText,
  VARIABLE,
  type Compiled,
  type Run,
  type TextPart,
} from '@mangler/expr/internal';
import type { PipelineOptions } from './options.js';
import type { Argument } from './script-parser.js';
import { checkLambda, checkValue, isLambdaRole, type Role } from './steps/table.js';
import { declare, type Declarations } from './variables.js';

/** An argument, checked: a lambda, or how to get its value in a run. */
export type Prepared =
  | { readonly lambda: Compiled; readonly role: Role }
  | { readonly lambda?: undefined; readonly valueIn: (run: Run) => unknown };

function notALambda({ text, place }: Argument): Error {
  const variable = text.trim().replace(/^(\{\{\s*[^\s}]+)[^]*/, '$1}}');
  return syntaxFault(
    `A variable is a value, never a lambda: for the field that it names, write "$.${variable}"`,
    place,
  );
}

function prepareText(argument: Argument, role: Role, declarations: Declarations): Prepared {
  let offset = 0;
  const parts = argument.text
    .split(new RegExp(`(${VARIABLE.source})`))
    .map((piece, index): TextPart => {
      const place = argument.placeOf(offset);
      offset += piece.length;
      return index % 2 ? declare(declarations, piece, place) : piece;
    });
  if (parts.length === 1) checkValue(role, argument.text);
  return {
    valueIn(run) {
      const text = parts.reduce<string>(
        (all, part) =>
          joinTexts(run, all, typeof part === 'string' ? part : toText(run, run.variables[part])),
        '',
      );
      chargeText(run, text);
      return text;
    },
  };
}

/** Checks an argument against its role, and notes the variables in it. */
export function prepareArgument(
  argument: Argument,
  role: Role,
  declarations: Declarations,
  options: PipelineOptions,
): Prepared {
  const { kind, text, place, placeOf } = argument;
  if (kind === 'number') {
    checkValue(role, +text);
    return { valueIn: () => +text };
  }
  if (kind === 'variable') {
    const index = declare(declarations, text, place);
    if (isLambdaRole(role) && role !== 'position') throw notALambda(argument);
    return {
      valueIn({ variables: { [index]: value } }) {
        // An object here must not be taken for a lambda.
        if (role === 'position' && typeof value === 'object') {
          throw kindFault('A position', 'a number', value);
        }
        return value;
      },
    };
  }
  if (!isLambdaRole(role)) return prepareText(argument, role, declarations);

  const lambda = prepare(
    {
      text,
      placeOf,
      declare: (written, offset) => declare(declarations, written, placeOf(offset)),
    },
    options,
  );
  // The same key for every record would quietly sort nothing, or keep only one.
  if (role === 'key' && lambda.tree.body.type === 'variable') throw notALambda(argument);
  checkLambda(role, lambda);
  return { lambda, role };
}
