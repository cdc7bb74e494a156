// The options of `snmpkit poll`, as the poller's settings.
import type { Job } from '../../core/poll/job.js';
import type { SessionOptions } from '../../core/session/options.js';
import { type Endpoint, hasTransport, parseAddress } from '../../core/transport/address.js';
import { resolveAddress } from '../../core/transport/resolve.js';
import { escapeLine } from '../../output/terminal.js';
import type { PollerSettings } from '../../services/poller/run.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import { isSimulated, sessionOptions } from '../query/open-agent.js';
import { type ConnectionOptions, clientOptions, requestOptions } from './connection.js';
import { checkVersionEnabled } from './credentials.js';
import type { NatsOptions } from './nats.js';
import { type OutputOptions, outputFormat } from './output.js';

export interface PollOptions extends OutputOptions, ConnectionOptions, NatsOptions {
  readonly check?: boolean;
  readonly once?: boolean;
  readonly prometheus?: string;
  readonly job?: readonly string[];
  readonly failOnMissing?: boolean;
}

export async function pollerSettings(context: Context<PollOptions>): Promise<Omit<PollerSettings, 'nats'>> {
  const { name, log, options } = context;
  const general = requestOptions(context);
  return {
    format: outputFormat(options),
    color: options.color,
    once: options.once ?? false,
    prometheus: options.prometheus === undefined ? undefined : await listenAddress(options.prometheus),
    client: clientOptions(context),
    async sessionOptions(session) {
      checkVersionEnabled('user' in session ? '3' : (session.version ?? '2c'), context.config);
      return isSimulated(session.agent) ? simulated(context, session) : { ...general, ...session };
    },
    log: (priority, text) => log.write(priority, `${escapeLine(`${name}: ${text}`)}\n`),
  };
}

function listenAddress(text: string): Promise<Endpoint> {
  const address = parseAddress(text, -1);
  if (address.port < 0 || (hasTransport(text) && address.protocol !== 'tcp')) {
    throw new UsageError('--prometheus takes PORT or HOST:PORT.');
  }
  return resolveAddress({ ...address, protocol: 'tcp' });
}

/** A simulated agent takes any credentials, so only the version and the context matter. */
function simulated(context: Context<PollOptions>, session: Job['session']): Promise<SessionOptions> {
  const flags = 'user' in session ? { v: '3', n: session.context } : { v: session.version };
  return sessionOptions(
    { ...context, options: { ...context.options, ...flags, auth: undefined } },
    session.agent,
  );
}
