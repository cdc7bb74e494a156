import type { Context } from '../../cli/command.js';
import { parseLogTarget } from '../../cli/options/logging.js';
import type { ListenOptions } from '../../cli/options/receiver.js';
import { type Config, splitWords } from '../../config/snmp-conf/config.js';
import { MEBIBYTE } from '../../core/text-file.js';
import type { LogTarget } from '../../output/logger.js';
import { type Logger, Priority } from '../../output/logger.js';
import { escapeControls } from '../../output/terminal.js';
import { type Outlet, openOutlet, streamOutlet } from './outlets.js';

export interface Log {
  readonly target: LogTarget;
  readonly outlet: Outlet;
}

const EVERY_PRIORITY = { mostUrgent: 0, leastUrgent: Priority.debug };
/** Past this, messages and dumps are left out for a reader that has stalled. */
const MAX_BACKLOG = 4 * MEBIBYTE;

/** Those of -L and logOption. */
export function chosenTargets(options: ListenOptions, config: Config): LogTarget[] {
  const configured = config.all('logOption').map(({ value }) => {
    const [letters = '', ...words] = splitWords(value);
    return { letters, words };
  });
  return [...(options.L ?? []), ...configured].map(parseLogTarget);
}

export function takes({ mostUrgent, leastUrgent }: LogTarget, priority: number): boolean {
  return priority >= mostUrgent && priority <= leastUrgent;
}

/** As snmptrapd stamps its lines. */
export function localTime(time: number): string {
  const shifted = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 19).replace('T', ' ');
}

/** The logs of a receiver. As a Logger it takes the messages that snmptrapd would log. */
export class Logs implements Logger {
  readonly all: readonly Log[];
  /** With no -L, snmptrapd logs to syslog, in formats of its own. */
  readonly plainSyslog: boolean;
  /** Whether messages go among the notifications, as in snmptrapd. Otherwise they go to stderr. */
  readonly shared: boolean;
  readonly stamped: boolean;
  readonly #stderr: readonly Log[];
  readonly #backlog = new Map<Outlet, number>();
  readonly #pending = new Set<Promise<unknown>>();

  static async open({ options, config, compat }: Context<ListenOptions>): Promise<Logs> {
    const chosen = chosenTargets(options, config);
    const plainSyslog = chosen.length === 0 && compat && !options.json;
    const usual: LogTarget = plainSyslog
      ? { kind: 'syslog', facility: 'daemon', ...EVERY_PRIORITY }
      : { kind: 'stdout', ...EVERY_PRIORITY };
    const all: Log[] = [];
    for (const target of chosen.length > 0 ? chosen : [usual]) {
      const outlet = await openOutlet(target, options.A ?? false);
      if (outlet) all.push({ target, outlet });
    }
    const shared = !options.json && (compat || chosen.length > 0);
    return new Logs(all, {
      plainSyslog,
      shared,
      stamped: !options.json && config.flag('logTimestamp') === true,
    });
  }

  private constructor(all: readonly Log[], manner: Pick<Logs, 'plainSyslog' | 'shared' | 'stamped'>) {
    this.all = all;
    this.plainSyslog = manner.plainSyslog;
    this.shared = manner.shared;
    this.stamped = manner.stamped;
    this.#stderr = [{ target: { kind: 'stderr', ...EVERY_PRIORITY }, outlet: streamOutlet('stderr') }];
  }

  write(priority: number, text: string): void {
    this.#send(
      this.shared ? this.all : this.#stderr,
      priority,
      this.stamped ? `${localTime(Date.now())} ${text}` : text,
    );
  }

  writeStderr(text: string): void {
    this.#send(this.#stderr, Priority.warning, text);
  }

  async reopen(): Promise<void> {
    await Promise.all(this.all.map(({ outlet }) => outlet.reopen?.()));
  }

  async flush(): Promise<void> {
    await Promise.all(this.#pending);
  }

  async close(): Promise<void> {
    await this.flush();
    await Promise.allSettled(this.all.map(({ outlet }) => outlet.close?.()));
  }

  #send(logs: readonly Log[], priority: number, text: string): void {
    for (const { target, outlet } of logs) {
      const backlog = this.#backlog.get(outlet) ?? 0;
      if (!takes(target, priority) || backlog > MAX_BACKLOG) continue;
      this.#backlog.set(outlet, backlog + text.length);
      const writing = outlet
        .write(Buffer.from(outlet.isTerminal ? escapeControls(text) : text), priority)
        .catch(() => {})
        .then(() => {
          this.#backlog.set(outlet, this.#backlog.get(outlet)! - text.length);
          this.#pending.delete(writing);
        });
      this.#pending.add(writing);
    }
  }
}
