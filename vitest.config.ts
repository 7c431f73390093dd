import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,steps,scripts}/**/*.test.ts'],
    // Specs share no mutable module state, and loading the system libraries once per worker halves the run.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
