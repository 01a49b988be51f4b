import { isReference } from '@mangler/core/internal';

/** Marks the chains of every copy of this package. */
export const CHAIN: unique symbol = /* @__PURE__ */ Symbol.for('@mangler/chain');

/** `isMangler`, for the files that the class itself imports. */
export function hasChainMark(value: unknown): value is { readonly items: unknown[] } {
  return isReference(value) && CHAIN in value;
}
