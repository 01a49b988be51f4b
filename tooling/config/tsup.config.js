import { existsSync, readFileSync } from 'node:fs';
import { command, modules, scriptTag } from './tsup-options.js';

// tsup runs in the folder of the package that it builds, whose `exports` name the entry points.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.values(manifest.exports).flatMap((target) => target['@mangler/source'] ?? []);

export default [
  existsSync('src/bin.ts')
    ? { ...command, clean: true }
    : { ...modules, entry: [...entry, ...(existsSync('src/worker.ts') ? ['src/worker.ts'] : [])] },
  ...(existsSync('src/global.ts') ? [{ ...scriptTag, entry: { mangler: 'src/global.ts' } }] : []),
];
