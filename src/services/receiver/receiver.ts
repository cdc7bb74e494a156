// The trap daemon, from its start to its end. How the parts fit:
//
//   settings.ts      What it is told. cli/options/receiver-settings.ts makes that of the flags, and of what
//                    config/snmptrapd-conf reads in the files. `Rules` is the part that SIGHUP replaces.
//   dead-ends.ts     Refuses rules under which nothing would be kept.
//   pipeline.ts      The way of a message, through the parts of core/traps: sockets.ts reads it, backlog.ts
//                    holds it during a burst, intake.ts decodes and authenticates it, access/ says what it
//                    may be used for, and informs.ts answers an inform once its destinations have it.
//   destinations.ts  A queue for each log, handler, forward, webhook and stream, so that none holds up
//                    reading. output/traps makes their text and JSON.
//   logs.ts          The logs, over the files, streams and syslog of writers.ts.
//   notices.ts       What it says about itself: refusals, drops and counts.
//   signals.ts, daemon.ts, systemd.ts    Its life as a process.
import { setTimeout as sleep } from 'node:timers/promises';
import { toHex } from '../../core/bytes.js';
import { messageOf, SnmpError } from '../../core/errors.js';
import type { TrapStream } from '../../core/nats/traps.js';
import { Priority } from '../../output/logger.js';
import { NET_SNMP_VERSION, VERSION } from '../../version.js';
import { changeUser, writePidFile } from './daemon.js';
import { checkRules } from './dead-ends.js';
import type { Outputs } from './destinations.js';
import { Logs, localTime } from './logs.js';
import { type Counts, Notices } from './notices.js';
import { Pipeline } from './pipeline.js';
import type { ReceiverSettings, RuleSource } from './settings.js';
import { onHangUp, Shutdown } from './signals.js';
import { tellSystemdReady } from './systemd.js';

/** A service that is stopped is always `done`. A run with --count or --wait says how it went. */
export type Outcome = 'done' | 'tooFew' | 'dropped';

/** Scripts wait for the first three words. */
const BANNER = `NET-SNMP version ${NET_SNMP_VERSION}`;
const OURS = `(snmpkit ${VERSION})`;
/** How long a log that has stalled may hold up the exit. */
const CLOSE_LOGS_MS = 1000;
const KERNEL_CHECK_MS = 10_000;

/** Runs until a signal, --count or --wait ends it. `onListening` is called once its ports are open. */
export async function runReceiver(
  settings: ReceiverSettings,
  source: RuleSource,
  onListening: () => void,
): Promise<Outcome> {
  const logs = await Logs.open(settings.log);
  const shutdown = new Shutdown();
  try {
    const notices = new Notices((line) =>
      settings.isDetached && settings.log.takesMessages
        ? logs.write(Priority.warning, line)
        : logs.writeStderr(line),
    );
    const outputs: Outputs = {
      logs,
      notices,
      stream: await openStream(settings, notices),
      onClosedPipe: () => void (settings.isInBackground || shutdown.begin()),
    };
    const rules = await source.load(logs);
    checkRules(settings, rules, logs);
    const pipeline = new Pipeline(settings, rules, outputs, () => shutdown.begin());
    onHangUp(() => reload(settings, source, outputs, pipeline), shutdown);

    const addresses = await pipeline.listen().catch(withHint);
    const removePidFile = writePidFile(settings.daemon.pidFile);
    try {
      // Only root may speak for another process, which is what systemd-notify does.
      tellSystemdReady((problem) => notices.log(`warning: ${problem}`));
      changeUser(settings.daemon.user, settings.daemon.group);
      const engine = rules.users.length > 0 ? `, with engine ID 0x${toHex(pipeline.engineId)}` : '';
      if (!settings.compat) notices.log(`listening on ${addresses.join(', ')}${engine}`);
      if (settings.log.takesMessages) logs.write(Priority.info, `${BANNER} ${OURS}\n`);
      await logs.flush();
      onListening();
      await receiveUntil(shutdown, settings, pipeline, notices);
    } finally {
      removePidFile();
    }

    const counts = await pipeline.counts();
    notices.counts(counts);
    if (settings.log.takesMessages)
      logs.write(Priority.info, `${localTime(Date.now())} ${BANNER} Stopped.\nStopping snmptrapd\n`);
    return outcomeOf(settings, counts, pipeline.taken, notices);
  } finally {
    await Promise.race([logs.close(), sleep(CLOSE_LOGS_MS)]);
  }
}

async function openStream({ nats }: ReceiverSettings, notices: Notices): Promise<TrapStream | undefined> {
  if (!nats) return undefined;
  const { openTrapStream } = await import('../../core/nats/traps.js');
  return openTrapStream(nats, (text) => notices.log(text));
}

/** A hint shows on a terminal only, and a service seldom has one. */
function withHint(error: unknown): never {
  if (!(error instanceof SnmpError && error.hint)) throw error;
  throw new SnmpError(error.code, `${error.message}. ${error.hint}`, { cause: error });
}

async function receiveUntil(
  shutdown: Shutdown,
  { statsInterval, wait }: ReceiverSettings,
  pipeline: Pipeline,
  notices: Notices,
): Promise<void> {
  const timers = [
    setInterval(() => pipeline.reportKernelDrops(), KERNEL_CHECK_MS),
    statsInterval && setInterval(async () => notices.counts(await pipeline.counts()), statsInterval),
    wait && setTimeout(() => shutdown.begin(), wait),
  ];
  await shutdown.begun;
  timers.forEach(clearTimeout);
  await pipeline.stop(shutdown.deadline);
}

/** A failure leaves the receiver as it was. */
async function reload(
  settings: ReceiverSettings,
  source: RuleSource,
  { logs, notices }: Outputs,
  pipeline: Pipeline,
): Promise<void> {
  await logs.reopen().catch((error: unknown) => notices.log(`the old log stays open: ${messageOf(error)}`));
  try {
    const rules = await source.reload(logs);
    checkRules(settings, rules, logs);
    pipeline.configure(rules);
    if (settings.log.takesMessages) logs.write(Priority.info, `${BANNER} restarted ${OURS}\n`);
    else notices.log('reloaded the configuration');
  } catch (error) {
    notices.log(`the old configuration stays in force: ${messageOf(error)}`);
  }
}

function outcomeOf(
  { count, wait }: ReceiverSettings,
  counts: Counts,
  taken: number,
  notices: Notices,
): Outcome {
  if (count === undefined && wait === undefined) return 'done';
  const wanted = count ?? 1;
  if (taken < wanted) {
    notices.log(taken === 0 ? 'no notification came' : `only ${taken} of ${wanted} notifications came`);
    return 'tooFew';
  }
  const lost = [...counts.logs, ...counts.others].some((destination) => destination.counts.dropped > 0);
  return lost || (counts.kernelDrops && count === undefined) ? 'dropped' : 'done';
}
