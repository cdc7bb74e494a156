// Capture files, as draft-ietf-opsawg-pcap and draft-ietf-opsawg-pcapng lay them out.
import { SnmpError } from '../../errors.js';

export interface Frame {
  readonly bytes: Buffer;
  /** A LINKTYPE_ number. Undefined for a record that is no packet, which Wireshark numbers all the same. */
  readonly linkType: number | undefined;
  /** On the wire, before the snap length cut it. */
  readonly length: number;
}

const PCAP_BIG = /^a1b2(?:c3d4|3c4d|cd34)/;
const PCAP_LITTLE = /^(?:d4c3|4d3c|34cd)b2a1/;
/** An old Linux variant, with eight more bytes before each frame. */
const PCAP_EXTENDED = 0xa1b2cd34;
const PCAPNG = '0a0d0d0a';
const OTHER_FORMATS = { 'snoop\0\0\0': 'snoop', 'GMBU\0': 'Network Monitor', 'XCP\0': 'NetXray' };

const Block = { interface: 1, obsoletePacket: 2, simplePacket: 3, enhancedPacket: 6 } as const;
/** Journal entries and custom blocks. */
const NUMBERED_BLOCKS = [9, 0xbad, 0x40000bad];

export function isCaptureFile(file: Buffer): boolean {
  const magic = file.toString('hex', 0, 4);
  return (
    PCAP_BIG.test(magic) || PCAP_LITTLE.test(magic) || magic === PCAPNG || otherFormat(file) !== undefined
  );
}

/** Damage to the file is thrown after the frames before it. */
export function readFrames(file: Buffer): Iterable<Frame> {
  const other = otherFormat(file);
  if (other === undefined) return file.toString('hex', 0, 4) === PCAPNG ? blocks(file) : records(file);
  const hint = 'Convert it with Wireshark: `editcap -F pcapng FILE NEW.pcapng`';
  throw new SnmpError('INVALID_FILE', `this is a ${other} capture, and only pcap and pcapng are read`, {
    hint,
  });
}

function otherFormat(file: Buffer): string | undefined {
  const start = file.toString('latin1', 0, 8);
  return Object.entries(OTHER_FORMATS).find(([magic]) => start.startsWith(magic))?.[1];
}

function* records(file: Buffer): Generator<Frame> {
  const little = PCAP_LITTLE.test(file.toString('hex', 0, 4));
  const word = (at: number): number => readNumber(part(file, at, 4), little);
  const header = word(0) === PCAP_EXTENDED ? 24 : 16;
  let linkType = 0;
  for (let at = 0; at < file.length; ) {
    // Files that were joined with cat each have their header.
    if (word(at) === word(0)) {
      // The upper bits tell of a frame check sequence.
      linkType = word(at + 20) & 0xffff;
      at += 24;
      continue;
    }
    const bytes = part(file, at + header, word(at + 8));
    yield { bytes, linkType, length: word(at + 12) };
    at += header + bytes.length;
  }
}

function* blocks(file: Buffer): Generator<Frame> {
  let little = false;
  let interfaces: { linkType: number; snapLength: number }[] = [];
  for (let at = 0; at < file.length; ) {
    if (file.toString('hex', at, at + 4) === PCAPNG) [little, interfaces] = [file[at + 8] === 0x4d, []];
    const block = part(file, at, Math.max(12, readNumber(part(file, at + 4, 4), little)));
    const slice = (start: number, length: number): Buffer =>
      start + length <= block.length - 4 ? block.subarray(start, start + length) : damaged(at);
    const field = (start: number, size = 4): number => readNumber(slice(start, size), little);
    const type = field(0);
    if (type === Block.interface) {
      interfaces.push({ linkType: field(8, 2), snapLength: field(12) });
    } else if (type === Block.simplePacket) {
      const { linkType, snapLength } = interfaces[0] ?? damaged(at);
      const length = field(8);
      yield { bytes: slice(12, Math.min(length, snapLength || length, block.length - 16)), linkType, length };
    } else if (type === Block.enhancedPacket || type === Block.obsoletePacket) {
      const { linkType } = interfaces[field(8, type === Block.enhancedPacket ? 4 : 2)] ?? damaged(at);
      yield { bytes: slice(28, field(20)), linkType, length: field(24) };
    } else if (NUMBERED_BLOCKS.includes(type)) {
      yield { bytes: block, linkType: undefined, length: block.length };
    }
    at += block.length;
  }
}

function readNumber(bytes: Buffer, little: boolean): number {
  return little ? bytes.readUIntLE(0, bytes.length) : bytes.readUIntBE(0, bytes.length);
}

function part(file: Buffer, at: number, length: number): Buffer {
  if (at + length <= file.length) return file.subarray(at, at + length);
  throw new SnmpError('INVALID_FILE', `the capture file is cut short at byte ${file.length}`);
}

function damaged(at: number): never {
  throw new SnmpError('INVALID_FILE', `the capture file has a damaged block at byte ${at}`);
}
