// A poller that shares its jobs: it enqueues tasks as they come due, and takes as many as it has room for.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '../poll/job.js';
import type { Poll, Poller } from '../poll/poller.js';
import type { Readings } from '../poll/readings.js';
import type { PollResult } from '../poll/result.js';
import { StartLimiter } from '../poll/scheduler.js';
import { Broker, type Link } from './broker.js';
import { BrokerClock } from './clock.js';
import { isPermanent, reasonOf } from './failures.js';
import { runTask, type TaskContext, type WorkerLink } from './run-task.js';
import { Schedule, type ScheduledJob } from './schedule.js';
import type { NatsSettings } from './settings.js';
import { ensureOutputStream, ensureState } from './streams.js';
import { enqueueTask, ensureQueue, isOverdue, readTask, type Task } from './work-queue.js';

export interface WorkerOptions {
  readonly settings: NatsSettings;
  readonly poller: Poller;
  toJsonLines(result: PollResult): string;
  /** Gets the polls that this worker has published. A rejection ends the worker. */
  deliver(result: PollResult): Promise<void>;
  /** Called with the rounds that a job has lost, because its poll was still going. */
  skipped(job: Job, rounds: number): void;
  log(text: string): void;
  readonly signal: AbortSignal;
}

const ENQUEUE_EVERY = 20;
/** Longer than it takes to notice that a broker has fallen silent. */
const ENQUEUE_AGAIN = 15_000;
const SET_CLOCK_EVERY = 10_000;
/** Tasks that wait for the broker or for us, and not for an agent. Past this, other workers get the next. */
const MAX_BUSY = 256;
/** A worker that stalls is sent tasks until its pull is filled or expires, so the pull is small and short. */
const PULL = { max_messages: 64, expires: 1000, abort_on_missing_resource: true };
const DRAIN_MS = 5000;
const BEHIND = 'warning: tasks wait for over half an interval; these jobs need more workers';

/** Resolves after the abort, once the polls that are running have ended or been handed back. */
export function runWorker(jobs: readonly Job[], options: WorkerOptions): Promise<void> {
  return new Worker(jobs, options).run();
}

class Worker {
  readonly #options: WorkerOptions;
  readonly #schedule: Schedule;
  readonly #clock = new BrokerClock();
  readonly #broker: Broker<WorkerLink>;
  readonly #context: TaskContext;
  readonly #limiter = new StartLimiter();
  /** The latest task of each job that is running here. */
  readonly #held = new Map<ScheduledJob, Task>();
  readonly #running = new Set<Promise<void>>();
  #busy = 0;
  #onRoom: (() => void) | undefined;
  /** Up to when tasks have been enqueued, on the broker's clock. */
  #enqueuedUntil: number | undefined;
  #stopPulling: (() => void) | undefined;
  #stopping = false;
  #fail!: (error: unknown) => void;

