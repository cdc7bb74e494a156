import { homedir } from 'node:os';
import { demoSwitch } from '../../core/agent/demo/switch.js';
import { simulate } from '../../core/agent/simulate.js';
import type { ObjectSource } from '../../core/agent/source.js';
import { SnmpError } from '../../core/errors.js';
import type { SessionOptions } from '../../core/session/options.js';
import type { Context } from '../command.js';
import { type ConnectionOptions, requestOptions } from '../options/connection.js';
import { type Credentials, readCredentials } from '../options/credentials.js';

type SimulatedContext = Context<ConnectionOptions>;

/** The name of the built-in switch. */
export const DEMO = 'demo';

/** A run may open one target many times, and each session sees what the others wrote. */
const opened = new Map<string, Promise<ObjectSource>>();

/** A session with the agent `sim:TARGET`, which takes whatever credentials were given, or none. */
export async function simulatedSession(context: SimulatedContext, target: string): Promise<SessionOptions> {
  if (target === '') throw new SnmpError('INVALID_ADDRESS', 'bad address "sim:": give sim:demo or sim:FILE');
  const credentials = readCredentials({ ...context, options: withSomeCredentials(context) });
  const path = target === DEMO ? undefined : await choosePath(target, credentials);
  const key = path === undefined ? DEMO : `file ${path}`;
  if (!opened.has(key)) opened.set(key, open(context, path));
  return { ...credentials, ...requestOptions(context), agent: simulate(await opened.get(key)!, credentials) };
}

async function open(context: SimulatedContext, path: string | undefined): Promise<ObjectSource> {
  return path === undefined ? demoSwitch() : (await import('./recordings.js')).openRecording(context, path);
}

async function choosePath(target: string, credentials: Credentials): Promise<string> {
  // A shell expands ~ only at the start of a word.
  const path = target.replace(/^~(?=[/\\])/, () => homedir());
  const { findRecordings, isFolder } = await import('../../core/recording/folder.js');
  if (!isFolder(path)) return path;
  const recordings = findRecordings(path);
  const file = recordings.get(
    'user' in credentials ? credentials.context || 'public' : `${credentials.community}`,
  );
  if (file !== undefined) return file;
  const names = [...recordings.keys()].slice(0, 10).join(', ');
  throw new SnmpError(
    'INVALID_ARGUMENT',
    `${path} is a folder: pick a recording with -c or -n, such as ${names}`,
  );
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
