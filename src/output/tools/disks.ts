import type { ByteText } from '../../core/byte-text.js';
import { formatOid } from '../../core/protocol/oid.js';
import type { Disk } from '../../core/tools/disks.js';
import { formatFloat } from '../float.js';
import { alignCells, recordText } from './writer.js';

/** Whole kilobytes, or the largest power of 1024 or of 1000 that fits. */
export type SizeStyle = 'kilobytes' | 'binary' | 'decimal';

export const DISK_COLUMNS: readonly string[] = [
  'index',
  'description',
  'size',
  'used',
  'available',
  'percent',
];

const PREFIXES = ['k', 'M', 'G', 'T', 'P'];
const LONGEST_SIZE = 9;

export function diskHeading(style: SizeStyle): string {
  return diskCells(
    ['Description', style === 'kilobytes' ? 'Size (kB)' : 'Size', 'Used', 'Available', 'Used%'],
    style,
  );
}

export function diskLine({ description = '', size = 0, used = 0 }: Disk, style: SizeStyle): ByteText {
  const sizes = [size, used, Math.max(0, size - used)].map((bytes) => formatSize(bytes, style));
  return diskCells([description, ...sizes, `${percent(size, used)}%`], style);
}

export function diskRecord({ index, description, size, used }: Disk): object {
  const isWhole = size !== undefined && used !== undefined;
  return {
    index: formatOid(index),
    description: recordText(description),
    size: size ?? null,
    used: used ?? null,
    available: isWhole ? Math.max(0, size - used) : null,
    percent: isWhole ? percent(size, used) : null,
  };
}

function diskCells(cells: readonly string[], style: SizeStyle): string {
  const width = style === 'kilobytes' ? 15 : 10;
  return alignCells(cells, [-18, width, width, width, 5]);
}

function percent(size: number, used: number): number {
  return size === 0 ? 0 : Number((BigInt(used) * 100n) / BigInt(size));
}

function formatSize(bytes: number, style: SizeStyle): string {
  const kilobytes = Math.floor(bytes / 1024);
  if (style === 'kilobytes') return `${kilobytes}`;
  const base = style === 'binary' ? 1024 : 1000;
  const power = Math.max(
    0,
    PREFIXES.findLastIndex((_, at) => kilobytes >= base ** at),
  );
  const unit = `${PREFIXES[power]}${style === 'binary' && power > 0 ? 'i' : ''}B`;
  return `${formatFloat(Math.fround(kilobytes / base ** power), '.2')}${unit}`.slice(0, LONGEST_SIZE);
}
