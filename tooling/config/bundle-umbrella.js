// npm installs a git URL from the root of the repository, and cannot resolve `workspace:`. So the
// root is a package too: the umbrella and the command, with their siblings bundled in.
import { build } from 'tsup';
import { command, modules, scriptTag } from './tsup-options.js';

// pnpm runs `prepare` on every install in a checkout, where the bundle is of no use. For a git
// dependency it runs `prepack` as well.
const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env;

if (!(event === 'prepare' && agent.startsWith('pnpm'))) {
  const shared = { config: false, silent: true, tsconfig: 'tooling/config/tsconfig.umbrella.json' };
  const entry = {
    index: 'packages/mangler/src/index.ts',
    node: 'packages/mangler/src/node.ts',
    editor: 'packages/mangler/src/editor.ts',
    view: 'packages/mangler/src/view.ts',
  };
  await build({ ...modules, ...shared, format: 'cjs', dts: false, entry });
  // A namespace loses those of its types that lie in a file which several entries share.
  const { index, ...others } = entry;
  const types = { ...modules, ...shared, clean: false, dts: { ...modules.dts, only: true } };
  for (const own of [{ index }, others]) await build({ ...types, entry: own });
  // As entries, these get files of their own, which a user's bundler can leave out together with
  // the libraries that they import.
  const apart = {
    report: 'packages/report/src/index.ts',
    formats: 'packages/formats/src/index.ts',
    xlsx: 'packages/xlsx/src/index.ts',
    xml: 'packages/xml/src/index.ts',
    yaml: 'packages/yaml/src/index.ts',
    parquet: 'packages/parquet/src/index.ts',
  };
  const split = { format: 'esm', dts: false, clean: false, entry: { ...entry, ...apart } };
  await build({ ...modules, ...shared, ...split });
  await build({ ...command, ...shared });
  await build({ ...scriptTag, ...shared, entry: { mangler: 'packages/mangler/src/global.ts' } });
}
