import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import { type ConnectionOptions, clientOptions, connectionOptions } from '../cli/options/connection.js';
import { readCredentials } from '../cli/options/credentials.js';
import type { GeneralOptions } from '../cli/options/general.js';
import { expandAuth } from '../cli/options/named-auth.js';
import {
  colorOption,
  csvOption,
  jsonOption,
  type OutputOptions,
  outputFormat,
} from '../cli/options/output.js';
import { conclude } from '../cli/query/doctor-conclusion.js';
import { sessionOptions } from '../cli/query/open-agent.js';
import { examine } from '../core/doctor/doctor.js';
import type { SessionOptions, UserOptions } from '../core/session/options.js';
import { checkUser, type User } from '../core/usm/user.js';
import { doctorPrinter } from '../output/doctor.js';
import { stdout } from '../output/sink.js';
import { loadPalette } from '../output/terminal.js';

type Options = ConnectionOptions & OutputOptions & GeneralOptions;

export const command: CommandSpec<Options> = {
  operands: 'AGENT',
  description:
    'Finds out, step by step, why an agent does not answer, and ends with a command that works or with the ' +
    'likeliest cause. It only reads. It tries no community, user or passphrase but those given, though it ' +
    'may try them with each protocol. Here -r is 1 unless given.',
  examples: [
    'snmpkit doctor -c public 192.0.2.1',
    'snmpkit doctor -u monitor -A AUTHPASS -X PRIVPASS switch.example.net',
  ],
  options: [...connectionOptions, jsonOption, csvOption, colorOption],
  run,
};

async function run(context: Context<Options>): Promise<number> {
  const { options, operands } = context;
  // More operands are let pass, so that a failing `get` or `walk` needs only its first word changed.
  const [agent] = operands;
  if (agent === undefined) throw new UsageError('No hostname specified.');
  const printer = doctorPrinter(stdout, outputFormat(options), await loadPalette('stdout', options.color));
  const expanded = await expandAuth(context);
  const given = await givenOptions(expanded, agent);
  if ('user' in given) checkUser(given.user);
  const diagnosis = await examine(given, {
    ...clientOptions(context),
    fullestUser: 'user' in given && given.user.name ? fullestUser(expanded, given.user) : undefined,
    onStep: printer.step,
  });
  printer.conclusion(conclude(diagnosis, options, expanded.options, agent));
  return diagnosis.cause ? Exit.failure : Exit.ok;
}

/** With no credentials the user has no name, and the steps that need none are still taken. */
async function givenOptions(context: Context<Options>, agent: string): Promise<SessionOptions> {
  try {
    return await sessionOptions(context, agent);
  } catch (error) {
    if (!(error instanceof Failure) || context.options.u !== undefined) throw error;
    const options = { ...context.options, u: 'nobody' };
    return { ...((await sessionOptions({ ...context, options }, agent)) as UserOptions), user: { name: '' } };
  }
}

/** The user at the highest level for which there are secrets, whatever -l says. */
function fullestUser(context: Context<Options>, user: User): User {
  for (const l of ['authPriv', 'authNoPriv']) {
    try {
      const options = { ...context.options, v: '3', u: user.name, l };
      const { auth, priv } = (readCredentials({ ...context, options }) as UserOptions).user;
      return { name: user.name, auth: user.auth ?? auth, priv: user.priv ?? priv };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
  return user;
}
