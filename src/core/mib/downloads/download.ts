// The modules in what a vendor offers: files, folders and archives, with other documents among them.
import { setImmediate } from 'node:timers/promises';
import { MEBIBYTE } from '../../bytes.js';
import { SnmpError } from '../../errors.js';
import { decodeText } from '../../text-file.js';
import { findHeaders } from '../smi/headers.js';
import { MAX_MIB_BYTES } from '../store/mib-file.js';
import { compareRevisions, type ModuleText, splitModules } from '../store/module-text.js';
import { filesBelow } from './files.js';

/** How PDF, RTF and Word files open. A manual may quote a module, between its own markup. */
const DOCUMENTS = /^(?:255044462d|7b5c727466|d0cf11e0)/;

export interface DownloadedModule extends ModuleText {
  /** The file that it came from. An archive stands in the path like a folder. */
  readonly origin: string;
}

export interface Download {
  /** The newest of each name. */
  readonly modules: readonly DownloadedModule[];
  /** Older revisions, SMIv1 forms and copies of those. */
  readonly duplicates: readonly { module: string; revision: string | undefined; origin: string }[];
  /** Files that hold no module. */
  readonly otherFiles: readonly string[];
  /** Files and archives that cannot be read. */
  readonly problems: readonly SnmpError[];
}

export interface DownloadProgress {
  readonly files: number;
  readonly modules: number;
}

/** Throws for a path that does not exist, and for an archive that is past a limit. */
export async function readDownload(
  paths: readonly string[],
  onProgress?: (progress: DownloadProgress) => void,
): Promise<Download> {
  const newest = new Map<string, DownloadedModule>();
  const duplicates: Download['duplicates'][number][] = [];
  const otherFiles: string[] = [];
  const problems: SnmpError[] = [];
  function take(found: DownloadedModule): void {
    const known = newest.get(found.packed.name);
    const [winner, loser] = !known || isBetter(found, known) ? [found, known] : [known, found];
    newest.set(found.packed.name, winner);
    if (loser)
      duplicates.push({ module: loser.packed.name, revision: loser.packed.revision, origin: loser.origin });
  }
  let files = 0;
  for (const root of paths) {
    for (const { path, content } of filesBelow(root)) {
      const modules = content instanceof SnmpError ? content : modulesIn(content, path);
      if (modules instanceof SnmpError) problems.push(modules);
      else if (modules.length === 0) otherFiles.push(path);
      else for (const module of modules) take({ ...module, origin: path });
      onProgress?.({ files: ++files, modules: newest.size });
      // Lets a timer show the progress.
      await setImmediate();
    }
  }
  return { modules: [...newest.values()], duplicates, otherFiles, problems };
}

function modulesIn(content: Buffer, path: string): ModuleText[] | SnmpError {
  if (DOCUMENTS.test(content.toString('hex', 0, 5))) return [];
  if (content.length <= MAX_MIB_BYTES) return splitModules(decodeText(content));
  if (findHeaders(decodeText(content.subarray(0, MEBIBYTE))).length === 0) return [];
  return new SnmpError(
    'LIMIT_EXCEEDED',
    `${path} is larger than the limit of ${MAX_MIB_BYTES / MEBIBYTE} MiB`,
  );
}

/** Of two that are equally new, the one that defines more. */
function isBetter({ packed: a }: ModuleText, { packed: b }: ModuleText): boolean {
  return (compareRevisions(a, b) || a.body.length - b.body.length) > 0;
}
