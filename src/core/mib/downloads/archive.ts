// Reads archives in memory. A name inside one is only ever a label, so nothing is written where it says.
import AdmZip from 'adm-zip';
import { Parser } from 'tar';
import { MEBIBYTE } from '../../bytes.js';
import { compressionOf, decompress } from '../../compression.js';
import { messageOf, SnmpError } from '../../errors.js';

/** Of an archive, and of each thing that it holds. */
export const MAX_ARCHIVE_BYTES: number = 512 * MEBIBYTE;
/** Of an archive, with the archives in it. */
export const MAX_ENTRIES = 200_000;

export interface ArchiveEntry {
  /** Its path in the archive. Empty for the content of a gzip or bzip2 file. */
  readonly name: string;
  /** Unpacked. */
  readonly size: number;
  read(): Buffer;
}

/** From the first 512 bytes. It may be in a format that `openArchive` only names. */
export function isArchive(bytes: Buffer): boolean {
  return isTar(bytes) || compressionOf(bytes) !== undefined;
}

/** The regular files of a zip or tar archive, or the content of a compressed file. `label` names it in an error. */
export function openArchive(bytes: Buffer, label: string): ArchiveEntry[] {
  if (isTar(bytes)) return openTar(bytes, label);
  if (compressionOf(bytes) === 'zip') return openZip(bytes, label);
  const content = decompress(bytes, MAX_ARCHIVE_BYTES, label);
  return isTar(content) ? openTar(content, label) : [{ name: '', size: content.length, read: () => content }];
}

/** By its first header's checksum, as the oldest form has no signature (POSIX pax, "ustar Interchange Format"). */
function isTar(bytes: Buffer): boolean {
  const [, written] = /^ *([0-7]+)[\0 ]+$/.exec(bytes.toString('latin1', 148, 156)) ?? [];
  if (written === undefined || bytes.length < 512) return false;
  const sum = bytes
    .subarray(0, 512)
    .reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 0x20 : byte), 0);
  return sum === Number.parseInt(written, 8);
}

function openZip(bytes: Buffer, label: string): ArchiveEntry[] {
  const problem = `${label} is a zip file that is damaged or cut short`;
  const zip = orDamaged(problem, () => new AdmZip(bytes));
  // Listing so many would take seconds.
  if (zip.getEntryCount() > MAX_ENTRIES)
    throw new SnmpError('LIMIT_EXCEEDED', `${label} holds more than the limit of ${MAX_ENTRIES} files`);
  return orDamaged(problem, () => zip.getEntries())
    .filter(({ isDirectory }) => !isDirectory)
    .map((entry) => ({
      name: entry.entryName.replaceAll('\\', '/'),
      size: entry.header.size,
      read() {
        const path = `${label}/${entry.entryName}`;
        const { encrypted, method } = entry.header;
        if (encrypted) throw new SnmpError('INVALID_FILE', `${path} needs a password: unpack it first`);
        // 0 is stored, and 8 deflated (APPNOTE 4.4.5).
        if (method !== 0 && method !== 8)
          throw new SnmpError(
            'INVALID_FILE',
            `${path} is packed with zip's method ${method}: unpack it first`,
          );
        return orDamaged(`${path} is damaged`, () => entry.getData());
      },
    }));
}

function openTar(bytes: Buffer, label: string): ArchiveEntry[] {
  const entries: ArchiveEntry[] = [];
  const parser = new Parser({
    strict: true,
    filter: (_, entry) => 'type' in entry && /File$/.test(entry.type),
    onReadEntry(entry) {
      const chunks: Buffer[] = [];
      entry.on('data', (chunk: Buffer) => chunks.push(chunk));
      entries.push({ name: entry.path, size: entry.size, read: () => Buffer.concat(chunks) });
    },
  });
  // With no listener, the parser throws its errors.
  orDamaged(`${label} is a tar file that is damaged or cut short`, () => parser.end(bytes));
  return entries;
}

function orDamaged<Result>(problem: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw new SnmpError('INVALID_FILE', problem, { cause, hint: `Download it again. (${messageOf(cause)})` });
  }
}
