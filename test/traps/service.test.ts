// The receiver as a system service, under snmptrapd's name.
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../support/ports.js';
import { folder, link, run, words } from '../support/run.js';
import { listen, peer, readIfThere, trapd, until, v2c } from './support.js';

/** Node has no public way to ask. */
function descriptorOf(socket): number {
  const state = Object.getOwnPropertySymbols(socket).find((key) => key.description === 'state symbol');
  return (state ? socket[state].handle : socket._handle).fd;
}

describe('snmptrapd', () => {
  it('goes to the background once it listens, and logs to syslog unless told otherwise', async () => {
    const port = await freePort();
    const cwd = folder({
      conf: `authCommunity log public\nsnmpTrapdAddr udp:127.0.0.1:${port}\npidFile pid\n`,
    });
    writeFileSync(
      join(cwd, 'logger'),
      '#!/bin/sh\ntest "$1" = --size || { echo "$@" > flags; exec cat >> "$4"; }\n',
      { mode: 0o755 },
    );
    const env = { PATH: cwd + delimiter + process.env.PATH };
    expect(await run(link('snmptrapd'), words('-n -On -C -c conf'), { cwd, env })).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
    const pid = Number(readFileSync(join(cwd, 'pid'), 'utf8'));
    onTestFinished(() => void (existsSync(join(cwd, 'pid')) && process.kill(pid, 'SIGKILL')));
    await (await peer()).send(port, v2c());
    process.kill(pid);
    await until(
      () =>
        readIfThere(join(cwd, 'daemon.info')).includes('Stopping snmptrapd') &&
        /received.*\n/.test(readIfThere(join(cwd, 'daemon.warning'))),
    );
    expect(readIfThere(join(cwd, 'daemon.info'))).toMatch(/^NET-SNMP version 5\.9\.3 \(snmpkit \d/);
    expect(readIfThere(join(cwd, 'daemon.warning'))).toMatch(
      /\]: Trap , .1.3.6.1.2.1.1.3.0 = .*\n.*received 1, logged 1/,
    );
    expect(readIfThere(join(cwd, 'flags'))).toContain('--size 65536');
    expect(existsSync(join(cwd, 'pid'))).toBe(false);
  });

  it.runIf(process.platform === 'linux')(
    "takes a socket unit's sockets, and tells systemd when it is ready",
    async () => {
      const udp = createSocket('udp4').bind(0, '127.0.0.1');
      const tcp = createServer().listen(0, '127.0.0.1');
      await Promise.all([once(udp, 'listening'), once(tcp, 'listening')]);
      const [udpPort, tcpPort] = [udp, tcp].map((socket) => (socket.address() as AddressInfo).port);
      const cwd = folder();
      writeFileSync(join(cwd, 'systemd-notify'), '#!/bin/sh\necho "$@" > told\n', { mode: 0o755 });
      const line = `LISTEN_PID=$$ exec ${link('snmptrapd')} -f -n -C -Lf log --disableAuthorization=yes udp:127.0.0.1:${udpPort}`;
      const child = spawn('sh', ['-c', line], {
        cwd,
        env: {
          PATH: cwd + delimiter + process.env.PATH,
          LISTEN_FDS: '2',
          NOTIFY_SOCKET: join(cwd, 'socket'),
          SNMP_PERSISTENT_DIR: cwd,
        },
        stdio: ['ignore', 'ignore', 'ignore', descriptorOf(udp), descriptorOf(tcp)],
      });
      onTestFinished(() => void child.kill('SIGKILL'));
      udp.close();
      tcp.close();
      // As the one that starts the service, it comes before the receiver listens.
      const from = await peer();
      await from.send(udpPort, v2c({ inform: true, text: 'by udp' }));
      await until(() => readIfThere(join(cwd, 'told')) === '--ready\n');
      connect(tcpPort, '127.0.0.1').end(v2c({ text: 'by tcp' }));
      await until(() => from.received.length > 0 && readIfThere(join(cwd, 'log')).includes('by tcp'));
      expect(readIfThere(join(cwd, 'log'))).toMatch(new RegExp(`->\\[127.0.0.1\\]:${udpPort}\\]:\n.*by udp`));
    },
  );

  it('fails in the foreground when it cannot listen', async () => {
    const { port } = await peer();
    const result = await run(
      link('snmptrapd'),
      words(`-Lf /dev/null -C --disableAuthorization=yes 127.0.0.1:${port}`),
    );
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('in use') });
  });

  it('accepts nothing without a rule, until SIGHUP brings one', async () => {
    const receiver = await trapd('ours', '');
    const from = await peer();
    expect(receiver.stdout).toContain('This receiver will *NOT* accept any incoming notifications.');
    await from.send(receiver.port, v2c({ text: 'early' }));
    await until(() => receiver.stderr.includes('unknown community'));
    writeFileSync(receiver.file, 'authCommunity log public\n');
    receiver.child.kill('SIGHUP');
    await until(() => receiver.stdout.includes('restarted'));
    await from.send(receiver.port, v2c({ text: 'late' }));
    expect((await receiver.stop()).stdout.match(/early|late/g)).toEqual(['late']);
  });

  it('reopens a rotated log on SIGHUP, and keeps its rules if the file has gone', async () => {
    const home = folder({ log: 'before\n' });
    const log = join(home, 'log');
    const receiver = await listen(String.raw`-A -Lf $HERE/log -Ov -F '%v\n'`, {
      config: 'authCommunity log public',
      home,
    });
    await receiver.send(v2c({ inform: true, text: 'one' }));
    await until(() => receiver.answers.length === 1);
    renameSync(log, `${log}.1`);
    rmSync(receiver.file);
    receiver.child.kill('SIGHUP');
    await until(() => receiver.stderr.includes('the old configuration stays in force'));
    await receiver.send(v2c({ text: 'two' }));
    await receiver.stop();
    expect([`${log}.1`, log].map((path) => readIfThere(path).match(/before|"\w+"/g))).toEqual([
      ['before', '"one"'],
      ['"two"'],
    ]);
  });

  it('empties its log without -A, and dumps packets with -d', async () => {
    const home = folder({ log: 'before\n' });
    const receiver = await listen('--community public --count 1 -d -Lf $HERE/log', { home });
    await receiver.send(v2c({ inform: true }));
    await receiver.ended;
    const log = readIfThere(join(home, 'log'));
    expect(log.match(/before|Received \d+ byte packet|coldStart|Sending \d+ bytes/g)).toEqual([
      'Received 66 byte packet',
      'coldStart',
      'Sending 66 bytes',
    ]);
  });

  it.runIf(process.getuid?.() === 0)('gives up root once its ports are open', async () => {
    const config = 'authCommunity execute public\ntraphandle default id -u; id -G\n';
    const receiver = await listen('--count 1 -u 65534 -g 65533', { config });
    await receiver.send(v2c());
    expect((await receiver.ended).stdout).toBe('65534\n65533\n');
  });
});
