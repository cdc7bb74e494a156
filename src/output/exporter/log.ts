// Log lines as Prometheus's programs write them, so that what reads those reads ours.
import { type Logger, Priority } from '../logger.js';
import { escapeLine } from '../terminal.js';

export const LOG_LEVELS = {
  debug: Priority.debug,
  info: Priority.info,
  warn: Priority.warning,
  error: Priority.error,
} as const;

export type LogLevel = keyof typeof LOG_LEVELS;
export type LogFormat = 'logfmt' | 'json';
export type Log = (
  level: LogLevel,
  message: string,
  fields?: Readonly<Record<string, string | number>>,
) => void;

export function openLog(logger: Logger, least: LogLevel, format: LogFormat): Log {
  return (level, msg, fields) => {
    if (LOG_LEVELS[level] > LOG_LEVELS[least]) return;
    const record = { time: new Date().toISOString(), level: level.toUpperCase(), msg, ...fields };
    const line = format === 'json' ? JSON.stringify(record) : escapeLine(logfmt(record));
    logger.write(LOG_LEVELS[level], `${line}\n`);
  };
}

function logfmt(record: Readonly<Record<string, string | number>>): string {
  return Object.entries(record)
    .map(([key, value]) => `${key}=${/^[\w.,:/+-]+$/.test(`${value}`) ? value : JSON.stringify(value)}`)
    .join(' ');
}
