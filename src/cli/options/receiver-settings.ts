// trap-listen's flags, laid over what its files say.
import { type Config, splitWords } from '../../config/snmp-conf/config.js';
import { engineSettings, readEngineId } from '../../config/snmp-conf/engine.js';
import type { Complain, Line } from '../../config/snmp-conf/file.js';
import { Complaints } from '../../config/snmp-conf/load.js';
import { allowCommunity, allowUser } from '../../config/snmptrapd-conf/access.js';
import { type ConfigSources, readSnmptrapdConf } from '../../config/snmptrapd-conf/files.js';
import { readPattern } from '../../config/snmptrapd-conf/routes.js';
import { readDaemonSettings, readListenSettings, readRules } from '../../config/snmptrapd-conf/settings.js';
import { warnOfTcpWrappers } from '../../config/snmptrapd-conf/tcp-wrappers.js';
import { readAuth, readPriv } from '../../config/snmptrapd-conf/users.js';
import { messageOf } from '../../core/errors.js';
import type { AccessRules } from '../../core/traps/access/rules.js';
import { fixedEngineId } from '../../core/traps/engine-boot.js';
import { checkUser, levelOf, type User } from '../../core/usm/user.js';
import type { Logger, LogTarget } from '../../output/logger.js';
import { loadPalette } from '../../output/terminal.js';
import { EVERY_PRIORITY } from '../../services/receiver/logs.js';
import type { LogSettings, ReceiverSettings, RuleSource, Rules } from '../../services/receiver/settings.js';
import type { Context } from '../command.js';
import { UsageError } from '../failure.js';
import { chooseMibs } from '../mibs.js';
import type { Letters } from './letters.js';
import { parseLogTarget } from './logging.js';
import { natsSettings } from './nats.js';
import { outputStyle } from './output.js';
import { openPresentation } from './presentation.js';
import type { ListenOptions } from './receiver.js';

type ListenContext = Context<ListenOptions>;

export interface ReceiverSetup {
  readonly settings: ReceiverSettings;
  readonly rules: RuleSource;
  /** Whether it should go to the background, as snmptrapd does. */
  readonly forks: boolean;
  /** Whether it logs to a standard stream, and so keeps those in the background. */
  readonly keepsStreams: boolean;
}

/** Reads the files. `isInBackground` says that this is the process which a fork started. */
export async function setUpReceiver(context: ListenContext, isInBackground: boolean): Promise<ReceiverSetup> {
  const { options, compat } = context;
  const complaints = new Complaints();
  let files = readSnmptrapdConf(configSources(options), complaints.add);
  warnOfTcpWrappers(complaints.add);
  const { config } = files;

  const chosen = [...(options.L ?? []), ...config.all('logOption').map(asLetters)].map(parseLogTarget);
  const keepsStreams = chosen.some(({ kind }) => kind === 'stdout' || kind === 'stderr');
  // These options of ours are for a program that somebody waits for.
  const isAwaited = options.count ?? options.wait ?? (options.json && chosen.length === 0);
  const listen = readListenSettings(config, context.operands);
  const daemon = readDaemonSettings(config);
  const settings: ReceiverSettings = {
    compat,
    listen: { ...listen, dumpsPackets: options.d || listen.dumpsPackets },
    log: logSettings(context, chosen, config),
    palette: await loadPalette('stdout', options.color),
    looksUpNames: !options.n,
    webhook: options.webhook,
    nats: natsSettings(context),
    handlerEnvironment: withoutSecrets(options),
    engine: engineSettings(
      config,
      options.engineId === undefined ? undefined : readEngineId(options.engineId),
    ),
    daemon: {
      pidFile: options.p ?? daemon.pidFile,
      user: options.u ?? daemon.user,
      group: options.g ?? daemon.group,
    },
    isInBackground,
    isDetached: isInBackground && !keepsStreams,
    count: options.count,
    wait: options.wait,
    statsInterval: options.stats,
  };

  const load = (log: Logger): Promise<Rules> =>
    rulesOf({ ...context, log }, files.config, settings, complaints.add).finally(() =>
      complaints.flush(log, false),
    );
  const reload = async (log: Logger): Promise<Rules> => {
    try {
      files = readSnmptrapdConf(configSources(options), complaints.add, files);
    } finally {
      complaints.flush(log, false);
    }
    return load(log);
  };
  const forks = compat && !isInBackground && !options.f && !config.flag('doNotFork') && !isAwaited;
  return { settings, rules: { load, reload }, forks, keepsStreams };
}

