/** Milliseconds on a clock that never goes back. */
export type Clock = () => number;

/** Cheaper to start than `performance.now`, which loads a module. */
export const monotonic: Clock = () => {
  const [seconds, nanoseconds] = process.hrtime();
  return seconds * 1e3 + nanoseconds / 1e6;
};

/** The longest delay that `setTimeout` takes, in milliseconds. */
export const MAX_DELAY: number = 2 ** 31 - 1;
