// `--auth NAME` stands for the flags that spell its entry out, so all that follows has one way to read them.
import { Option } from 'commander';
import type { Auth } from '../../config/auths.js';
import { parseVersion } from '../../config/snmp-conf/directives.js';
import { levelOf } from '../../core/usm/user.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import type { CredentialOptions } from './credentials.js';

export interface NamedAuthOptions {
  readonly auth?: string | undefined;
  readonly authFile?: string;
}

export const authOption: Option = new Option(
  '--auth <name>',
  'named credentials, from ~/.config/snmpkit/auths.yml',
);
export const authFileOption: Option = new Option(
  '--auth-file <file>',
  "where the names are: a file with snmp_exporter's auths; or SNMPKIT_AUTH_FILE",
).hideHelp();

/** These say who is asking, as a name does. */
const IDENTITY_FLAGS = ['c', 'u', 'A', 'X', '3'] as const;
/** These adjust what a name says. */
export const ADJUSTING_FLAGS = ['v', 'l', 'a', 'x'] as const;

type Options = CredentialOptions & NamedAuthOptions;

/** The context with flags in place of --auth. Those that were typed win. */
export async function expandAuth<Given extends Options>(context: Context<Given>): Promise<Context<Given>> {
  const { options } = context;
  if (options.auth === undefined) return context;
  const rival = IDENTITY_FLAGS.find((flag) => options[flag] !== undefined);
  if (rival) throw new UsageError(`--auth takes the place of -${rival}, so give only one of them.`);
  const { openAuthFile } = await import('./auth-file.js');
  const auth = openAuthFile(context).get(options.auth);
  // Else the user or community that snmp.conf has for that version would go out instead.
  if (options.v !== undefined && (parseVersion(options.v) === '3') !== (auth.version === '3')) {
    throw new UsageError(
      `${options.auth} is for SNMPv${auth.version}, so it cannot go with -v ${options.v}.`,
    );
  }
  return { ...context, options: { ...asFlags(auth), ...options, auth: undefined } };
}

/** The context for an agent that has a name of its own, in place of the command line's credentials. */
export function withAuthName<Given extends Options>(context: Context<Given>, auth: string): Context<Given> {
  const options = { ...context.options, auth };
  for (const flag of [...IDENTITY_FLAGS, ...ADJUSTING_FLAGS]) delete options[flag];
  return { ...context, options };
}

/** An entry is whole: what it leaves out is not filled in from snmp.conf. */
function asFlags(auth: Auth): CredentialOptions {
  if (auth.version !== '3') return { v: auth.version, c: auth.community };
  const { user, context = '' } = auth;
  return {
    v: '3',
    u: user.name,
    l: levelOf(user),
    n: context,
    ...(user.auth && { a: user.auth.protocol, A: user.auth.passphrase }),
    ...(user.priv && { x: user.priv.protocol, X: user.priv.passphrase }),
  };
}
