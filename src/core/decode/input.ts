// From what people paste or save to the bytes of packets.
import { stripVTControlCharacters } from 'node:util';
import { Tag } from '../ber/tag.js';
import { asBuffer } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { decodeText } from '../text-file.js';
import { isCaptureFile } from './capture/pcap.js';
import { isFrame, readCaptureFile, withoutHeaders } from './capture/read.js';
import type { SkippedFrames } from './capture/skipped.js';
import { isDumpRow, readDump } from './dump.js';
import { holdsMessage, type Packet, startsMessage } from './packet.js';
import { readTree } from './tree.js';

const NOT_TEXT = /[^\P{Cc}\t\n\f]/u;
const FIRST_ROW = /^0000: 30 /m;
const PEM = /-----BEGIN ([^\n-]*)-----([^-]*)-----END /g;
const COMMENT = /#.*|\/\/.*|\/\*[^*]*\*\/|^[^=]*= *\{/g;
const SEPARATORS = /[\s:,;"'{}-]+|\\x|\b0x/i;
const FORMS =
  "decode reads hex, the dumps of net-snmp's `-d`, Wireshark, `tcpdump -X`, xxd and `hexdump -C`, PEM, pcap and binary BER.";

/** The packets in a file of any form. Frames that give none are counted in `skipped`. */
export function readPackets(file: Uint8Array, skipped: SkippedFrames): Iterable<Packet> {
  if (isCaptureFile(asBuffer(file))) return readCaptureFile(asBuffer(file), skipped);
  // xxd and tshark colour their dumps.
  const text = stripVTControlCharacters(decodeText(file));
  // Binary BER may pass for UTF-16, but then for characters that no dump is made of.
  const isText = !NOT_TEXT.test(text) && (text.trim() === '' || /[ -~]{2}/.test(text));
  // Beside a dump of net-snmp's stands its output, which has whatever bytes the device sent.
  const isDump = (isText || FIRST_ROW.test(text)) && !startsMessage(file);
  if (!isDump && isUnknownCapture(file)) {
    const hint = 'Unpack an archive. Convert a capture with Wireshark: `editcap -F pcapng FILE NEW.pcapng`';
    throw new SnmpError('INVALID_FILE', 'the input holds SNMP, but is not pcap, pcapng or a bare packet', {
      hint,
    });
  }
  return withoutHeaders(isDump ? parsePackets(text) : [{ bytes: file }], skipped);
}

/** The packets in text of any form. */
export function parsePackets(text: string): Packet[] {
  const blocks = Array.from(text.matchAll(PEM), ([, label, body]) => ({
    label,
    bytes: Buffer.from(body!, 'base64'),
  }));
  if (blocks.length > 0) return blocks;
  const lines = text.split('\n');
  const first = lines.find(
    (line) => isDumpRow(line) || (line.trim().length >= 8 && !/[^\da-f\s]/i.test(line)),
  );
  const packets = first !== undefined && isDumpRow(first) ? readDump(lines) : readPlain(lines);
  if (packets.length === 0) throw new SnmpError('INVALID_FILE', 'the input holds no bytes', { hint: FORMS });
  return packets;
}

/** Whether an operand could be hex itself, and not the name of a file. */
export function looksLikeHex(text: string): boolean {
  return text.includes('\n') || isDumpRow(text) || /^[\da-f]+$/i.test(text.split(SEPARATORS).join(''));
}

/** Read as BER, such a file would be blamed for damage that it does not have. */
function isUnknownCapture(file: Uint8Array): boolean {
  return (
    file[0] !== Tag.Sequence && !isFrame(file) && holdsMessage(file) && readTree(file, 0).damage !== undefined
  );
}

/** Lines are one run of bytes, unless each is the start of a packet. */
function readPlain(lines: readonly string[]): Packet[] {
  const rows = lines.map(readPlainLine).filter((bytes) => bytes.length > 0);
  const apart = rows.every((bytes) => startsMessage(bytes) || isFrame(bytes));
  return (apart ? rows : [Buffer.concat(rows)]).map((bytes) => ({ bytes }));
}

/** An error gives a place and no text, since the file may be one of secrets that was given by mistake. */
function readPlainLine(line: string, index: number): Uint8Array {
  const bare = line.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  const groups = bare.split(SEPARATORS).filter(Boolean);
  for (const group of groups) {
    const bad = group.search(/[^\da-f]/i);
    if (bad < 0 && group.length % 2 === 0) continue;
    const place = `line ${index + 1}, column ${bare.indexOf(group) + Math.max(bad, 0) + 1}`;
    const problem = bad < 0 ? `an odd number of hex digits (${group.length})` : 'not a hex digit';
    throw new SnmpError('INVALID_FILE', `${place}: ${problem}`, { hint: FORMS });
  }
  return Buffer.from(groups.join(''), 'hex');
}
