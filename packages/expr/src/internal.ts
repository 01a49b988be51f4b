// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { append, toOrder } from './array-methods.js';
export { allowRecords, charge, chargeDepth, chargeText, startRun, type Run } from './budget.js';
export { hideFunction, joinTexts, toText } from './convert.js';
export { Fault, kindFault, placed, publish, syntaxFault, type Place } from './fault.js';
export { bind, prepare, standalone, toFunction, type Bound, type Compiled } from './lambda.js';
export { copyElements, keysOf, LONG_KEY, readMember, writeMember } from './members.js';
export { lambdaRules } from './options.js';
export {
  matchAt,
  NAME,
  skipSpace,
  unclosed,
  unexpected,
  VARIABLE,
  type TextPart,
} from './scanning.js';
export { chargeWritten } from './size.js';
export { suggest } from './suggest.js';
export type { Node } from './tree.js';
