// The real tools and ours against one real snmpd, which serves the objects of the fixture's module.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { decodeMessage } from '../../src/core/protocol/message.js';
import { link, netSnmp, run, snmpkit, words } from '../support/run.js';
import { startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';
import { FOLDER, SHOW } from './fixture.js';

const OBJECTS = `
  1.1.0 integer 2
  1.1.1 integer 7
  1.1.2 octet_str busy
  1.2.0 integer -5
  1.3.0 uinteger 255
  1.4.0 octet_str 0x5ac3bc00
  1.5.0 octet_str ABCDEF
  1.6.0 octet_str 0x07c8051a0d1e0f002d0400
  1.7.0 octet_str 0xc020
  1.7.1 octet_str 0x6020
  1.8.0 octet_str 0x41090a0d42ff0102030405060708090a0b
  1.8.1 octet_str 0x61225c
  1.11.0 counter 5
  1.13.0 object_id .${SHOW}.2.1.3.7.97.98
  2.1.3.7.97.98 integer 1
  2.1.3.7.99 integer 2
  2.1.3.12.100.34 integer 9
  2.1.4.7.97.98 octet_str 0x610a62
  2.1.4.12.100.34 octet_str "a longer note"
  2.1.5.7.99 integer 1250
  3.1.1.7.97.98 counter 3
  3.1.1.7.99 counter 4
  3.1.9.7.99 integer 0
  4.1.4.1.4.192.0.2.1.1.97 integer 1
  4.1.4.16.1.104.0 integer 2
  6.1.3.24.2.1.3 integer 1
  6.1.3.64.2.5.17 integer 2`;
const env = { MIBS: 'SHOW-MIB', MIBDIRS: FOLDER };

describe.runIf(has('snmpget', 'snmpd'))('as net-snmp', () => {
  let port: number;
  beforeAll(async () => {
    const config = OBJECTS.match(/\S.*/g).map((line) => `override .${SHOW}.${line}`);
    ({ port } = await startSnmpd({ config }));
  });

  /** Runs a line by way of a relay, which notes the requests. */
  async function observe(start, line) {
    const relay = createSocket('udp4').bind(0, '127.0.0.1');
    onTestFinished(() => void relay.close());
    await once(relay, 'listening');
    const requests = [];
    let client: number;
    relay.on('message', (bytes, from) => {
      if (from.port === port) return relay.send(bytes, client, '127.0.0.1');
      client = from.port;
      requests.push({ ...decodeMessage(bytes).pdu, requestId: 0 });
      relay.send(bytes, port, '127.0.0.1');
    });
    const args = words(`-v2c -t30 ${line.replace('AGENT', `127.0.0.1:${relay.address().port}`)}`);
    return { ...(await start(args)), requests };
  }

  async function compare(tool, line) {
    const [real, ours] = await Promise.all([
      observe((args) => netSnmp(tool, args, { env }), line),
      observe((args) => run(link(tool), args, { env }), line),
    ]);
    expect(ours).toEqual(real);
    return real;
  }

  it.each(['-OS', '-OT', '-Oq', '-OQe', '-OUa0', '-OXs', '-OEf', '-Obxu', '-Ih -Ov'])(
    'snmpbulkwalk %s',
    async (flags) => {
      const { stdout } = await compare('snmpbulkwalk', `-cpublic ${flags} AGENT show`);
      expect(stdout.split('\n').length).toBeGreaterThan(25);
    },
  );

  it.each([
    '-Ci AGENT userTable',
    '-Cb -Cl -Ih -Cr 2 AGENT userTable',
    '-Ci -Cw 30 -Oq AGENT userTable',
    '-Ci -Cc 8 -Cw 20 -OX AGENT userTable',
    '-CH -Cf : -OeU AGENT userTable',
    '-CB -Cr 2 -Ci AGENT userTable',
    '-v1 -Ci AGENT hostTable',
    '-Ch AGENT userTable',
    '-Ci AGENT loginTable',
    'AGENT stationTable',
    'AGENT userEntry',
  ])('snmptable %s', async (line) => {
    const { stdout, stderr, code } = await compare('snmptable', `-cpublic ${line}`);
    expect(stdout + stderr).not.toBe('');
    const own = await observe((args) => snmpkit(['table', ...args], { env }), `-cpublic ${line}`);
    expect(own).toMatchObject({ stdout, stderr, code });
  });

  it.each([
    'showState.0 = busy showVolts.0 = 1250 showFlags.0 = 255 showMac.0 = 2:0:0:0:a:b showKind.0 = userTable',
    "showLamps.0 b 'red blue' showMoment.0 = 1992-5-26,13:30:15.0 showRouter.0 = 192.0.2.1 showAge.0 = 9",
    'showSpeed.0 = 6',
    'showState.0 = asleep',
    'showState.0 s busy',
    'showMac.0 = abcdef',
    'showText.0 s seventeen-letters',
  ])('snmpset %s', async (line) => {
    const { requests, stderr } = await compare('snmpset', `-cprivate AGENT ${line}`);
    expect(requests.length === 1 || stderr.startsWith('show')).toBe(true);
  });
});
