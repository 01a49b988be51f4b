import type { Plan } from '../plan.js';

/** The plan of each report, which is no part of what a host sees. */
export const PLANS = /* @__PURE__ */ new WeakMap<object, Plan>();
