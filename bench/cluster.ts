// One receiver and one worker on a nats-server of this machine: their rates, and what each message costs.
// CLUSTER_AGENTS changes the worker's load, POLL_INTERVAL its interval, and CLUSTER_TRAPS the traps a second.
import type { ChildProcessWithoutNullStreams as Child } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type JetStreamManager, jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { toHex } from '../src/core/bytes.js';
import { decodeMessage, encodeMessage } from '../src/core/protocol/message.js';
import { INTERFACES, INTERVAL, jobFile } from './poll.js';
import { startFleet } from './support/fleet.js';
import {
  cleanUp,
  cpuSeconds,
  measure,
  peakMemory,
  printed,
  ROOT,
  SNMPKIT,
  scratchFolder,
  start,
  tool,
} from './support/process.js';
import { median, megabytes, printTable } from './support/report.js';
import { packet } from './traps.js';

const AGENTS = Number(process.env.CLUSTER_AGENTS ?? 10_000);
const TRAP_RATE = Number(process.env.CLUSTER_TRAPS ?? 10_000);
const SECONDS = 5;
const INFORMS_IN_FLIGHT = 200;

interface Broker {
  readonly server: Child;
  readonly url: string;
  readonly manager: JetStreamManager;
}

export async function run(): Promise<void> {
  const rows = [['', 'stored/s', 'of those due', 'CPU each', "broker's CPU each", 'bytes each', 'memory']];
  for (const [name, load] of Object.entries({ traps, informs, polls })) {
    const server = start([tool('nats-server'), '-js', '-sd', scratchFolder(), '-a', '127.0.0.1', '-p', '-1']);
    const [, url] = await printed(server, /client connections on (\S+)[\s\S]*Server is ready/);
    server.stderr.resume();
    const connection = await connect({ servers: url! });
    try {
      rows.push([name, ...(await load({ server, url: url!, manager: await jetstreamManager(connection) }))]);
    } finally {
      await connection.close();
      await cleanUp();
    }
  }
  const fleet = `${AGENTS} agents of ${2 * INTERFACES} values every ${INTERVAL} s`;
  printTable(`Notifications of five varbinds; polls of ${fleet}`, rows);
}

async function traps(broker: Broker): Promise<string[]> {
  const { receiver, port } = await startReceiver(broker);
  const packets = join(scratchFolder(), 'packets');
  writeFileSync(packets, Array.from({ length: 1000 }, (_, n) => toHex(packet('v2c', n + 1))).join('\n'));
  const storm = [process.execPath, join(ROOT, 'bench', 'support', 'storm-process.js'), packets];
  const meter = await startMeter(broker, 'SNMPKIT_TRAPS', receiver);
  await measure([...storm, `${port}`, `${TRAP_RATE}`, `${SECONDS}`]);
  let reading = await meter(TRAP_RATE * SECONDS);
  // The time counts until the queue is empty.
  for (let next = reading; next.stored < TRAP_RATE * SECONDS; reading = next) {
    await sleep(250);
    next = await meter(TRAP_RATE * SECONDS);
    if (next.stored === reading.stored) break;
  }
  receiver.kill();
  const [, took] = await printed(receiver, /nats took (\d+)\n/);
  const stored = (await broker.manager.streams.info('SNMPKIT_TRAPS')).state.messages;
  if (Number(took) !== stored) throw new Error(`the receiver counted ${took}, and the stream has ${stored}`);
  return reading.row;
}

/** Each answer makes room for the next inform. */
async function informs(broker: Broker): Promise<string[]> {
  const { receiver, port } = await startReceiver(broker);
  const socket = createSocket({ type: 'udp4', recvBufferSize: 2 ** 20 });
  socket.connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const trap = decodeMessage(packet('v2c', 1));
  const meter = await startMeter(broker, 'SNMPKIT_TRAPS', receiver);
  const end = performance.now() + SECONDS * 1000;
  let [sent, answered] = [0, 0];
  const send = (): void =>
    socket.send(encodeMessage({ ...trap, pdu: { ...trap.pdu, type: 'InformRequest', requestId: ++sent } }));
  const finished = new Promise<void>((resolve) => {
    socket.on('message', () => {
      answered++;
      if (performance.now() < end) send();
      else if (answered === sent) resolve();
    });
  });
  while (sent < INFORMS_IN_FLIGHT) send();
  await Promise.race([finished, sleep(2 * SECONDS * 1000, 0, { ref: false })]);
  socket.close();
  const { stored, row } = await meter(sent);
  if (stored !== answered) throw new Error(`${answered} informs were answered, and ${stored} stored`);
  return row;
}

async function polls(broker: Broker): Promise<string[]> {
  const fleet = await startFleet({ agents: AGENTS, interfaces: INTERFACES });
  try {
    const worker = start([...SNMPKIT, 'poll', jobFile(fleet, {}), '--nats', broker.url]);
    await printed(worker, /connected to/);
    worker.stderr.resume();
    await sleep(INTERVAL * 1000);
    const meter = await startMeter(broker, 'SNMPKIT_SAMPLES', worker);
    const started = performance.now();
    await sleep(2 * INTERVAL * 1000);
    const { row } = await meter((AGENTS * (performance.now() - started)) / 1000 / INTERVAL);
    await checkRates(broker);
    return row;
  } finally {
    await fleet.stop();
  }
}

/** The first interface of each agent takes in 8000 bits a second. */
async function checkRates({ manager: { streams } }: Broker): Promise<void> {
  const { last_seq } = (await streams.info('SNMPKIT_SAMPLES')).state;
  const errors: number[] = [];
  for (let seq = last_seq; seq > last_seq - 100; seq--) {
    const [line] = (await streams.getMessage('SNMPKIT_SAMPLES', { seq }))!.string().split('\n');
    const { value } = JSON.parse(line!);
    if (value !== undefined) errors.push(Math.abs(value / 8000 - 1));
  }
  if (!(median(errors) < 0.05)) throw new Error(`the rates are off by ${median(errors)}`);
}

async function startReceiver({ url }: Broker): Promise<{ receiver: Child; port: number }> {
  const receiver = start([
    ...SNMPKIT,
    'trap-listen',
    '--community',
    'public',
    '-n',
    '-Ln',
    '--nats',
    url,
    '127.0.0.1:0',
  ]);
  const [, port] = await printed(receiver, /listening on \S+:(\d+)\n/);
  return { receiver, port: Number(port) };
}

/** The function that it gives tells what has reached the stream since, and at what cost. */
async function startMeter(
  { server, manager }: Broker,
  stream: string,
  client: Child,
): Promise<(due: number) => Promise<{ stored: number; row: string[] }>> {
  const read = async () => ({
    ...(await manager.streams.info(stream)).state,
    time: performance.now(),
    ours: cpuSeconds(client.pid!),
    theirs: cpuSeconds(server.pid!),
  });
  const before = await read();
  return async (due) => {
    const now = await read();
    const stored = now.last_seq - before.last_seq;
    const each = (seconds: number): string => `${Math.round((seconds * 1e6) / stored)} µs`;
    const row = [
      Math.round((stored * 1000) / (now.time - before.time)).toLocaleString('en'),
      `${((100 * stored) / due).toFixed(1)}%`,
      each(now.ours - before.ours),
      each(now.theirs - before.theirs),
      Math.round(now.bytes / now.messages).toLocaleString('en'),
      megabytes(peakMemory(client.pid!)),
    ];
    return { stored, row };
  };
}
