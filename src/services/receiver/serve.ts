import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isatty } from 'node:tty';
import type { Context } from '../../cli/command.js';
import { Exit } from '../../cli/failure.js';
import { natsSettings } from '../../cli/options/nats.js';
import type { ListenOptions } from '../../cli/options/receiver.js';
import { Complaints } from '../../config/snmp-conf/load.js';
import { toHex } from '../../core/bytes.js';
import { messageOf, SnmpError } from '../../core/errors.js';
import { Priority } from '../../output/logger.js';
import { loadPalette } from '../../output/terminal.js';
import { NET_SNMP_VERSION, VERSION } from '../../version.js';
import { changeUser, tellParentReady, writePidFile } from './background.js';
import type { Surroundings } from './destinations.js';
import { readConfiguration } from './directives.js';
import { Logs, localTime } from './logs.js';
import { Notices, type Tally } from './notices.js';
import { Service } from './service.js';
import { acceptsNothing, readSettings, type Settings } from './settings.js';
import { tellSystemdReady } from './systemd.js';

export interface Manner {
  readonly inBackground: boolean;
  /** In the background, and without the standard streams. */
  readonly detached: boolean;
}

/** Scripts wait for the first three words. */
const BANNER = `NET-SNMP version ${NET_SNMP_VERSION}`;
const OURS = `(snmpkit ${VERSION})`;
/** With what follows it, less than the ten seconds after which `docker stop` kills. */
const DRAIN_MS = 8000;
const LAST_WORDS_MS = 1000;
const KERNEL_CHECK_MS = 10_000;
const TOO_FEW = 2;
const HOW_TO_ACCEPT =
  'Give --community NAME, or --user NAME with its passphrases, or -c FILE with authCommunity or authUser lines.';

/** Runs a receiver until a signal, --count or --wait ends it. `complaints` are those about its files so far. */
export async function serve(
  given: Context<ListenOptions>,
  complaints: Complaints,
  manner: Manner,
): Promise<number> {
  const logs = await Logs.open(given);
  const context = { ...given, log: logs };
  const ending = new Ending();
  try {
    const notices = new Notices((line) =>
      manner.detached && logs.shared ? logs.write(Priority.warning, line) : logs.writeStderr(line),
    );
    const palette = await loadPalette('stdout', context.options.color);
    const nats = natsSettings(context);
    const stream =
      nats &&
      (await (await import('../../core/nats/traps.js')).openTrapStream(nats, (text) => notices.say(text)));
    const closedPipe = (): void => void (manner.inBackground || ending.begin());
    return await run(
      { context, logs, notices, palette, stream, closedPipe, detached: manner.detached },
      complaints,
      ending,
      manner,
    );
  } finally {
    await Promise.race([logs.close(), sleep(LAST_WORDS_MS)]);
  }
}

async function run(
  around: Surroundings,
  complaints: Complaints,
  ending: Ending,
  { inBackground }: Manner,
): Promise<number> {
  const { context, logs, notices } = around;
  const { options, config, compat } = context;
  const settings = await load(context, complaints);
  const service = new Service(around, settings, () => ending.begin());
  onHangUp(() => reload(around, service), ending);
  const addresses = await service.listen().catch(withWayOut);
  const removePidFile = writePidFile(options.p ?? config.text('pidFile'));
  try {
    // Only root may speak for another process, which is what systemd-notify does.
    tellSystemdReady((problem) => notices.say(`warning: ${problem}`));
    changeUser(options.u ?? config.text('agentuser'), options.g ?? config.text('agentgroup'));
    const engine = settings.users.length > 0 ? `, with engine ID 0x${toHex(service.engineId)}` : '';
    if (!compat) notices.say(`listening on ${addresses.join(', ')}${engine}`);
    if (logs.shared) logs.write(Priority.info, `${BANNER} ${OURS}\n`);
    await logs.flush();
    if (inBackground) tellParentReady();

    const timers = [
      setInterval(() => service.tellOfKernelDrops(), KERNEL_CHECK_MS),
      options.stats && setInterval(async () => notices.counts(await service.tally()), options.stats),
      options.wait && setTimeout(() => ending.begin(), options.wait),
    ];
    await ending.begun;
    timers.forEach(clearTimeout);
    await service.stop(ending.deadline);
  } finally {
    removePidFile();
  }
  const tally = await service.tally();
  notices.counts(tally);
  if (logs.shared)
    logs.write(Priority.info, `${localTime(Date.now())} ${BANNER} Stopped.\nStopping snmptrapd\n`);
  return exitCode(around, tally, service.taken);
}

