import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { decodeMessage, encodeMessage } from '../../src/core/protocol/message.js';
import { DeltaSeries } from '../../src/core/tools/delta.js';
import { freePort } from '../support/ports.js';
import { folder, link, snmpkit, start, words } from '../support/run.js';
import { E } from '../support/snmpd.js';
import { has, which } from '../support/tools.js';
import { compare, records } from './support.js';

/** E.N grows by 10 N at each request, from just short of a wrap, and sysUpTime by 3 s. E.9 is missing. */
async function countingAgent(onTestFinished) {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  let requests = 0;
  const reading = (oid) => {
    if (oid.at(-1) === 0) return { type: 'TimeTicks', value: 300 * requests };
    if (oid.at(-1) === 9) return { type: 'noSuchObject' };
    return { type: 'Counter32', value: (oid.at(-1) * 10 * requests - 15) >>> 0 };
  };
  socket.on('message', (bytes, { port, address }) => {
    const message = decodeMessage(bytes);
    requests++;
    const varbinds = message.pdu.varbinds.map(({ oid }) => ({ oid, value: reading(oid) }));
    socket.send(
      encodeMessage({ ...message, pdu: { ...message.pdu, type: 'Response', varbinds } }),
      port,
      address,
    );
  });
  await once(socket, 'listening');
  onTestFinished(() => socket.close());
  return `127.0.0.1:${socket.address().port}`;
}

describe.runIf(has('snmpget'))('beside the real snmpdelta', () => {
  it.concurrent.for(['-CmS', '-Ctm', '-CTS', '-CP 1', '-CS -CL total'])('%s', async (flags, test) => {
    const firstLines = async (program) => {
      const agent = await countingAgent(test.onTestFinished);
      const running = start(program, words(`-v2c -c x -On ${flags} ${agent} ${E}.1 ${E}.2`));
      while (running.stdout.split('\n').length <= 3) await once(running.child.stdout, 'data');
      running.child.kill();
      return running.stdout.split('\n').slice(0, 3);
    };
    const [ours, theirs] = await Promise.all([link('snmpdelta'), which('snmpdelta')].map(firstLines));
    test.expect(ours).toEqual(theirs);
  });

  it('fails in the same words', async () => {
    await compare(1, `snmpdelta -v2c -c x -Cp5 127.0.0.1:${await freePort()} ${E}.1`);
    await compare(0, `snmpdelta -v2c -c x -t0.05 -r0 127.0.0.1:${await freePort()} ${E}.1`);
  });
});

describe.concurrent('snmpkit delta', () => {
  it("gives rates by the agent's clock, for OIDs from a file as Windows saves it", async ({
    onTestFinished,
  }) => {
    const list = join(folder({ list: Buffer.from(`\ufeff# ports\r\n ${E}.3 \r\n\r\n`, 'utf16le') }), 'list');
    expect(
      await records(`delta -c x -CtS -CF ${list} --count 1 ${await countingAgent(onTestFinished)} ${E}.6`),
    ).toMatchObject([
      { oid: `${E}.3`, delta: '30', amount: 10 },
      { oid: `${E}.6`, delta: '60', amount: 20 },
      { oid: null, name: 'Sum', delta: '90', amount: 30 },
    ]);
  });

  it('goes on past a missing object, gives no sum, and exits with 2', async ({ onTestFinished }) => {
    const result = await snmpkit(
      words(`delta -c x -On -CS --count 1 ${await countingAgent(onTestFinished)} ${E}.9 ${E}.1`),
    );
    expect(result).toEqual({
      code: 2,
      stdout: `.${E}.1 /1 sec: 10\n`,
      stderr: `Missing variable in reply: .${E}.9\n`.repeat(2),
    });
  });

  it('writes a file for each object under -Cl', async ({ onTestFinished }) => {
    const [cwd, agent] = [folder(), await countingAgent(onTestFinished)];
    await snmpkit(words(`delta -c x -On -Cls --count 1 ${agent} ${E}.1`), { cwd });
    expect(readdirSync(cwd)).toEqual([`${agent}-.${E}.1`]);
    expect(readFileSync(join(cwd, `${agent}-.${E}.1`), 'utf8')).toMatch(
      /^\[\d\d:\d\d:\d\d \d+\/\d+\] \S+ \/1 sec: 10\n$/,
    );
  });

  it.for([
    ['-Cp 0 sim:demo 1.3', '-Cp needs a whole number from 1'],
    ['-CF nothing sim:demo', 'cannot read nothing'],
    ['-Cl --json sim:demo 1.3', '-Cl writes text'],
    ['sim:demo 1.3.6.1.2.1.1.5.0', 'is not a whole number'],
  ])('refuses %s', async ([line, message]) => {
    expect(await snmpkit(words(`delta ${line}`))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('a series', () => {
  it.each([
    ['Gauge32', 10, 7, false, -3n],
    ['Gauge32', 10, 7, true, 2n ** 32n - 3n],
    ['Counter64', 2n ** 64n - 1n, 2n ** 60n, false, 2n ** 60n + 1n],
  ])('of %s from %s to %s, as net-snmp: %s', (type, from, to, asNetSnmp, delta) => {
    const series = new DeltaSeries({ asNetSnmp, peaks: 0 });
    expect([from, to].map((value) => series.subtract({ type, value }))).toEqual([undefined, delta]);
  });

  it('reports the mean and the peak of each group of periods', () => {
    const series = new DeltaSeries({ asNetSnmp: false, peaks: 2 });
    expect([10n, 30n, 2n, 4n].map((delta) => series.add(delta))).toMatchObject([
      undefined,
      { amount: 20, peak: 30, max: 30 },
      undefined,
      { amount: 3, peak: 4, max: 30 },
    ]);
  });
});
