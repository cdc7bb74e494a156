import { existsSync, readFileSync, rmSync } from 'node:fs';
import { inFolder, writeAtomically } from '../../user-files.js';
import { stampFolders } from './shelf.js';

/**
 * Remembers that the files of a search path change nothing in a prelinked tree, as on a machine with net-snmp's
 * own. While their stamps stay, a run needs neither them nor their cache. Losing it costs only time.
 */
export class Verdict {
  readonly #path: string;
  readonly #folders: readonly string[];
  readonly #heading: string;
  /** The stamps that it was given for, if it is about these folders and this subject. */
  readonly #stamps: string | undefined;

  /** `subject` is all else that the verdict depends on. */
  constructor(cache: string, name: string, folders: readonly string[], subject: string) {
    this.#path = inFolder(cache, `${name}.verdict`);
    this.#folders = folders;
    this.#heading = `${subject}\0${folders.join('\0')}\0\0`;
    try {
      const text = existsSync(this.#path) ? readFileSync(this.#path, 'utf8') : '';
      if (text.startsWith(this.#heading)) this.#stamps = text.slice(this.#heading.length);
    } catch {}
  }

  holds(): boolean {
    return this.#stamps !== undefined && this.#stamps === stampFolders(this.#folders);
  }

  /** `stamps` are those of the files as they were checked. Undefined withdraws it. */
  record(stamps: string | undefined): void {
    if (stamps === this.#stamps) return;
    try {
      if (stamps === undefined) rmSync(this.#path, { force: true });
      else writeAtomically(this.#path, this.#heading + stamps);
    } catch {}
  }
}
