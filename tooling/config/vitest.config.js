import { defineConfig } from 'vitest/config';
import { packages } from './layers.js';

const conditions = ['@mangler/source', 'node', 'import', 'default'];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ['{packages,examples,tooling}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/dist/**'],
    typecheck: {
      enabled: true,
      include: ['packages/**/*.test-d.ts'],
      exclude: ['**/node_modules/**', '**/dist/**'],
      tsconfig: 'tooling/config/tsconfig.type-tests.json',
    },
    // A guard against hangs on a busy machine. Speed is for the benchmarks to judge.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/*.test.ts', '**/*.test-d.ts'],
      reportOnFailure: true,
      reporter: ['text-summary', 'html', 'json-summary'],
      thresholds: Object.fromEntries(
        Object.keys(packages)
          // Its tests need a server, so `test:mongodb` holds it to the threshold.
          .filter((name) => name !== 'mongodb')
          .map((name) => [`packages/${name}/src/**`, { branches: 95 }]),
      ),
    },
  },
});
