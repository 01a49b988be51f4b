import { buildSync } from 'esbuild';
import { umbrellaExports } from './workspace.js';

const FORMAT_LIBRARIES = ['hucre', 'saxes', 'numfmt', 'yaml', 'hyparquet', 'hyparquet-compressors'];

/** The outside libraries in a bundle of these imports from a project's umbrella. */
function librariesIn(project: string, names: readonly string[]): string[] {
  const { metafile } = buildSync({
    absWorkingDir: project,
    stdin: { contents: `export { ${names.join()} } from '@mangler/mangler';`, resolveDir: project },
    bundle: true,
    format: 'esm',
    outfile: 'bundle.mjs',
    metafile: true,
    write: false,
  });
  const files = Object.entries(metafile.outputs['bundle.mjs']!.inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file);
  return FORMAT_LIBRARIES.filter((name) =>
    files.some((file) => file.includes(`node_modules/${name}/`)),
  );
}

/** The libraries of formats that are in a bundle of all the other imports. */
export function librariesOfUnusedFormats(project: string): string[] {
  const { xlsx, xml, yaml, parquet, ...others } = umbrellaExports;
  const found = librariesIn(project, `${xlsx} ${xml} ${yaml} ${parquet}`.split(' '));
  if (found.length < FORMAT_LIBRARIES.length) throw new Error('The libraries are not recognised');
  const names = Object.values(others).join(' ').split(' ').filter(Boolean);
  return librariesIn(project, [...names, 'Mangler', 'isMangler', 'default']);
}
