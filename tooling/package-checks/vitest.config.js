import { defineConfig } from 'vitest/config';

// These pack and install, which takes minutes and needs the registry, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ['src/*.e2e.ts'],
    maxWorkers: '100%',
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
