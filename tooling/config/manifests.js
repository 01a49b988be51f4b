// Writes the parts of each package's manifest that follow from layers.js and from its entry points.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { packages } from './layers.js';

const folderOf = (name) => new URL(`../../packages/${name}/`, import.meta.url);

/** The manifest of a package as it stands; `{}` for a new one. */
export function readManifest(name) {
  const file = new URL('package.json', folderOf(name));
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

function exportMap(entries, extras, withSource) {
  const targets = entries.map((entry) => [
    entry === 'index' ? '.' : `./${entry}`,
    {
      ...(withSource && { '@mangler/source': `./src/${entry}.ts` }),
      import: { types: `./dist/${entry}.d.ts`, default: `./dist/${entry}.js` },
      require: { types: `./dist/${entry}.d.cts`, default: `./dist/${entry}.cjs` },
    },
  ]);
  const files = [...extras, './package.json'].map((file) => [file, file]);
  return Object.fromEntries([...targets, ...files]);
}

/** The manifest as it should be. What is the package's own, such as its description, is kept. */
export function manifestFor(name) {
  const { imports, libraries, peers } = packages[name];
  const has = (file) => existsSync(new URL(`src/${file}.ts`, folderOf(name)));
  // Core's `register.ts` is the home of functions, and the plugin's is an entry point.
  const subpaths = [
    'internal',
    'node',
    'editor',
    'view',
    ...(name === 'natives' ? ['register'] : []),
  ].filter(has);
  const entries = ['index', ...subpaths].filter(has);
  const extras = has('global') ? ['./dist/mangler.global.js'] : [];
  const dependencies = [
    ...imports.map((other) => [`@mangler/${other}`, 'workspace:^']),
    ...Object.entries(libraries ?? {}),
  ].sort(([a], [b]) => (a < b ? -1 : 1));
  const own = readManifest(name);
  const manifest = {
    name: `@mangler/${name}`,
    version: '0.0.0',
    ...own,
    license: 'MIT',
    type: 'module',
    sideEffects: own.sideEffects ?? false,
    engines: { node: '>=20' },
    files: ['dist'],
    bin: has('bin') ? { mangler: './dist/bin.cjs' } : undefined,
    main: has('index') ? './dist/index.cjs' : undefined,
    module: has('index') ? './dist/index.js' : undefined,
    types: has('index') ? './dist/index.d.cts' : undefined,
    typesVersions: subpaths.length
      ? { '*': Object.fromEntries(subpaths.map((entry) => [entry, [`./dist/${entry}.d.cts`]])) }
      : undefined,
    exports: exportMap(entries, extras, true),
    publishConfig: { access: 'public', exports: exportMap(entries, extras, false) },
    scripts: { build: 'tsup --config ../../tooling/config/tsup.config.js' },
    dependencies: dependencies.length ? Object.fromEntries(dependencies) : undefined,
    peerDependencies: peers,
  };
  return JSON.parse(JSON.stringify(manifest));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const name of Object.keys(packages)) {
    const text = `${JSON.stringify(manifestFor(name), null, 2)}\n`;
    writeFileSync(new URL('package.json', folderOf(name)), text);
  }
}
