// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { explain } from './explain.js';
export { keyTable } from './key-table.js';
export { keysOfPath, takesEach } from './paths.js';
export { planScript, type Call, type Recovery } from './plan.js';
export { toRecords } from './records.js';
export { abandon, toSource } from './source.js';
export { itemsAt, itemsOf, withItem } from './unwind.js';
export { listVariables, valuesOf, Variables, type Declaration } from './variables.js';
