import type { Reporter } from 'vitest/node';

/** Vitest only counts the tests that it skips. This names them, unless -t picked the others. */
export function nameSkipped(): Reporter {
  let isFiltered = false;
  return {
    onInit({ config }) {
      isFiltered = config.testNamePattern !== undefined;
    },
    onTestRunEnd(modules) {
      if (isFiltered) return;
      for (const module of modules) {
        for (const test of module.children.allTests('skipped'))
          console.log(`Skipped: ${module.relativeModuleId} > ${test.fullName}`);
      }
    },
  };
}
