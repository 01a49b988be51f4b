import { isArray, isObject, ManglerError } from '@mangler/core';
import {
  childPath,
  ContentMap,
  describe,
  isIterable,
  isRegExp,
  Trail,
  type PlainObject,
} from '@mangler/core/internal';
import { directName, parsePath } from '@mangler/path/internal';
import { allFields, type Field } from './fields.js';
import { operators } from './operators.js';
import { allOf, type Predicate, type Scope } from './scope.js';

const MAX_NESTING = 100;

/** Parts of a condition that may be compiled again because they are shared. */
const MAX_REPEATS = 200_000;

function compilePattern(pattern: PlainObject, scope: Scope): Predicate {
  const predicates: Predicate[] = [];
  let fields: Field[] = [];
  // Entries are tried in the order written, so that one can guard a function after it.
  const endFields = (): void => {
    if (fields.length > 0) predicates.push(allFields(fields, scope.lasting));
    fields = [];
  };
  function add(key: string, operand: unknown): void {
    const inner = { ...scope, path: childPath(scope.path, key) };
    if (scope.isOperator(key)) {
      endFields();
      predicates.push(operators[key]!(operand, inner, pattern));
    } else if (key.startsWith('$')) {
      const known = Object.keys(operators).filter((name) => name.startsWith('$'));
      throw new ManglerError(
        'argument',
        `In the condition, ${inner.path} is no operator; for a data key, write ${describe(`.${key}`)}. The operators are ${known.join(' ')}`,
      );
    } else {
      fields.push({ keys: parsePath(key), name: directName(key), meets: inner.compile(operand) });
    }
  }
  for (const [field, operand] of Object.entries(pattern)) {
    try {
      add(field, operand);
    } catch (error) {
      // The innermost key is the one at fault.
      throw error instanceof ManglerError && !error.field ? Object.assign(error, { field }) : error;
    }
  }
  endFields();
  return allOf(predicates);
}

function compileCondition(condition: unknown, scope: Scope, trail: Trail): Predicate {
  trail.entries++;
  if (typeof condition === 'function') return operators.$where!(condition, scope, {});
  if (isRegExp(condition)) return operators.$regex!(condition, scope, {});
  const isList = isArray(condition) && condition.length > 0;
  if (!isList && !isObject(condition)) return operators.$eq!(condition, scope, {});

  if (trail.ancestors.length > MAX_NESTING) {
    const message = `A condition may nest ${MAX_NESTING} deep, and goes on at ${describe(scope.path)}`;
    throw new ManglerError('limit', message);
  }
  const mark = trail.enter(condition);
  const predicate = isObject(condition)
    ? compilePattern(condition, scope)
    : operators.$all!(condition, scope, {});
  trail.leave(mark);
  return predicate;
}

/** Checks and compiles a condition: for one pass, unless it is to be `lasting`. */
export function toPredicate(condition: unknown, lasting = false): Predicate {
  const trail = new Trail(MAX_REPEATS, ', in the condition');
  const contents = new ContentMap(undefined, 'numbers by value');
  const root: Scope = {
    path: '',
    lasting,
    contents,
    elementDepth: 0,
    cleanups: [],
    isOperator: (key) => Object.hasOwn(operators, key),
    compile(inner, key, changes) {
      const path = key === undefined ? this.path : childPath(this.path, key);
      return compileCondition(inner, { ...this, ...changes, path }, trail);
    },
  };
  const meets = root.compile(condition);
  if (!lasting) return meets;
  return (value) => {
    // The data may have changed since the last test.
    contents.forgetHashes();
    return meets(value);
  };
}

/** A condition for one pass. What makes its items as it goes may change them between tests. */
export function predicateFor(collection: unknown, condition: unknown): Predicate {
  return toPredicate(condition, !isArray(collection) && isIterable(collection));
}
