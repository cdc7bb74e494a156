// The five things that netstat can show.

import { fromByteText } from '../../core/byte-text.js';
import {
  type Figure,
  findInterface,
  readInterfaces,
  TrafficMeter,
} from '../../core/tools/netstat/interfaces.js';
import { LocalNames } from '../../core/tools/netstat/names.js';
import { readRoutes } from '../../core/tools/netstat/routes.js';
import { readSockets } from '../../core/tools/netstat/sockets.js';
import { PROTOCOLS, type Protocol, readStatistics } from '../../core/tools/netstat/statistics.js';
import { periods } from '../../core/tools/periods.js';
import type { AgentReader } from '../../core/tools/reader.js';
import type { OutputFormat } from '../../output/printer.js';
import { stdout } from '../../output/sink.js';
import {
  FIGURES,
  figureRecord,
  INTERFACE_COLUMNS,
  interfaceLines,
  interfaceRecord,
  trafficHeadings,
  trafficLine,
} from '../../output/tools/netstat/interfaces.js';
import { ROUTE_COLUMNS, routeLines, routeRecords } from '../../output/tools/netstat/routes.js';
import { SOCKET_COLUMNS, socketLines, socketRecords } from '../../output/tools/netstat/sockets.js';
import {
  STATISTICS_COLUMNS,
  statisticsLines,
  statisticsRecords,
} from '../../output/tools/netstat/statistics.js';
import { ResultWriter } from '../../output/tools/writer.js';
import { Failure } from '../failure.js';
import type { NetstatSettings } from './netstat-options.js';

export interface NetstatRun extends NetstatSettings {
  readonly reader: AgentReader;
  readonly format: OutputFormat;
  /** Of intervals. */
  readonly count: number | undefined;
}

const LINES_UNDER_HEADINGS = 20;

export function showNetstat(run: NetstatRun): Promise<void> {
  const { letters, interval, interfaceName } = run;
  if (interval > 0) return showTraffic(run);
  if (letters.includes('i') || interfaceName !== undefined) return showInterfaces(run);
  if (letters.includes('r')) return showRoutes(run);
  return letters.includes('s') ? showStatistics(run) : showSockets(run);
}

async function showSockets(run: NetstatRun): Promise<void> {
  const { reader, letters, maxRepetitions } = run;
  const writer = openWriter(run, SOCKET_COLUMNS);
  const style = { names: openNames(run), verbose: letters.includes('v'), listeners: letters.includes('a') };
  const protocols = chooseProtocols(run, ['tcp', 'udp']);
  const family = run.family ?? (run.protocol?.endsWith('6') && !reader.asNetSnmp ? 6 : undefined);
  const options = {
    protocols,
    family,
    listeners: style.listeners,
    legacy: letters.includes('L'),
    maxRepetitions,
  };
  for await (const table of readSockets(reader, options)) {
    await style.names.lookUp(
      table.sockets.flatMap(({ local, remote = local }) => [local.address, remote.address]),
    );
    writer.write(socketLines(table, style), socketRecords(table));
  }
}

async function showRoutes(run: NetstatRun): Promise<void> {
  const { reader, letters, family } = run;
  const writer = openWriter(run, ROUTE_COLUMNS);
  const names = openNames(run);
  for await (const table of readRoutes(reader, family, letters.includes('L'))) {
    await names.lookUp(
      table.routes.flatMap((route) => (route.isHost ? [route.destination, route.gateway] : [route.gateway])),
    );
    writer.write(routeLines(table, names, letters.includes('v')), routeRecords(table));
  }
}

async function showStatistics(run: NetstatRun): Promise<void> {
  const { reader, letters, family } = run;
  const writer = openWriter(run, STATISTICS_COLUMNS);
  const legacy = letters.includes('L');
  const hidesZeros = /s.*s/.test(letters);
  const older: Protocol[] = family === 6 ? ['ip6', 'icmp6'] : ['ip', 'icmp', 'tcp', 'udp'];
  for (const protocol of chooseProtocols(run, legacy ? older : PROTOCOLS)) {
    const statistics = await readStatistics(reader, protocol, legacy);
    if (statistics)
      writer.write(statisticsLines(statistics, hidesZeros), statisticsRecords(statistics, hidesZeros));
  }
}

async function showInterfaces(run: NetstatRun): Promise<void> {
  const { reader, letters, interfaceName } = run;
  const figures = FIGURES.filter((figure) => showsFigure(figure, letters));
  const all = await readInterfaces(reader, figures);
  const shown = all.filter((each) => [undefined, each.name, each.description].includes(interfaceName));
  if (interfaceName !== undefined && shown.length === 0 && !reader.asNetSnmp)
    throw unknownInterface(interfaceName);
  const records = shown.map((each) => interfaceRecord(each, figures));
  openWriter(run, [...INTERFACE_COLUMNS, ...figures]).write(interfaceLines(shown, all, figures), records);
}

async function showTraffic(run: NetstatRun): Promise<void> {
  const { reader, letters, interfaceName, interval, count } = run;
  const figures = FIGURES.filter(
    (figure) => figure !== 'mtu' && (figure !== 'drops' || letters.includes('d')),
  );
  const index = interfaceName === undefined ? undefined : await findInterface(reader, interfaceName);
  if (interfaceName !== undefined && !index) throw unknownInterface(interfaceName);
  const writer = openWriter(run, ['time', ...figures]);
  const meter = new TrafficMeter(reader, figures, index);
  for await (const number of periods(interval, count)) {
    const changes = await meter.read();
    if (changes) {
      const record = { time: new Date().toISOString(), ...figureRecord(changes, figures) };
      writer.write([trafficLine(changes, figures)], [record]);
    }
    if (number % LINES_UNDER_HEADINGS === 0 && number !== count) {
      writer.write(trafficHeadings(interfaceName ?? '(Total)', figures));
    }
    await stdout.flush();
  }
}

function showsFigure(figure: Figure, letters: string): boolean {
  if (figure === 'drops') return letters.includes('d');
  if (figure === 'bytesIn' || figure === 'bytesOut') return /[bo]/.test(letters);
  return figure === 'mtu' || !letters.includes('o');
}

/** snmpnetstat takes no notice of -Cp under -CL, and shows nothing for tcp6 and udp6. */
function chooseProtocols<Name extends Protocol>(
  { reader, letters, protocol }: NetstatRun,
  all: readonly Name[],
): readonly Name[] {
  if (protocol === undefined || (reader.asNetSnmp && letters.includes('L'))) return all;
  const wanted = reader.asNetSnmp ? protocol : protocol.replace(/^(tcp|udp)6$/, '$1');
  return all.filter((name) => name === wanted);
}

function openWriter({ format }: NetstatRun, columns: readonly string[]): ResultWriter {
  const writer = new ResultWriter(stdout, format, columns);
  // CSV has its headings even if no row follows.
  writer.write([]);
  return writer;
}

/** Records hold numbers, so nothing is looked up for them. */
function openNames({ letters, format }: NetstatRun): LocalNames {
  return new LocalNames(letters.includes('n') || format !== 'text');
}

function unknownInterface(name: string): Failure {
  return new Failure(`${fromByteText(name)}: unknown interface`, { hint: '-Ci lists the interfaces.' });
}
