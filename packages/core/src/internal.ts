// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { eachElement, eachSlot, emptyArrayLike, spellsIndex } from './arrays.js';
export { cached } from './bounded-cache.js';
export { ContentMap } from './content-map.js';
export { parseDecimal } from './decimal.js';
export { MAX_DEPTH, tooDeep } from './depth.js';
export { checkFunction, checkNotAsync, describe, wrongKind } from './describe.js';
export { eachProperty, iterate, iteratorOf, listEntries, LISTING_DEPTH } from './each.js';
export { eachItem } from './each-item.js';
export { isIndex } from './get.js';
export { isEqual } from './is-equal.js';
export {
  className,
  isIterable,
  isLiteral,
  isMap,
  isReference,
  isRegExp,
  isSet,
  prototypeOf,
  timeOf,
  type PlainObject,
} from './kinds.js';
export { nameOf } from './name-of.js';
export {
  booleanRule,
  checkOptions,
  checkRule,
  countRule,
  functionRule,
  oneOfRule,
  stringRule,
  type OptionRule,
} from './options.js';
export { positionAt } from './position.js';
export { adoptPrototype, cleanPrototype, defineOwn, getOwn, intern, setOwn } from './properties.js';
export { regExpTester } from './regexp.js';
export { copyArray, copyObject, setLength } from './shallow-copy.js';
export { appendStep, childPath, spellStep } from './spell-path.js';
export {
  enter,
  isAncestor,
  leave,
  REPEATS_WHEN_BUILDING,
  REPEATS_WHEN_LOOKING,
  SMALL_CONTAINER,
  startTrail,
  type Trail,
} from './trail.js';
export { checkRemovable, checkWritable } from './writable.js';
export type { Captured, HasOption, OptionOf, Sketched, SwitchOf } from './types/arguments.js';
export type { ElementOf, Opened, OpenedDeeply } from './types/elements.js';
export type { Declared, Field, Flat, Overlay, SignatureFor, Signatures } from './types/fields.js';
export type {
  Anything,
  AsWritten,
  Callable,
  IsLiteral,
  IsSame,
  IsUnion,
  KindOf,
  Narrowed,
  NotAny,
  Primitive,
} from './types/kinds.js';
