// The main job: pull values out of nested data, filter them, and total or index them.
import { aggregate, extract, find, getPath, index, locate, top } from '@mangler/mangler';
import { loadCompatData } from './datasets.js';
import { textTable } from './text-table.js';

const data = loadCompatData();

// Every feature has a `__compat` entry, at whatever depth it lies.
export const features = locate(data, '__compat').map(({ path, value }) => ({
  id: path.replace(/\.__compat$/, ''),
  area: path.slice(0, path.indexOf('.')),
  compat: value,
}));

export const withStatus = extract(data, 'status.deprecated').length;
const deprecated = find(features, { 'compat.status.deprecated': true });
export const deprecatedCss = find(deprecated, { area: 'css' });

export const featuresByArea = aggregate(features, 'cnt', { group: 'area' });
const deprecatedByArea = aggregate(deprecated, 'cnt', { group: 'area' });
const areas = Object.entries(featuresByArea).map(([area, count]) => ({ area, count }));
const largestAreas = aggregate(areas, top(6, 'count'));

const byId = index(features, 'id');
const gap = byId['css.properties.gap'];

const figure = (count: number): string => count.toLocaleString('en-US').padStart(7);

console.log(`
MDN browser compatibility data ${data.__meta.version}

${figure(features.length)}  features
${figure(withStatus)}  say whether they are deprecated
${figure(deprecatedCss.length)}  CSS features are deprecated

The areas with most features

${textTable(
  ['Area', 'Features', 'Deprecated'],
  largestAreas.map(({ area, count }) => [area, count, deprecatedByArea[area] ?? 0]),
)}

One lookup through an index: css.properties.gap

${textTable(
  ['Browser', 'Since'],
  ['chrome', 'firefox', 'safari'].map((browser) => [
    browser,
    String(getPath(gap, `compat.support.${browser}.version_added`)),
  ]),
)}

This report is made by examples/src/compat-report.ts`);
