import { join } from 'node:path';
import { freePort } from './ports.js';
import { folder, start } from './run.js';
import { which } from './tools.js';

export const ENGINE_ID = '80007ed90474657374';
export const AUTH = ['MD5', 'SHA', 'SHA-224', 'SHA-256', 'SHA-384', 'SHA-512'] as const;
export const PRIV = ['DES', 'AES', 'AES-192', 'AES-256', 'AES-192-C', 'AES-256-C'] as const;
export const AUTH_PASS = 'auth-secret';
export const PRIV_PASS = 'priv-secret';
/** The enterprise number for documentation (RFC 5612). */
export const E = '1.3.6.1.4.1.32473';

/** Communities `public` and `private`; users `guest`, AUTH and AUTH_PRIV; objects below E.1, and writable ones below E.2. */
const CONFIG = [
  `exactEngineID 0x${ENGINE_ID}`,
  'dontLogTCPWrappersConnects yes',
  'sysName test-agent',
  'sysLocation Shelf 2',
  'rocommunity public 127.0.0.0/8',
  'rocommunity6 public ::1',
  'rwcommunity private 127.0.0.0/8',
  'createUser guest',
  'rouser guest noauth',
  ...AUTH.flatMap((auth) => [
    `createUser ${auth} ${auth} ${AUTH_PASS}`,
    `rwuser ${auth} auth`,
    ...PRIV.flatMap((priv) => [
      `createUser ${auth}_${priv} ${auth} ${AUTH_PASS} ${priv} ${PRIV_PASS}`,
      `rwuser ${auth}_${priv} priv`,
    ]),
  ]),
  `override .${E}.1.1.0 integer -42`,
  `override .${E}.1.2.0 octet_str "some text"`,
  `override .${E}.1.3.0 counter 4000000000`,
  `override .${E}.1.4.0 object_id .${E}.9`,
  `override -rw .${E}.2.1.0 integer 0`,
  `override -rw .${E}.2.2.0 octet_str "before"`,
  `override .${E}.3.1.0 uinteger 9`,
];

interface SnmpdOptions {
  /** Lines of snmpd.conf to add, or with `bare` to use alone. */
  config?: string[];
  bare?: boolean;
  ipv6?: boolean;
  port?: number;
  /** Where it keeps its boots. */
  state?: string;
}

/** A real snmpd on loopback, over UDP and TCP. It ends with the test file at the latest. */
export async function startSnmpd(options: SnmpdOptions = {}) {
  const { config = [], state = folder() } = options;
  const file = join(folder({ conf: `${[...(options.bare ? [] : CONFIG), ...config].join('\n')}\n` }), 'conf');
  // Another test may take the port between our finding it and snmpd's binding it.
  for (let tries = 3; ; tries--) {
    const port = options.port ?? (await freePort());
    const hosts = ['udp:127.0.0.1', 'tcp:127.0.0.1', ...(options.ipv6 ? ['udp6:[::1]', 'tcp6:[::1]'] : [])];
    const files = `${file},${join(state, 'snmpd.conf')}`;
    const args = [
      '-f',
      '-Le',
      '-C',
      '-c',
      files,
      '-I',
      '-smux',
      hosts.map((host) => `${host}:${port}`).join(),
    ];
    const agent = start(which('snmpd')!, args, { env: { SNMP_PERSISTENT_DIR: state } });
    const ready = new Promise((done) => {
      agent.child.stderr.on('data', () => agent.stderr.includes('NET-SNMP version') && done(true));
    });
    if ((await Promise.race([ready, agent.ended])) === true) {
      const stop = async () => {
        agent.child.kill();
        await agent.ended;
      };
      return { port, address: `127.0.0.1:${port}`, state, stop };
    }
    if (tries === 1) throw new Error(`snmpd did not start: ${agent.stderr}`);
  }
}
