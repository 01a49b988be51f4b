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

/** Each import's budget in bytes, and what to import from its peers for the same job. */
const imports: Record<string, [budget: number, peers: Record<string, string>]> = {
  clone: [
    1700,
    { 'es-toolkit': '{ cloneDeep }', 'lodash-es': '{ cloneDeep }', rfdc: '{ default }' },
  ],
  getPath: [2600, { 'lodash-es': '{ get }', dlv: '{ default }' }],
  index: [3200, { 'lodash-es': '{ keyBy }' }],
  transformKeys: [4700, { 'es-toolkit': '{ toCamelCaseKeys }', 'camelcase-keys': '{ default }' }],
  extract: [
    5200,
    {
      nimma: '{ default }',
      'object-scan': '{ default }',
      'jsonpath-plus': '{ JSONPath }',
      'json-p3': '{ jsonpath }',
    },
  ],
  aggregate: [
    5200,
    { 'd3-array': '{ rollup, mean }', 'lodash-es': '{ groupBy, mapValues, meanBy }' },
  ],
  find: [7500, { mingo: '{ Query }', sift: '{ default }' }],
  executePipeline: [16_000, { mingo: '{ Aggregator }', jsonata: '{ default }' }],
  everything: [33_000, {}],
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
    external: ['assert'],
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}

const bytes = (size: number): string => size.toLocaleString('en-US');
const sizes: Record<string, number> = {};

report(
  'size',
  ['Import', 'Bytes', 'Budget', 'Peers, for the same job'],
  Object.entries(imports).map(([name, [budget, peers]]) => {
    const size = (sizes[name] = sizeOf(
      name === 'everything' ? '*' : `{ ${name} }`,
      '@mangler/mangler',
    ));
    const others = Object.entries(peers).map(
      ([peer, names]) => `${peer} ${bytes(sizeOf(names, peer))}`,
    );
    const label = name === 'everything' ? name : `\`${name}\``;
    return [
      label,
      bytes(size),
      bytes(budget) + (size > budget ? ', missed' : ''),
      others.join('; '),
    ];
  }),
);

report(
  'packages',
  ['Package', 'Bytes, with what it needs from others'],
  readdirSync(packages).map((name) => [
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
