// For sibling packages only. Undocumented, but under semver, since packages are versioned apart.
export { follow, getFromLiteral, getStep, readsElements } from './follow.js';
export { EACH, parsePath, type PathKey } from './parse-path.js';
export { compileSelector, directName, selectorRule, type Reader } from './selector.js';
export { MAX_GAPS } from './set-path.js';
export { readSteps } from './syntax.js';
export type { MatchState } from './automaton.js';
export { countsFromEnd, filterRule, hasRegExp, startFilter } from './compile-filter.js';
export type { ElementSlots, FilterSlots, Held, MatchingName, Slot } from './types/filter-places.js';
export type { KeyPattern, ReadFilter } from './types/filter-steps.js';
export type { PathInto, Selector } from './types/known-paths.js';
export type { Selected } from './types/path-value.js';
export type { ReadSteps, Step } from './types/steps.js';
export { parseFilter } from './parse-filter.js';
