// The exporter's flags. Those with a dot are snmp_exporter's, so that its unit files and charts keep working.
import { isIP } from 'node:net';
import { InvalidArgumentError, Option } from 'commander';
import { isDirective } from '../../config/snmp-conf/directives.js';
import { messageOf } from '../../core/errors.js';
import { type Allowance, parseAllowance } from '../../core/exporter/target.js';
import type { ClientOptions } from '../../core/session/client.js';
import { type Endpoint, hasTransport, parseAddress } from '../../core/transport/address.js';
import { resolveAddress } from '../../core/transport/resolve.js';
import { LOG_LEVELS, type LogFormat, type LogLevel } from '../../output/exporter/log.js';
import { UsageError } from '../failure.js';
import { collect, type GeneralOptions } from './general.js';
import { wholeNumber } from './numbers.js';

export interface ExporterOptions extends GeneralOptions {
  readonly 'config.file'?: readonly string[];
  readonly 'config.expandEnvironmentVariables'?: boolean;
  readonly 'web.listenAddress'?: readonly string[];
  readonly 'web.telemetryPath'?: string;
  readonly 'web.config.file'?: string;
  readonly 'web.systemdSocket'?: boolean;
  readonly 'snmp.moduleConcurrency'?: number;
  readonly 'snmp.sourceAddress'?: string;
  readonly 'snmp.wrapLargeCounters'?: boolean;
  readonly 'snmp.debugPackets'?: boolean;
  readonly 'log.level'?: LogLevel;
  readonly 'log.format'?: LogFormat;
  readonly allow?: readonly Allowance[];
  readonly maxScrapes?: number;
  readonly dryRun?: boolean;
}

export const DEFAULT_LISTEN_ADDRESS = '127.0.0.1:9116';
export const DEFAULT_MAX_SCRAPES = 4096;

export const exporterOptions: readonly Option[] = [
  new Option('--config.file <file>', 'an snmp.yml, a generator.yml or a glob; may be repeated').argParser(
    collect,
  ),
  new Option('--config.expand-environment-variables', 'replace environment variables in credentials'),
  new Option(
    '--web.listen-address <address>',
    `where to serve (${DEFAULT_LISTEN_ADDRESS}); may be repeated`,
  ).argParser(collect),
  new Option('--allow <range>', 'scrape only targets in this CIDR range; may be repeated').argParser(
    collectAllowances,
  ),
  new Option('--max-scrapes <n>', `the most scrapes at once (${DEFAULT_MAX_SCRAPES})`).argParser(
    wholeNumber(1),
  ),
  new Option('--dry-run', 'only check the configuration'),
  ...[
    new Option('--web.telemetry-path <path>', "where the exporter's own metrics are (/metrics)").argParser(
      parsePath,
    ),
    new Option('--snmp.module-concurrency <n>', 'modules of a scrape to read at once (1)').argParser(
      wholeNumber(0),
    ),
    new Option('--snmp.source-address <address>', 'send from this IP address, or ADDRESS:PORT'),
    new Option('--snmp.wrap-large-counters', 'wrap a Counter64 at 2^53, which is the default'),
    new Option('--no-snmp.wrap-large-counters', 'give a Counter64 whole, as the nearest float'),
    new Option('--snmp.debug-packets', 'show each message decoded on stderr, without secrets'),
    new Option('--log.level <level>', 'the least that is logged (info)').choices(Object.keys(LOG_LEVELS)),
    new Option('--log.format <format>', 'of the log (logfmt)').choices(['logfmt', 'json']),
    new Option('--web.config.file <file>', 'refused: use a reverse proxy for TLS and passwords'),
    new Option('--web.systemd-socket', 'refused: use --web.listen-address'),
  ].map((option) => option.hideHelp()),
];

/** To pass over one of these would leave the exporter more open than was asked for. */
export function refuseUnsupported(options: ExporterOptions): void {
  // Other commands take `--alow=x` for a directive of snmp.conf, and only warn of it.
  const unknown = options.Y?.map((setting) => setting.split(/[=\s]/)[0]!).find((name) => !isDirective(name));
  if (unknown !== undefined) throw new UsageError(`unknown option '--${unknown}'`);
  if (options['web.config.file']) {
    throw new UsageError(
      '--web.config.file is not supported. For TLS or passwords, listen on loopback behind a reverse proxy.',
    );
  }
  if (options['web.systemdSocket']) {
    throw new UsageError('--web.systemd-socket is not supported. Give --web.listen-address.');
  }
}

/** A port alone is on loopback, and `:PORT` is on every address, as in Go. */
export function listenAddress(text: string): Promise<Endpoint> {
  const address = parseAddress(text.replace(/^:(?=\d+$)/, '[::]:'), -1);
  if (address.port < 0 || hasTransport(text)) {
    throw new UsageError('--web.listen-address takes HOST:PORT, :PORT or PORT.');
  }
  return resolveAddress({ ...address, protocol: 'tcp' });
}

export function sourceAddress(text: string | undefined): Pick<ClientOptions, 'localAddress' | 'localPort'> {
  if (!text) return {};
  const { host, port } = parseAddress(text.replace(/(?<!:):$/, ':0'), 0);
  if (host !== '' && !isIP(host)) throw new UsageError('--snmp.source-address takes an IP address.');
  return { localAddress: host || undefined, localPort: port };
}

function collectAllowances(text: string, earlier: readonly Allowance[] = []): Allowance[] {
  try {
    return [...earlier, parseAllowance(text)];
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}.`);
  }
}

function parsePath(text: string): string {
  if (/^\/[\w./~-]*$/.test(text) && text !== '/snmp' && !text.startsWith('/-/')) return text;
  throw new InvalidArgumentError('It must be a path that starts with /, and that no other page has.');
}
