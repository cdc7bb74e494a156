// What a receiver says about itself: refusals, drops and counts.
import { messageOf } from '../../core/errors.js';
import { monotonic } from '../../core/time.js';
import type { Destination } from '../../core/traps/destination.js';
import type { IntakeCounts } from '../../core/traps/intake.js';
import type { Received } from '../../core/traps/notification.js';
import { REFUSALS, type RefusalReason, type RefusedMessage } from '../../core/traps/refusals.js';
import { escapeLine } from '../../output/terminal.js';

export interface Counts extends IntakeCounts {
  readonly logged: number;
  /** Accepted, and not what --match asks for. */
  readonly unmatched: number;
  /** Senders whose SNMPv3 clocks made room for others'. */
  readonly forgotten: number;
  readonly kernelDrops: number | undefined;
  readonly logs: readonly Destination[];
  readonly others: readonly Destination[];
}

const WINDOW = 10_000;
const SUBJECTS_IN_WINDOW = 5;

export class Notices {
  readonly #write: (line: string) => void;
  readonly #recent = new Map<string, { since: number; subjects: Set<string> }>();
  readonly #lastRefused = new Map<RefusalReason, string>();

  constructor(write: (line: string) => void) {
    this.#write = write;
  }

  /** Under either name it opens with ours, which sets it apart from the lines of snmptrapd. */
  log(text: string): void {
    this.#write(`snmpkit trap-listen: ${escapeLine(text)}\n`);
  }

  /** In ten seconds, a topic is reported once for each of its first few subjects. The counts have the rest. */
  throttled(topic: string, subject: string, text: () => string): void {
    const now = monotonic();
    let recent = this.#recent.get(topic);
    if (!recent || now - recent.since > WINDOW) {
      recent = { since: now, subjects: new Set() };
      this.#recent.set(topic, recent);
    }
    if (recent.subjects.size >= SUBJECTS_IN_WINDOW || recent.subjects.has(subject)) return;
    recent.subjects.add(subject);
    this.log(text());
  }

  refused({ reason, source: { address }, detail }: RefusedMessage): void {
    this.#lastRefused.set(reason, address);
    this.throttled(
      reason,
      address,
      () => `refused a message from ${address}: ${REFUSALS[reason]}${detail ? ` (${detail})` : ''}`,
    );
  }

  warnings({ source: { address }, warnings }: Received): void {
    for (const warning of warnings)
      this.throttled(warning, address, () => `warning: a notification from ${address}: ${warning}`);
  }

  /** For a destination's `dropped`. */
  dropped(name: string, error: unknown): void {
    this.throttled(`drop ${name}`, '', () => `${name}: dropped a notification: ${messageOf(error)}`);
  }

  counts(totals: Counts): void {
    const {
      received,
      logged,
      repeated,
      discoveries,
      unmatched,
      forgotten,
      kernelDrops = 0,
      logs,
      others,
    } = totals;
    const refused = (Object.entries(totals.refused) as [RefusalReason, number][]).map(
      ([reason, count]): Part => [
        count,
        `${REFUSALS[reason]}: ${count}, last from ${this.#lastRefused.get(reason)}`,
      ],
    );
    const dropped = [{ name: 'kernel', counts: { dropped: kernelDrops } }, ...logs, ...others].map(
      ({ name, counts }): Part => [counts.dropped, `${name}: ${counts.dropped}`],
    );
    const rare = Object.entries({ repeated, discoveries, unmatched, forgotten }).filter(
      ([, count]) => count > 0,
    );
    const parts = [
      `received ${received}, logged ${logged}, refused ${sum(refused)}, dropped ${sum(dropped)}`,
      ...rare.map(([name, count]) => `${name} ${count}`),
      ...others.map(({ name, counts }) => `${name} took ${counts.delivered}`),
    ];
    this.log(parts.join(', '));
  }
}

type Part = readonly [count: number, text: string];

function sum(parts: readonly Part[]): string {
  const counted = parts.filter(([count]) => count > 0);
  const total = counted.reduce((subtotal, [count]) => subtotal + count, 0);
  return total === 0 ? '0' : `${total} (${counted.map(([, text]) => text).join('; ')})`;
}
