// The SNMPv3 engines of trap-listen and trap-send: their IDs, and where they keep their boots.
import { createHash } from 'node:crypto';
import { hostname, networkInterfaces, uptime } from 'node:os';
import { join } from 'node:path';
import type { Config } from '../../config/snmp-conf/config.js';
import { fromHex, toBytes } from '../../core/bytes.js';
import { SnmpError } from '../../core/errors.js';
import { MAX_ENGINE_ID } from '../../core/protocol/message.js';
import {
  type EngineState,
  nextBoot,
  readEngineState,
  writeEngineState,
} from '../../core/traps/engine-state.js';
import { userFolder } from '../../core/user-files.js';
import { type EngineTime, MAX_ENGINE_COUNT } from '../../core/usm/engine-clock.js';
import { checkEngineId } from '../../core/usm/user.js';

/** net-snmp's enterprise number opens a configured ID, so that it is the one that senders already know. */
const CONFIGURED_PREFIX = [0x80, 0x00, 0x1f, 0x88];
const TEXT_FORMAT = 4;
/** The machine's start, worked out from the wall clock, moves a little as that is adjusted. */
const SAME_BOOT_SECONDS = 60;
const TICKS_PERIOD = Math.floor(MAX_ENGINE_COUNT / 100);

export function persistentFolder(config: Config): string | undefined {
  return config.text('persistentDir') ?? (process.env.SNMP_PERSISTENT_DIR || undefined);
}

export function readEngineId(text: string): Uint8Array {
  const bytes = fromHex(text);
  if (!bytes) throw new SnmpError('INVALID_ARGUMENT', 'an engine ID is pairs of hex digits');
  return checkEngineId(bytes);
}

/** Counts one more boot. `unsaved` is told if that could not be written down. */
export function bootReceiver(
  config: Config,
  given: string | undefined,
  unsaved: (error: unknown) => void,
): EngineState {
  const store = stateStore(config, 'trap-listen');
  const wanted = given === undefined ? configuredEngineId(config) : readEngineId(given);
  const state = nextBoot(store.read() ?? snmptrapdState(config), wanted, Math.floor(Date.now() / 1000));
  try {
    store.write(state);
  } catch (error) {
    unsaved(error);
  }
  return state;
}

/**
 * A sender's engine boots with the machine, so every run finds the same ID and a later time. An ID from -e
 * may be shared with net-snmp's snmptrap, whose time is the uptime in hundredths: a receiver that has
 * seen those would refuse seconds as too old.
 */
export function senderEngine(
  config: Config,
  given: Uint8Array | undefined,
): { engineId: Uint8Array; engineTime: EngineTime } {
  const store = stateStore(config, 'trap-send');
  const seconds = uptime() % TICKS_PERIOD;
  const bootedAt = Math.round(Date.now() / 1000 - seconds);
  let state = store.read();
  if (!state || Math.abs(state.bootedAt - bootedAt) > SAME_BOOT_SECONDS) {
    const last = state;
    state = nextBoot(last, undefined, bootedAt);
    let saved = false;
    try {
      saved = store.write(state);
    } catch {}
    // With nowhere to keep a random ID, the machine's name gives one that lasts.
    if (!saved && !last) state = nextBoot(undefined, hostEngineId(), bootedAt);
  }
  return {
    engineId: given ?? configuredEngineId(config) ?? state.engineId,
    engineTime: { engineBoots: state.engineBoots, engineTime: Math.floor(given ? seconds * 100 : seconds) },
  };
}

function stateStore(
  config: Config,
  command: string,
): { read(): EngineState | undefined; write(state: EngineState): boolean } {
  const path = join(persistentFolder(config) ?? userFolder('state'), `${command}-engine.json`);
  return {
    read: () => (config.flag('noPersistentLoad') ? undefined : readEngineState(path)),
    write(state) {
      if (config.flag('noPersistentSave')) return false;
      writeEngineState(path, state);
      return true;
    },
  };
}

/** Senders of informs have the old receiver's ID in their own configuration. */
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
  if (format === 1) return Uint8Array.from(found.address.split('.'), Number);
  if (format === 3) return fromHex(found.mac.replaceAll(':', ''))!;
  const [head, tail = ''] = found.address
    .split('::')
    .map((half) => half.replace(/(\w+):?/g, (_, group) => group.padStart(4, '0')));
  return fromHex(head! + tail.padStart(32 - head!.length, '0'))!;
}

function hostEngineId(): Uint8Array {
  return Uint8Array.of(0x80, 0, 0, 0, 5, ...createHash('sha256').update(hostname()).digest().subarray(0, 12));
}
