import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,workers,test}/**/*.test.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Tests share no mutable state but caches of pure results, and loading the modules once halves the run.
    isolate: false,
  },
});
