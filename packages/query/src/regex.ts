import { describe, getOwn, isRegExp, regExpTester, standsFor } from '@mangler/core/internal';
import { fromPcre } from './pcre.js';
import { anyElement, badOperand, type Operator, type Predicate } from './scope.js';

/** Whether one string or number matches. */
export function matchesPattern(pattern: RegExp): Predicate {
  const matches = regExpTester(pattern);
  return (given) => {
    const value = standsFor(given);
    return (typeof value === 'string' || typeof value === 'number') && matches(`${value}`);
  };
}

export const regex: Operator = (operand, scope, siblings) => {
  const flags = getOwn(siblings, '$options') ?? '';
  if (typeof operand !== 'string' && !isRegExp(operand)) {
    throw badOperand(scope, 'a RegExp or a string', operand);
  }
  if (typeof flags !== 'string') throw badOperand(scope, 'given its $options as a string', flags);
  let pattern: RegExp;
  try {
    const all = [...new Set(typeof operand === 'string' ? flags : operand.flags + flags)].join('');
    pattern = typeof operand === 'string' ? fromPcre(operand, all) : new RegExp(operand, all);
  } catch (error) {
    const expected = `a valid pattern with the flags ${describe(flags)} (${(error as Error).message})`;
    throw badOperand(scope, expected, operand);
  }
  return anyElement(matchesPattern(pattern));
};

/** `$regex` reads it. */
export const regexOptions: Operator = (operand, scope, siblings) => {
  if (!Object.hasOwn(siblings, '$regex')) throw badOperand(scope, 'beside a $regex', operand);
  return () => true;
};
