/**
 * Every published package, with the packages that it may import, and any libraries with their ranges.
 * Only one that `isForNode` may use Node's API.
 * The lint rules and the manifests follow from this: after a change, run `pnpm run manifests`.
 *
 * @type {Record<string, { imports: string[], libraries?: Record<string, string>, peers?: Record<string, string>, isForNode?: boolean }>}
 */
export const packages = {
  core: { imports: [] },
  path: { imports: ['core'] },
  aggregate: { imports: ['core', 'path'] },
  index: { imports: ['core', 'path'] },
  query: { imports: ['core', 'path', 'aggregate'] },
  extract: { imports: ['core', 'path'] },
  transform: { imports: ['core', 'path'] },
  natives: { imports: ['core'] },
  expr: { imports: ['core'] },
  script: { imports: ['core', 'path', 'expr'] },
  pipeline: { imports: ['core', 'expr', 'script'] },
  report: {
    imports: ['core', 'path', 'aggregate', 'extract', 'expr', 'script'],
  },
  editor: {
    imports: ['report'],
    peers: {
      '@codemirror/autocomplete': '^6.18.0',
      '@codemirror/language': '^6.10.0',
      '@codemirror/lint': '^6.8.0',
      '@codemirror/state': '^6.4.0',
      '@codemirror/view': '^6.30.0',
      '@lezer/highlight': '^1.2.0',
    },
  },
  view: {
    imports: ['core'],
    libraries: { '@observablehq/plot': '^0.6.19', linkedom: '^0.18.15', numfmt: '^4.1.5' },
  },
  formats: { imports: ['core', 'path', 'extract'] },
  xml: { imports: ['core', 'path', 'formats'], libraries: { saxes: '^6.0.0' } },
  yaml: { imports: ['core', 'formats'], libraries: { yaml: '^2.9.1' } },
  parquet: {
    imports: ['core', 'formats'],
    libraries: { hyparquet: '^1.35.0', 'hyparquet-compressors': '^1.1.2' },
  },
  node: {
    imports: ['core', 'formats', 'report', 'view', 'xlsx', 'xml', 'yaml', 'parquet'],
    isForNode: true,
  },
  xlsx: {
    imports: ['core', 'formats'],
    libraries: { hucre: '^1.0.0', numfmt: '^4.1.5', saxes: '^6.0.0' },
  },
  cli: {
    imports: [
      'core',
      'path',
      'extract',
      'query',
      'transform',
      'report',
      'formats',
      'node',
      'view',
      'xlsx',
      'yaml',
    ],
    libraries: {
      // These two, and numfmt, are for the xlsx package, which is bundled too.
      hucre: '^1.0.0',
      saxes: '^6.0.0',
      // These three are for the view package, which is bundled into the command.
      '@observablehq/plot': '^0.6.19',
      linkedom: '^0.18.15',
      numfmt: '^4.1.5',
      commander: '^14.0.3',
      'string-width': '^8.3.0',
      // These are for the yaml and parquet packages.
      yaml: '^2.9.1',
      hyparquet: '^1.35.0',
      'hyparquet-compressors': '^1.1.2',
    },
    isForNode: true,
  },
  mongodb: {
    imports: ['core', 'aggregate', 'expr', 'report'],
    peers: { mongodb: '^7.0.0' },
    isForNode: true,
  },
  // prettier-ignore
  mangler: {
    imports: [
      'core', 'path', 'aggregate', 'index', 'query', 'extract', 'transform', 'natives', 'expr',
      'pipeline', 'report', 'formats', 'node',
      'editor', 'view', 'xlsx', 'xml', 'yaml', 'parquet',
    ],
  },
};

/**
 * The packages that a package needs, directly or through others.
 *
 * @param {string} name
 * @returns {string[]}
 */
export function packagesBelow(name) {
  return [...new Set(packages[name].imports.flatMap((other) => [other, ...packagesBelow(other)]))];
}
