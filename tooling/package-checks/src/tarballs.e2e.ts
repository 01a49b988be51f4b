import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { packagesBelow } from '../../config/layers.js';
import { COMMAND_JOB_OUTPUT, runCommandJob } from './command-job.js';
import { FILE_JOB_OUTPUT, runFileJob } from './file-job.js';
import { librariesOfUnusedFormats } from './libraries.js';
import { compileMainJob, MAIN_JOB_OUTPUT, writeMainJob } from './main-job.js';
import { run, scratchFolder, writeFiles } from './scratch.js';
import { checkout, libraryNames, manifestIn, packageNames, umbrellaExports } from './workspace.js';

const scratch = scratchFolder();
const here = path.resolve(import.meta.dirname, '..');
const tarball = (name) => path.join(scratch, `${name}.tgz`);
const everything = path.join(scratch, 'everything');

/** Libraries come from the registry. The overrides see to it that none of our own packages does. */
function install(project, names, ...flags) {
  const specs = (list) =>
    Object.fromEntries(list.map((name) => [`@mangler/${name}`, `file:${tarball(name)}`]));
  writeFiles(project, {
    'package.json': JSON.stringify({ dependencies: specs(names), overrides: specs(packageNames) }),
  });
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', ...flags);
  const { packages } = JSON.parse(readFileSync(path.join(project, 'package-lock.json'), 'utf8'));
  const ours = Object.keys(packages).filter((folder) => /@mangler\/\w+$/.test(folder));
  expect(ours).not.toEqual([]);
  expect(ours.filter((folder) => !packages[folder].resolved.startsWith('file:'))).toEqual([]);
}

const bundle = (options) =>
  buildSync({
    absWorkingDir: everything,
    bundle: true,
    minify: true,
    format: 'esm',
    outfile: 'bundle.mjs',
    metafile: true,
    ...options,
  });

beforeAll(() => {
  for (const name of packageNames)
    run(path.join(checkout, 'packages', name), 'pnpm', 'pack', '--out', tarball(name));
  install(everything, packageNames);
  writeMainJob(everything);
});

it('runs the main job from ESM, from CommonJS and through a bundler, with its types', () => {
  bundle({ entryPoints: ['job.mjs'] });
  for (const file of ['job.mjs', 'job.cjs', 'bundle.mjs'])
    expect(run(everything, 'node', file)).toBe(MAIN_JOB_OUTPUT);
  expect(compileMainJob(everything)).toBe('');
});

it('runs a report from file to file through the entry point for Node', () => {
  expect(runFileJob(everything)).toEqual(FILE_JOB_OUTPUT);
});

it('keeps the side effect of natives/register in a bundle', () => {
  const contents = `import '@mangler/natives/register'; import { extract } from '@mangler/mangler'; console.log(extract(new Set([{ a: 7 }]), 'a').join());`;
  bundle({ stdin: { contents, resolveDir: everything } });
  expect(run(everything, 'node', 'bundle.mjs')).toBe('7');
});

it('keeps the libraries of formats out of a bundle that imports none', () => {
  expect(librariesOfUnusedFormats(everything)).toEqual([]);
});

it('gives a command that runs a report on a file, with only its declared dependencies', () => {
  const project = path.join(scratch, 'only-cli');
  install(project, ['cli'], '--install-strategy=nested');
  expect(runCommandJob(project)).toBe(COMMAND_JOB_OUTPUT);
  const { version } = manifestIn(path.join(checkout, 'packages/cli'));
  expect(run(project, 'node_modules/.bin/mangler', '--version')).toBe(version);
});

const functions = Object.entries(umbrellaExports).flatMap(([home, names]) =>
  names
    .split(' ')
    .filter(Boolean)
    .map((name) => [name, home]),
);

it.each(functions)('bundles %s with no code of a package that %s does not need', (name, home) => {
  const { metafile } = bundle({
    stdin: { contents: `export { ${name} } from '@mangler/mangler';`, resolveDir: everything },
    write: false,
  });
  const used = Object.entries(metafile.outputs['bundle.mjs'].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /@mangler\/(\w+)/.exec(file)?.[1] ?? []);
  expect(used).toContain(home);
  expect(used.filter((other) => other !== home && !packagesBelow(home).includes(other))).toEqual(
    [],
  );
});

const PARQUET = readFileSync(path.join(checkout, 'tooling/playground/e2e/towns.parquet'), 'base64');

