/** ESM and CommonJS, each with its declarations. */
export const modules = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // The two builds of the umbrella run side by side, so neither may clear the other's file.
  clean: ['!*.global.js'],
  // tsup sets `baseUrl` itself, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0', customConditions: [] } },
};

/** One file for a `<script>` tag. */
export const scriptTag = {
  format: 'iife',
  target: 'es2022',
  platform: 'browser',
  minify: true,
  keepNames: true,
};
