// What the flags and snmptrapd.conf come to. It is all read anew on a reload.

import type { Context } from '../../cli/command.js';
import type { Letters } from '../../cli/options/letters.js';
import { outputStyle } from '../../cli/options/output.js';
import { openPresentation } from '../../cli/options/presentation.js';
import type { ListenOptions } from '../../cli/options/receiver.js';
import { type Config, splitWords } from '../../config/snmp-conf/config.js';
import type { Complain } from '../../config/snmp-conf/file.js';
import { toBytes } from '../../core/bytes.js';
import type { Mib } from '../../core/mib/model.js';
import type { Oid } from '../../core/protocol/oid.js';
import { parseAddress } from '../../core/transport/address.js';
import { type Access, EVERYTHING } from '../../core/traps/access.js';
import { ANY_TRAP, type Pattern, type Route } from '../../core/traps/routes.js';
import type { EngineUser } from '../../core/usm/local-engine.js';
import { levelOf } from '../../core/usm/user.js';
import type { OutputStyle } from '../../output/style.js';
import type { Formats, FormatUse } from '../../output/traps/layouts.js';
import { readEach, refuse } from './directives.js';
import { configuredAccess } from './permissions.js';
import { configuredUsers, givenUser } from './users.js';

export type Action =
  | { readonly kind: 'execute'; readonly command: string; readonly format: string | undefined }
  | { readonly kind: 'net'; readonly address: string };

export interface Settings {
  readonly config: Config;
  readonly mib: Mib;
  readonly style: OutputStyle;
  readonly formats: Formats;
  readonly access: Access;
  readonly users: readonly EngineUser[];
  readonly routes: readonly Route<Action>[];
  /** Those of --match. */
  readonly wanted: readonly Pattern[] | undefined;
}

type OidParser = (text: string) => Oid;

const WORD = String.raw`"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|\S+`;
const HANDLER = new RegExp(String.raw`^(?:-F\s+(${WORD})\s+)?(${WORD})\s*(.*)$`, 's');
const FORMAT = /^(print|syslog|execute)([12]?)[\s=]\s*(.*)$/s;

export async function readSettings(context: Context<ListenOptions>, complain: Complain): Promise<Settings> {
  const { options, config } = context;
  const { mib, parseOid } = await openPresentation(context);
  const letters = await readEach(config.all('outputOption'), complain, (value) => readLetters(value, config));
  const access = await configuredAccess(config, parseOid, complain);
  const users = await configuredUsers(config, complain);
  const user = givenUser(options);
  const routes = [
    ...(await readEach(config.all('traphandle'), complain, (value) => readHandler(value, parseOid))),
    ...(await readEach(config.all('forward'), complain, (value) => readForward(value, parseOid))),
  ];
  return {
    config,
    mib,
    style: outputStyle({ O: [...(options.O ?? []), ...letters] }, config),
    formats: readFormats(config, options.F, complain),
    access: withGiven(access, context, user),
    users: user ? [...users, user] : users,
    routes,
    wanted: options.match?.map((text) => readPattern(text, parseOid, 'subtree')),
  };
}

export function acceptsNothing({ open, communities, users }: Access): boolean {
  return !open && communities.length + users.length === 0;
}

/** The variable is also set for other commands, so it opens only a receiver that has no other rule. */
function withGiven(
  access: Access,
  { options, compat }: Context<ListenOptions>,
  user: EngineUser | undefined,
): Access {
  const variable = !compat && !user && acceptsNothing(access) && process.env.SNMPKIT_COMMUNITY;
  const names = options.community ?? (variable ? [variable] : []);
  const grant = EVERYTHING;
  return {
    open: access.open,
    communities: [...access.communities, ...names.map((name) => ({ community: toBytes(name), grant }))],
    users: [
      ...access.users,
      ...(user ? [{ userName: toBytes(user.name), level: levelOf(user), grant }] : []),
    ],
  };
}

function readLetters(value: string, config: Config): Letters {
  const [letters = '', ...words] = splitWords(value);
  outputStyle({ O: [{ letters, words }] }, config);
  return { letters, words };
}

/** -F wins over the files. */
function readFormats(config: Config, given: string | undefined, complain: Complain): Formats {
  const formats: Formats = {};
  const set = (text: string): boolean => {
    const [, use, version, format] = FORMAT.exec(text) ?? [];
    if (!use) return false;
    if (version !== '2') formats[`${use as FormatUse}1`] = format!;
    if (version !== '1') formats[`${use as FormatUse}2`] = format!;
    return true;
  };
  for (const { name, value, place } of config.directives) {
    if (name === 'format1' || name === 'format2') set(`print${name.at(-1)} ${value}`);
    if (name === 'format' && !set(value))
      complain(place, 'Error', 'format needs print, syslog or execute, and then a format');
  }
  if (given !== undefined && !set(given)) set(`print ${given}`);
  return formats;
}

function readHandler(value: string, parseOid: OidParser): Route<Action> {
  const [, format, oid, command] = HANDLER.exec(value) ?? [];
  if (!command) refuse('traphandle needs an OID or default, and a program');
  return {
    pattern: routePattern('traphandle', splitWords(oid!)[0]!, parseOid),
    target: { kind: 'execute', command, format: format && splitWords(format)[0] },
  };
}

function readForward(value: string, parseOid: OidParser): Route<Action> {
  const [oid, address] = splitWords(value);
  if (!address) refuse('forward needs an OID or default, and a destination');
  parseAddress(address);
  return { pattern: routePattern('forward', oid!, parseOid), target: { kind: 'net', address } };
}

function routePattern(directive: string, text: string, parseOid: OidParser): Pattern {
  try {
    return /^default$/i.test(text) ? ANY_TRAP : readPattern(text, parseOid, 'exact');
  } catch {
    refuse(`Bad trap OID in ${directive} directive: ${text}`);
  }
}

function readPattern(text: string, parseOid: OidParser, plain: Pattern['reach']): Pattern {
  const reach = text.endsWith('.*') ? 'below' : text.endsWith('*') ? 'subtree' : plain;
  return { oid: parseOid(text.replace(/\.?\*$/, '')), reach };
}
