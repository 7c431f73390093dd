import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,steps,scripts}/**/*.test.ts'],
    // Specs share no mutable module state, and loading the system libraries once per worker halves the run.
    isolate: false,
    // The default leaves a core idle, which is half of a small CI machine.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
