import { isReference } from '@mangler/core/internal';
import type { Run } from '../runtime/budget.js';
import { joinTexts, standIn, toNumber, toPrimitive, toText } from '../runtime/convert.js';
import { engine, Fault } from '../runtime/fault.js';
import { toKey } from '../runtime/members.js';

/** Typed for numbers, but applied to any primitives. */
type Operation = (a: number, b: number) => unknown;

/** What each operator does, once its operands are primitives. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};

/** A BigInt's cost grows with its size, so none may outgrow the largest number. */
const MAX_BITS = 1024;

function operateOnBigInt(run: Run, operator: string, a: number, b: number): unknown {
  for (const operand of [a, b] as unknown[]) {
    // Reading digits into a BigInt takes more than linear time.
    if (typeof operand === 'string') run.charge(Math.floor(operand.length ** 2 / 256));
  }
  const bits = Math.log2(Math.abs(Number(a)));
  const count = Number(b);
  const expected = { '**': bits * count, '<<': bits + count, '>>': bits - count }[operator] ?? 0;
  if (!(expected > MAX_BITS)) {
    const result = engine(() => OPERATIONS[operator]!(a, b));
    if (typeof result !== 'bigint' || Number.isFinite(Number(result))) return result;
  }
  throw new Fault('limit', `A BigInt in a lambda has at most ${MAX_BITS} bits`);
}

/** Texts up to this length, such as ids, are compared in a fraction of a step. */
export const SHORT_TEXT = 64;

/** As `a === b`, paid for. Only texts of one length are looked into. */
export function isSame(run: Run, a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string' && a.length === b.length) {
    run.charge(a.length >> (a.length > SHORT_TEXT ? 2 : 5));
  }
  return a === b;
}

function add(run: Run, a: unknown, b: unknown): unknown {
  const left = typeof a === 'string' ? a : toPrimitive(run, a);
  const right = typeof b === 'string' ? b : toPrimitive(run, b);
  if (typeof left === 'string') {
    return joinTexts(run, left, typeof right === 'string' ? right : toText(run, right));
  }
  if (typeof right === 'string') return joinTexts(run, toText(run, left), right);
  return converted(run, '+', left, right, false);
}

function converted(run: Run, operator: string, a: unknown, b: unknown, numeric: boolean): unknown {
  const left = toPrimitive(run, a, numeric) as number;
  const right = toPrimitive(run, b, numeric) as number;
  return typeof left === 'bigint' || typeof right === 'bigint'
    ? operateOnBigInt(run, operator, left, right)
    : OPERATIONS[operator]!(left, right);
}

/** What an operator does to any two values. */
export function operatorFor(operator: string): (run: Run, a: unknown, b: unknown) => unknown {
  if (operator === '+') return add;
  if (operator === 'in') {
    return (run, key, object) => {
      if (!isReference(object)) throw Fault.wrongKind('"in"', 'an object after it', object);
      return Object.hasOwn(object, toKey(run, key));
    };
  }
  if (/^[=!]=/.test(operator)) {
    const equal = operator[0] === '=';
    const strict = operator.length === 3;
    return (run, left, right) => {
      if (isReference(left) && left === right) return equal;
      const a = standIn(run, left);
      const b = standIn(run, right);
      if (!strict && (a == null || b == null)) return (a == b) === equal;
      return strict || typeof a === typeof b
        ? isSame(run, a, b) === equal
        : converted(run, operator, a, b, false);
    };
  }
  // Unlike in JavaScript, null is not 0 in an ordering: a missing rating is not below 3.
  const orders = /^[<>]=?$/.test(operator);
  return (run, left, right) => {
    const a = standIn(run, left);
    const b = standIn(run, right);
    return orders && (a === null || b === null) ? false : converted(run, operator, a, b, true);
  };
}

export const UNARY: Readonly<Record<string, (run: Run, value: unknown) => unknown>> = {
  '!': (_, value) => !value,
  typeof: (_, value) => typeof value,
  '+': toNumber,
  '-': (run, value) => -(toPrimitive(run, value, true) as number),
  '~': (run, value) => ~(toPrimitive(run, value, true) as number),
};
