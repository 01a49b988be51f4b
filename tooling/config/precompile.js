import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';

const LOADER = fileURLToPath(new URL('load-chunk.cjs', import.meta.url));
// tsup bundles what its configuration imports, and CommonJS does not survive that.
const { scriptOf } = createRequire(import.meta.url)(LOADER);

const starter = (entry) => `require('./load-chunk.cjs').load('./${entry}.cjs');\n`;

/**
 * A tsup plugin that leaves each chunk's bytecode beside it, and writes the two files that start the
 * command and a thread from that.
 *
 * @type {NonNullable<import('tsup').Options['plugins']>[number]}
 */
export const precompile = {
  name: 'precompile',
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles) {
      // Otherwise only the outermost function would be compiled.
      setFlagsFromString('--no-lazy');
      const script = scriptOf(name);
      // The bytecode is stamped with the flags, which must be those of an ordinary run.
      setFlagsFromString('--lazy');
      writeFileSync(`${name}.v8`, script.createCachedData());
    }
    const inDist = (name) => path.join(this.options.outDir, name);
    copyFileSync(LOADER, inDist('load-chunk.cjs'));
    writeFileSync(inDist('bin.cjs'), `#!/usr/bin/env node\n${starter('command')}`, { mode: 0o755 });
    writeFileSync(inDist('worker.cjs'), starter('thread'));
  },
};
