import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

// One file at a time: these tests keep to a timetable, and each starts many processes.
export default defineConfig({
  test: {
    ...base.test,
    include: ['test/cluster/*.test.ts'],
    exclude: [],
    fileParallelism: false,
    maxConcurrency: 4,
    testTimeout: 120_000,
  },
});
