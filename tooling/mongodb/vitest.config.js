import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import shared, { fromSource } from '../config/vitest.config.js';

export default defineConfig({
  ...fromSource,
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['packages/mongodb/src/**/*.test.ts', 'tooling/mongodb/src/*.e2e.ts'],
    // One at a time, since some tests count the server's open cursors.
    fileParallelism: false,
    // Guards against hangs on a busy machine. No test judges speed.
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    coverage: {
      include: ['packages/mongodb/src/**/*.ts'],
      exclude: shared.test.coverage.exclude,
      reporter: ['text'],
      thresholds: { branches: 95 },
    },
  },
});
