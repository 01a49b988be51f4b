import type { Chain } from './chain.js';
import { hasChainMark } from './chain-mark.js';

/**
 * Whether the value is a chain.
 *
 * @example
 * isMangler(Mangler([1])); // true
 */
export function isMangler(value: unknown): value is Chain {
  return hasChainMark(value);
}
