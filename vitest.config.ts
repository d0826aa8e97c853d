import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      // The engine keeps no state between calls, so its test files can share loaded and optimised code.
      {
        extends: true,
        test: { name: 'engine', include: ['{engine,cli,examples}/**/*.test.ts'], isolate: false },
      },
      { extends: true, test: { name: 'app', include: ['app/**/*.test.{ts,tsx}'] } },
    ],
    maxWorkers: '100%',
    setupFiles: ['engine/testing/seed.ts'],
    // Tests never measure time; this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
