import { demoSwitch } from '../../core/agent/demo/switch.js';
import { simulate } from '../../core/agent/simulate.js';
import type { ObjectSource } from '../../core/agent/source.js';
import type { SessionOptions } from '../../core/session/options.js';
import type { Context } from '../command.js';
import { type ConnectionOptions, requestOptions } from '../options/connection.js';
import { readCredentials } from '../options/credentials.js';

let demo: ObjectSource | undefined;

/** A session with the agent `sim:TARGET`, which takes whatever credentials were given, or none. */
export async function simulatedSession(
  context: Context<ConnectionOptions>,
  _target: string,
): Promise<SessionOptions> {
  const credentials = readCredentials({ ...context, options: withSomeCredentials(context) });
  demo ??= demoSwitch();
  return { ...credentials, ...requestOptions(context), agent: simulate(demo, credentials) };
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
