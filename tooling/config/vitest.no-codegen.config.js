import { defineConfig } from 'vitest/config';
import shared from './vitest.config.js';

// Runs the tests of the languages as a strict Content Security Policy would have them run.
export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    include: ['packages/{expr,script,pipeline,report}/src/**/*.test.ts'],
    // Its reference is the engine itself, which it reaches through `Function`.
    exclude: [...shared.test.exclude, '**/engine.test.ts'],
    typecheck: { enabled: false },
    pool: 'forks',
    execArgv: ['--disallow-code-generation-from-strings'],
    // Tells no-codegen.test.ts to prove that the flag is in force.
    env: { MANGLER_NO_CODEGEN: '1' },
  },
});
