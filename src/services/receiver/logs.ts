import { MEBIBYTE } from '../../core/bytes.js';
import type { LogTarget } from '../../output/logger.js';
import { type Logger, Priority } from '../../output/logger.js';
import { escapeControls } from '../../output/terminal.js';
import type { LogSettings } from './settings.js';
import { type LogWriter, openWriter, streamWriter } from './writers.js';

export interface Log {
  readonly target: LogTarget;
  readonly writer: LogWriter;
}

export const EVERY_PRIORITY = { mostUrgent: 0, leastUrgent: Priority.debug };
/** Past this, messages and dumps are left out for a reader that has stalled. */
const MAX_BACKLOG = 4 * MEBIBYTE;

/** snmptrapd's default log has them as warnings. */
export function trapPriority({ isDefaultSyslog }: LogSettings): number {
  return isDefaultSyslog ? Priority.warning : Priority.info;
}

export function takesTraps(target: LogTarget, settings: LogSettings): boolean {
  return target.kind !== 'none' && takes(target, trapPriority(settings));
}

function takes({ mostUrgent, leastUrgent }: LogTarget, priority: number): boolean {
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
  readonly #settings: LogSettings;
  readonly #stderr: readonly Log[];
  readonly #backlog = new Map<LogWriter, number>();
  readonly #pending = new Set<Promise<unknown>>();

  static async open(settings: LogSettings): Promise<Logs> {
    const all: Log[] = [];
    for (const target of settings.targets) {
      const writer = await openWriter(target, settings.appends);
      if (writer) all.push({ target, writer });
    }
    return new Logs(all, settings);
  }

  constructor(all: readonly Log[], settings: LogSettings) {
    this.all = all;
    this.#settings = settings;
    this.#stderr = [{ target: { kind: 'stderr', ...EVERY_PRIORITY }, writer: streamWriter('stderr') }];
  }

  write(priority: number, text: string): void {
    this.#send(
      this.#settings.takesMessages ? this.all : this.#stderr,
      priority,
      this.#settings.isStamped ? `${localTime(Date.now())} ${text}` : text,
    );
  }

  writeStderr(text: string): void {
    this.#send(this.#stderr, Priority.warning, text);
  }

  async reopen(): Promise<void> {
    await Promise.all(this.all.map(({ writer }) => writer.reopen?.()));
  }

  async flush(): Promise<void> {
    await Promise.all(this.#pending);
  }

  async close(): Promise<void> {
    await this.flush();
    await Promise.allSettled(this.all.map(({ writer }) => writer.close?.()));
  }

  #send(logs: readonly Log[], priority: number, text: string): void {
    for (const { target, writer } of logs) {
      const backlog = this.#backlog.get(writer) ?? 0;
      if (!takes(target, priority) || backlog > MAX_BACKLOG) continue;
      this.#backlog.set(writer, backlog + text.length);
      const writing = writer
        .write(Buffer.from(writer.isTerminal ? escapeControls(text) : text), priority)
        .catch(() => {})
        .then(() => {
          this.#backlog.set(writer, this.#backlog.get(writer)! - text.length);
          this.#pending.delete(writing);
        });
      this.#pending.add(writing);
    }
  }
}
