import { demoSwitch } from '../../core/agent/demo/switch.js';
import { simulate } from '../../core/agent/simulate.js';
import type { ObjectSource } from '../../core/agent/source.js';
import { DEMO, recordingPath } from '../../core/recording/sim-target.js';
import type { SessionOptions } from '../../core/session/options.js';
import type { Context } from '../command.js';
import { type ConnectionOptions, requestOptions } from '../options/connection.js';
import { readCredentials } from '../options/credentials.js';

type SimulatedContext = Context<ConnectionOptions>;

/** A run may open one target many times, and each session sees what the others wrote. */
const opened = new Map<string, Promise<ObjectSource>>();

/** A session with the agent `sim:TARGET`, which takes whatever credentials were given, or none. */
export async function simulatedSession(context: SimulatedContext, target: string): Promise<SessionOptions> {
  const credentials = readCredentials({ ...context, options: withSomeCredentials(context) });
  const path = await recordingPath(target, credentials);
  const key = path === undefined ? DEMO : `file ${path}`;
  if (!opened.has(key)) opened.set(key, open(context, path));
  return { ...credentials, ...requestOptions(context), agent: simulate(await opened.get(key)!, credentials) };
}

async function open(context: SimulatedContext, path: string | undefined): Promise<ObjectSource> {
  return path === undefined ? demoSwitch() : (await import('./recordings.js')).openRecording(context, path);
}

function withSomeCredentials({ options, config }: Context<ConnectionOptions>): ConnectionOptions {
  const user = options.u ?? config.text('defSecurityName');
  const community = options.c ?? (process.env.SNMPKIT_COMMUNITY || config.text('defCommunity'));
  const meansV3 = options.u ?? options.l ?? options.A ?? (options.c === undefined ? user : undefined);
  return {
    ...options,
    v: options.v ?? config.text('defVersion') ?? (meansV3 === undefined ? '2c' : '3'),
    c: community ?? 'public',
    u: user ?? 'demo',
  };
}
