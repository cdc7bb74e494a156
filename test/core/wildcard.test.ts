// Listeners on every address of a machine that has several.
import { resolve } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { encodeMessage } from '../../src/index.js';
import { hasNamespaces, isRoot, namespace } from '../support/namespace.js';
import { folder, SNMPKIT, words } from '../support/run.js';
import { has } from '../support/tools.js';
import { until, v2c } from '../traps/support.js';
import { bytesOf, hexOf } from './helpers.js';

const PORT = 162;
const INFORM = v2c({ inform: true });
const GET = encodeMessage({
  version: '2c',
  community: bytesOf('public'),
  pdu: { type: 'GetRequest', requestId: 1, errorStatus: 0, errorIndex: 0, varbinds: [] },
});

/** Sends from loopback's first address, where a wildcard socket's reply would come from. Prints who answered. */
const ASK = `
  const [to, hex] = process.argv.slice(1);
  const six = to.includes(':');
  const socket = require('node:dgram').createSocket(six ? 'udp6' : 'udp4');
  socket.on('message', (_, { address }) => (process.stdout.write(address), process.exit()));
  socket.bind(0, six ? '::1' : '127.0.0.1', () => {
    socket.setBroadcast(true);
    socket.send(Buffer.from(hex, 'hex'), ${PORT}, to);
    setTimeout(process.exit, 20_000);
  });`;

const LIBRARY = `
  const { openReceiver } = await import(${JSON.stringify(resolve('dist/index.js'))});
  const addresses = ['${PORT}', 'udp6:${PORT}'];
  const receiver = await openReceiver({ addresses, communities: ['public'], onNotification() {} });
  process.once('SIGTERM', () => receiver.close());
  console.log('listening on');`;

const RECEIVER = `trap-listen -n -C --community public ${PORT} udp6:${PORT}`;
const AGENT = `agent --listen 0.0.0.0:${PORT} --listen udp6:[::]:${PORT}`;

async function machine() {
  const net = await namespace('127.0.0.5/8', 'fd00::5/64');
  const serve = async (program: string, args: string[]) => {
    const server = net.start(program, args, { env: { SNMP_PERSISTENT_DIR: folder() } });
    await until(
      () => (server.stdout + server.stderr).includes('listening on') || server.child.exitCode !== null,
    );
    return server;
  };
  const answerer = async (to: string, request = INFORM) =>
    (await net.start(process.execPath, ['-e', ASK, to, hexOf(request)]).ended).stdout;
  return { ...net, serve, answerer };
}

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 200 });

