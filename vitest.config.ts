import { defineConfig } from 'vitest/config';
import { nameSkipped } from './test/support/name-skipped.js';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/cluster/**'],
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/seed.ts',
    reporters: ['default', nameSkipped()],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
