import * as m from '@mangler/mangler';
import { fileJobs } from './growth/file-jobs.js';
import type { GrowthJob } from './growth/inputs.js';
import { reportGrowthJobs } from './growth/report-jobs.js';
import { scriptJobs } from './growth/script-jobs.js';
import { transformJobs } from './growth/transform-jobs.js';
import { treeJobs } from './growth/tree-jobs.js';
import { valueJobs } from './growth/value-jobs.js';

/** Every public function, by its name and then any variation. Each should be about linear. */
export const growthJobs: Readonly<Record<string, GrowthJob>> = {
  ...valueJobs,
  ...treeJobs,
  ...transformJobs,
  ...scriptJobs,
  ...reportGrowthJobs,
  ...fileJobs,
};

/** Jobs that read from a source, and should hold the same memory however much it gives. */
export const flatJobs: Readonly<Record<string, (source: Iterable<{ n: number }>) => unknown>> = {
  'aggregate, by group': (source) =>
    m.aggregate(source, 'avg', { value: 'n', group: (_, { n }) => n % 10 }),
  'summarize, with top': (source) =>
    m.summarize(source, { by: { g: ({ n }) => n % 10 }, measures: { best: [m.top(3), 'n'] } }),
  'getPath, all paths different': (source) =>
    m.first(source, ({ n }) => m.getPath({}, `a.b${n}[${n}]`)),
  'extract, all filters different': (source) =>
    m.first(source, ({ n }) => m.extract({ a: { b: 1 } }, `a.?b${n}`).length),
};
