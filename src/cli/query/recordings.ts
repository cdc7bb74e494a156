import type { SnmpError } from '../../core/errors.js';
import { loadRecording, MAX_LISTED } from '../../core/recording/load.js';
import type { Recording } from '../../core/recording/recording.js';
import { isTerminal } from '../../output/is-terminal.js';
import { writeStderr } from '../../output/stderr.js';
import type { Context } from '../command.js';
import { fitHint } from '../hints.js';
import { tell } from '../report.js';

interface OpenOptions {
  readonly writable?: boolean | undefined;
  /** Refuses a file that has a bad line. */
  readonly strict?: boolean | undefined;
}

const MAX_RANGES = 100;

/**
 * Loads what can be read of a recording, and tells of the rest, which makes the run's result a partial one.
 * A saved walk's names are read with every built-in module, and those of -m and -M.
 */
export function openRecording(
  context: Context,
  path: string,
  { writable, strict }: OpenOptions = {},
): Recording {
  const bad = new BadLines();
  const recording = loadRecording(path, {
    writable,
    // Its own tree, so that the modules that the file names do not change how this run prints.
    mib: () => context.mibs.open({ allBuiltIn: true, netSnmpTypes: true, onProblem() {} }),
    onBadLine: strict ? undefined : (error, line) => bad.add(error, line),
    onWarning: (text) => tell(context, text),
  });
  if (bad.listed.length === 0) return recording;
  for (const { message } of bad.listed) tell(context, message);
  tell(context, `${path === '-' ? 'standard input' : path}: ${bad.summary()}`);
  const hint = fitHint(bad.listed.find((error) => error.hint)?.hint, context);
  if (hint && !context.compat && isTerminal(2)) writeStderr(`hint: ${hint}\n`);
  context.markPartial();
  return recording;
}

/** The first few with their causes, and all by number: one missing module makes thousands. */
class BadLines {
  readonly listed: SnmpError[] = [];
  readonly #ranges: { first: number; last: number }[] = [];
  #count = 0;

  add(error: SnmpError, line: number): void {
    this.#count++;
    if (this.listed.length < MAX_LISTED) this.listed.push(error);
    const range = this.#ranges.at(-1);
    if (range?.last === line - 1) range.last = line;
    else if (this.#ranges.length <= MAX_RANGES) this.#ranges.push({ first: line, last: line });
  }

  summary(): string {
    const left = this.#count === 1 ? '1 line is left out' : `${this.#count} lines are left out`;
    if (this.#count === this.listed.length) return left;
    const ranges = this.#ranges.map(({ first, last }, at) => {
      if (at === MAX_RANGES) return `and more from ${first} on`;
      return first === last ? `${first}` : `${first}-${last}`;
    });
    return `${left}: ${ranges.join(', ')}`;
  }
}
