import type { PlainObject } from '@mangler/core/internal';
import type { Code, Frame } from './code.js';
import { hideFunction, joinTexts } from '../runtime/convert.js';
import { placed, type Place } from '../runtime/fault.js';
import { readMember } from '../runtime/members.js';
import { OPERATIONS, operatorFor } from '../builtins/operators.js';

// Without generated code, each closure that is called costs about as much as the operation in it.
// So the commonest shapes get closures of their own, which fall back on the general one.

/** Reads `$.name`. */
export function compileField(name: string): Code {
  return (self, frame) => {
    if (!frame.isPlain) return readMember(frame.run, self, name);
    const value = (self as PlainObject)[name];
    return typeof value === 'function' ? undefined : value;
  };
}

/** What is known about an operator's operands before it runs. */
export interface Known {
  /** The name, where the left one is `$.name`. */
  readonly field: string | undefined;
  /** The value of the right one, where it is a literal. */
  readonly constant: unknown;
}

/** Joins two operands with an operator. */
export function compileOperator(
  operator: string,
  left: Code,
  right: Code,
  place: Place,
  { field, constant }: Known,
): Code {
  if (operator === '&&') return (self, frame) => left(self, frame) && right(self, frame);
  if (operator === '||') return (self, frame) => left(self, frame) || right(self, frame);
  if (operator === '??') return (self, frame) => left(self, frame) ?? right(self, frame);

  const operate = operatorFor(operator);
  const general = (a: unknown, b: unknown, frame: Frame): unknown => {
    try {
      return operate(frame.run, hideFunction(a), b);
    } catch (error) {
      throw placed(error, place);
    }
  };

  if (typeof constant === 'number' && /^[<>]=?$/.test(operator)) {
    const below = operator[0] === '<';
    const orEqual = operator.length > 1;
    return (self, frame) => {
      const a =
        field !== undefined && frame.isPlain ? (self as PlainObject)[field] : left(self, frame);
      if (typeof a !== 'number') return general(a, constant, frame);
      return a === constant ? orEqual : below ? a < constant : a > constant;
    };
  }
  if (typeof constant === 'string' && /^[=!]=/.test(operator)) {
    const equal = operator[0] === '=';
    return (self, frame) => {
      const a =
        field !== undefined && frame.isPlain ? (self as PlainObject)[field] : left(self, frame);
      return typeof a === 'string' ? (a === constant) === equal : general(a, constant, frame);
    };
  }
  if (operator === '+') {
    return (self, frame) => {
      const a =
        field !== undefined && frame.isPlain ? (self as PlainObject)[field] : left(self, frame);
      const b = constant ?? right(self, frame);
      if (typeof a === 'string' && typeof b === 'string') return joinTexts(frame.run, a, b);
      return typeof a === 'number' && typeof b === 'number' ? a + b : general(a, b, frame);
    };
  }
  const onNumbers = operator === 'in' ? undefined : OPERATIONS[operator];
  return (self, frame) => {
    const a =
      field !== undefined && frame.isPlain ? (self as PlainObject)[field] : left(self, frame);
    const b = constant ?? right(self, frame);
    return onNumbers && typeof a === 'number' && typeof b === 'number'
      ? onNumbers(a, b)
      : general(a, b, frame);
  };
}
