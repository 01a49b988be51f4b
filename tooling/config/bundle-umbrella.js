// npm installs a git URL from the root of the repository, and cannot resolve `workspace:`. So the
// root is a package too: the umbrella, with its siblings bundled in.
import { build } from 'tsup';
import { modules, scriptTag } from './tsup-options.js';

// pnpm runs `prepare` on every install in a checkout, where the bundle is of no use. For a git
// dependency it runs `prepack` as well.
const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env;

if (!(event === 'prepare' && agent.startsWith('pnpm'))) {
  const shared = { config: false, silent: true, tsconfig: 'tooling/config/tsconfig.umbrella.json' };
  await build({ ...modules, ...shared, entry: ['packages/mangler/src/index.ts'] });
  await build({ ...scriptTag, ...shared, entry: { mangler: 'packages/mangler/src/global.ts' } });
}
