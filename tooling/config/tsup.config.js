import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// tsup runs in the folder of the package that it builds, whose `exports` name the entry points.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.values(manifest.exports).flatMap((target) => target['@mangler/source'] ?? []);

const modules = {
  entry,
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // The two builds of the umbrella run side by side, so neither may clear the other's file.
  clean: ['!*.global.js'],
  // tsup sets `baseUrl` itself, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0', customConditions: [] } },
};

const scriptTag = {
  entry: { mangler: 'src/global.ts' },
  format: 'iife',
  target: 'es2022',
  platform: 'browser',
  minify: true,
  keepNames: true,
};

export default defineConfig(existsSync('src/global.ts') ? [modules, scriptTag] : modules);
