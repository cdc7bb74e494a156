import { InvalidArgumentError, Option } from 'commander';
import { type FileKind, loginOf, type NatsSettings, parseServers } from '../../core/nats/settings.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import { wholeNumber } from './numbers.js';

type Files = { readonly [kind in FileKind as `nats${Capitalize<kind>}`]?: string };

export interface NatsOptions extends Files {
  readonly nats?: string;
  readonly natsDomain?: string;
  readonly natsPrefix?: string;
  readonly natsReplicas?: number;
}

/** JetStream's own limit. */
const MAX_REPLICAS = 5;

const details: readonly Option[] = [
  new Option('--nats-creds <file>', 'log in with this JWT and seed; or NATS_CREDS'),
  new Option('--nats-nkey <file>', 'log in with this nkey seed; or NATS_NKEY'),
  new Option('--nats-ca <file>', "trust this CA for the server's certificate; or NATS_CA"),
  new Option('--nats-cert <file>', 'present this client certificate; or NATS_CERT'),
  new Option('--nats-key <file>', "the client certificate's key; or NATS_KEY"),
  new Option('--nats-domain <name>', "the JetStream domain, such as that of a leaf node's hub").argParser(
    domain,
  ),
  new Option('--nats-prefix <name>', 'what subjects and stream names start with (snmpkit)').argParser(prefix),
  new Option('--nats-replicas <n>', 'how many servers hold each new stream (1)').argParser(
    wholeNumber(1, MAX_REPLICAS),
  ),
].map((option) => option.hideHelp());

/** `purpose` says what the command does with the broker. */
export function natsOptions(purpose: string): Option[] {
  return [new Option('--nats <url>', `${purpose} NATS JetStream there; "env" takes NATS_URL`), ...details];
}

/** Undefined without --nats. The variables are those of the `nats` command line. */
export function natsSettings({ name, options }: Context<NatsOptions>): NatsSettings | undefined {
  if (options.nats === undefined) {
    const stray = details.find((option) => option.attributeName() in options);
    if (stray) throw new UsageError(`${stray.long} needs --nats.`);
    return undefined;
  }
  const { env } = process;
  const urls = options.nats === 'env' ? env.NATS_URL : options.nats;
  if (!urls) throw new UsageError('--nats takes a URL, or "env" where NATS_URL is set.');
  return {
    servers: parseServers(urls),
    login: loginOf(env.NATS_USER, env.NATS_PASSWORD) ?? loginOf(env.NATS_TOKEN, undefined),
    files: files(options),
    domain: options.natsDomain,
    prefix: options.natsPrefix ?? 'snmpkit',
    replicas: options.natsReplicas ?? 1,
    clientName: name,
  };
}

function files({ natsCreds, natsNkey, natsCa, natsCert, natsKey }: Files): NatsSettings['files'] {
  const { env } = process;
  const [creds, nkey] = natsCreds || natsNkey ? [natsCreds, natsNkey] : [env.NATS_CREDS, env.NATS_NKEY];
  const [cert, key] = [natsCert ?? env.NATS_CERT, natsKey ?? env.NATS_KEY];
  if (creds && nkey) throw new UsageError('Give NATS a creds file or an nkey, not both.');
  if (!cert !== !key) throw new UsageError('A client certificate takes both --nats-cert and --nats-key.');
  return { creds, nkey, ca: natsCa ?? env.NATS_CA, cert, key };
}

/** It becomes one token of a subject. */
function domain(text: string): string {
  if (/^[^\s.*>]{1,255}$/.test(text)) return text;
  throw new InvalidArgumentError('It must be one word without . * or >.');
}

/** Lower case only, since two prefixes must not come to the same name for a stream. */
function prefix(text: string): string {
  if (/^[a-z\d][a-z\d_-]{0,31}$/.test(text)) return text;
  throw new InvalidArgumentError('It must be up to 32 lower-case letters, digits, _ and -.');
}
