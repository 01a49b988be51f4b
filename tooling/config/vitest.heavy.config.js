import { defineConfig } from 'vitest/config';
import { common, heavy, ignored } from './vitest.config.js';

// These run the built packages as Node loads them, which is faster than their source under Vitest.
export default defineConfig({
  test: {
    ...common,
    include: heavy,
    exclude: ignored,
    maxWorkers: '100%',
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
