// Puts IPv4 and IPv6 fragments together, in whatever order they come.
import { holdsMessage } from '../packet.js';
import { type Contents, dataOf, type Fragment, usesSnmpPort } from './contents.js';
import { readDatagram } from './headers.js';
import { RecentEntries } from './recent.js';
import type { SkippedFrames } from './skipped.js';

interface Datagram {
  /** By offset. */
  readonly fragments: Fragment[];
  readonly frames: number[];
  /** All of it so far repeats a datagram that was whole, as where a mirror port sees each frame twice. */
  isRepeat: boolean;
}

export interface Reassembled {
  readonly contents: Contents;
  readonly frames: readonly number[];
}

const MAX_FRAGMENTS = 256;
const MAX_DATAGRAM = 65_535;

export class FragmentReassembler {
  readonly #skipped: SkippedFrames;
  readonly #open = new RecentEntries<Datagram>((datagram) => this.#giveUp(datagram));
  readonly #whole = new RecentEntries<Buffer>();

  constructor(skipped: SkippedFrames) {
    this.#skipped = skipped;
  }

  /** Gives what the datagram holds once it is whole. `frames` brought the fragment, and `frame` is the one at hand. */
  add(fragment: Fragment, frames: readonly number[], frame: number): Reassembled | undefined {
    const { hosts, tunnels, id, protocol, offset, bytes } = fragment;
    const key = `${hosts} ${tunnels} ${protocol} ${id}`;
    this.#open.advance(frame);
    this.#whole.advance(frame);
    const datagram = this.#open.get(key) ?? { fragments: [], frames: [], isRepeat: true };
    if (datagram.frames.length === 0) this.#open.set(key, datagram, frame);
    const { fragments } = datagram;
    const problem = problemOf(fragments, fragment);
    fragments.splice(fragments.findLastIndex((each) => each.offset <= offset) + 1, 0, fragment);
    datagram.frames.push(...frames);
    datagram.isRepeat &&=
      this.#whole
        .get(key)
        ?.subarray(offset, offset + bytes.length)
        .equals(bytes) ?? false;
    const whole = problem ? undefined : join(fragments);
    if (problem || whole) this.#open.take(key);
    if (problem) this.#giveUp(datagram, problem);
    if (!whole) return undefined;
    this.#whole.set(key, whole, frame);
    // RFC 8200 §4.5: only the first fragment's next header counts.
    return { contents: readDatagram(whole, fragments[0]!, whole.length), frames: datagram.frames };
  }

  finish(): void {
    this.#open.finish();
  }

  #giveUp({ fragments, frames, isRepeat }: Datagram, problem?: string): void {
    const cut = fragments.some(({ bytes, length }) => bytes.length < length);
    const reason = problem ?? (cut ? 'that the snap length cut short' : 'whose other fragments are missing');
    const protocol = isRepeat ? 'repeated IP fragments' : otherProtocol(fragments[0]!);
    if (protocol) this.#skipped.other(protocol, frames.length);
    else this.#skipped.unreadable(`with IP fragments ${reason}`, frames);
  }
}

function problemOf(earlier: readonly Fragment[], fragment: Fragment): string | undefined {
  if (earlier.length >= MAX_FRAGMENTS) return `past the limit of ${MAX_FRAGMENTS} for a datagram`;
  if (endOf(fragment) > MAX_DATAGRAM) return `past the limit of ${MAX_DATAGRAM} bytes`;
  return earlier.some((each) => conflict(each, fragment)) ? 'that overlap and differ' : undefined;
}

/** Systems differ in which of two overlapping fragments they believe, so neither is. */
function conflict(a: Fragment, b: Fragment): boolean {
  if ((a.isLast && endOf(b) > endOf(a)) || (b.isLast && endOf(a) > endOf(b))) return true;
  const start = Math.max(a.offset, b.offset);
  const end = Math.min(a.offset + a.bytes.length, b.offset + b.bytes.length);
  return (
    start < end &&
    a.bytes.compare(b.bytes, start - b.offset, end - b.offset, start - a.offset, end - a.offset) !== 0
  );
}

function join(fragments: readonly Fragment[]): Buffer | undefined {
  let covered = 0;
  for (const { offset, bytes } of fragments) {
    if (offset > covered) return undefined;
    covered = Math.max(covered, offset + bytes.length);
  }
  if (!fragments.some((each) => each.isLast && endOf(each) === covered)) return undefined;
  const whole = Buffer.alloc(covered);
  for (const { offset, bytes } of fragments) bytes.copy(whole, offset);
  return whole;
}

/** Where a first fragment shows that its datagram is no SNMP. */
function otherProtocol(first: Fragment): string | undefined {
  if (first.offset > 0 || holdsMessage(first.bytes)) return undefined;
  const contents = readDatagram(first.bytes, first, MAX_DATAGRAM);
  if (contents.kind === 'other') return contents.protocol;
  const isOther =
    contents.kind === 'payload' && !usesSnmpPort(contents) && (dataOf(contents)[0] ?? 0x30) !== 0x30;
  return isOther ? contents.protocol : undefined;
}

function endOf({ offset, length }: Fragment): number {
  return offset + length;
}
