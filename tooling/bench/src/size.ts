// What one import adds to a bundle, minified and gzipped. Fails if one has grown 5% past
// sizes.json. Options: --write (records the sizes there and in the docs).
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { report } from './report.js';

const ALLOWED_GROWTH = 1.05;
const recordFile = new URL('../sizes.json', import.meta.url);
const packages = new URL('../../../packages/', import.meta.url);

/** For each import, what to import from its peers for the same job. */
const imports: Record<string, Record<string, string>> = {
  clone: { 'es-toolkit': '{ cloneDeep }', 'lodash-es': '{ cloneDeep }', rfdc: '{ default }' },
  getPath: { 'lodash-es': '{ get }', dlv: '{ default }' },
  index: { 'lodash-es': '{ keyBy }' },
  transformKeys: { 'es-toolkit': '{ toCamelCaseKeys }', 'camelcase-keys': '{ default }' },
  extract: {
    nimma: '{ default }',
    'object-scan': '{ default }',
    'jsonpath-plus': '{ JSONPath }',
    'json-p3': '{ jsonpath }',
  },
  aggregate: { 'd3-array': '{ rollup, mean }', 'lodash-es': '{ groupBy, mapValues, meanBy }' },
  find: { mingo: '{ Query }', sift: '{ default }' },
  executePipeline: { mingo: '{ Aggregator }', jsonata: '{ default }' },
  runReport: { arquero: '{ from, op }' },
  readRecords: {},
  everything: {},
};

function sizeOf(names: string, from: string): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export ${names} from ${JSON.stringify(from)};`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    logLevel: 'error',
    external: ['assert', 'node:*'],
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}

const bytes = (size: number): string => size.toLocaleString('en-US');
const sizes: Record<string, number> = {};

report(
  'size',
  ['Import', 'Bytes', 'Peers, for the same job'],
  Object.entries(imports).map(([name, peers]) => {
    const size = (sizes[name] = sizeOf(
      name === 'everything' ? '*' : `{ ${name} }`,
      '@mangler/mangler',
    ));
    const others = Object.entries(peers).map(
      ([peer, names]) => `${peer} ${bytes(sizeOf(names, peer))}`,
    );
    const label = name === 'everything' ? name : `\`${name}\``;
    return [label, bytes(size), others.join('; ')];
  }),
);

report(
  'packages',
  ['Package', 'Bytes, with what it needs from others'],
  // The others run only on Node, or have nothing to import.
  readdirSync(packages)
    .filter((name) => !/^(cli|mongodb|script)$/.test(name))
    .map((name) => [
      `\`@mangler/${name}\``,
      bytes(sizeOf('*', fileURLToPath(new URL(`${name}/dist/index.js`, packages)))),
    ]),
);

if (process.argv.includes('--write'))
  writeFileSync(recordFile, `${JSON.stringify(sizes, null, 2)}\n`);
const recorded = JSON.parse(readFileSync(recordFile, 'utf8')) as Record<string, number>;
for (const [name, size] of Object.entries(sizes)) {
  if (size <= (recorded[name] ?? 0) * ALLOWED_GROWTH) continue;
  console.error(
    `${name} has grown to ${size} bytes, over 5% past the ${recorded[name]} in sizes.json`,
  );
  process.exitCode = 1;
}
