import { fileURLToPath } from 'node:url';
import { defaultClientConditions, defineConfig } from 'vite';
import { singleFile } from './build/single-file.js';

const { page, worker } = singleFile();

export default defineConfig({
  // From source, so that serving the page does not wait for the packages to build.
  resolve: {
    conditions: ['@mangler/source', ...defaultClientConditions],
    alias: { hysnappy: fileURLToPath(new URL('build/no-wasm-snappy.ts', import.meta.url)) },
  },
  plugins: [page],
  // A page opened from disk may not start a module worker.
  worker: {
    format: 'iife',
    plugins: () => [worker],
    rolldownOptions: { output: { codeSplitting: false } },
  },
  build: {
    modulePreload: false,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    // The one file can load no other, and has a document of its own to draw in.
    rolldownOptions: { external: ['linkedom/worker'], output: { codeSplitting: false } },
  },
});
