/** Milliseconds on a clock that never goes back. */
export type Clock = () => number;

/** Cheaper to start than `performance.now`, which loads a module. */
export const monotonic: Clock = () => {
  const time = process.hrtime();
  return time[0] * 1e3 + time[1] / 1e6;
};

/** The longest delay that `setTimeout` takes, in milliseconds. */
export const MAX_DELAY: number = 2 ** 31 - 1;
