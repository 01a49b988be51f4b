import { fileURLToPath } from 'node:url';
import { asCommonJs } from './as-commonjs.js';
import { precompile } from './precompile.js';

const sourceOf = (file) => fileURLToPath(new URL(`../../packages/${file}`, import.meta.url));

/** ESM and CommonJS, each with its declarations. */
export const modules = {
  // For `import.meta.url` in CommonJS. It is added only where that is used.
  shims: true,
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  // The two builds of the umbrella run side by side, so neither may clear the other's file.
  clean: ['!*.global.js'],
  // tsup sets `baseUrl` itself, which TypeScript 6 deprecates. Checking is left to `typecheck`.
  dts: { compilerOptions: { ignoreDeprecations: '6.0', customConditions: [], noCheck: true } },
};

/** One file for a `<script>` tag. */
export const scriptTag = {
  format: 'iife',
  target: 'es2022',
  platform: 'browser',
  minify: true,
  keepNames: true,
};

/**
 * The command, with our own packages inside it, and libraries outside. It is CommonJS in few files, of
 * which a job reads only those that it needs, since loading takes longer than reading a small file does.
 */
export const command = {
  // A thread needs a file of its own, which lies beside whatever starts it.
  entry: { command: sourceOf('cli/src/bin.ts'), thread: sourceOf('node/src/worker.ts') },
  format: 'esm',
  splitting: true,
  outExtension: () => ({ js: '.cjs' }),
  plugins: [asCommonJs, precompile],
  target: 'node20',
  platform: 'node',
  tsconfig: fileURLToPath(new URL('tsconfig.umbrella.json', import.meta.url)),
  // tsup's own plugin would otherwise settle these before ours is asked.
  noExternal: [/^@mangler\//, /^numfmt$/],
  removeNodeProtocol: false,
  minify: true,
  esbuildPlugins: [lateNumfmt()],
};

/** Has numfmt loaded when it is first used, which a table with no formats never does. */
function lateNumfmt() {
  const namespace = 'late';
  return {
    name: 'late-numfmt',
    setup(build) {
      build.onResolve({ filter: /^numfmt$/ }, ({ path, namespace: from }) =>
        from === namespace ? { path, external: true } : { path, namespace },
      );
      build.onLoad({ filter: /^numfmt$/, namespace }, async ({ path }) => {
        const getters = Object.keys(await import(path)).map(
          (name) => `get ${name}() { return require('${path}').${name}; }`,
        );
        return { contents: `module.exports = { ${getters.join(', ')} };` };
      });
    },
  };
}
