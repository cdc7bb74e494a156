import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printed, scratchFolder, start, tool } from './process.js';

export const USER = { name: 'bench', authPassphrase: 'auth-secret', privPassphrase: 'priv-secret' } as const;
export const V2C: readonly string[] = ['-v2c', '-cpublic'];
export const V3: readonly string[] = [
  ...['-v3', '-lauthPriv', `-u${USER.name}`],
  ...['-aSHA', `-A${USER.authPassphrase}`, '-xAES', `-X${USER.privPassphrase}`],
];

export async function freePort(): Promise<number> {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const { port } = socket.address();
  await new Promise<void>((closed) => socket.close(closed));
  return port;
}

/** Starts a real snmpd on loopback that answers V2C and V3, with these lines added to its snmpd.conf. Gives its port. */
export async function startSnmpd(config: readonly string[] = []): Promise<number> {
  const folder = scratchFolder();
  const file = join(folder, 'bench.conf');
  const access = [
    'dontLogTCPWrappersConnects yes',
    'rocommunity public 127.0.0.0/8',
    `createUser ${USER.name} SHA ${USER.authPassphrase} AES ${USER.privPassphrase}`,
    `rouser ${USER.name} priv`,
  ];
  writeFileSync(file, `${[...access, ...config].join('\n')}\n`);
  const port = await freePort();
  const command = [tool('snmpd'), '-f', '-Le', '-C', '-c', file, '-I', '-smux', `udp:127.0.0.1:${port}`];
  await printed(start(command, { SNMP_PERSISTENT_DIR: folder }), /NET-SNMP version/);
  return port;
}
