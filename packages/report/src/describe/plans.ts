import type { Plan } from '../plan.js';

/** The plan of each report, which is no part of what a host sees. */
export const PLANS: WeakMap<object, Plan> = /* @__PURE__ */ new WeakMap();