function configSources(options: ListenOptions): ConfigSources {
  return {
    readsUsualFiles: !options.C,
    paths: (options.c ?? []).flatMap((list) => list.split(',')).filter(Boolean),
    directives: options.Y ?? [],
  };
}

function logSettings({ options, compat }: ListenContext, chosen: LogTarget[], config: Config): LogSettings {
  const json = options.json ?? false;
  const isDefaultSyslog = chosen.length === 0 && compat && !json;
  const usual: LogTarget = isDefaultSyslog
    ? { kind: 'syslog', facility: 'daemon', ...EVERY_PRIORITY }
    : { kind: 'stdout', ...EVERY_PRIORITY };
  return {
    targets: chosen.length > 0 ? chosen : [usual],
    appends: options.A ?? false,
    json,
    isDefaultSyslog,
    takesMessages: !json && (compat || chosen.length > 0),
    isStamped: !json && config.flag('logTimestamp') === true,
  };
}

async function rulesOf(
  context: ListenContext,
  config: Config<Line>,
  { engine, log }: ReceiverSettings,
  complain: Complain,
): Promise<Rules> {
  const { options, compat } = context;
  const mibs = await chooseMibs({ ...context, config });
  const { mib, parseOid } = await openPresentation({ ...context, config, mibs });
  const rules = await readRules(config, {
    parseOid,
    complain,
    engineId: fixedEngineId(engine),
    format: options.F,
  });
  const user = givenUser(options);
  allowGiven(rules.access, context, user);
  return {
    ...rules,
    users: user ? [...rules.users, user] : rules.users,
    wanted: options.match?.map((text) => readPattern(text, parseOid, 'subtree')),
    // Whatever its manual says, snmptrapd goes on logging to the places that -L names.
    logsTraps: (rules.logsTraps && !options.t) || (compat && !log.isDefaultSyslog),
    ignoresAuthFailure: options.a || rules.ignoresAuthFailure,
    mib,
    style: outputStyle({ O: [...(options.O ?? []), ...configuredStyle(config, complain)] }, config),
  };
}

/** The variable is also set for other commands, so it opens only a receiver that has no other rule. */
function allowGiven(access: AccessRules, { options, compat }: ListenContext, user: User | undefined): void {
  const variable = !compat && !user && access.isEmpty && process.env.SNMPKIT_COMMUNITY;
  for (const community of options.community ?? (variable ? [variable] : []))
    allowCommunity(access, community);
  if (user) allowUser(access, user.name, levelOf(user));
}

/** The user of --user. */
function givenUser(options: ListenOptions): User | undefined {
  const { user: name, authProtocol, privProtocol } = options;
  if (name === undefined) {
    if (!(authProtocol ?? privProtocol ?? options.authPassphrase ?? options.privPassphrase)) return undefined;
    throw new UsageError('A protocol or a passphrase needs --user.');
  }
  const auth = options.authPassphrase ?? (process.env.SNMPKIT_AUTH_PASSPHRASE || undefined);
  const priv = options.privPassphrase ?? (process.env.SNMPKIT_PRIV_PASSPHRASE || undefined);
  if (authProtocol && auth === undefined) throw new UsageError('--auth-protocol needs --auth-passphrase.');
  if (privProtocol && priv === undefined) throw new UsageError('--priv-protocol needs --priv-passphrase.');
  const user = {
    name,
    auth: auth === undefined ? undefined : { protocol: readAuth(authProtocol), passphrase: auth },
    priv: priv === undefined ? undefined : { protocol: readPriv(privProtocol), passphrase: priv },
  };
  checkUser(user);
  return user;
}

/** The outputOption lines that are valid as -O. */
function configuredStyle(config: Config, complain: Complain): Letters[] {
  return config.all('outputOption').flatMap((directive) => {
    const letters = asLetters(directive);
    try {
      outputStyle({ O: [letters] }, config);
      return [letters];
    } catch (error) {
      complain(directive.place, 'Error', messageOf(error));
      return [];
    }
  });
}

function asLetters({ value }: { value: string }): Letters {
  const [letters = '', ...words] = splitWords(value);
  return { letters, words };
}

/** Without --nats, those variables are not ours, and a handler may have its own use for them. */
function withoutSecrets({ nats }: ListenOptions): NodeJS.ProcessEnv {
  const isSecret = (name: string): boolean =>
    /^SNMPKIT_(COMMUNITY|\w+_PASSPHRASE)$/i.test(name) || (nats !== undefined && /^NATS_/i.test(name));
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSecret(name)));
}
