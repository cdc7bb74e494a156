// From frames to the SNMP in them, on whatever port. Every frame that gives none is counted.
import { asBuffer } from '../../bytes.js';
import { SnmpError } from '../../errors.js';
import { holdsMessage, type Packet, startsMessage } from '../packet.js';
import { type Contents, CUT_HEADERS, dataOf, type Payload, routeOf, usesSnmpPort } from './contents.js';
import { FragmentReassembler, type Reassembled } from './fragments.js';
import { readHeaders } from './headers.js';
import { type Frame, readFrames } from './pcap.js';
import { SegmentReassembler } from './segments.js';
import type { SkippedFrames } from './skipped.js';

/** RFC 6353 §10 */
const TLS_PORTS = [10161, 10162];
const SNAP_HINT = 'Capture whole frames: `tcpdump -s 0`';

export function* readCaptureFile(file: Buffer, skipped: SkippedFrames): Generator<Packet> {
  const reader = new FrameReader(skipped);
  let number = 0;
  let found = false;
  try {
    for (const frame of readFrames(file)) {
      for (const packet of reader.read(frame, ++number)) {
        found = true;
        yield packet;
      }
    }
  } finally {
    reader.finish();
  }
  if (found || skipped.problems.length > 0) return;
  throw new SnmpError(
    'INVALID_FILE',
    number === 0 ? 'the capture has no frames' : 'no frame of the capture holds SNMP',
  );
}

/** The packets of a dump may be frames. They were picked by hand, so each is shown, be it SNMP or not. */
export function* withoutHeaders(packets: Iterable<Packet>, skipped: SkippedFrames): Generator<Packet> {
  const fragments = new FragmentReassembler(skipped);
  let number = 0;
  for (const packet of packets) {
    const found = reassemble(fragments, guessHeaders(packet.bytes), ++number);
    if (found?.contents.kind === 'payload') yield toPacket(found.contents, packet.label, found.frames.length);
    else if (found) yield packet;
  }
  fragments.finish();
}

export function isFrame(bytes: Uint8Array): boolean {
  return ['payload', 'fragment'].includes(guessHeaders(bytes).kind);
}

function guessHeaders(bytes: Uint8Array): Contents {
  return startsMessage(bytes) ? { kind: 'other', protocol: 'SNMP' } : readHeaders(asBuffer(bytes));
}

class FrameReader {
  readonly #skipped: SkippedFrames;
  readonly #fragments: FragmentReassembler;
  readonly #segments: SegmentReassembler;

  constructor(skipped: SkippedFrames) {
    this.#skipped = skipped;
    this.#fragments = new FragmentReassembler(skipped);
    this.#segments = new SegmentReassembler(skipped);
  }

  *read(frame: Frame, number: number): Generator<Packet> {
    if (frame.linkType === undefined) return this.#skipped.other('records that are not packets');
    const found = reassemble(this.#fragments, readHeaders(frame.bytes, frame.linkType), number);
    if (!found) return;
    const { contents, frames } = found;
    if (contents.kind !== 'payload') return this.#skip(found, frame);
    const data = dataOf(contents);
    const isCut = contents.end > contents.bytes.length;
    const isSnmp = startsMessage(data);
    if (contents.protocol === 'TCP' && !isCut && (isSnmp || this.#segments.carriesSnmp(contents))) {
      // Acknowledgements belong to the connection, and hold nothing.
      if (data.length > 0) yield* this.#segments.add(contents, number);
    } else if (isSnmp) {
      yield toPacket(contents, `frame ${number}`, frames.length, frame);
    } else {
      this.#skip(found, frame);
    }
  }

  finish(): void {
    this.#fragments.finish();
    this.#segments.finish();
  }

  #skip({ contents, frames }: Reassembled, frame: Frame): void {
    const reason = this.#whyUnreadable(contents, frame);
    if (reason) this.#skipped.unreadable(reason, frames);
    else if ('protocol' in contents) this.#skipped.other(`${contents.protocol}`, frames.length);
  }

  #whyUnreadable(contents: Contents, { bytes, length }: Frame): string | undefined {
    const cut = bytes.length < length ? 'cut short by the snap length' : undefined;
    if (contents.kind === 'unreadable') return (contents === CUT_HEADERS && cut) || contents.reason;
    // An ICMP error quotes the packet that caused it, which is no message of its own.
    if (contents.kind !== 'payload') {
      return contents.protocol !== 'ICMP' && holdsMessage(bytes)
        ? `with SNMP inside ${contents.protocol}`
        : undefined;
    }
    const { protocol, ports, start, end } = contents;
    const data = dataOf(contents);
    const mayBeSnmp = this.#segments.carriesSnmp(contents) || (data[0] === 0x30 && data.length < 10);
    if (start === end && protocol === 'TCP') return undefined;
    if (mayBeSnmp && end > contents.bytes.length) return cut ?? 'shorter than the IP header says';
    if (usesSnmpPort(contents)) return 'on port 161 or 162 with no SNMP message';
    if (ports.some((port) => TLS_PORTS.includes(port))) return 'with SNMP over TLS or DTLS';
    return holdsMessage(data) ? `with SNMP inside an unknown protocol over ${protocol}` : undefined;
  }
}

/** Undefined while fragments are missing. A datagram may itself hold a tunnel with a fragment in it. */
function reassemble(
  fragments: FragmentReassembler,
  contents: Contents,
  frame: number,
): Reassembled | undefined {
  let found: Reassembled | undefined = { contents, frames: [frame] };
  while (found?.contents.kind === 'fragment') found = fragments.add(found.contents, found.frames, frame);
  return found;
}

function toPacket(payload: Payload, label: string | undefined, frames: number, frame?: Frame): Packet {
  const { bytes, start, end } = payload;
  const parts = [label, routeOf(payload), frames > 1 && `from ${frames} fragments`];
  return {
    bytes,
    label: parts.filter(Boolean).join(', '),
    payload: { start, end: Math.min(end, bytes.length) },
    cut:
      end > bytes.length
        ? new SnmpError('MALFORMED', whyCut(payload, frame), { hint: SNAP_HINT })
        : undefined,
  };
}

/** A dump, or a mirror port that truncates, does not record the frame's length on the wire. */
function whyCut({ bytes, end }: Payload, frame: Frame | undefined): string {
  return frame && frame.bytes.length < frame.length
    ? `the capture's snap length kept only ${frame.bytes.length} of the frame's ${frame.length} bytes`
    : `the frame lacks the last ${end - bytes.length} bytes of its IP packet, as under a short snap length`;
}
