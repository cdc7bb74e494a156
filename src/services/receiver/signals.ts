import { setMaxListeners } from 'node:events';
import { isatty } from 'node:tty';

/** With what follows it, less than the ten seconds after which `docker stop` kills. */
const DRAIN_MS = 8000;

/** The first signal starts the drain of the queues, and a second gives it up. */
export class Shutdown {
  readonly begun: Promise<void>;
  readonly #late = new AbortController();
  #resolve!: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor() {
    this.begun = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    // Every destination listens.
    setMaxListeners(0, this.#late.signal);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK']) {
      process.on(signal, () => (this.#timer ? this.#late.abort() : this.begin()));
    }
  }

  get deadline(): AbortSignal {
    return this.#late.signal;
  }

  begin(): void {
    this.#timer ??= setTimeout(() => this.#late.abort(), DRAIN_MS);
    this.#resolve();
  }
}

/** One reload at a time. The same signal says that the terminal has gone, and then the receiver goes too. */
export function onHangUp(reload: () => Promise<void>, shutdown: Shutdown): void {
  const hadTerminal = isatty(1);
  let last = Promise.resolve();
  process.on('SIGHUP', () => {
    if (hadTerminal && !isatty(1)) shutdown.begin();
    else last = last.then(reload);
  });
}
