import { messageOf, SnmpError } from '../core/errors.js';
import { isTerminal } from '../output/is-terminal.js';
import { type Logger, Priority, STDERR_LOGGER } from '../output/logger.js';
import { ClosedPipe } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { escapeControls, loadPalette, PLAIN } from '../output/terminal.js';
import type { Invocation } from './command.js';
import { Exit, Failure, UsageError } from './failure.js';

export interface Reporter extends Invocation {
  readonly log: Logger;
  readonly options: unknown;
}

/** Tells the user of an error, and returns the exit code for it. On a terminal, a hint follows. */
export async function report({ name, compat, log, options }: Reporter, error: unknown): Promise<number> {
  if (error instanceof ClosedPipe) return Exit.ok;
  const { message, hint, exitCode, logged } = asFailure(error, name, compat);
  if (logged && log !== STDERR_LOGGER) {
    log.write(Priority.error, `${message}\n`);
  } else if (isTerminal(2)) {
    const { color } = options as { color?: string };
    const palette = compat && color !== 'always' ? PLAIN : await loadPalette('stderr', color);
    const advice = hint && !compat ? `${palette.hint(escapeControls(`hint: ${hint}`))}\n` : '';
    writeStderr(`${palette.error(escapeControls(advice ? message.trimEnd() : message))}\n${advice}`);
  } else {
    writeStderr(`${message}\n`);
  }
  return exitCode;
}

function asFailure(error: unknown, name: string, compat: boolean): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof UsageError)
    return new Failure(compat ? error.inNetSnmpWords : `${name}: ${error.message}`);
  if (error instanceof SnmpError) return new Failure(`${name}: ${error.message}`, { hint: error.hint });
  const detail = (process.env.SNMPKIT_DEBUG && (error as Error).stack) || messageOf(error);
  const hint = 'This is a fault in snmpkit. SNMPKIT_DEBUG=1 shows where, for a bug report.';
  return new Failure(`${name}: internal error: ${detail}`, { hint });
}
