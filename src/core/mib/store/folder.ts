import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { SnmpError } from '../../errors.js';
import { inFolder } from '../../user-files.js';
import { findHeaders } from '../smi/headers.js';
import { parseModules } from '../smi/parser.js';
import { MibModule } from '../tree/module.js';
import { type PackedModule, pack } from '../tree/packed.js';
import type { ModuleSource } from '../tree/source.js';
import { builtInModule, repeatsBuiltIn } from './builtin.js';
import {
  type Cache,
  type CachedModule,
  dropCache,
  type FileRecord,
  readCache,
  stampOf,
  writeCache,
} from './cache.js';
import { Definers } from './definers.js';
import { DamagedIndex } from './index-file.js';
import { listFolder, moduleFile, readMibText } from './mib-file.js';

export interface FolderOptions {
  /** Where parsed files are kept, or false for nowhere. */
  readonly cache: string | false;
  readonly commentsToLineEnd: boolean;
  /** Every file will be needed, so each is parsed as it is first read. */
  readonly eager: boolean;
  /** Called for a file that cannot be read. */
  onError(error: unknown): void;
}

type Module = PackedModule | CachedModule;

/** The MIB files of one folder, or one file by itself. Of two that declare one module, the later counts. */
export class MibFolder implements ModuleSource {
  readonly #prefix: string;
  readonly #cacheKey: string;
  readonly #options: FolderOptions;
  readonly #cache: Cache | undefined;
  readonly #records: FileRecord<Module>[] = [];
  readonly #byModule = new Map<string, FileRecord<Module>>();
  /** Of the modules that this run has parsed. */
  readonly #definers = new Definers();
  #changed = false;

  /** Undefined if there is no such folder, as is usual for most of a search path. */
  static ofFolder(folder: string, options: FolderOptions): MibFolder | undefined {
    try {
      if (!statSync(folder, { throwIfNoEntry: false })) return undefined;
      return new MibFolder(folder, folder, listFolder(folder), options);
    } catch {
      return undefined;
    }
  }

  static ofFile(path: string, options: FolderOptions): MibFolder {
    return new MibFolder(path, dirname(path), [basename(path)], { ...options, eager: true });
  }

  private constructor(source: string, folder: string, files: readonly string[], options: FolderOptions) {
    this.#prefix = inFolder(folder);
    this.#cacheKey = `${options.commentsToLineEnd ? 'c' : ''}:${resolve(source)}`;
    this.#options = options;
    this.#cache = options.cache && files.length > 0 ? readCache(options.cache, this.#cacheKey) : undefined;
    const cached = new Map(this.#cache?.summary.records.map((record) => [record.file, record]));
    const now = Date.now();
    const isNamed = source !== folder;
    for (const file of files) {
      try {
        const stats = statSync(this.#prefix + file, { throwIfNoEntry: isNamed });
        const isRegular = stats?.isFile();
        // A file that the user names may be a pipe.
        if (!stats || !(isRegular || isNamed)) continue;
        const stamp = isRegular ? stampOf(stats, now) : '';
        const known = cached.get(file);
        const record = known?.stamp === stamp ? known : this.#scan(file, stamp);
        this.#records.push(record);
        for (const name of record.declares) this.#byModule.set(name, record);
      } catch (error) {
        options.onError(error);
      }
    }
  }

  /** Whether no file could be read. */
  get isEmpty(): boolean {
    return this.#records.length === 0;
  }

  moduleNames(): string[] {
    return [...this.#byModule.keys()];
  }

  has(module: string): boolean {
    return this.#byModule.has(module);
  }

  pathOf(module: string): string | undefined {
    const record = this.#byModule.get(module);
    return record && this.#prefix + record.file;
  }

  neighbours(module: string): readonly string[] {
    return this.#byModule.get(module)?.declares ?? [];
  }

  open(name: string): MibModule | undefined {
    const record = this.#byModule.get(name);
    if (!record) return undefined;
    const path = this.#prefix + record.file;
    try {
      record.modules ??= this.#parse(readMibText(path));
    } catch (error) {
      this.#options.onError(error);
    }
    const found = record.modules?.findLast((each) => nameOf(each) === name);
    const module = typeof found === 'string' ? builtInModule(found) : found;
    return module && new MibModule(module, () => this.#bodyOf(module, path), moduleFile(path, this.#options));
  }

  /** Only a module that has been parsed can be among them, as every loaded one has. */
  definers(symbol: string): readonly string[] {
    try {
      return [...(this.#cache?.get<string[]>(symbol) ?? []), ...(this.#definers.get(symbol) ?? [])];
    } catch (error) {
      this.#dropDamagedCache(error);
      return this.moduleNames();
    }
  }

  save(): void {
    if (!this.#changed || !this.#options.cache) return;
    const records = this.#records.map((record) => ({
      ...record,
      modules: record.modules?.map((module) =>
        typeof module === 'string'
          ? module
          : { ...module, body: this.#bodyOf(module, this.#prefix + record.file) },
      ),
    }));
    writeCache(this.#options.cache, this.#cacheKey, records);
    this.#changed = false;
  }

  #scan(file: string, stamp: string): FileRecord<Module> {
    const text = readMibText(this.#prefix + file);
    this.#changed = true;
    const modules = this.#options.eager ? this.#parse(text) : undefined;
    // A copy, since a slice of the file's text would keep all of that text in memory.
    const declares = structuredClone((modules ?? findHeaders(text)).map(nameOf));
    return { file, stamp, declares, modules };
  }

  #parse(text: string): (PackedModule | string)[] {
    this.#changed = true;
    const modules = parseModules(text, this.#options).map(pack);
    for (const module of modules) this.#definers.add(module);
    // The built-in one is linked already, and needs no reading.
    return modules.map((module) => (repeatsBuiltIn(module) ? module.name : module));
  }

  #bodyOf({ name, body }: Module, path: string): string {
    try {
      return typeof body === 'string' ? body : this.#cache!.read(body);
    } catch (error) {
      this.#dropDamagedCache(error);
      const module = moduleFile(path, this.#options)
        .parse()
        .findLast((each) => each.name === name);
      if (!module) throw new SnmpError('INVALID_FILE', `${path} changed while it was in use`);
      return pack(module).body;
    }
  }

  /** The next run makes it anew. */
  #dropDamagedCache(error: unknown): void {
    if (!(error instanceof DamagedIndex)) throw error;
    if (this.#options.cache) dropCache(this.#options.cache, this.#cacheKey);
  }
}

function nameOf(module: string | { readonly name: string }): string {
  return typeof module === 'string' ? module : module.name;
}