  constructor(jobs: readonly Job[], options: WorkerOptions) {
    this.#options = options;
    this.#schedule = new Schedule(jobs);
    this.#broker = new Broker(options.settings, (link) => this.#setUp(link), options.log);
    this.#context = {
      broker: this.#broker,
      clock: this.#clock,
      localReadings: new Map(),
      poll: (job, readings) => this.#poll(job, readings),
      toJsonLines: options.toJsonLines,
    };
  }

  async run(): Promise<void> {
    const { signal } = this.#options;
    try {
      await new Promise<void>((resolve, reject) => {
        this.#fail = reject;
        if (signal.aborted) resolve();
        signal.addEventListener('abort', () => resolve(), { once: true });
        this.#work().catch(reject);
      });
    } finally {
      this.#stopping = true;
      this.#stopPulling?.();
      await Promise.race([Promise.all(this.#running), sleep(DRAIN_MS, 0, { ref: false })]);
      for (const { message } of this.#held.values()) message.nak();
      await this.#broker.close();
    }
  }

  async #work(): Promise<void> {
    await this.#broker.open();
    while (!this.#stopping) await this.#serve(await this.#broker.ready());
  }

  async #setUp(link: Link): Promise<WorkerLink> {
    const bucket = await ensureState(link);
    const samples = await ensureOutputStream(link, 'samples');
    const queue = await ensureQueue(link, this.#schedule);
    await this.#clock.set(bucket);
    const limits = [link.connection.info?.max_payload, samples?.max_msg_size];
    const maxMessage = Math.min(...limits.map((limit) => (limit && limit > 0 ? limit : Infinity)));
    return { ...link, ...queue, bucket, maxMessage };
  }

  /** Works for as long as the link lasts, or until the worker stops. */
  async #serve(link: WorkerLink): Promise<void> {
    // The last tasks enqueued before a link was lost may not have arrived, or may have gone with the broker's memory.
    this.#enqueuedUntil =
      this.#enqueuedUntil === undefined ? this.#clock.now() : this.#enqueuedUntil - ENQUEUE_AGAIN;
    const timers = [
      setInterval(() => this.#enqueueDue(link), ENQUEUE_EVERY),
      setInterval(() => this.#reportProgress(), link.ackWait / 3),
      setInterval(() => this.#clock.set(link.bucket).catch(link.abandon), SET_CLOCK_EVERY),
    ];
    void link.connection.closed().then(() => timers.forEach(clearInterval));
    try {
      await this.#pull(link);
      if (!this.#stopping) link.abandon('the work queue no longer exists');
    } catch (error) {
      link.abandon(error);
    }
  }

  #enqueueDue(link: Link): void {
    if (this.#stopping || link.connection.isClosed()) return;
    const now = this.#clock.now();
    for (const [entry, round] of this.#schedule.due(this.#enqueuedUntil!, now)) {
      enqueueTask(link, this.#schedule, entry, round);
    }
    this.#enqueuedUntil = now;
  }

  #reportProgress(): void {
    for (const { message } of this.#held.values()) message.working();
  }

  async #pull({ consumer }: WorkerLink): Promise<void> {
    const since = this.#clock.now();
    const messages = await consumer.consume(PULL);
    this.#stopPulling = () => messages.stop();
    if (this.#stopping) messages.stop();
    for await (const message of messages) {
      while (this.#busy >= MAX_BUSY) await new Promise<void>((resolve) => (this.#onRoom = resolve));
      const task = readTask(this.#schedule, message);
      if (!task) message.term();
      else if (this.#stopping) message.nak();
      else this.#accept(task);
      if (task && isOverdue(task, since, this.#clock.now())) this.#broker.log(BEHIND);
    }
  }

  #accept(task: Task): void {
    const isRunning = this.#held.has(task.entry);
    this.#held.set(task.entry, task);
    if (isRunning) return;
    this.#busy++;
    const running = this.#runHeld(task.entry)
      .catch(this.#fail)
      .finally(() => {
        this.#running.delete(running);
        this.#makeRoom();
      });
    this.#running.add(running);
  }

  /** One poll of a job at a time: a task that comes meanwhile follows it. */
  async #runHeld(entry: ScheduledJob): Promise<void> {
    for (let task = this.#held.get(entry); task; ) {
      const result = await runTask(this.#context, entry).catch((error: unknown) => {
        if (!isPermanent(error)) throw error;
        if (!this.#stopping) this.#broker.log(`${entry.job.name}: ${reasonOf(error)}`);
      });
      task.message.ack();
      if (this.#held.get(entry) === task) this.#held.delete(entry);
      task = this.#held.get(entry);
      if (result) await this.#report(result);
    }
  }

  async #report(result: PollResult): Promise<void> {
    await this.#options.deliver(result);
    const lost = Math.floor(result.duration / result.job.interval);
    if (lost > 0) this.#options.skipped(result.job, lost);
  }

  async #poll(job: Job, readings: Readings | undefined): Promise<Poll> {
    await new Promise<void>((resolve) => this.#limiter.pass(resolve));
    this.#makeRoom();
    try {
      return await this.#options.poller.poll(job, readings, this.#clock.now());
    } finally {
      this.#busy++;
    }
  }

  #makeRoom(): void {
    this.#busy--;
    this.#onRoom?.();
  }
}
