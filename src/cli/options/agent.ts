import { InvalidArgumentError, Option } from 'commander';
import { LEAST_MAX_SIZE } from '../../core/protocol/message.js';
import { MAX_DELAY } from '../../core/time.js';
import { MAX_MESSAGE_SIZE } from '../../core/transport/address.js';
import { type CredentialOptions, credentialOptions } from './credentials.js';
import { collect } from './general.js';
import { type MibOptions, mibOptions } from './mib.js';
import { wholeNumber } from './numbers.js';

export interface AgentCommandOptions
  extends Pick<CredentialOptions, 'u' | 'l' | 'a' | 'A' | 'x' | 'X' | 'e'>,
    MibOptions {
  readonly listen?: readonly string[];
  readonly community?: readonly string[];
  readonly writeCommunity?: readonly string[];
  readonly user?: readonly string[];
  readonly writeUser?: readonly string[];
  readonly writable?: boolean;
  readonly delay?: number;
  readonly loss?: number;
  readonly maxRepetitions?: number;
  readonly maxSize?: number;
  readonly strict?: boolean;
}

export const DEFAULT_ADDRESS = 'udp:127.0.0.1:1161';

const repeated = (flags: string, description: string): Option =>
  new Option(flags, description).argParser(collect);

export const agentOptions: readonly Option[] = [
  repeated('--listen <address>', `where to listen; port 0 picks a free one (${DEFAULT_ADDRESS})`),
  repeated('-c, --community <community>', 'a community that may read (public); or SNMPKIT_COMMUNITY'),
  repeated('--write-community <community>', 'a community that may read and write'),
  ...credentialOptions.filter(({ short }) => /^-[ulaAxX]$/.test(short!)),
  repeated('--user <definition>', "another user: 'NAME [AUTH PASSPHRASE [PRIV [PASSPHRASE]]]'"),
  repeated('--write-user <name>', 'lets that user write'),
  new Option('-e <hex>', 'the engine ID, which is otherwise new at each start').hideHelp(),
  new Option('--writable', "let a SET change any of a recording's objects"),
  new Option('--delay <ms>', 'delay each reply').argParser(parseDelay),
  new Option('--loss <share>', 'ignore this share of the requests: 0.1 or 10%').argParser(parseLoss),
  new Option('--max-repetitions <n>', 'limit each GETBULK to this many repetitions').argParser(
    wholeNumber(1, 2 ** 31 - 1),
  ),
  new Option('--max-size <bytes>', `the largest reply (${MAX_MESSAGE_SIZE.udp})`)
    .argParser(wholeNumber(LEAST_MAX_SIZE, MAX_MESSAGE_SIZE.tcp))
    .hideHelp(),
  new Option('--strict', 'do not start if a line or a file cannot be read'),
  ...mibOptions,
];

function parseDelay(text: string): number {
  const [, number, unit] = /^(\d*\.?\d+)(m?s)?$/.exec(text) ?? [];
  const delay = Number(number) * (unit === 's' ? 1000 : 1);
  if (delay <= MAX_DELAY) return delay;
  throw new InvalidArgumentError('It must be milliseconds, such as 20, or have a unit, such as 1.5s.');
}

function parseLoss(text: string): number {
  const [, number, percent] = /^(\d*\.?\d+)(%)?$/.exec(text) ?? [];
  const share = Number(number) / (percent ? 100 : 1);
  if (share <= 1) return share;
  throw new InvalidArgumentError('It must be from 0 to 1, or from 0% to 100%.');
}
