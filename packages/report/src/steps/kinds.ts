import { chart } from './chart.js';
import { append } from './append.js';
import { collect, collectDeep } from './collect.js';
import { count } from './count.js';
import { distinct } from './distinct.js';
import { format } from './format.js';
import { fillPeriods } from './fill-periods.js';
import { join, joinAll, joinAsOf } from './join.js';
import { limit } from './limit.js';
import { mid } from './mid.js';
import { omit } from './omit.js';
import { pick } from './pick.js';
import { pivot } from './pivot.js';
import { reconcile } from './reconcile.js';
import { select } from './select.js';
import { sort } from './sort.js';
import type { StepKind } from './step.js';
import { summarize } from './summarize.js';
import { title } from './title.js';
import { totals } from './totals.js';
import { unpivot } from './unpivot.js';
import { unwind } from './unwind.js';

/** The steps of the language, by name. */
export const STEPS: Readonly<Record<string, StepKind>> = {
  pick,
  select,
  summarize,
  sort,
  limit,
  distinct,
  mid,
  count,
  unwind,
  join,
  joinAll,
  joinAsOf,
  reconcile,
  append,
  pivot,
  unpivot,
  fillPeriods,
  totals,
  collect,
  collectDeep,
  omit,
  format,
  chart,
  title,
};
