import type { ReportOptions } from '../options.js';
import type { Plan } from './plan.js';

/** What a report is made of. */
export interface Compiled {
  readonly plan: Plan;
  readonly options: ReportOptions;
}

/** For each report, what is no part of what a host sees. */
export const COMPILED: WeakMap<object, Compiled> = /* @__PURE__ */ new WeakMap();