const uses = {
  core: 'm.clone([7])[0]',
  path: "m.getPath({ a: [7] }, 'a[0]')",
  extract: "m.extract({ a: { b: 7 } }, 'b')[0]",
  query: "m.first([[1], [7]], { $aggregate: ['sum', 7] })[0]",
  aggregate: "m.aggregate([{ n: 3 }, { n: 4 }], 'sum', 'n')",
  index: "m.index([{ n: 7 }], 'n')[7].n",
  transform: "m.transformKeys({ a_b: 7 }, 'camel').aB",
  natives: 'm.natives.types.find(([type]) => type === Set)[1].get(new Set([7]), 0)',
  expr: "m.compileLambda('$ + 1')(6)",
  script: 'Object.keys(m).length + 7',
  pipeline: `m.executePipeline('unwind("a") count()', [{ a: Array(7).fill(0) }])`,
  report: `m.runReport('select(day($))', ['2024-03-07']).rows[0]`,
  formats: `m.readRecords('a,b\\n7,8\\n').toArray().then(([{ a }]) => a)`,
  node: `m.saveFile('a.csv.gz', [{ a: 7 }]).then(() => m.openFile('a.csv.gz').toArray()).then(([{ a }]) => a)`,
  xlsx: `m.findTables(m.xlsx.write({ batches: () => [[{ a: 1 }]], view: { title: '7' } }, {})).then(({ sheets }) => Number(sheets[0]))`,
  xml: `formats.readValue('<a>7</a>', { format: m.xml }).then(({ value }) => value.a)`,
  yaml: `formats.readValue('a: 7', { format: m.yaml }).then(({ value }) => value.a)`,
  parquet: `formats.readValue(Buffer.from('${PARQUET}', 'base64'), { format: m.parquet }).then(({ value }) => value.length + 5)`,
  editor: `Promise.resolve(codemirror.EditorState.create({ doc: 'joinAl', extensions: m.reportLanguage() }))
    .then((state) => state.languageDataAt('autocomplete', 6)[0]({ state, pos: 6, explicit: true }))
    .then(({ options }) => options[0].label.length)`,
  view: `m.toSvg({ rows: [{ a: 'x', b: 7 }] }).then((svg) => Number(/b: (\\d)</.exec(svg)[1]))`,
  mongodb: 'Object.keys(m).length + 4',
  mangler: "m.Mangler([3, 4]).aggregate('sum')",
};

const tool = (bin, ...args) => run(scratch, path.join(here, 'node_modules/.bin', bin), ...args);

describe.each(libraryNames)('@mangler/%s', (name) => {
  it('works with only its declared dependencies', () => {
    const project = path.join(scratch, `only-${name}`);
    // Nested, so that a package cannot reach what only one of its dependencies declares.
    const others = uses[name].startsWith('formats.') ? ['formats'] : [];
    install(project, [name, ...others], '--install-strategy=nested');
    const imports = [
      ['m', `@mangler/${name}`],
      ...others.map((other) => [other, `@mangler/${other}`]),
      // A peer, which npm installs beside the package.
      ...(name === 'editor' ? [['codemirror', '@codemirror/state']] : []),
    ];
    const use = `Promise.resolve(${uses[name]}).then((value) => console.log(String(value)));`;
    writeFiles(project, {
      'use.mjs': imports.map(([as, from]) => `import * as ${as} from '${from}';`).join('') + use,
      'use.cjs': imports.map(([as, from]) => `const ${as} = require('${from}');`).join('') + use,
    });
    expect([run(project, 'node', 'use.mjs'), run(project, 'node', 'use.cjs')]).toEqual(['7', '7']);
  });

  it('passes Are the Types Wrong', () => {
    expect(
      tool('attw', tarball(name), '--exclude-entrypoints', 'dist/mangler.global.js'),
    ).toContain('No problems');
  });
});

describe.each(packageNames)('the tarball of @mangler/%s', (name) => {
  it('passes publint', () => {
    expect(tool('publint', 'run', tarball(name), '--strict', '--level', 'warning')).toContain(
      'All good',
    );
  });

  it('holds only what users need, and a full manifest', () => {
    const files = run(scratch, 'tar', '-tzf', tarball(name))
      .split('\n')
      .map((file) => file.replace('package/', ''));
    const others = files.filter(
      (file) => !/^dist\/(?!.*\.test)[\w.-]+\.(c?js|cjs\.v8|d\.c?ts)$/.test(file),
    );
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
    const manifest = manifestIn(path.join(everything, 'node_modules/@mangler', name));
    expect(manifest).toMatchObject({
      description: expect.stringMatching(/\w/),
      keywords: expect.arrayContaining(['mangler']),
      license: 'MIT',
      engines: { node: '>=20' },
      sideEffects: ['natives', 'mangler'].includes(name) ? expect.any(Array) : false,
    });
    expect(JSON.stringify(manifest)).not.toMatch(/workspace:|@mangler\/source/);
  });
});
