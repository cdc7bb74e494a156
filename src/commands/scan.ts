import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Failure, UsageError } from '../cli/failure.js';
import { openAuthFile } from '../cli/options/auth-file.js';
import { type ConnectionOptions, connectionOptions } from '../cli/options/connection.js';
import { collect } from '../cli/options/general.js';
import { ADJUSTING_FLAGS, expandAuth } from '../cli/options/named-auth.js';
import { colorOption, csvOption, jsonOption, type OutputOptions } from '../cli/options/output.js';
import { checkCredentials, readHosts, readRanges } from '../cli/query/many-agents.js';
import { scanHosts } from '../cli/query/scan-hosts.js';
import type { Hosts } from '../core/fleet/hosts.js';

interface Options extends Omit<ConnectionOptions, 'auth'>, OutputOptions {
  readonly auth?: readonly string[];
  readonly hosts?: string;
}

/** Most addresses are silent, and each silent one costs a router an ARP request. */
const DEFAULTS = { rate: 100, r: 1 };

const OWN_WORDING: Readonly<Record<string, (shared: Option) => Option>> = {
  '--auth': ({ flags }) => new Option(flags, 'named credentials to try; may be repeated').argParser(collect),
  '--rate': (shared) => reworded(shared, `send at most this many requests a second (${DEFAULTS.rate})`),
  '-r': (shared) => reworded(shared, `attempts after the first (${DEFAULTS.r})`),
};

export const command: CommandSpec<Options> = {
  operands: 'RANGE...',
  description:
    'Takes stock of your own network: who answers, to which credentials, and what each device is. It tries ' +
    'only the credentials given, in their order. The output is a file for --hosts.',
  examples: [
    'snmpkit scan 192.0.2.0/24 --auth core --auth access',
    'snmpkit scan -c public 192.0.2.0/25 198.51.100.7 --csv',
  ],
  options: [
    ...connectionOptions.map((option) => OWN_WORDING[option.long ?? option.short!]?.(option) ?? option),
    new Option('--hosts <file>', 'in place of RANGE: an address or CIDR range on each line; - reads stdin'),
    jsonOption,
    csvOption,
    colorOption,
  ],
  async run(given) {
    const context = { ...given, options: { ...DEFAULTS, ...given.options, auth: undefined } };
    const { auths, ranges } = sortOperands(given);
    const path = given.options.hosts;
    if ((path === undefined) === (ranges.length === 0)) {
      throw new UsageError('Give either a range, such as 192.0.2.0/24, or --hosts.');
    }
    const hosts = path === undefined ? readRanges(context, ranges) : await readHosts(context, path);
    if (auths.length === 0) checkUnnamed(context, hosts);
    else await checkNamed(context, auths);
    return scanHosts(context, hosts, auths.length > 0 ? auths : [undefined]);
  },
};

function reworded({ flags, parseArg }: Option, description: string): Option {
  return new Option(flags, description).argParser(parseArg!);
}

/** `--auth a b` and `--auth a,b` mean `--auth a --auth b`. */
function sortOperands(context: Context<Options>): { auths: string[]; ranges: readonly string[] } {
  const { options, operands } = context;
  if (!options.auth) return { auths: [], ranges: operands };
  const { names } = openAuthFile(context);
  const auths = [
    ...options.auth.flatMap((word) => (names.includes(word) ? [word] : word.split(','))),
    ...operands.filter((word) => names.includes(word)),
  ];
  return { auths: [...new Set(auths)], ranges: operands.filter((word) => !names.includes(word)) };
}

async function checkNamed(context: Context<ConnectionOptions>, auths: readonly string[]): Promise<void> {
  // The output names the credentials, so they must work as the file has them.
  const flag = ADJUSTING_FLAGS.find((letter) => context.options[letter] !== undefined);
  if (flag) throw new UsageError(`A scan takes named credentials as they are, so leave out -${flag}.`);
  for (const auth of auths) await expandAuth({ ...context, options: { ...context.options, auth } });
}

function checkUnnamed(context: Context<ConnectionOptions>, hosts: Hosts): void {
  try {
    checkCredentials(context, hosts);
  } catch (error) {
    if (!(error instanceof Failure) || context.options.u !== undefined) throw error;
    throw new UsageError(
      'Give the credentials to try, with --auth NAME, -c or -u: a scan has none of its own.',
    );
  }
}
