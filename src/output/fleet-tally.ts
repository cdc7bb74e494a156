import type { SnmpError } from '../core/errors.js';
import { monotonic } from '../core/time.js';
import { counted, formatCount } from '../core/words.js';
import { escapeLine, type Palette } from './terminal.js';
import { formatDuration } from './units.js';

const BAR = 20;

/** How a run over many agents stands, as a line of progress and as a summary. */
export class FleetTally {
  readonly #total: number;
  readonly #started = monotonic();
  /** For each code, how many agents failed with it, and the first hint. */
  readonly #failures = new Map<string, { count: number; hint: string | undefined }>();
  #done = 0;
  #failed = 0;

  constructor(total: number) {
    this.#total = total;
  }

  /** An agent has ended, with this as its first error. */
  add(error: Pick<SnmpError, 'code' | 'hint'> | undefined): void {
    this.#done++;
    if (!error) return;
    this.#failed++;
    const { count = 0, hint = error.hint } = this.#failures.get(error.code) ?? {};
    this.#failures.set(error.code, { count: count + 1, hint });
  }

  progress(): string {
    const bar = '█'.repeat(Math.floor((this.#done / this.#total) * BAR)).padEnd(BAR, '░');
    const failed = this.#failed > 0 ? `, ${formatCount(this.#failed)} failed` : '';
    return `${bar} ${formatCount(this.#done)} of ${counted(this.#total, 'agent')}${failed}, ${this.#elapsed()}`;
  }

  summary(palette: Palette): string {
    const succeeded = palette.good(`${formatCount(this.#done - this.#failed)} succeeded`);
    const failed = this.#failed > 0 ? `, ${palette.error(`${formatCount(this.#failed)} failed`)}` : '';
    let text = `${counted(this.#total, 'agent')} in ${this.#elapsed()}: ${succeeded}${failed}\n`;
    for (const [code, { count, hint }] of [...this.#failures].sort(([, a], [, b]) => b.count - a.count)) {
      text += `  ${formatCount(count)} ${code}${hint ? `  ${palette.hint(escapeLine(`hint: ${hint}`))}` : ''}\n`;
    }
    return text;
  }

  #elapsed(): string {
    return formatDuration((monotonic() - this.#started) / 1000);
  }
}
