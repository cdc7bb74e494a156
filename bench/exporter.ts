// `exporter` beside snmp_exporter: a repeated scrape over a slow link, one long column, and many targets on one core.
// EXPORTER_TARGETS and EXPORTER_INTERVAL (seconds) change the load.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { which } from '../test/support/tools.js';
import { interfaceTables, MAC_COLUMN, macColumn, peerConfig } from './support/exporter-data.js';
import {
  cpuSeconds,
  measure,
  peakMemory,
  printed,
  SNMPKIT,
  scratchFolder,
  start,
  tool,
} from './support/process.js';
import { startRelay } from './support/relay.js';
import { median, megabytes, printTable } from './support/report.js';
import { freePort, V2C } from './support/snmpd.js';

const TARGETS = Number(process.env.EXPORTER_TARGETS ?? 1000);
const INTERVAL = Number(process.env.EXPORTER_INTERVAL ?? 30);
const INTERFACES = 50;
const COLUMN_ROWS = 10_000;
const DELAY_MS = 10;
const REPEATS = 7;
/** In seconds, as Prometheus has it by default. */
const TIMEOUT = 10;
const HEADERS = { 'Accept-Encoding': 'gzip', 'X-Prometheus-Scrape-Timeout-Seconds': TIMEOUT };

interface Exporter {
  readonly pid: number;
  scrape(port: number, module: string): Promise<{ readonly seconds: number; readonly body: Buffer }>;
  stop(): Promise<void>;
}

export async function run(): Promise<void> {
  const config = join(scratchFolder(), 'snmp.yml');
  writeFileSync(config, peerConfig());
  const programs = {
    ours: [...SNMPKIT, 'exporter', `--config.file=${config}`],
    theirs: [tool('prometheus-snmp-exporter'), `--config.file=${config}`],
  };
  const ports = await serve(interfaceTables(INTERFACES) + macColumn(COLUMN_ROWS), TARGETS);
  const far = await startRelay(ports[0]!, DELAY_MS);
  const [ours, theirs] = [await startExporter(programs.ours), await startExporter(programs.theirs)];

  const tables = await compare(ours, theirs, far, 'if_mib', 3);
  printSpeeds(`if_mib of ${INTERFACES} interfaces, over a ${DELAY_MS} ms link`, tables.times);

  const bulkwalk = await measure([
    tool('snmpbulkwalk'),
    ...V2C,
    '-Cr50',
    '-On',
    `127.0.0.1:${far}`,
    MAC_COLUMN,
  ]);
  if (`${bulkwalk.stdout}`.split('\n').length !== COLUMN_ROWS + 1)
    throw new Error('snmpbulkwalk found other rows');
  const column = await compare(ours, theirs, far, 'macs', 1);
  printSpeeds(`One column of ${COLUMN_ROWS.toLocaleString('en')} rows, over a ${DELAY_MS} ms link`, [
    ['snmpbulkwalk -Cr50', bulkwalk.seconds],
    ...column.times,
  ]);
  await Promise.all([ours.stop(), theirs.stop()]);

  printTable(`${TARGETS} targets of ${tables.series} series every ${INTERVAL} s, on one core`, [
    ['', 'scrapes that worked', 'median', 'CPU', 'CPU a scrape', 'peak memory'],
    // Its first round is the one in which it learns the targets.
    ['snmpkit exporter', ...(await underLoad(programs.ours, ports, 3))],
    ['snmp_exporter', ...(await underLoad(programs.theirs, ports, 1))],
  ]);
}

type Timing = readonly [name: string, seconds: number];

/** Throws unless every scrape gives snmp_exporter's series. */
async function compare(
  ours: Exporter,
  theirs: Exporter,
  port: number,
  module: string,
  theirRepeats: number,
): Promise<{ times: Timing[]; series: number }> {
  const repeat = async (exporter: Exporter, times: number) => {
    const scrapes = [];
    for (let n = 0; n < times; n++) scrapes.push(await exporter.scrape(port, module));
    return scrapes;
  };
  const wanted = await repeat(theirs, theirRepeats);
  const got = await repeat(ours, 1 + REPEATS);
  const series = seriesOf(wanted[0]!.body);
  if (series.length === 0 || got.some(({ body }) => seriesOf(body).join() !== series.join())) {
    throw new Error(`${module}: the exporters give different series`);
  }
  const times: Timing[] = [
    ['snmp_exporter', median(wanted.map(({ seconds }) => seconds))],
    ['snmpkit exporter, the first time', got[0]!.seconds],
    ['snmpkit exporter, later', median(got.slice(1).map(({ seconds }) => seconds))],
  ];
  return { times, series: series.length };
}

