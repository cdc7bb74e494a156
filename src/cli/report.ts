import { messageOf, SnmpError } from '../core/errors.js';
import { isTerminal } from '../output/is-terminal.js';
import { type Logger, Priority, STDERR_LOGGER } from '../output/logger.js';
import { ClosedPipe, stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { escapeControls, escapeLine, loadPalette, type Palette, PLAIN } from '../output/terminal.js';
import type { Invocation } from './command.js';
import { Exit, Failure, UsageError } from './failure.js';
import { type Call, fitHint } from './hints.js';

export interface Reporter extends Invocation, Call {
  readonly log: Logger;
}

/** Tells the user of an error, and returns the exit code for it. On a terminal, a hint follows. */
export async function report(reporter: Reporter, error: unknown): Promise<number> {
  const { name, compat, log, options } = reporter;
  if (error instanceof ClosedPipe) return Exit.ok;
  const { message, hint, exitCode, logged } = asFailure(error, name, compat);
  if (logged && log !== STDERR_LOGGER) {
    log.write(Priority.error, `${message}\n`);
  } else if (isTerminal(2)) {
    const { color } = options as { color?: string };
    const palette = compat && color !== 'always' ? PLAIN : await loadPalette('stderr', color);
    const advice = compat ? '' : hintLines(fitHint(hint, reporter), palette);
    writeStderr(`${palette.error(escapeControls(advice ? message.trimEnd() : message))}\n${advice}`);
  } else {
    writeStderr(`${message}\n`);
  }
  return exitCode;
}

/** One line on standard error, after the command's name. */
export function tell({ name }: Pick<Invocation, 'name'>, text: string): void {
  writeStderr(`${name}: ${escapeLine(text)}\n`);
}

/** Whether a person reads the results, and so may get a hint after them. */
export function takesHints({ compat }: Invocation): boolean {
  return !compat && stdout.isTerminal && isTerminal(2);
}

/** Follows the results so far with a hint, for a person. */
export async function showHint(reporter: Reporter, hint: string): Promise<void> {
  if (!takesHints(reporter)) return;
  const palette = await loadPalette('stderr', (reporter.options as { color?: string }).color);
  await stdout.flush();
  writeStderr(hintLines(fitHint(hint, reporter), palette));
}

function hintLines(hint: string | undefined, palette: Palette): string {
  return hint ? `${palette.hint(escapeControls(`hint: ${hint}`))}\n` : '';
}

function asFailure(error: unknown, name: string, compat: boolean): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof UsageError)
    return new Failure(compat ? error.inNetSnmpWords : `${name}: ${error.message}`);
  if (error instanceof SnmpError) return new Failure(`${name}: ${error.message}`, { hint: error.hint });
  const detail = (process.env.SNMPKIT_DEBUG && (error as Error).stack) || messageOf(error);
  const hint = 'This is a bug in snmpkit. SNMPKIT_DEBUG=1 prints the stack, for a bug report.';
  return new Failure(`${name}: internal error: ${detail}`, { hint });
}
