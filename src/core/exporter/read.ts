// The requests of one module: its dynamic filters, then its walk, then its GETs.
import { SnmpError } from '../errors.js';
import { AgentError } from '../protocol/error-status.js';
import { compareOids, formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import type { AdaptiveGet } from '../session/adaptive-get.js';
import type { Session } from '../session/session.js';
import type { WalkMemory } from '../walk/memory.js';
import { walkSubtrees } from '../walk/walk.js';
import { valueText } from './label-values.js';
import type { Module } from './module.js';
import { Values } from './values.js';

export interface ReadOptions {
  readonly memory: WalkMemory;
  readonly getter: AdaptiveGet;
  readonly signal: AbortSignal;
}

export interface Reading {
  readonly values: Values;
  /** For each subtree or object at which the agent answered with an error. The rest was read. */
  readonly errors: readonly SnmpError[];
}

/** The rows of a column that the filters let through. */
interface Selection {
  readonly column: Oid;
  readonly rows: readonly number[];
}

const MAX_SCRAPE_VALUES = 1_000_000;
const NAMES_IN_A_GET = 25;

/** Throws if the agent falls silent, or answers with nothing but errors. */
export function readModule(session: Session, module: Module, options: ReadOptions): Promise<Reading> {
  return new ModuleReader(session, module, options).read();
}

class ModuleReader {
  readonly #session: Session;
  readonly #module: Module;
  readonly #options: ReadOptions;
  readonly #errors: SnmpError[] = [];
  #count = 0;

  constructor(session: Session, module: Module, options: ReadOptions) {
    this.#session = session;
    this.#module = module;
    this.#options = options;
  }

  async read(): Promise<Reading> {
    const { walk, get } = this.#module;
    const selections = await this.#select();
    const roots = walk.filter((root) => !selections.some(({ column }) => compareOids(column, root) === 0));
    const walked = await this.#walk(roots);
    const got = await this.#get([
      ...get.filter((oid) => !selections.some(({ column }) => hasPrefix(oid, column))),
      ...selections.flatMap(({ column, rows }) => rows.map((row) => [...column, row])),
      ...roots.filter((root) => this.#mayBeInstance(root) && !walked.some(({ oid }) => hasPrefix(oid, root))),
    ]);
    if (this.#count === 0 && this.#errors.length > 0) throw this.#errors[0];
    return { values: new Values(walked.concat(got)), errors: this.#errors };
  }

  /** A row has to pass every filter that names its column. It is told by the last number of its index. */
  async #select(): Promise<Selection[]> {
    const { filters } = this.#module;
    const found = new Values(await this.#walk(filters.map(({ oid }) => oid)));
    const selections = new Map<string, Selection>();
    for (const { oid, targets, values: patterns } of filters) {
      const passing = found.under(oid).filter(({ value }) => {
        const text = valueText(value, { type: 'DisplayString' });
        return patterns.some((pattern) => pattern.matcher(text).find());
      });
      const passed = new Set(passing.map((varbind) => varbind.oid.at(-1)!));
      for (const column of targets) {
        const rows = selections.get(formatOid(column))?.rows ?? [...passed];
        selections.set(formatOid(column), { column, rows: rows.filter((row) => passed.has(row)) });
      }
    }
    return [...selections.values()];
  }

  /** An error-status ends only the subtree in which it came, so the others are then walked one by one. */
  async #walk(roots: readonly Oid[], found: Varbind[] = []): Promise<Varbind[]> {
    if (roots.length === 0) return found;
    const { maxRepetitions, allowNonincreasingOids: allowDisorder } = this.#module.walkParameters;
    const { memory, signal } = this.#options;
    try {
      // The usual time-out of a module is half of Prometheus's, so a scrape cannot wait out two lost requests.
      const options = { maxRepetitions, allowDisorder, memory, signal, retriesEarly: true };
      for await (const batch of walkSubtrees(this.#session, roots, options)) this.#add(found, batch);
    } catch (error) {
      if (!(error instanceof AgentError)) throw error;
      if (roots.length === 1) {
        this.#errors.push(error);
        return found;
      }
      const last = found.at(-1)?.oid ?? [];
      const unfinished = roots.filter((root) => hasPrefix(last, root) || compareOids(root, last) > 0);
      for (const root of unfinished) await this.#walk([root], found);
    }
    return found;
  }

  async #get(oids: readonly Oid[]): Promise<Varbind[]> {
    const found: Varbind[] = [];
    const { getter, signal } = this.#options;
    await getter.read(this.#session, oids, {
      maxNames: this.#module.walkParameters.maxRepetitions ?? NAMES_IN_A_GET,
      signal,
      onValue: (at, value, error) => {
        if (error) this.#errors.push(error);
        else if (!isMissing(value)) this.#add(found, [{ oid: oids[at]!, value }]);
      },
    });
    return found;
  }

  /** Files that were written by hand list instances under `walk`. A column or a table is never one. */
  #mayBeInstance(root: Oid): boolean {
    return !this.#module.metrics.some(
      ({ oid, indexes, lookups }) =>
        (hasPrefix(oid, root) && (oid.length > root.length || indexes.length > 0)) ||
        lookups.some((lookup) => hasPrefix(lookup.oid, root)),
    );
  }

  #add(found: Varbind[], batch: readonly Varbind[]): void {
    for (const varbind of batch) found.push(varbind);
    this.#count += batch.length;
    if (this.#count <= MAX_SCRAPE_VALUES) return;
    throw new SnmpError('LIMIT_EXCEEDED', `the module is past the limit of ${MAX_SCRAPE_VALUES} values`);
  }
}
