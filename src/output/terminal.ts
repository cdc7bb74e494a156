import { isTerminal } from './is-terminal.js';

export type Paint = (text: string) => string;

/** Colours by what they mean. With colour off, each function returns its text. */
export interface Palette {
  readonly enabled: boolean;
  readonly name: Paint;
  readonly type: Paint;
  readonly heading: Paint;
  readonly faint: Paint;
  readonly good: Paint;
  readonly warning: Paint;
  readonly error: Paint;
  readonly hint: Paint;
}

const asItIs: Paint = (text) => text;

export const PLAIN: Palette = {
  enabled: false,
  name: asItIs,
  type: asItIs,
  heading: asItIs,
  faint: asItIs,
  good: asItIs,
  warning: asItIs,
  error: asItIs,
  hint: asItIs,
};

/** `color` is the value of `--color`: always, never or auto. */
export async function loadPalette(stream: 'stdout' | 'stderr', color: string | undefined): Promise<Palette> {
  if (!wantsColor(stream === 'stdout' ? 1 : 2, color)) return PLAIN;
  const { Chalk } = await import('chalk');
  // The sixteen basic colours follow the user's theme.
  const chalk = new Chalk({ level: 1 });
  return {
    enabled: true,
    name: chalk.cyan,
    type: chalk.green,
    heading: chalk.bold.cyan,
    faint: chalk.dim,
    good: chalk.green,
    warning: chalk.yellow,
    error: chalk.red,
    hint: chalk.yellow,
  };
}

// Controls but tab and line ends, and the marks that break or reorder text. A lone carriage return would overwrite its line.
const CONTROLS = /[^\t\n\r -~\xa0-\uffff]|\r(?!\n)|[\u2028-\u202e\u2066-\u2069]/g;

/** Spells out, as `\x1b`, whatever a terminal would obey instead of showing. Tabs and line ends stay. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => {
    const hex = control.charCodeAt(0).toString(16);
    return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`;
  });
}

/** As `escapeControls`, for text that must stay on its line. */
export function escapeLine(text: string): string {
  return escapeControls(text).replaceAll('\r', '\\r').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
}

/** The columns of the terminal on standard output. */
export function terminalWidth(): number {
  return process.stdout.columns || Number(process.env.COLUMNS) || 80;
}

function wantsColor(descriptor: number, color: string | undefined): boolean {
  if (color === 'always' || color === 'never') return color === 'always';
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(descriptor);
}
