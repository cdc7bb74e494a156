import { Option } from 'commander';
import { MAX_DELAY } from '../../core/time.js';
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from '../../core/usm/protocols.js';
import { collect, type GeneralOptions } from './general.js';
import { logOption } from './logging.js';
import { type MibOptions, mibOptions } from './mib.js';
import { type NatsOptions, natsOptions } from './nats.js';
import { positiveNumber, wholeNumber } from './numbers.js';
import { colorOption, jsonOption, type OutputOptions, styleOption } from './output.js';

type Flags = { readonly [letter in 'a' | 'A' | 'C' | 'd' | 'f' | 'n' | 't' | 'v']?: boolean };
type Words = { readonly [letter in 'F' | 'g' | 'p' | 'u']?: string };

export interface ListenOptions extends GeneralOptions, MibOptions, NatsOptions, OutputOptions, Flags, Words {
  readonly c?: readonly string[];
  readonly community?: readonly string[];
  readonly user?: string;
  readonly authProtocol?: string;
  readonly authPassphrase?: string;
  readonly privProtocol?: string;
  readonly privPassphrase?: string;
  readonly engineId?: string;
  readonly match?: readonly string[];
  readonly count?: number;
  /** These two in milliseconds. */
  readonly wait?: number;
  readonly stats?: number;
  readonly webhook?: string;
}

const milliseconds = (text: string): number => Math.min(positiveNumber(text) * 1000, MAX_DELAY);
const NO_EFFECT = 'accepted for compatibility with snmptrapd, and ignored';

export const listenOptions: readonly Option[] = [
  new Option(
    '--community <name>',
    'accept v1 and v2c with it; may be repeated; or SNMPKIT_COMMUNITY',
  ).argParser(collect),
  new Option('--user <name>', 'accept this SNMPv3 user, from any engine'),
  new Option('--auth-protocol <name>', `${Object.keys(AUTH_PROTOCOLS).join(', ')} (MD5)`),
  new Option('--auth-passphrase <text>', "the user's authentication passphrase; or SNMPKIT_AUTH_PASSPHRASE"),
  new Option('--priv-protocol <name>', `${Object.keys(PRIV_PROTOCOLS).join(', ')} (DES)`),
  new Option('--priv-passphrase <text>', "the user's privacy passphrase; or SNMPKIT_PRIV_PASSPHRASE"),
  new Option('--engine-id <hex>', "this receiver's engine ID, for SNMPv3 informs").hideHelp(),
  new Option('-c <files>', 'also read these snmptrapd.conf files, separated by commas').argParser(collect),
  new Option('-C', 'read no configuration files except those of -c'),
  jsonOption,
  new Option('--match <oid>', 'take only this trap OID and those below it; may be repeated').argParser(
    collect,
  ),
  new Option('--count <n>', 'end after this many notifications').argParser(wholeNumber(1)),
  new Option('--wait <seconds>', 'end after this long; exit with 2 if too few came').argParser(milliseconds),
  new Option('--webhook <url>', 'post notifications there, as arrays of JSON'),
  ...natsOptions('publish notifications to'),
  new Option('--stats <seconds>', 'print the counts on stderr this often').argParser(milliseconds),
  new Option('-n', "do not look up senders' names"),
  new Option('-F <format>', "log in this format, with snmptrapd's % codes"),
  logOption,
  new Option('-A', 'append to the file of -Lf').hideHelp(),
  new Option('-a', 'do not log authenticationFailure traps').hideHelp(),
  new Option('-d', 'dump each packet in hex, communities included').hideHelp(),
  new Option('-f', 'stay in the foreground under the name snmptrapd too').hideHelp(),
  new Option('-p <file>', 'write the process ID there').hideHelp(),
  new Option('-u <user>', 'become this system user once the ports are open').hideHelp(),
  new Option('-g <group>', 'become this system group once the ports are open').hideHelp(),
  new Option('-t', 'do not log notifications; under the name snmptrapd, only without -L').hideHelp(),
  new Option('-v', 'print the version').hideHelp(),
  new Option('-I <modules>', NO_EFFECT).hideHelp(),
  new Option('-x <address>', NO_EFFECT).hideHelp(),
  new Option('-X', NO_EFFECT).hideHelp(),
  styleOption,
  colorOption,
  ...mibOptions,
];
