import { Option } from 'commander';
import { readSourceFilter } from '../../config/snmp-conf/source-filter.js';
import type { ClientOptions } from '../../core/session/client.js';
import type { SessionOptions } from '../../core/session/options.js';
import { parseAddress } from '../../core/transport/address.js';
import { Priority } from '../../output/logger.js';
import { formatPacket, formatTrace } from '../../output/packets.js';
import { writeStderr } from '../../output/stderr.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import { type CredentialOptions, credentialOptions } from './credentials.js';
import { authFileOption, authOption, type NamedAuthOptions } from './named-auth.js';
import { positiveNumber } from './numbers.js';

export interface ConnectionOptions extends CredentialOptions, NamedAuthOptions {
  readonly t?: number;
  readonly r?: number;
  readonly s?: string;
  readonly d?: boolean;
  readonly trace?: boolean;
  readonly strictSource?: boolean;
  readonly rate?: number;
}

/** All that it takes to reach an agent. */
export const connectionOptions: readonly Option[] = [
  ...credentialOptions,
  authOption,
  authFileOption,
  new Option('-t <seconds>', 'how long each attempt waits (1)').argParser(parseTimeout),
  new Option('-r <retries>', 'attempts after the first (5)').argParser(parseRetries),
  new Option('-s <address>', 'send from this address of this machine').hideHelp(),
  new Option('--rate <n>', 'send at most this many requests a second').argParser(positiveNumber).hideHelp(),
  new Option('--strict-source', 'refuse a reply from another address or port').hideHelp(),
  new Option('-d', 'dump each packet in hex, communities included').hideHelp(),
  new Option('--trace', 'show each message decoded on stderr, without secrets').hideHelp(),
];

export function clientOptions({ options, config, log }: Context<ConnectionOptions>): ClientOptions {
  const source = options.s ?? config.text('clientaddr');
  const local = source === undefined ? undefined : parseAddress(source, 0);
  const dump = options.d || config.flag('dumpPacket');
  return {
    rate: options.rate,
    localAddress: local?.host || undefined,
    localPort: config.flag('clientaddrUsesPort') ? local?.port : undefined,
    receiveBuffer: config.number('clientRecvBuf'),
    sendBuffer: config.number('clientSendBuf'),
    tap: dump ? (packet) => log.write(Priority.debug, formatPacket(packet)) : undefined,
  };
}

export function requestOptions({
  options,
  config,
}: Context<ConnectionOptions>): Pick<
  SessionOptions,
  'timeout' | 'retries' | 'strictSource' | 'sourceFilter' | 'shortIds' | 'trace'
> {
  // In snmp.conf, a number that makes no sense stands for the default.
  const seconds = options.t ?? config.number('timeout') ?? 0;
  const retries = options.r ?? config.number('retries') ?? -1;
  return {
    timeout: seconds > 0 ? seconds * 1000 : undefined,
    retries: retries >= 0 ? retries : undefined,
    strictSource: options.strictSource,
    sourceFilter: readSourceFilter(config),
    shortIds: config.flag('16bitIDs'),
    trace: options.trace ? (...event) => writeStderr(formatTrace(...event)) : undefined,
  };
}

/** As C reads a number: `-t 2s` is two seconds. */
function parseTimeout(text: string): number {
  const seconds = Number.parseFloat(text);
  if (seconds > 0) return seconds;
  throw new UsageError(
    `-t needs a number of seconds above 0, not "${text}"`,
    'Invalid timeout in seconds after -t flag.',
  );
}

/** What follows the digits is ignored, so a script may pass `2.0`, or a line of a CRLF file. */
function parseRetries(text: string): number {
  if (/^\d/.test(text)) return Number.parseInt(text, 10);
  throw new UsageError(
    `-r needs a whole number, 0 or more, not "${text}"`,
    'Invalid number of retries after -r flag.',
  );
}
