import { defineConfig } from 'vitest/config';
import { packages } from './layers.js';

const conditions = ['@mangler/source', 'node', 'import', 'default'];
export const fromSource = { resolve: { conditions }, ssr: { resolve: { conditions } } };

export const ignored = ['**/node_modules/**', '**/dist/**'];
/** Minutes of work at the limits of size, depth and budget, which is left to `test:heavy`. */
export const heavy = [
  'packages/*/src/**/{greedy,large}.test.ts',
  'tooling/conformance/src/limits.test.ts',
];
const languages = 'packages/{expr,script,pipeline,report}/src/**';
/** Its reference is the engine itself, which it reaches through `Function`. */
const engine = 'engine';

export const common = {
  // A guard against hangs on a busy machine. Speed is for the benchmarks to judge.
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

// Every test file is in one of these projects, or is heavy.
export default defineConfig({
  test: {
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        ...fromSource,
        test: {
          ...common,
          // As a strict Content Security Policy would have the languages run.
          name: 'no-codegen',
          include: [`${languages}/*.test.ts`],
          exclude: [...ignored, ...heavy, `${languages}/${engine}.test.ts`],
          execArgv: ['--disallow-code-generation-from-strings'],
          // Tells no-codegen.test.ts to prove that the flag is in force.
          env: { MANGLER_NO_CODEGEN: '1' },
        },
      },
      {
        ...fromSource,
        test: {
          ...common,
          name: 'source',
          include: ['{packages,examples,tooling}/**/*.test.ts'],
          exclude: [...ignored, ...heavy, `${languages}/!(${engine}).test.ts`],
        },
      },
      {
        test: {
          name: 'types',
          typecheck: {
            enabled: true,
            only: true,
            include: ['packages/**/*.test-d.ts'],
            exclude: ignored,
            tsconfig: 'tooling/config/tsconfig.type-tests.json',
          },
        },
      },
    ],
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
