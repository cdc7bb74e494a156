// How doctor ends: with the likeliest cause, or with a command line that works and shows no secret.
import type { Diagnosis } from '../../core/doctor/findings.js';
import { formatOid } from '../../core/protocol/oid.js';
import type { SessionOptions } from '../../core/session/options.js';
import { levelOf, type User } from '../../core/usm/user.js';
import { type Conclusion, shellWord } from '../../output/doctor.js';
import type { ConnectionOptions } from '../options/connection.js';
import type { GeneralOptions } from '../options/general.js';

type Options = ConnectionOptions & GeneralOptions;

const SECRET_DIRECTIVE = /^\W*(\w*(?:community|passphrase|key))\b/i;

/** `expanded` has the flags that --auth stands for, which need not be repeated beside it. */
export function conclude(
  diagnosis: Diagnosis,
  options: Options,
  expanded: Options,
  agent: string,
): Conclusion {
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
