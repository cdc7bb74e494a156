import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import {
  DEFAULT_LISTEN_ADDRESS,
  DEFAULT_MAX_SCRAPES,
  type ExporterOptions,
  exporterOptions,
  listenAddress,
  refuseUnsupported,
  sourceAddress,
} from '../cli/options/exporter.js';
import { mibOptions } from '../cli/options/mib.js';
import { sessionOptions } from '../cli/query/open-agent.js';
import { loadExporterConfig } from '../config/exporter/load.js';
import type { ExporterConfig } from '../core/exporter/config.js';
import type { SessionOptions } from '../core/session/options.js';
import { targetKind } from '../core/transport/address.js';
import { plural } from '../core/words.js';
import { YamlFileError } from '../core/yaml/file.js';
import { type Log, openLog } from '../output/exporter/log.js';
import { formatTrace } from '../output/packets.js';
import { stdout } from '../output/sink.js';
import { writeStderr } from '../output/stderr.js';
import { escapeLine } from '../output/terminal.js';
import { serveUntil } from '../services/exporter/run.js';
import type { ExporterSettings } from '../services/exporter/settings.js';
import { stopSignal } from '../services/stop-signal.js';

export const command: CommandSpec<ExporterOptions> = {
  operands: '',
  description:
    "Serves metrics to Prometheus in snmp_exporter's place, with the same series. It reads snmp.yml, or " +
    'generator.yml with no generator. With no file it has the modules if_mib and system.',
  examples: [
    'snmpkit exporter',
    'snmpkit exporter --config.file=generator.yml --dry-run',
    'snmpkit exporter --config.file=snmp.yml --web.listen-address=:9116 --allow 192.0.2.0/24',
  ],
  options: [...exporterOptions, ...mibOptions],
  async run(context) {
    const { options, operands } = context;
    if (operands.length > 0) throw new UsageError('Give each file with --config.file, and a glob in quotes.');
    refuseUnsupported(options);
    const settings = await exporterSettings(context);
    if (options.dryRun) {
      const { size } = settings.loadConfig().modules;
      stdout.write(`${size} ${plural(size, 'module')}, no mistakes\n`);
    } else {
      await serveUntil(stopSignal(), settings);
    }
    return Exit.ok;
  },
};

async function exporterSettings(context: Context<ExporterOptions>): Promise<ExporterSettings> {
  const { options } = context;
  const log = openLog(context.log, options['log.level'] ?? 'info', options['log.format'] ?? 'logfmt');
  return {
    loadConfig: (current) => loadConfig(context, log, current),
    listen: await Promise.all((options['web.listenAddress'] ?? [DEFAULT_LISTEN_ADDRESS]).map(listenAddress)),
    telemetryPath: options['web.telemetryPath'] ?? '/metrics',
    allowed: options.allow ?? [],
    simulated: await openSimulated(context),
    maxScrapes: options.maxScrapes ?? DEFAULT_MAX_SCRAPES,
    moduleConcurrency: options['snmp.moduleConcurrency'] || 1,
    wrapsCounters: options['snmp.wrapLargeCounters'] ?? true,
    client: sourceAddress(options['snmp.sourceAddress']),
    trace: options['snmp.debugPackets'] ? (...event) => writeStderr(formatTrace(...event)) : undefined,
    log,
  };
}

function loadConfig(
  { options, mibs }: Context<ExporterOptions>,
  log: Log,
  current?: ExporterConfig,
): ExporterConfig {
  try {
    return loadExporterConfig(options['config.file'] ?? [], {
      environment: options['config.expandEnvironmentVariables'] ? process.env : undefined,
      openMibs: mibs.open,
      // The stock generator.yml starts with the MIBs that there are, but a mistake at a reload loses no module.
      mayLackMibs: (name) => (current ? current.unavailable.has(name) : !options.dryRun),
      warn: (line) => log('warn', line),
    });
  } catch (cause) {
    throw cause instanceof YamlFileError
      ? new Failure(cause.lines.map(escapeLine).join('\n'), { cause })
      : cause;
  }
}

async function openSimulated(context: Context<ExporterOptions>): Promise<Map<string, SessionOptions>> {
  const simulated = new Map<string, SessionOptions>();
  for (const target of context.options.allow ?? []) {
    if (typeof target !== 'string' || targetKind(target) !== 'sim') continue;
    simulated.set(target, await sessionOptions({ ...context, options: { v: '2c' } }, target));
  }
  return simulated;
}
