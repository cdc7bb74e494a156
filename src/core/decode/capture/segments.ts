// Puts together the SNMP messages that TCP cut into segments (RFC 3430). Each part is kept under the sequence
// number at which it would join another, so their order in the capture does not matter.
import { MEBIBYTE } from '../../bytes.js';
import { type Packet, startsMessage } from '../packet.js';
import { dataOf, type Payload, routeOf, usesSnmpPort } from './contents.js';
import { RecentEntries } from './recent.js';
import type { SkippedFrames } from './skipped.js';

interface Part {
  readonly chunks: Buffer[];
  readonly frames: number[];
  size: number;
}

/** Enough bytes to tell the start of a message, and its length. */
const HEADER = 10;
const MAX_MESSAGE = MEBIBYTE;

export class SegmentReassembler {
  readonly #skipped: SkippedFrames;
  /** Starts of messages, by the sequence number of the next byte. */
  readonly #starts = new RecentEntries<Part>(({ frames }) => this.#giveUp(frames));
  /** Segments from within a message, by their own sequence number. */
  readonly #early = new RecentEntries<Part>(({ frames }) => this.#giveUp(frames));
  /** Routes that carry SNMP, and the segments that have come on them. */
  readonly #seen = new RecentEntries<number>();

  constructor(skipped: SkippedFrames) {
    this.#skipped = skipped;
  }

  carriesSnmp(payload: Payload): boolean {
    return usesSnmpPort(payload) || this.#seen.get(routeOf(payload)) !== undefined;
  }

  /** The messages that this segment completes. */
  *add(payload: Payload, frame: number): Generator<Packet> {
    for (const recent of [this.#starts, this.#early, this.#seen]) recent.advance(frame);
    const route = routeOf(payload);
    const key = (offset: number): string => `${route} ${(payload.sequence + offset) >>> 0}`;
    const data = dataOf(payload);
    const isRepeat = this.#seen.get(`${key(0)} ${data.length}`) !== undefined;
    for (const seen of [route, `${key(0)} ${data.length}`]) this.#seen.set(seen, frame, frame);
    let part = this.#starts.take(key(0));
    if (!part) {
      const whole = startsMessage(data) ? wholeMessages(data) : 0;
      const { bytes, start } = payload;
      if (whole > 0)
        yield { bytes, label: `frame ${frame}, ${route}`, payload: { start, end: start + whole } };
      if (whole === data.length) return;
      // A keepalive repeats one byte.
      if (isRepeat || (data.length === 1 && data[0] === 0))
        return this.#skipped.other('repeated TCP segments');
      part = { chunks: [data.subarray(whole)], frames: [frame], size: data.length - whole };
      if (!mayStartMessage(part.chunks[0]!)) return this.#early.set(key(whole), part, frame);
    } else {
      part = append(part, data, frame);
    }
    let offset = data.length;
    for (let early = this.#early.take(key(offset)); early; early = this.#early.take(key(offset))) {
      part = append(part, early.chunks[0]!, early.frames[0]!);
      offset += early.size;
    }
    if (
      part.size >= sizeOfMessage(Buffer.concat(part.chunks.slice(0, HEADER), Math.min(part.size, HEADER)))
    ) {
      const bytes = Buffer.concat(part.chunks);
      const whole = wholeMessages(bytes);
      yield {
        bytes: bytes.subarray(0, whole),
        label: `frame ${frame}, ${route}, from ${part.frames.length} segments`,
      };
      part = { chunks: [bytes.subarray(whole)], frames: [frame], size: bytes.length - whole };
    }
    if (part.size > 0) this.#starts.set(key(offset), part, frame);
  }

  finish(): void {
    this.#starts.finish();
    this.#early.finish();
  }

  #giveUp(frames: readonly number[]): void {
    this.#skipped.unreadable('with TCP segments that do not form a complete SNMP message', frames);
  }
}

function append(part: Part, data: Buffer, frame: number): Part {
  part.chunks.push(data);
  part.frames.push(frame);
  part.size += data.length;
  return part;
}

function mayStartMessage(data: Buffer): boolean {
  return data.length < HEADER ? data[0] === 0x30 : startsMessage(data);
}

/** How many of the bytes are whole messages. */
function wholeMessages(data: Buffer): number {
  let end = 0;
  for (let size = sizeOfMessage(data); end + size <= data.length; size = sizeOfMessage(data.subarray(end)))
    end += size;
  return end;
}

/** Infinite while the length is not all there. Bytes with no sound length are one message, for `inspect` to judge. */
function sizeOfMessage(data: Buffer): number {
  const first = data[1] ?? 0x84;
  const digits = first > 0x80 ? first - 0x80 : 0;
  if (data.length > 0 && (data[0] !== 0x30 || first === 0x80 || digits > 4)) return data.length;
  if (data.length < 2 + digits) return Number.POSITIVE_INFINITY;
  const size = 2 + digits + (digits > 0 ? data.readUIntBE(2, digits) : first);
  return size > MAX_MESSAGE ? data.length : size;
}
