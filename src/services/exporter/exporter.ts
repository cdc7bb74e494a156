// The exporter without its HTTP: the configuration in force, and scrapes by it.
import { setMaxListeners } from 'node:events';
import { messageOf } from '../../core/errors.js';
import type { ExporterConfig } from '../../core/exporter/config.js';
import { Scraper } from '../../core/exporter/scraper.js';
import { familiesOf } from '../../core/exporter/series.js';
import { resolveTarget } from '../../core/exporter/target.js';
import { unlessAborted } from '../../core/session/abort.js';
import { Client } from '../../core/session/client.js';
import { monotonic } from '../../core/time.js';
import { concurrentLookup } from '../../core/transport/concurrent-lookup.js';
import type { ModuleResult } from '../../output/exporter/page.js';
import type { AskedModule, ScrapeQuery } from './query.js';
import type { ExporterSettings } from './settings.js';
import { Telemetry } from './telemetry.js';

/** Each has a buffer of its own for replies that wait to be read. */
const SOCKETS = 16;

export class Exporter {
  readonly telemetry: Telemetry = new Telemetry();
  readonly #settings: ExporterSettings;
  readonly #lookup = concurrentLookup();
  readonly #client: Client;
  #config: ExporterConfig;
  #scraper: Scraper;

  constructor(settings: ExporterSettings) {
    this.#settings = settings;
    this.#client = new Client({ ...settings.client, sockets: SOCKETS, lookup: this.#lookup });
    this.#config = settings.loadConfig();
    this.#scraper = this.#newScraper();
  }

  get config(): ExporterConfig {
    return this.#config;
  }

  get remembered(): number {
    return this.#scraper.remembered;
  }

  /** Gives the mistakes, if there are any. Then what was in force stays so. */
  reload(): string | undefined {
    const { loadConfig, log } = this.#settings;
    try {
      this.#config = loadConfig(this.#config);
      // Its sessions have the old credentials.
      this.#scraper.close();
      this.#scraper = this.#newScraper();
      this.telemetry.lastReloadWorked = true;
      log('info', 'Reloaded the configuration');
      return undefined;
    } catch (error) {
      this.telemetry.lastReloadWorked = false;
      for (const err of messageOf(error).split('\n')) log('error', 'Kept the old configuration', { err });
      return messageOf(error);
    }
  }

  /** One result for each module. If one fails, the scrape does. Nothing is sent before `turn`. */
  async scrape(
    { target, modules }: ScrapeQuery,
    signal: AbortSignal,
    turn: Promise<void>,
  ): Promise<ModuleResult[]> {
    const { allowed, moduleConcurrency } = this.#settings;
    // A reload may come during the waits below, and the query is of the configuration before it.
    const scraper = this.#scraper;
    await unlessAborted(turn, signal);
    const agent = await unlessAborted(resolveTarget(target, allowed, this.#lookup), signal);
    const results: ModuleResult[] = [];
    const waiting = modules.entries();
    const work = async (): Promise<void> => {
      for (const [at, asked] of waiting)
        results[at] = await this.#scrapeModule(scraper, agent, asked, signal);
    };
    setMaxListeners(0, signal);
    await Promise.all(Array.from({ length: Math.min(moduleConcurrency, modules.length) }, work));
    return results;
  }

  async #scrapeModule(
    scraper: Scraper,
    agent: string,
    { name, module, credentials, key }: AskedModule,
    signal: AbortSignal,
  ): Promise<ModuleResult> {
    const { simulated, trace, log } = this.#settings;
    const session = { ...(simulated.get(agent) ?? { ...credentials, agent }), trace };
    const started = monotonic();
    const elapsed = (): number => (monotonic() - started) / 1000;
    try {
      const { values, errors, packets } = await scraper.scrape({ key: agent + key, module, session, signal });
      const walkSeconds = elapsed();
      const families = familiesOf(module, values, this.#settings);
      if (errors[0])
        log('warn', 'Part of a module is missing', { agent, module: name, err: errors[0].message });
      return {
        name,
        families,
        packets,
        values: values.size,
        errors: errors.length,
        walkSeconds,
        seconds: elapsed(),
      };
    } finally {
      this.telemetry.observe(name, elapsed());
    }
  }

  #newScraper(): Scraper {
    return new Scraper((options) => this.#client.open(options), this.telemetry.packets);
  }
}
