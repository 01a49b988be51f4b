import { cached } from '@mangler/core/internal';
import type { ToCase } from './case-types.js';
import { rekey } from './rekey.js';
import { readTransformOptions, type TransformOptions } from './transform-options.js';

/** What an in-place function that changes keys leaves of a type. */
export type Rekeyed<Value> = unknown extends Value
  ? unknown
  : Value extends string
    ? string
    : Value extends readonly (infer Item)[]
      ? Rekeyed<Item>[]
      : Value extends object
        ? Record<string, unknown>
        : Value;

/**
 * Respells a string, the keys of a plain object, or each element of an array: **in place**, and one
 * level deep. Any other value is returned as it is. For every depth, use `transformKeys`.
 *
 * @throws ManglerError `'collision'` if two keys would become one.
 * @example
 * transform('user_ID', 'camel'); // 'userId'
 * transform({ firstName: 'Ada' }, 'snake'); // { first_name: 'Ada' }
 */
export function transform<Value>(
  value: Value,
  options?: TransformOptions | ToCase,
): Rekeyed<Value> {
  const { respell, duplicates } = readTransformOptions('transform', options);
  return rekey('transform', value, cached(respell), duplicates) as Rekeyed<Value>;
}
