// The main job: from a file to a table, a page and a workbook. The 20 MB are read piece by piece, and never held whole.
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileReport, runReport } from '@mangler/mangler';
import { openFile, saveFile } from '@mangler/mangler/node';
import { compatDataFile } from './datasets.js';
import { textTable } from './text-table.js';

interface Area {
  area: string;
  features: number;
  withStatus: number;
  deprecated: number;
}

// Every feature has a `__compat` entry, at whatever depth it lies.
const features = openFile(compatDataFile, { at: '__compat', located: true });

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
    openFile(compatDataFile, {
      at: '^css.properties.gap.__compat.support.(chrome|firefox|safari)',
      located: true,
    }),
  )
  .toArray();

const handedOver = runReport(
  `summarize({
    Area: $.area,
    Features: sum($.features),
    Deprecated: sum($.deprecated),
    Share: sum($.deprecated) / sum($.features),
  })
  totals()
  format("0.0%", $.Share)
  chart("bar", $.Area, [$.Features, $.Deprecated])
  title("Features in MDN's browser compatibility data")`,
  areas,
);

const folder = new URL('../out/', import.meta.url);
export const page: string = fileURLToPath(new URL('features.html', folder));
export const workbook: string = fileURLToPath(new URL('features.xlsx', folder));
mkdirSync(folder, { recursive: true });
await saveFile(page, handedOver);
await saveFile(workbook, handedOver);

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

As a page, with a chart: ${page}
As a workbook: ${workbook}

This report is made by examples/src/compat-report.ts`);
