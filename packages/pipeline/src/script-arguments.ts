import {
  joinTexts,
  Fault,
  prepare,
  toText,
  Scanner,
  type Compiled,
  type Run,
} from '@mangler/expr/internal';
import type { PipelineOptions } from './options.js';
import type { Argument } from './script-parser.js';
import type { Parameter } from './steps/step.js';
import type { Variables } from '@mangler/script/internal';

/** An argument, checked: a lambda, or how to get its value in a run. */
export type Prepared =
  | { readonly lambda: Compiled; readonly isHandedOn: boolean }
  | { readonly lambda?: undefined; readonly valueIn: (run: Run) => unknown };

function notALambda({ text, place }: Argument): Error {
  const variable = text.trim().replace(/^(\{\{\s*[^\s}]+)[^]*/, '$1}}');
  return Fault.syntax(
    `A variable is a value, never a lambda: for the field that it names, write "$.${variable}"`,
    place,
  );
}

function prepareText(argument: Argument, parameter: Parameter, variables: Variables): Prepared {
  let offset = 0;
  const parts = Scanner.splitAtVariables(argument.text).map((piece, index) => {
    const place = argument.placeOf(offset);
    offset += piece.length;
    return index % 2 ? variables.declare(piece, place) : piece;
  });
  if (parts.length === 1) parameter.checkValue(argument.text);
  return {
    valueIn(run) {
      const text = parts.reduce<string>(
        (all, part) =>
          joinTexts(run, all, typeof part === 'string' ? part : toText(run, run.variables[part])),
        '',
      );
      run.chargeText(text);
      return text;
    },
  };
}

/** Checks an argument against its parameter, and notes the variables in it. */
export function prepareArgument(
  argument: Argument,
  parameter: Parameter,
  variables: Variables,
  options: PipelineOptions,
): Prepared {
  const { kind, text, place, placeOf } = argument;
  if (kind === 'number') {
    parameter.checkValue(+text);
    return { valueIn: () => +text };
  }
  if (kind === 'variable') {
    const index = variables.declare(text, place);
    if (parameter.lambda && parameter.lambda !== 'number') throw notALambda(argument);
    return {
      valueIn({ variables: { [index]: value } }) {
        // An object here must not be taken for a lambda.
        if (parameter.lambda === 'number' && typeof value === 'object') {
          throw Fault.wrongKind('A position', 'a number', value);
        }
        return value;
      },
    };
  }
  if (!parameter.lambda) return prepareText(argument, parameter, variables);

  const lambda = prepare(
    {
      text,
      placeOf,
      declare: (written, offset) => variables.declare(written, placeOf(offset)),
    },
    options,
  );
  // The same key for every record would quietly sort nothing, or keep only one.
  if (parameter.lambda === 'key' && lambda.tree.body.type === 'variable')
    throw notALambda(argument);
  parameter.checkLambda?.(lambda);
  return { lambda, isHandedOn: parameter.lambda === 'result' };
}
