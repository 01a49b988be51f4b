import { defaultClientConditions, defineConfig } from 'vite';
import { singleFile } from './build/single-file.js';

const { page, worker } = singleFile();

export default defineConfig({
  // From source, so that serving the page does not wait for the packages to build.
  resolve: { conditions: ['@mangler/source', ...defaultClientConditions] },
  plugins: [page],
  // A page opened from disk may not start a module worker.
  worker: { format: 'iife', plugins: () => [worker] },
  build: { modulePreload: false, chunkSizeWarningLimit: 2000, reportCompressedSize: false },
});
