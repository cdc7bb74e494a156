import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

// These tests mostly wait, but they keep to a schedule and each starts many processes, so few run at once.
export default defineConfig({
  test: {
    ...base.test,
    include: ['test/cluster/*.test.ts'],
    exclude: [],
    maxWorkers: 2,
    maxConcurrency: 4,
    testTimeout: 120_000,
  },
});