function seriesOf(body: Buffer): string[] {
  const lines = `${gunzipSync(body)}`
    .split('\n')
    .filter((line) => line !== '' && !/^(?:#|snmp(?:kit)?_scrape_)/.test(line));
  return lines.map((line) => line.replace(/\S+$/, (value) => `${Number(value)}`)).sort();
}

function printSpeeds(title: string, times: readonly Timing[]): void {
  const rows = times.map(([name, seconds]) => [
    name,
    seconds.toFixed(3),
    `${(times[0]![1] / seconds).toFixed(1)}x`,
  ]);
  printTable(title, [['', 'seconds', 'speed'], ...rows]);
}

/** Scrapes are spread over the interval, and compressed, as Prometheus's are. */
async function underLoad(
  program: readonly string[],
  ports: readonly number[],
  rounds: number,
): Promise<string[]> {
  const exporter = await startExporter([...(which('taskset') ? ['taskset', '-c', '0'] : []), ...program]);
  const [cpuBefore, started] = [cpuSeconds(exporter.pid), performance.now()];
  const total = ports.length * rounds;
  const scrapes: Promise<number[]>[] = [];
  for (let n = 0; n < total; n++) {
    await sleep(Math.max(0, started + (n * INTERVAL * 1000) / ports.length - performance.now()));
    const scrape = exporter.scrape(ports[n % ports.length]!, 'if_mib');
    scrapes.push(
      scrape.then(
        ({ seconds }) => [seconds],
        () => [],
      ),
    );
  }
  const times = (await Promise.all(scrapes)).flat();
  const cpu = cpuSeconds(exporter.pid) - cpuBefore;
  const load = cpu / ((performance.now() - started) / 1000);
  const memory = peakMemory(exporter.pid);
  await exporter.stop();
  return [
    `${times.length} of ${total}`,
    `${(median(times) * 1000).toFixed(0)} ms`,
    `${Math.round(100 * load)}%`,
    `${((cpu * 1000) / times.length).toFixed(1)} ms`,
    megabytes(memory),
  ];
}

async function startExporter(program: readonly string[]): Promise<Exporter> {
  const address = `127.0.0.1:${await freePort()}`;
  const child = start([...program, `--web.listen-address=${address}`]);
  await printed(child, /Listening on/);
  child.stderr.resume();
  return {
    pid: child.pid!,
    async scrape(port, module) {
      const started = performance.now();
      const url = `http://${address}/snmp?target=127.0.0.1:${port}&module=${module}`;
      const signal = AbortSignal.timeout(TIMEOUT * 1000);
      const [response] = (await once(get(url, { headers: HEADERS, signal }), 'response')) as [
        IncomingMessage,
      ];
      const body = await buffer(response);
      if (response.statusCode !== 200) throw new Error(`${body}`);
      return { seconds: (performance.now() - started) / 1000, body };
    },
    async stop() {
      child.kill();
      await once(child, 'close');
    },
  };
}

/** One `snmpkit agent` that serves the lines of a recording at so many ports, each of which is a target. */
async function serve(lines: string, count: number): Promise<number[]> {
  const file = join(scratchFolder(), 'switch.snmprec');
  writeFileSync(file, `${lines}1.4.0|2|0\n`);
  const agent = start([...SNMPKIT, 'agent', file, ...Array<string>(count).fill('--listen=udp:127.0.0.1:0')]);
  const [listening] = await printed(agent, new RegExp(`^(?:listening on .*\\n){${count}}`));
  return Array.from(listening.matchAll(/:(\d+)\n/g), ([, port]) => Number(port));
}
