// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { startExecution, type Execution } from './execution.js';
export { planScript, type Call, type PlannedStep } from './plan.js';
export { toRecords } from './records.js';
export { explain, feed, holding, withLambdas } from './stage.js';
export type { Callable, Context, Records, Stage } from './stage.js';
export { count } from './steps/count.js';
export { distinct } from './steps/distinct.js';
export { keyTable } from './steps/key-table.js';
export { mid } from './steps/mid.js';
export { pick } from './steps/pick.js';
export { select } from './steps/select.js';
export { keysOfField, unwind } from './steps/unwind.js';
export { streamBatches, toSource } from './stream.js';
export { Variables } from './variables.js';
