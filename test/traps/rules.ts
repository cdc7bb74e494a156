// Puts the same notifications to one snmptrapd.conf twice: in this process, and with the real snmptrapd.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { readSnmptrapdConf } from '../../src/config/snmptrapd-conf/files.js';
import { readRules } from '../../src/config/snmptrapd-conf/settings.js';
import { toBytes } from '../../src/core/bytes.js';
import { SnmpError } from '../../src/core/errors.js';
import { encodeMessage } from '../../src/core/protocol/message.js';
import { parseOid } from '../../src/core/protocol/oid.js';
import { Intake } from '../../src/core/traps/intake.js';
import { freePort } from '../support/ports.js';
import { folder } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS } from '../support/snmpd.js';
import { COLD_START, LINK_DOWN, OPS, SENDER, trapd, until, v2c, v3 } from './support.js';

export const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some((each) => each?.address === '::1');

/** By name: how to make it with its name as its text, and its sender. */
export type Probes = Record<string, readonly [make: (text: string) => Uint8Array, from?: string]>;

function v1(text: string) {
  const varbinds = [
    { oid: parseOid(`${E}.1`), value: { type: 'OctetString', value: toBytes(text) } } as const,
  ];
  const trap = {
    enterprise: parseOid(E),
    agentAddress: '127.0.0.1',
    genericTrap: 0,
    specificTrap: 0,
    timestamp: 1,
  };
  return encodeMessage({
    version: '1',
    community: toBytes('public'),
    pdu: { type: 'Trap', ...trap, varbinds },
  });
}

/** Each is a coldStart in v2c with the community public from 127.0.0.1, but for what its name says. */
export const COMMUNITY_PROBES: Probes = {
  plain: [(text) => v2c({ text })],
  v1: [v1],
  second: [(text) => v2c({ text }), '127.0.0.2'],
  six: [(text) => v2c({ text }), '::1'],
  link: [(text) => v2c({ text, oid: LINK_DOWN })],
  other: [(text) => v2c({ text, community: 'other' })],
};

/** Each is a coldStart from the user ops, without authentication but for what its name says. */
export const USER_PROBES: Probes = {
  noauth: [(text) => v3({ name: 'ops' }, { text })],
  auth: [(text) => v3({ ...OPS, priv: undefined }, { text })],
  priv: [(text) => v3(OPS, { text })],
  link: [(text) => v3({ name: 'ops' }, { text, oid: LINK_DOWN })],
  context: [(text) => v3({ name: 'ops' }, { text, context: 'lab1' })],
  guest: [(text) => v3({ name: 'a-b' }, { text })],
};

/** The end of a usmUser line. */
export const NO_KEYS = 'NULL .1.3.6.1.6.3.10.1.1.1 "" .1.3.6.1.6.3.10.1.2.1 "" ""';

const SHORTHANDS: Record<string, string> = {
  ALL: 'authCommunity log public',
  COLD: `.${COLD_START}`,
  GROUP: 'com2sec n default public;group g v2c n',
  USERS: `createUser -e 0x${SENDER} ops SHA ${AUTH_PASS} AES ${PRIV_PASS};createUser -e 0x${SENDER} a-b`,
  STORED: `3 0x${SENDER} "a-b" "a-b" ${NO_KEYS}`,
};

/** A file from its lines, with semicolons between them. */
export function expand(lines: string) {
  return `${lines.replace(/\b[A-Z]+\b/g, (word) => SHORTHANDS[word] ?? word).replaceAll(';', '\n')}\n`;
}

/** No name server is asked. */
async function lookup(host: string, family) {
  const address = {
    localhost: { 4: '127.0.0.1' },
    both: { 4: '127.0.0.2', 6: '::1' },
    flaky: { 4: '127.0.0.2' },
  }[host]?.[family];
  if (address) return address;
  throw new SnmpError('UNKNOWN_HOST', 'unknown', {
    cause: { code: host === 'flaky' ? 'EAI_AGAIN' : 'ENOTFOUND' },
  });
}

export async function load(
  lines: string,
  { files = {}, directives = [] as string[], engineId = undefined } = {},
) {
  const home = folder({ ...files, conf: expand(lines) });
  const complaints: string[] = [];
  const complain = (place, severity, message) => complaints.push(`${place}: ${severity}: ${message}`);
  const sources = { readsUsualFiles: false, paths: [join(home, 'conf')], directives };
  const { config } = readSnmptrapdConf(sources, complain);
  return { ...(await readRules(config, { parseOid, complain, lookup, engineId })), complaints };
}

/** For each probe, the uses that it is allowed, or why it is refused. */
export function decide({ access, users }, probes: Probes) {
  const results: Record<string, string> = {};
  let name: string;
  const intake = new Intake({
    engineId: toBytes('receiver'),
    engineBoots: 1,
    users,
    now: () => 0,
    screen: ({ address }, version) => access.screen(address, version),
    admit(notification, user) {
      const grant = access.authorize(notification, user);
      if (typeof grant === 'string') return grant;
      results[name] = `${Object.keys(grant).filter((use) => grant[use])}`;
    },
    route: () => [],
    refused({ reason }) {
      results[name] = reason;
    },
  });
  for (name in probes) {
    const [make, address = '127.0.0.1'] = probes[name];
    const protocol = address.startsWith('/') ? 'unix' : 'udp';
    const source = { protocol, family: address.includes(':') ? 6 : 4, address, port: 1 } as const;
    intake.receive(make(name), source, source, () => {});
  }
  return results;
}

export async function loggedByUs(lines: string, probes: Probes) {
  const results = decide(await load(lines), probes);
  return Object.keys(probes).filter((name) => results[name].startsWith('log'));
}

export async function loggedBySnmptrapd(lines: string, probes: Probes) {
  const sixPort = await freePort();
  const daemon = await trapd('real', `-d udp6:[::1]:${sixPort}`, { config: expand(lines) });
  for (const [name, [make, address = '127.0.0.1']] of Object.entries(probes)) {
    const six = address.includes(':');
    const socket = createSocket(six ? 'udp6' : 'udp4').bind(0, address);
    await once(socket, 'listening');
    await new Promise((sent) =>
      socket.send(make(`<${name}>`), six ? sixPort : daemon.port, six ? '::1' : '127.0.0.1', sent),
    );
    socket.close();
  }
  await until(() => daemon.stdout.match(/^Received \d+ byte/gm)?.length === Object.keys(probes).length);
  const { stdout } = await daemon.stop();
  return Object.keys(probes).filter((name) => stdout.includes(`STRING: "<${name}>"`));
}
