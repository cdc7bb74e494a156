import type { ChildProcess } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { fileError } from '../core/text-file.js';
import { Sink, stdout } from './sink.js';
import { writeStderr } from './stderr.js';

/** Syslog's priorities, most urgent first. */
export const Priority = { error: 3, warning: 4, notice: 5, info: 6, debug: 7 } as const;

/** One use of -L. */
export type LogTarget = { readonly mostUrgent: number; readonly leastUrgent: number } & (
  | { readonly kind: 'stderr' | 'stdout' | 'none' }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'syslog'; readonly facility: string }
);

export interface Logger {
  /** The text brings its own line ends. */
  write(priority: number, text: string): void;
  /** Resolves once all is written out. */
  close(): Promise<void>;
}

export const STDERR_LOGGER: Logger = { write: (_, text) => writeStderr(text), close: async () => {} };

/** Logs to every target, or to stderr if there is none. `tag` names the program in syslog. */
export async function openLogger(targets: readonly LogTarget[], tag: string): Promise<Logger> {
  if (targets.length === 0) return STDERR_LOGGER;
  const loggers = await Promise.all(targets.map((target) => openTarget(target, tag)));
  return {
    write(priority, text) {
      targets.forEach(({ mostUrgent, leastUrgent }, n) => {
        if (priority >= mostUrgent && priority <= leastUrgent) loggers[n]!.write(priority, text);
      });
    },
    async close() {
      await Promise.all(loggers.map((logger) => logger.close()));
    },
  };
}

async function openTarget(target: LogTarget, tag: string): Promise<Logger> {
  switch (target.kind) {
    case 'stderr':
      return STDERR_LOGGER;
    case 'none':
      return { write: () => {}, close: async () => {} };
    case 'stdout':
      return { write: (_, text) => stdout.write(text), close: () => stdout.flush() };
    case 'file':
      return openFile(target.path);
    case 'syslog':
      return openSyslog(target.facility, tag);
  }
}

function openFile(path: string): Logger {
  try {
    const descriptor = openSync(path, 'w');
    const sink = new Sink(descriptor, path);
    return {
      write: (_, text) => sink.write(text),
      close: () => sink.flush().finally(() => closeSync(descriptor)),
    };
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export interface Syslog extends Logger {
  /** As `write`. Resolves once the text has been handed over, and rejects if it cannot be. */
  send(priority: number, text: string | Uint8Array): Promise<void>;
}

/** Node cannot open syslog's datagram socket, so POSIX `logger` does, one process for each priority in use. */
export async function openSyslog(facility: string, tag: string): Promise<Syslog> {
  const { spawn, spawnSync } = await import('node:child_process');
  // That of util-linux cuts a line into pieces of 1 KiB unless told otherwise. Others lack the option.
  const size = spawnSync('logger', [...LONG_LINES, '--version']).status === 0 ? LONG_LINES : [];
  const children = new Map<number, { child: ChildProcess; closed: Promise<unknown> }>();
  const start = (priority: number): ChildProcess => {
    const child = spawn('logger', ['-t', tag, '-p', `${facility}.${SYSLOG_LEVELS[priority]}`, ...size], {
      stdio: ['pipe', 'ignore', 'pipe'],
    });
    // Not inherited: that would make a pipe block our own writes to it.
    child.stderr.setEncoding('utf8').on('data', writeStderr);
    child.on('error', () => writeStderr(`${tag}: cannot log to syslog: the program logger is missing\n`));
    child.on('exit', () => children.delete(priority));
    child.stdin.on('error', () => {});
    children.set(priority, { child, closed: new Promise((resolve) => child.once('close', resolve)) });
    return child;
  };
  const send: Syslog['send'] = (priority, text) =>
    new Promise((resolve, reject) => {
      const child = children.get(priority)?.child ?? start(priority);
      child.stdin!.write(text, (error) => (error ? reject(error) : resolve()));
    });
  return {
    send,
    write: (priority, text) => void send(priority, text).catch(() => {}),
    async close() {
      for (const { child, closed } of children.values()) {
        child.stdin!.end();
        await closed;
      }
    },
  };
}

const LONG_LINES = ['--size', '65536'];
const SYSLOG_LEVELS = ['emerg', 'alert', 'crit', 'err', 'warning', 'notice', 'info', 'debug'];
