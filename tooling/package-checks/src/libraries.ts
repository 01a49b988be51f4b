import { buildSync } from 'esbuild';
import { umbrellaExports } from './workspace.js';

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
  return ['luxon', 'hucre', 'saxes', 'numfmt'].filter((name) =>
    files.some((file) => file.includes(`/${name}/`)),
  );
}

/** The outside libraries in a bundle of all but the report, formats and xlsx packages. */
export function librariesInReleasedImports(project: string): string[] {
  const { report, formats, xlsx, ...others } = umbrellaExports;
  const needy = `${report} ${formats} ${xlsx}`.split(' ');
  if (librariesIn(project, needy).length === 0) throw new Error('The libraries are not recognised');
  const names = Object.values(others).join(' ').split(' ').filter(Boolean);
  return librariesIn(project, [...names, 'Mangler', 'isMangler', 'default']);
}
