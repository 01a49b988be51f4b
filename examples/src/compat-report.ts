// The main job: from a file to a table. The 20 MB are read piece by piece, and never held whole.
import { createReadStream } from 'node:fs';
import { compileReport, readRecords, runReport } from '@mangler/mangler';
import { compatDataFile } from './datasets.js';
import { textTable } from './text-table.js';

interface Area {
  area: string;
  features: number;
  withStatus: number;
  deprecated: number;
}

// Every feature has a `__compat` entry, at whatever depth it lies.
const features = readRecords(createReadStream(compatDataFile), { at: '__compat', located: true });

export const areas = await compileReport<Area>(`
  summarize({
    area: $.path.split(".")[0],
    features: count(),
    withStatus: count($.value.status.deprecated),
    deprecated: countIf($.value.status.deprecated),
  })
  sort($.features, "desc")`)
  .stream(features)
  .toArray();

export const [totals] = runReport<{ features: number; withStatus: number; deprecatedCss: number }>(
  `summarize({
    features: sum($.features),
    withStatus: sum($.withStatus),
    deprecatedCss: sum($.area == "css" ? $.deprecated : 0),
  })`,
  areas,
).rows;

const gap = await compileReport<[string, string]>('select([$.key, $.value.version_added])')
  .stream(
    readRecords(createReadStream(compatDataFile), {
      at: '^css.properties.gap.__compat.support.(chrome|firefox|safari)',
      located: true,
    }),
  )
  .toArray();

const figure = (count: number): string => count.toLocaleString('en-US').padStart(7);

console.log(`
MDN browser compatibility data

${figure(totals!.features)}  features
${figure(totals!.withStatus)}  say whether they are deprecated
${figure(totals!.deprecatedCss)}  CSS features are deprecated

The areas with most features

${textTable(
  ['Area', 'Features', 'Deprecated'],
  areas.slice(0, 6).map(({ area, features, deprecated }) => [area, features, deprecated]),
)}

One feature: css.properties.gap

${textTable(['Browser', 'Since'], gap)}

This report is made by examples/src/compat-report.ts`);
