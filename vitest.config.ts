import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{engine,cli,app,examples}/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    setupFiles: ['engine/testing/seed.ts'],
    // Tests never measure time; this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
