import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['e2e/*.e2e.ts'],
    // One browser at a time, since some tests keep a core busy on purpose.
    fileParallelism: false,
    // Guards against hangs on a busy machine. No test judges speed.
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
