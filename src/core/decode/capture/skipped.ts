// The frames of a capture that gave no message, counted by cause.
import { abridged, plural } from '../../words.js';

interface Count {
  size: number;
  /** The first few. */
  readonly frames: number[];
}

const MAX_LISTED = 5;

export class SkippedFrames {
  readonly #unreadable = new Map<string, Count>();
  readonly #other = new Map<string, number>();

  /** Frames that hold SNMP, or may. `reason` follows the words "3 frames". */
  unreadable(reason: string, frames: readonly number[]): void {
    const count = this.#unreadable.get(reason) ?? { size: 0, frames: [] };
    this.#unreadable.set(reason, count);
    count.size += frames.length;
    count.frames.push(...frames.slice(0, MAX_LISTED - count.frames.length));
  }

  other(protocol: string, frames = 1): void {
    this.#other.set(protocol, (this.#other.get(protocol) ?? 0) + frames);
  }

  /** One for each cause. With any, the result is partial. */
  get problems(): string[] {
    return Array.from(this.#unreadable, ([reason, { size, frames }]) => {
      const listed = frames.toSorted((a, b) => a - b).join(', ') + (size > frames.length ? ', ...' : '');
      return `cannot read ${frameCount(size)} ${reason} (${plural(size, 'frame')} ${listed})`;
    });
  }

  get otherTraffic(): string | undefined {
    const counts = [...this.#other].sort(([, a], [, b]) => b - a);
    if (counts.length === 0) return undefined;
    const total = counts.reduce((sum, [, size]) => sum + size, 0);
    const listed = counts.map(([protocol, size]) => `${protocol}: ${size}`);
    return `skipped ${frameCount(total)} of other traffic (${abridged(listed, 2 * MAX_LISTED)})`;
  }
}

function frameCount(size: number): string {
  return `${size} ${plural(size, 'frame')}`;
}
