import type { ExporterConfig } from '../../core/exporter/config.js';
import type { SeriesOptions } from '../../core/exporter/series.js';
import type { Allowance } from '../../core/exporter/target.js';
import type { ClientOptions } from '../../core/session/client.js';
import type { SessionOptions, Tracer } from '../../core/session/options.js';
import type { Endpoint } from '../../core/transport/address.js';
import type { Log } from '../../output/exporter/log.js';

export interface ExporterSettings extends SeriesOptions {
  /** Reads the files. At a reload it gets what is in force. */
  loadConfig(current?: ExporterConfig): ExporterConfig;
  readonly listen: readonly Endpoint[];
  readonly telemetryPath: string;
  readonly allowed: readonly Allowance[];
  /** How to reach each `sim:` target among those. */
  readonly simulated: ReadonlyMap<string, SessionOptions>;
  readonly maxScrapes: number;
  /** How many modules of one scrape are read at once. */
  readonly moduleConcurrency: number;
  readonly client: ClientOptions;
  readonly trace: Tracer | undefined;
  readonly log: Log;
}
