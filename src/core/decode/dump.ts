// Hex dumps: rows of an offset, bytes and perhaps the same bytes as text. Other lines are skipped.
import { SnmpError } from '../errors.js';
import type { Packet } from './packet.js';

const ROW = /^(\s*)(?:0x)?([\da-f]{4,8})(?::\s+|\s+(?=[\da-f]{2}(?:\s|$)))(?=[\da-f]{2,64}(?:\s|$))([^\n]*)/i;
const NET_SNMP_HEADING = /\b(?:Sending \d+ bytes to|Received \d+ (?:byte packet|bytes) from) .*/;
/** Below a last fragment, tshark dumps the datagram again. We join the fragments ourselves. */
const REASSEMBLED_HEADING = /^Reassembled IPv[46] \(\d+ bytes\):/;
const ROW_BYTES = 16;

interface Block {
  readonly label: string | undefined;
  readonly indent: string;
  readonly rows: Buffer[];
  /** The offset that the next row should have. */
  end: number;
}

export function isDumpRow(line: string): boolean {
  return ROW.test(line);
}

export function readDump(lines: readonly string[]): Packet[] {
  const blocks: Block[] = [];
  let label: string | undefined;
  let repeats = false;
  for (const [index, line] of lines.entries()) {
    label = (NET_SNMP_HEADING.exec(line) ?? REASSEMBLED_HEADING.exec(line))?.[0].trim() ?? label;
    repeats ||= line.trim() === '*';
    const [, indent = '', offset, rest = ''] =
      ROW.exec(line) ?? (repeats ? /^()([\da-f]{6,8})\s*$/i.exec(line) : undefined) ?? [];
    if (offset === undefined) continue;
    if (repeats && blocks.length > 0) repeatRow(blocks.at(-1)!, Number.parseInt(offset, 16));
    const start = startOfBlock(blocks, offset, indent);
    if (start !== undefined) blocks.push({ label, indent, rows: [], end: start });
    const block = blocks.at(-1)!;
    if (!isOffset(offset, block.end)) {
      const problem = `line ${index + 1}: the offset ${offset} does not follow from the ${block.end} bytes before it`;
      throw new SnmpError('INVALID_FILE', problem, { hint: 'A line of the dump is missing or damaged.' });
    }
    append(block, rowBytes(rest));
    label = undefined;
    repeats = false;
  }
  return blocks
    .filter(({ label = '' }) => !REASSEMBLED_HEADING.test(label))
    .map(({ label, rows }) => ({ label, bytes: Buffer.concat(rows) }));
}

/** Undefined where the row goes on with the last block. */
function startOfBlock(blocks: readonly Block[], offset: string, indent: string): number | undefined {
  const number = Number.parseInt(offset, 16);
  if (number === 0 || blocks.length === 0) return 0;
  // Wireshark's Follow Stream indents one direction, and counts each direction on its own.
  const other = blocks.at(-2);
  return indent !== blocks.at(-1)!.indent && indent === other?.indent && number === other.end
    ? number
    : undefined;
}

/** net-snmp counts in decimal, and all others in hex. */
function isOffset(text: string, offset: number): boolean {
  return Number.parseInt(text, 16) === offset || (/^\d+$/.test(text) && Number(text) === offset);
}

/** hexdump and od print a star for rows that are the same as the one before. */
function repeatRow(block: Block, until: number): void {
  const row = block.rows.at(-1)!;
  const missing = until - block.end;
  if (row.length > 0 && missing > 0 && missing <= 0xffff) append(block, Buffer.alloc(missing, row));
}

function append(block: Block, bytes: Buffer): void {
  block.rows.push(bytes);
  block.end += bytes.length;
}

/** The column of text may itself look like hex. It lies past a wide gap, or a narrow one after a full row. */
function rowBytes(row: string): Buffer {
  let digits = '';
  for (const [, gap = '', group] of row.matchAll(/(\s*)(\S+)/gy)) {
    const full = digits.length > 0 && digits.length % (2 * ROW_BYTES) === 0;
    if (gap.length >= (full ? 2 : 3) || group!.length % 2 || /[^\da-f]/i.test(group!)) break;
    digits += group;
  }
  return Buffer.from(digits, 'hex');
}
