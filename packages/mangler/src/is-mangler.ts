import { isReference } from '@mangler/core/internal';
import type { Chain } from './chain.js';

/** Marks the chains of every copy of this package. */
export const CHAIN: unique symbol = /* @__PURE__ */ Symbol.for('@mangler/chain');

/**
 * Whether the value is a chain.
 *
 * @example
 * isMangler(Mangler([1])); // true
 */
export function isMangler(value: unknown): value is Chain {
  return isReference(value) && CHAIN in value;
}
