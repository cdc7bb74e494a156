import { type MeasureOptions, measure, measureWithMemory } from './process.js';
import { median, megabytes, printTable } from './report.js';

export interface Runner extends MeasureOptions {
  readonly name: string;
  readonly command: readonly string[];
  /** Fewer rounds than the others, for one that is slow. */
  readonly rounds?: number;
  /** Throws if the output is wrong. Without it, the output must equal the first runner's. */
  readonly check?: (stdout: Buffer, first: Buffer) => void;
}

/**
 * Runs the programs in turns, so that a busy spell hits them alike, and prints each one's median time
 * as a multiple of the first's. A first round warms caches, and gives the output and the peak memory.
 */
export async function race(title: string, runners: readonly Runner[], rounds: number): Promise<void> {
  const firsts = [];
  for (const runner of runners) {
    const first = await measureWithMemory(runner.command, runner);
    firsts.push(first);
    const wanted = firsts[0]!.stdout;
    if (runner.check) runner.check(first.stdout, wanted);
    else if (!first.stdout.equals(wanted)) throw new Error(`${title}: ${runner.name} printed something else`);
  }
  const times = runners.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, runner] of runners.entries()) {
      if (round < (runner.rounds ?? rounds)) times[at]!.push((await measure(runner.command, runner)).seconds);
    }
  }
  const medians = firsts.map((first, at) => (times[at]!.length > 0 ? median(times[at]!) : first.seconds));
  printTable(title, [
    ['', 'seconds', 'ratio', 'peak memory'],
    ...firsts.map(({ peakMemory }, at) => [
      runners[at]!.name,
      medians[at]!.toFixed(3),
      `${(medians[at]! / medians[0]!).toFixed(2)}x`,
      megabytes(peakMemory),
    ]),
  ]);
}
