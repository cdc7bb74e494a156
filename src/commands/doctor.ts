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
import { sessionOptions } from '../cli/query/open-agent.js';
import { examine } from '../core/doctor/doctor.js';
import type { Diagnosis } from '../core/doctor/findings.js';
import { formatOid } from '../core/protocol/oid.js';
import type { SessionOptions, UserOptions } from '../core/session/options.js';
import { checkUser, levelOf, type User } from '../core/usm/user.js';
import { type Conclusion, doctorPrinter, shellWord } from '../output/doctor.js';
import { stdout } from '../output/sink.js';
import { loadPalette } from '../output/terminal.js';

type Options = ConnectionOptions & OutputOptions & GeneralOptions;

const SECRET_DIRECTIVE = /^\W*(\w*(?:community|passphrase|key))\b/i;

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

function conclude(diagnosis: Diagnosis, options: Options, expanded: Options, agent: string): Conclusion {
  const { cause } = diagnosis;
  if ('advice' in diagnosis) return { cause, detail: `Likeliest cause: ${diagnosis.advice}` };
  const secrets = secretWords(diagnosis.working, options);
  const flags = [...settingWords(diagnosis.working, options, expanded), ...secrets];
  const words = [
    'snmpkit',
    'get',
    ...flags,
    ...(agent.startsWith('-') ? ['--'] : []),
    agent,
    formatOid(diagnosis.oid),
  ];
  const opening = cause ? 'The agent answers once the options are changed.' : 'The agent answers.';
  const detail = `${opening} This works${secrets.length > 0 ? ', with your secrets for the placeholders' : ''}:`;
  return { cause, detail, command: words.map(shellWord).join(' ') };
}

/** `expanded` has the flags that --auth stands for, which need not be repeated beside it. */
function settingWords(working: SessionOptions, options: Options, expanded: Options): string[] {
  const v3 = 'user' in working ? working : undefined;
  const flags = {
    v: working.version,
    u: v3?.user.name,
    l: v3 && levelOf(v3.user),
    a: v3?.user.auth?.protocol,
    x: v3?.user.priv?.protocol,
    // An empty context is spelled out only to override that of snmp.conf.
    n: v3?.context || (options.n ? undefined : v3?.context),
    e: v3?.engineId && options.e,
    E: v3 && options.E,
    t: working.timeout && working.timeout / 1000,
    r: options.r,
  };
  const isNamed = (letter: keyof Options, value: unknown): boolean =>
    options[letter] === undefined && expanded[letter] === value;
  return [
    ...(options.authFile === undefined ? [] : ['--auth-file', options.authFile]),
    ...(options.auth === undefined ? [] : ['--auth', options.auth]),
    ...Object.entries(flags).flatMap(([letter, value]) =>
      value === undefined || isNamed(letter as keyof Options, value) ? [] : [`-${letter}`, `${value}`],
    ),
    ...(options.Y ?? [])
      .filter((setting) => !SECRET_DIRECTIVE.test(setting))
      .flatMap((setting) => ['-Y', setting]),
  ];
}

/** Placeholders for the secrets of the command line. Those from the environment or a file will be found again. */
function secretWords(working: SessionOptions, options: Options): string[] {
  const { auth, priv } = 'user' in working ? working.user : ({} as Partial<User>);
  const keys = (options[3] ?? [])
    .map(({ letters }) => letters[0]!)
    .filter((letter) => ('mk'.includes(letter) ? auth : priv));
  const directives = (options.Y ?? []).flatMap((setting) => SECRET_DIRECTIVE.exec(setting)?.[1] ?? []);
  return [
    ...('community' in working && options.c !== undefined ? ['-c', 'COMMUNITY'] : []),
    ...(auth && options.A !== undefined ? ['-A', 'AUTHPASS'] : []),
    ...(priv && options.X !== undefined ? ['-X', 'PRIVPASS'] : []),
    ...keys.flatMap((letter) => [`-3${letter}`, 'KEY']),
    ...directives.flatMap((name) => ['-Y', `${name}=SECRET`]),
  ];
}
