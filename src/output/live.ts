import { stdout } from './sink.js';
import { terminalWidth } from './terminal.js';

/** The lines of a frame, for a terminal of this size. Text from a device must be escaped already. */
export type Render = (columns: number, rows: number) => readonly string[];

/** The alternate screen, with no cursor and no wrapping of lines; and back. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[?7h\x1b[?25h\x1b[?1049l';
const HOME = '\x1b[H';
const CLEAR_LINE = '\x1b[2K';
const CLEAR_BELOW = '\x1b[J';

/** Whether standard output is a terminal that can be redrawn. */
export function canRedraw(): boolean {
  return stdout.isTerminal && process.env.TERM !== 'dumb';
}

/**
 * A picture that fills the terminal and is drawn again on demand, and when the terminal changes size.
 * The owner handles Ctrl-C, and calls `close`.
 */
export class LiveScreen {
  readonly #render: Render;
  #open = false;

  constructor(render: Render) {
    this.#render = render;
  }

  /** Takes the terminal over at the first call. */
  readonly draw = (): void => {
    if (!this.#open) this.#enter();
    const rows = process.stdout.rows || 24;
    const lines = this.#render(terminalWidth(), rows).slice(0, rows);
    // Clearing from the end of a full line would take its last character.
    const rest = lines.length < rows ? `\n${CLEAR_BELOW}` : '';
    process.stdout.write(`${HOME}${lines.map((line) => CLEAR_LINE + line).join('\n')}${rest}`);
  };

  /** Gives the terminal back, and leaves the last frame in its history with no row left out. */
  close(): void {
    if (!this.#open) return;
    this.#leave();
    stdout.write(`${this.#render(terminalWidth(), Number.POSITIVE_INFINITY).join('\n')}\n`);
  }

  #enter(): void {
    this.#open = true;
    process.stdout.on('resize', this.draw).write(ENTER);
    process.on('exit', this.#leave).on('SIGTSTP', this.#suspend);
  }

  readonly #leave = (): void => {
    this.#open = false;
    process.stdout.off('resize', this.draw).write(LEAVE);
    process.off('exit', this.#leave).off('SIGTSTP', this.#suspend);
  };

  /** Ctrl-Z, where there is such a thing. With our handler gone, the signal stops the process until `fg`. */
  readonly #suspend = (): void => {
    this.#leave();
    process.kill(process.pid, 'SIGTSTP');
    this.draw();
  };
}
