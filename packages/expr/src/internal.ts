// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { toOrder } from './builtins/array-methods.js';
export { globalNames } from './builtins/globals.js';
export type { Code } from './compile/code.js';
export { javascript } from './compile/javascript.js';
export type { Language } from './compile/language.js';
export { pathsRead, type PathRead } from './compile/paths-read.js';
export { compile, prepare, toFunction, type Bound, type Compiled } from './compile/lambda.js';
export { lambdaRules } from './options.js';
export { Run } from './runtime/budget.js';
export { joinTexts, toPrimitive, toText } from './runtime/convert.js';
export { Fault, placed, publish, published, type Place } from './runtime/fault.js';
export { copyElements, copyMembers, keysOf, readMember, writeMember } from './runtime/members.js';
export { chargeWritten } from './runtime/size.js';
export { Scanner } from './syntax/scanner.js';
export { meantNames, suggest } from './syntax/suggest.js';
export { parseArguments } from './syntax/parser.js';
export { chainOf, constantOf, partsOf, visitNodes, type Node, type NodeOf } from './syntax/tree.js';
