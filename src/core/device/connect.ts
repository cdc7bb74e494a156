import { SnmpError } from '../errors.js';
import type { Mib } from '../mib/model.js';
import { type Client, openSession } from '../session/client.js';
import type { CommunityOptions, SessionOptions, UserOptions } from '../session/options.js';
import { targetKind } from '../transport/address.js';
import type { Connector } from '../transport/channel.js';
import { Device } from './device.js';

export interface ConnectOptions extends Partial<Omit<UserOptions, 'agent' | 'version' | 'user'>> {
  readonly community?: CommunityOptions['community'] | undefined;
  /** For SNMPv3, in place of a community. */
  readonly user?: UserOptions['user'] | undefined;
  /** Unless given, 3 with a user and 2c without. */
  readonly version?: SessionOptions['version'];
  /** From `loadMibs`. The built-in modules unless given. */
  readonly mib?: Mib | undefined;
  /** The client whose sockets and rate limit to use. */
  readonly client?: Client | undefined;
}

const EXAMPLE = "As in connect('192.0.2.1', { community: 'public' }).";

/** `agent` is an address, `sim:demo` or `sim:FILE`. Nothing is sent until the first request. */
export async function connect(agent: string | Connector, options: ConnectOptions = {}): Promise<Device> {
  if (!['string', 'function'].includes(typeof agent) || typeof options !== 'object' || options === null) {
    refuse('connect takes an address, and then an object of options', EXAMPLE);
  }
  const { mib, client, ...rest } = options;
  const isSimulated = typeof agent === 'string' && targetKind(agent) === 'sim';
  let settings = sessionOptions(agent, isSimulated && !rest.user ? withCommunity(rest) : rest);
  if (isSimulated)
    settings = { ...settings, agent: await simulated(agent.slice('sim:'.length), settings, mib) };
  return new Device(await (client ? client.open(settings) : openSession(settings)), mib);
}

function withCommunity(options: ConnectOptions): ConnectOptions {
  return { ...options, community: options.community ?? 'public' };
}

/** Settles the version. The session checks the rest. */
function sessionOptions(agent: string | Connector, options: ConnectOptions): SessionOptions {
  const { user, community, version, ...rest } = options;
  if (version !== undefined && !['1', '2c', '3'].includes(version)) {
    refuse(`version is the string '1', '2c' or '3', not ${JSON.stringify(version)}`);
  }
  if (version === '3' || (user && version === undefined)) {
    if (!user) refuse("version '3' needs a user");
    return { ...rest, agent, user };
  }
  if (community !== undefined) return { ...rest, agent, version, community };
  refuse(version ? `version '${version}' needs a community` : 'connect needs a community or a user', EXAMPLE);
}

/** Each connection gets its own copy of the device, in memory. */
async function simulated(target: string, caller: SessionOptions, mib: Mib | undefined): Promise<Connector> {
  const { recordingPath } = await import('../recording/sim-target.js');
  const { simulate } = await import('../agent/simulate.js');
  const path = await recordingPath(target, caller);
  if (path === undefined) return simulate((await import('../agent/demo/switch.js')).demoSwitch(), caller);
  const { loadRecording } = await import('../recording/load.js');
  return simulate(loadRecording(path, { writable: true, mib: mib && (() => mib) }), caller);
}

function refuse(problem: string, hint?: string): never {
  throw new SnmpError('INVALID_ARGUMENT', problem, { hint });
}
