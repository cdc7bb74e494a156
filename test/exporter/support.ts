import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { startAgent } from '../agent/support.js';
import { freeTcpPort } from '../support/ports.js';
import { folder, type RunOptions, SNMPKIT, start } from '../support/run.js';
import { which } from '../support/tools.js';

async function whenListening(program, origin: () => string | undefined) {
  const ended = program.ended.then(({ stderr }) => Promise.reject(new Error(`it ended: ${stderr}`)));
  ended.catch(() => {});
  while (!origin()) await Promise.race([once(program.child.stderr, 'data'), ended]);
  async function get(path: string, init?: RequestInit) {
    const response = await fetch(origin() + path, init);
    return { status: response.status, text: await response.text(), headers: response.headers };
  }
  /** The series of a page that has to be there. */
  async function series(path: string) {
    const { status, text } = await get(path);
    expect(status, text).toBe(200);
    return seriesOf(text);
  }
  return Object.assign(program, { origin: origin()!, get, series });
}

export function startExporter(args: string[] = [], options?: RunOptions) {
  const exporter = start(SNMPKIT, ['exporter', '--web.listen-address=0', ...args], options);
  return whenListening(exporter, () => /(http:\/\/[\d.:]+)"?}?\n/.exec(exporter.stderr)?.[1]);
}

/** The real snmp_exporter. */
export async function startPeer(args: string[]) {
  const address = `127.0.0.1:${await freeTcpPort()}`;
  const peer = start(which('prometheus-snmp-exporter')!, [`--web.listen-address=${address}`, ...args]);
  return whenListening(peer, () => (peer.stderr.includes('Listening on') ? `http://${address}` : undefined));
}

export function configFile(text: string) {
  return join(folder({ 'snmp.yml': text }), 'snmp.yml');
}

/** Serves the lines of a recording, and gives a target for them. */
export async function serve(lines: string[], ...args: string[]) {
  const file = join(folder({ 'device.snmprec': `${lines.join('\n')}\n` }), 'device.snmprec');
  return (await startAgent(['--strict', file, ...args])).address.replace('udp:', '');
}

/** A target that counts requests, and answers none. */
export async function deadTarget() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  onTestFinished(() => void socket.close());
  const { port } = socket.address();
  const target = { address: `127.0.0.1:${port}`, port, requests: 0 };
  socket.on('message', () => target.requests++);
  return target;
}

/** Each value by its series, as the page spells that. */
export function seriesOf(page: string): Record<string, number> {
  const lines = page.split('\n').filter((line) => line !== '' && !line.startsWith('#'));
  return Object.fromEntries(
    lines.map((line) => {
      const cut = line.lastIndexOf(' ');
      return [line.slice(0, cut), Number(line.slice(cut + 1).replace('Inf', 'Infinity'))];
    }),
  );
}

/** Without the series about the scrape itself. */
export function ofDevice(series: Record<string, number>) {
  return Object.fromEntries(Object.entries(series).filter(([name]) => !/^snmp(kit)?_scrape_/.test(name)));
}