describe.runIf(hasNamespaces)('a wildcard listener', () => {
  it.each([
    ['trap-listen', SNMPKIT, words(RECEIVER), INFORM],
    ['agent', SNMPKIT, words(AGENT), GET],
    ['the library', process.execPath, ['--input-type=module', '-e', LIBRARY], INFORM],
  ])('of %s answers from the address that was asked', async (_, program, args, request) => {
    const { serve, answerer } = await machine();
    const server = await serve(program, args);
    for (const address of ['127.0.0.5', '127.0.0.1', 'fd00::5']) {
      expect(await answerer(address, request)).toBe(address);
    }
    server.child.kill();
    expect((await server.ended).code).toBe(0);
  });

  it('takes broadcasts and unlisted addresses once, and logs the address that was asked', async () => {
    const { serve, answerer } = await machine();
    const server = await serve(SNMPKIT, words(`${RECEIVER} -Lo -F '%b\\n'`));
    for (const [requestId, to] of ['127.255.255.255', '127.9.9.9', '127.0.0.5'].entries()) {
      expect(await answerer(to, v2c({ inform: true, requestId }))).not.toBe('');
    }
    server.child.kill();
    const { stdout, stderr } = await server.ended;
    expect(stderr).toContain('received 3, logged 3');
    expect(stdout).toContain(`->[127.0.0.5]:${PORT}`);
  });

  it('follows addresses that come and go', async () => {
    const { serve, answerer, ip, start } = await machine();
    await serve(SNMPKIT, words(RECEIVER));
    const sockets = async () => (await start('cat', ['/proc/net/udp']).ended).stdout.match(/:00A2 /g).length;
    const atFirst = await sockets();
    await ip('address add 192.0.2.7/32 dev lo');
    await ip('address add fd00::7/64 dev lo');
    expect(await answerer('192.0.2.7')).not.toBe('');
    await eventually(() => answerer('192.0.2.7')).toBe('192.0.2.7');
    await eventually(() => answerer('fd00::7')).toBe('fd00::7');
    await ip('address del 192.0.2.7/32 dev lo');
    await eventually(sockets).toBe(atFirst);
  });

  it.each([
    ['another wildcard listener', RECEIVER],
    ['a listener on one address', `agent --listen 127.0.0.5:${PORT}`],
  ])('does not share its port with %s', async (_, other) => {
    for (const lines of [
      [other, RECEIVER],
      [RECEIVER, other],
    ]) {
      const { serve } = await machine();
      await serve(SNMPKIT, words(lines[0]));
      const second = await serve(SNMPKIT, words(lines[1]));
      await vi.waitFor(() => expect(second.stderr).toContain('Address already in use'));
    }
  });

  it.runIf(isRoot)('without root keeps its addresses, and says that it cannot bind new ones', async () => {
    const { serve, answerer, ip } = await machine();
    const server = await serve(SNMPKIT, words(`${RECEIVER} -u nobody`));
    await ip('address del 127.0.0.5/8 dev lo');
    // One warning for each scan, until a later address would have lost its socket.
    for (const address of ['192.0.2.7', '192.0.2.8']) {
      await ip(`address add ${address}/32 dev lo`);
      await until(() => server.stderr.includes(`cannot bind to udp:${address}:${PORT}: Permission denied`));
    }
    await ip('address add 127.0.0.5/8 dev lo');
    expect(await answerer('127.0.0.5')).toBe('127.0.0.5');
    expect(await answerer('192.0.2.7')).toBe('127.0.0.1');
    expect(server.stderr.match(/warning/g)).toHaveLength(2);
  });
});

/** Does what systemd does for `ListenDatagram=162` and `ListenStream=162`. */
const SOCKET_UNIT = `
import os, socket, sys
sockets = [socket.socket(socket.AF_INET6, kind) for kind in (socket.SOCK_DGRAM, socket.SOCK_STREAM)]
for each in sockets:
    each.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, 0)
    each.bind(("::", ${PORT}))
    each.set_inheritable(True)
sockets[1].listen()
os.execve(sys.argv[1], sys.argv[1:], dict(os.environ, LISTEN_PID=str(os.getpid()), LISTEN_FDS="2"))`;

describe.runIf(hasNamespaces && has('python3', 'snmpget'))('a dual-stack socket from systemd', () => {
  it.each(['udp', 'tcp'])('shows IPv4 senders to IPv4 rules over %s', async (protocol) => {
    const { serve, start } = await machine();
    const rules = ['allowed 127.0.0.0/8', 'denied !127.0.0.0/8', 'denied'];
    const home = folder({ conf: rules.map((rule) => `authCommunity log ${rule}\n`).join('') });
    const line = `trap-listen -n -C -c ${home}/conf --json`;
    const server = await serve('python3', ['-c', SOCKET_UNIT, SNMPKIT, ...words(line)]);
    const send = (tool: string, community: string) =>
      start(tool, words(`-v2c -c ${community} ${protocol}:127.0.0.1:${PORT} 0 1.3.6.1.6.3.1.1.5.1`)).ended;
    await send('snmptrap', 'denied');
    expect(await send('snmpinform', 'allowed')).toMatchObject({ code: 0, stderr: '' });
    server.child.kill();
    const { stdout, stderr } = await server.ended;
    expect(JSON.parse(stdout)).toMatchObject({ source: '127.0.0.1', transport: protocol });
    expect(stderr).toContain('refused 1');
  });
});
