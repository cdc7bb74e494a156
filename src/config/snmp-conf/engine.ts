// What the directives say about this machine's own SNMPv3 engine.

import { networkInterfaces } from 'node:os';
import { fromHex, toBytes } from '../../core/bytes.js';
import { SnmpError } from '../../core/errors.js';
import { ipBytes, ipNumber } from '../../core/ip.js';
import { MAX_ENGINE_ID } from '../../core/protocol/message.js';
import type { EngineSettings } from '../../core/traps/engine-boot.js';
import type { EngineState } from '../../core/traps/engine-state.js';
import { checkEngineId } from '../../core/usm/user.js';
import type { Config } from './config.js';

/** net-snmp's enterprise number opens a configured ID, so that it is the one that senders already know. */
const CONFIGURED_PREFIX = [0x80, 0x00, 0x1f, 0x88];
const TEXT_FORMAT = 4;

/** `engineId` wins over the directives. */
export function engineSettings(config: Config, engineId?: Uint8Array): EngineSettings {
  return {
    folder: persistentFolder(config),
    loadsState: !config.flag('noPersistentLoad'),
    savesState: !config.flag('noPersistentSave'),
    engineId: engineId ?? configuredEngineId(config),
    inherited: snmptrapdState(config),
  };
}

export function persistentFolder(config: Config): string | undefined {
  return config.text('persistentDir') ?? (process.env.SNMP_PERSISTENT_DIR || undefined);
}

export function readEngineId(text: string): Uint8Array {
  const bytes = fromHex(text);
  if (!bytes) throw new SnmpError('INVALID_ARGUMENT', 'an engine ID is pairs of hex digits');
  return checkEngineId(bytes);
}

function snmptrapdState(config: Config): EngineState | undefined {
  const old = config.text('oldEngineID');
  if (old === undefined) return undefined;
  return {
    engineId: readEngineId(old),
    engineBoots: Math.trunc(config.number('engineBoots') || 0),
    bootedAt: 0,
  };
}

/** The formats are those of RFC 3411 §5. */
function configuredEngineId(config: Config): Uint8Array | undefined {
  const exact = config.text('exactEngineID');
  if (exact !== undefined) return readEngineId(exact);
  const text = config.all('engineID').at(-1)?.value;
  const format = text === undefined ? config.number('engineIDType') : TEXT_FORMAT;
  if (format === undefined) return undefined;
  const rest = text === undefined ? interfaceAddress(format, config.text('engineIDNic')) : toBytes(text);
  const id = Uint8Array.of(...CONFIGURED_PREFIX, format, ...rest);
  if (id.length <= MAX_ENGINE_ID) return id;
  throw new SnmpError('INVALID_ARGUMENT', `the text of engineID is at most ${MAX_ENGINE_ID - 5} bytes long`);
}

function interfaceAddress(format: number, name: string | undefined): Uint8Array {
  const interfaces = networkInterfaces();
  const all =
    name === undefined ? Object.values(interfaces).flatMap((each) => each ?? []) : (interfaces[name] ?? []);
  const addresses = all.toSorted((a, b) => Number(a.internal) - Number(b.internal));
  const found = addresses.find(
    ({ family }) => format === 3 || family === [undefined, 'IPv4', 'IPv6'][format],
  );
  if (!found) {
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `engineIDType ${format}: ${name ?? 'this machine'} has no such address`,
      {
        hint: 'The types are 1 (IPv4), 2 (IPv6) and 3 (MAC).',
      },
    );
  }
  if (format === 3) return fromHex(found.mac.replaceAll(':', ''))!;
  return ipBytes(ipNumber(found.address), format === 1 ? 4 : 6);
}