/** A hint shows on a terminal only, and a service seldom has one. */
function withWayOut(error: unknown): never {
  if (!(error instanceof SnmpError && error.hint)) throw error;
  throw new SnmpError(error.code, `${error.message}. ${error.hint}`, { cause: error });
}

/** Under snmptrapd's name a receiver with no rule runs all the same, as a reload may bring one. */
async function load(context: Context<ListenOptions>, complaints: Complaints): Promise<Settings> {
  const { log, compat } = context;
  const settings = await readSettings(context, complaints.add).finally(() => complaints.flush(log, false));
  if (!acceptsNothing(settings.access)) return settings;
  if (!compat)
    throw new SnmpError(
      'INVALID_ARGUMENT',
      `no community or user is allowed, so nothing would be accepted. ${HOW_TO_ACCEPT}`,
    );
  const verdict = 'This receiver will *NOT* accept any incoming notifications.';
  log.write(
    Priority.warning,
    `Warning: no access control information configured.\n  (${HOW_TO_ACCEPT})\n${verdict}\n`,
  );
  return settings;
}

/** A failure leaves the receiver as it was. */
async function reload({ context, logs, notices }: Surroundings, service: Service): Promise<void> {
  await logs.reopen().catch((error: unknown) => notices.say(`the old log stays open: ${messageOf(error)}`));
  try {
    const complaints = new Complaints();
    const config = readConfiguration(context.options, complaints.add);
    service.configure(await load({ ...context, config }, complaints));
    if (logs.shared) logs.write(Priority.info, `${BANNER} restarted ${OURS}\n`);
    else notices.say('reloaded the configuration');
  } catch (error) {
    notices.say(`the old configuration stays in force: ${messageOf(error)}`);
  }
}

/** The same signal says that the terminal has gone, and then the receiver goes too. */
function onHangUp(reloadNow: () => Promise<void>, ending: Ending): void {
  const hadTerminal = isatty(1);
  let last = Promise.resolve();
  process.on('SIGHUP', () => {
    if (hadTerminal && !isatty(1)) ending.begin();
    else last = last.then(reloadNow);
  });
}

/** A service that is stopped exits with 0. A run with an end of its own says how it went. */
function exitCode({ context: { options }, notices }: Surroundings, tally: Tally, taken: number): number {
  if (options.count === undefined && options.wait === undefined) return Exit.ok;
  const wanted = options.count ?? 1;
  if (taken < wanted) {
    notices.say(taken === 0 ? 'no notification came' : `only ${taken} of ${wanted} notifications came`);
    return TOO_FEW;
  }
  const lost = [...tally.logs, ...tally.others].some(({ counts }) => counts.dropped > 0);
  return lost || (tally.kernelDrops && options.count === undefined) ? Exit.failure : Exit.ok;
}

/** The first signal starts the drain, and a second gives it up. */
class Ending {
  readonly begun: Promise<void>;
  readonly #late = new AbortController();
  #resolve!: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor() {
    this.begun = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    // Every destination listens.
    setMaxListeners(0, this.#late.signal);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK']) {
      process.on(signal, () => (this.#timer ? this.#late.abort() : this.begin()));
    }
  }

  get deadline(): AbortSignal {
    return this.#late.signal;
  }

  begin(): void {
    this.#timer ??= setTimeout(() => this.#late.abort(), DRAIN_MS);
    this.#resolve();
  }
}
