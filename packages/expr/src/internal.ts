// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { append, toOrder } from './builtins/array-methods.js';
export { prepare, toFunction, type Bound, type Compiled } from './compile/lambda.js';
export { lambdaRules } from './options.js';
export { Run } from './runtime/budget.js';
export { hideFunction, joinTexts, toText } from './runtime/convert.js';
export {
  asFault,
  Fault,
  kindFault,
  placed,
  publish,
  syntaxFault,
  type Place,
} from './runtime/fault.js';
export { copyElements, keysOf, LONG_KEY, readMember, writeMember } from './runtime/members.js';
export { chargeWritten } from './runtime/size.js';
export { Scanner } from './syntax/scanner.js';
export { VARIABLE } from './syntax/scanning.js';
export { suggest } from './syntax/suggest.js';
export type { Node } from './syntax/tree.js';
