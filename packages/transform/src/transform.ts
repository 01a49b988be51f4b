import { cached, type Anything, type Captured } from '@mangler/core/internal';
import type { ToCase } from './case-types.js';
import { rekey } from './rekey.js';
import { readTransformOptions, type TransformOptions } from './transform-options.js';
import type { Transformed } from './types/rekeyed.js';

/**
 * Respells a string, the keys of a plain object, or each element of an array: **in place**, and one
 * level deep. Any other value is returned as it is. For every depth, use `transformKeys`.
 *
 * @throws ManglerError `'collision'` if two keys would become one.
 * @example
 * transform('user_ID', 'camel'); // 'userId'
 * transform({ firstName: 'Ada' }, 'snake'); // { first_name: 'Ada' }
 */
export function transform<Value extends string | Anything, const Options = undefined>(
  value: Value,
  options?: Captured<Options, TransformOptions | ToCase>,
): Transformed<Value, Options>;
export function transform(value: unknown, options?: TransformOptions | ToCase): unknown {
  const { respell, duplicates } = readTransformOptions('transform', options);
  return rekey('transform', value, cached(respell), duplicates);
}
