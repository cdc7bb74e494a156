// Capture files, as draft-ietf-opsawg-pcap and draft-ietf-opsawg-pcapng lay them out.
import { toHex } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { type Capture, startsMessage, unwrapFrame } from './frame.js';

const PCAP_BIG = ['a1b2c3d4', 'a1b23c4d'];
const PCAP_LITTLE = ['d4c3b2a1', '4d3cb2a1'];
const PCAPNG = '0a0d0d0a';
const ENHANCED_PACKET_BLOCK = 6;

export function isPcap(file: Uint8Array): boolean {
  return [...PCAP_BIG, ...PCAP_LITTLE, PCAPNG].includes(toHex(file.subarray(0, 4)));
}

/** The frames that carry SNMP, on whatever port. Damage to the file is thrown after the frames before it. */
export function* readPcap(file: Buffer): Generator<Capture> {
  let number = 0;
  let found = false;
  for (const bytes of file.toString('hex', 0, 4) === PCAPNG ? blocks(file) : records(file)) {
    number++;
    const payload = unwrapFrame(bytes);
    if (!payload || !startsMessage(bytes.subarray(payload.start))) continue;
    found = true;
    yield { bytes, label: `frame ${number}` };
  }
  if (!found) throw new SnmpError('INVALID_FILE', `none of the capture's ${number} frames holds SNMP`);
}

function* records(file: Buffer): Generator<Buffer> {
  const little = PCAP_LITTLE.includes(file.toString('hex', 0, 4));
  for (let at = 24; at < file.length; ) {
    const length = word(file, at + 8, little);
    yield part(file, at + 16, length);
    at += 16 + length;
  }
}

function* blocks(file: Buffer): Generator<Buffer> {
  let little = false;
  for (let at = 0; at < file.length; ) {
    if (file.toString('hex', at, at + 4) === PCAPNG) little = file[at + 8] === 0x4d;
    const { length } = part(file, at, Math.max(12, word(file, at + 4, little)));
    if (word(file, at, little) === ENHANCED_PACKET_BLOCK)
      yield part(file, at + 28, word(file, at + 20, little));
    at += length;
  }
}

function word(file: Buffer, at: number, little: boolean): number {
  const bytes = part(file, at, 4);
  return little ? bytes.readUInt32LE() : bytes.readUInt32BE();
}

function part(file: Buffer, at: number, length: number): Buffer {
  if (at + length <= file.length) return file.subarray(at, at + length);
  throw new SnmpError('INVALID_FILE', `the capture file is cut short at byte ${file.length}`);
}
