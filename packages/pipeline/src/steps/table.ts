import { kindFault, syntaxFault, type Compiled } from '@mangler/expr/internal';
import type { Context, Stage } from '../stage.js';
import { distinct } from './distinct.js';
import { log } from './log.js';
import { mapReduce } from './map-reduce.js';
import { mid } from './mid.js';
import { pick } from './pick.js';
import { select } from './select.js';
import { signOf, sort } from './sort.js';
import { keysOfField, unwind } from './unwind.js';

/**
 * What an argument is for. The first four are lambdas: one whose result is only looked at, one that
 * tells records apart, one whose result is handed on, and one that folds. A position may be one.
 */
export type Role = 'test' | 'key' | 'result' | 'reducer' | 'position' | 'order' | 'field' | 'data';

/** A step, written once for the class, the script and the stream. */
export interface Step {
  /** Without it, any number of arguments, as data. */
  readonly roles?: readonly Role[];
  /** Whether its records can be larger, written out, than those that it was given. */
  readonly builds?: boolean;
  readonly start: (context: Context, ...args: never[]) => Stage;
}

function count(): Stage {
  let total = 0;
  return {
    feed(batch, isLast) {
      total += batch.length;
      return isLast ? [total] : [];
    },
  };
}

export const STEPS: Readonly<Record<string, Step>> = {
  pick: { roles: ['test'], start: pick },
  select: { roles: ['result'], start: select },
  sort: { roles: ['key', 'order'], start: sort },
  mid: { roles: ['position', 'position'], start: mid },
  distinct: { roles: ['key'], start: distinct },
  mapReduce: { roles: ['result', 'reducer'], start: mapReduce },
  unwind: { roles: ['field', 'result'], builds: true, start: unwind },
  log: { start: log },
  toArray: { roles: [], start: () => ({ feed: (batch) => batch }) },
  count: { roles: [], start: count },
};

/** Whether a string in this role is a lambda. */
export function isLambdaRole(role: Role): boolean {
  return role !== 'order' && role !== 'field' && role !== 'data';
}

/** Refuses a lambda that does not suit its role. */
export function checkLambda(role: Role, { tree }: Compiled): void {
  if (role === 'reducer' && tree.parameters.length !== 3) {
    const problem = 'A reducer names three values, as in "key, total, next => total + next"';
    throw syntaxFault(problem, tree.place);
  }
}

/** Refuses a value, other than a lambda, that does not suit its role. */
export function checkValue(role: Role, value: unknown): void {
  if (role === 'order') signOf(value);
  else if (role === 'field') keysOfField(value);
  else if (role !== 'data' && !(role === 'position' && typeof value === 'number')) {
    throw kindFault('This step', role === 'position' ? 'a number' : 'a lambda', value);
  }
}
