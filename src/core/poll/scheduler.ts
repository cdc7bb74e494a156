import { monotonic } from '../time.js';

interface Periodic {
  /** In milliseconds. */
  readonly interval: number;
}

export interface ScheduleOptions<Task> {
  /** A rejection ends the schedule. */
  readonly run: (task: Task) => Promise<void>;
  /** Called with the number of runs that a task has lost, because its last run was still going or the process stood still. */
  readonly skipped?: ((task: Task, runs: number) => void) | undefined;
  readonly signal: AbortSignal;
}

/**
 * Node reads at most 32 datagrams from a socket in one turn of its event loop. Starting fewer tasks than that
 * in a turn keeps a burst of replies from overflowing the socket, however far behind the schedule is.
 */
const STARTS_AT_ONCE = 8;

/**
 * Runs each task once an interval, and never twice at once. Tasks of one interval are spread evenly over it,
 * from now on, and each keeps its place in it. Resolves at the abort, without waiting for what is running.
 */
export function runSchedule<Task extends Periodic>(
  tasks: readonly Task[],
  { run, skipped, signal }: ScheduleOptions<Task>,
): Promise<void> {
  const timers = new Map<Task, NodeJS.Timeout>();
  const limiter = new StartLimiter();
  let ended = false;
  return new Promise<void>((resolve, reject) => {
    function plan(task: Task, due: number): void {
      if (ended) return;
      const start = (): void => limiter.pass(() => void runOnce(task, due).catch(reject));
      timers.set(task, setTimeout(start, Math.max(0, Math.ceil(due - monotonic()))));
    }

    async function runOnce(task: Task, due: number): Promise<void> {
      if (ended) return;
      await run(task);
      const lost = Math.max(0, Math.floor((monotonic() - due) / task.interval));
      if (lost > 0) skipped?.(task, lost);
      plan(task, due + (lost + 1) * task.interval);
    }

    if (signal.aborted) resolve();
    signal.addEventListener('abort', () => resolve(), { once: true });
    const now = monotonic();
    for (const [task, offset] of spread(tasks)) plan(task, now + offset);
  }).finally(() => {
    ended = true;
    for (const timer of timers.values()) clearTimeout(timer);
  });
}

/** Runs each task once, as soon as may be. A slow one holds up no other. */
export async function runEach<Task>(
  tasks: readonly Task[],
  run: (task: Task) => Promise<void>,
): Promise<void> {
  const limiter = new StartLimiter();
  await Promise.all(
    tasks.map((task) => new Promise<void>((resolve) => limiter.pass(() => resolve(run(task))))),
  );
}

/** Each task with its offset into its interval, in milliseconds. */
export function spread<Task extends Periodic>(tasks: readonly Task[]): [task: Task, offset: number][] {
  const groups = new Map<number, Task[]>();
  for (const task of tasks) {
    if (!groups.has(task.interval)) groups.set(task.interval, []);
    groups.get(task.interval)!.push(task);
  }
  return [...groups].flatMap(([interval, group]) =>
    group.map((task, at): [Task, number] => [task, (interval * at) / group.length]),
  );
}

/** Lets a few starts through in each turn of the event loop, in the order that they came. */
export class StartLimiter {
  #waiting: (() => void)[] = [];
  #next = 0;

  pass(start: () => void): void {
    if (this.#waiting.push(start) === 1) setImmediate(this.#open);
  }

  readonly #open = (): void => {
    const starts = this.#waiting.slice(this.#next, this.#next + STARTS_AT_ONCE);
    this.#next += starts.length;
    if (this.#next * 2 >= this.#waiting.length) {
      this.#waiting = this.#waiting.slice(this.#next);
      this.#next = 0;
    }
    if (this.#waiting.length > 0) setImmediate(this.#open);
    for (const start of starts) start();
  };
}
