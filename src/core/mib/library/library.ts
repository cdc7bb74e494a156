import { SnmpError } from '../../errors.js';
import { writeAtomically } from '../../user-files.js';
import { builtIn } from '../store/builtin.js';
import { DamagedIndex, IndexFile, type Part } from '../store/index-file.js';
import { moduleFile } from '../store/mib-file.js';
import { openRangeReader } from '../store/range-reader.js';
import { MibModule } from '../tree/module.js';
import type { Branches, IndexedSource } from '../tree/source.js';
import {
  buildIndex,
  type IndexSummary,
  indexKeys,
  type LibraryModule,
  readModuleFiles,
  type StoredModule,
} from './build-index.js';
import { indexPath, modulesPath } from './layout.js';
import { tryLock } from './lock.js';

type Index = IndexFile<IndexSummary>;

/** The modules that the user has added, as they were when it was opened. */
export class Library implements IndexedSource {
  readonly #folder: string;
  readonly #holdsLock: boolean;
  #index: Index;

  constructor(folder: string, { holdsLock = false } = {}) {
    this.#folder = folder;
    this.#holdsLock = holdsLock;
    this.#index = openIndex(folder) ?? this.#rebuildIndex();
  }

  moduleNames(): string[] {
    return this.#list(indexKeys.allModules);
  }

  names(): string[] {
    return this.#list(indexKeys.allNames);
  }

  has(module: string): boolean {
    return builtIn.has(module)
      ? this.#index.summary.replaces.includes(module)
      : this.#stored(module) !== undefined;
  }

  pathOf(module: string): string | undefined {
    const stored = this.#stored(module);
    return stored && modulesPath(this.#folder, stored.file);
  }

  open(name: string): MibModule | undefined {
    const stored = this.#stored(name);
    if (!stored) return undefined;
    return new MibModule(stored, () => this.#partOf(name, 'body'), {
      ...moduleFile(modulesPath(this.#folder, stored.file)),
      packedDescriptions: () => this.#partOf(name, 'descriptions'),
    });
  }

  definers(symbol: string): readonly string[] {
    return this.#read((index) => index.get<string[]>(indexKeys.definers(symbol))) ?? [];
  }

  branchesBelow(oid: string): Branches | undefined {
    return this.#read((index) => index.get<Branches>(indexKeys.branches(oid)));
  }

  /** Every module as it was before linking. */
  readAll(): LibraryModule[] {
    return this.moduleNames().flatMap((name) => {
      const stored = this.#stored(name);
      if (!stored) return [];
      const anchors = stored.anchors.map((anchor) => ({ ...anchor, oid: undefined }));
      const packed = { ...stored, anchors, body: this.#partOf(name, 'body') };
      return [{ packed, descriptions: this.#partOf(name, 'descriptions'), file: stored.file }];
    });
  }

  #list(key: string): string[] {
    const text = this.#read((index) => index.read(index.get<Part>(key)!));
    return text === '' ? [] : text.split(' ');
  }

  #stored(name: string): StoredModule | undefined {
    return this.#read((index) => index.get<StoredModule>(indexKeys.module(name)));
  }

  #partOf(name: string, part: 'body' | 'descriptions'): string {
    return this.#read((index) => {
      const stored = index.get<StoredModule>(indexKeys.module(name));
      if (!stored)
        throw new SnmpError('INVALID_FILE', `${name} is gone from the MIB library in ${this.#folder}`);
      return index.read(stored[part]);
    });
  }

  #read<Result>(read: (index: Index) => Result): Result {
    try {
      return read(this.#index);
    } catch (error) {
      if (!(error instanceof DamagedIndex)) throw error;
      this.#index = this.#rebuildIndex();
      return read(this.#index);
    }
  }

  /** Where the library is read-only or is being changed, the new index serves this run alone. */
  #rebuildIndex(): Index {
    const unlock = this.#holdsLock ? undefined : ignoringErrors(() => tryLock(this.#folder));
    try {
      const { bytes } = buildIndex(readModuleFiles(this.#folder));
      if (unlock) ignoringErrors(() => writeAtomically(indexPath(this.#folder), bytes));
      return new IndexFile((start, end) => bytes.subarray(start, end));
    } finally {
      unlock?.();
    }
  }
}

function openIndex(folder: string): Index | undefined {
  return ignoringErrors(() => new IndexFile<IndexSummary>(openRangeReader(indexPath(folder))));
}

function ignoringErrors<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
