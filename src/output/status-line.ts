import { isTerminal } from './is-terminal.js';
import { stdout } from './sink.js';

const CLEAR = '\r\x1b[K';
/** Also how long a run may take before it is worth showing at all. */
const REDRAW_MS = 150;

/** One line of progress at the foot of a terminal, on stderr. It makes way for whatever goes to stdout. */
export class StatusLine {
  readonly #timer: NodeJS.Timeout;
  #shown = false;

  /** Not where stdout is a pipe, as the program at its other end may write to the same terminal. */
  static get fits(): boolean {
    return isTerminal(2) && process.env.TERM !== 'dumb' && !stdout.isPipe;
  }

  /** `render` gives plain text, which is cut to the width of the terminal. */
  constructor(render: (columns: number) => string) {
    stdout.beforeTerminalWrite = this.clear;
    this.#timer = setInterval(() => {
      const columns = (process.stderr.columns || 80) - 1;
      process.stderr.write(CLEAR + render(columns).slice(0, columns));
      this.#shown = true;
    }, REDRAW_MS).unref();
  }

  /** For before a message on stderr. The line comes back by itself. */
  readonly clear = (): void => {
    if (this.#shown) process.stderr.write(CLEAR);
    this.#shown = false;
  };

  close(): void {
    clearInterval(this.#timer);
    this.clear();
    stdout.beforeTerminalWrite = undefined;
  }
}
