// Rules under which a receiver would listen and keep nothing.
import { SnmpError } from '../../core/errors.js';
import { type Logger, Priority } from '../../output/logger.js';
import { takesTraps } from './logs.js';
import type { ReceiverSettings, Rules } from './settings.js';

const HOW_TO_ACCEPT =
  'Give --community NAME, or --user NAME with its passphrases, or -c FILE with authCommunity or authUser lines.';
const HOW_TO_KEEP =
  'Allow the type log and give a log, such as -Lo, -Lsd or -Lf FILE; or allow execute for a traphandle, or net for a forward.';

/** Throws for such rules. Under snmptrapd's name, one that lets nobody in runs all the same: a reload may bring a rule. */
export function checkRules(settings: ReceiverSettings, rules: Rules, log: Logger): void {
  if (!rules.access.isEmpty) {
    if (hasDestination(settings, rules) || onlyCounts(settings, rules)) return;
    const cause = rules.missingDestination ? `${rules.missingDestination}: without this line, ` : '';
    refuse(`${cause}notifications would be accepted and go nowhere. ${HOW_TO_KEEP}`);
  }
  if (!settings.compat)
    refuse(`no community or user is allowed, so nothing would be accepted. ${HOW_TO_ACCEPT}`);
  log.write(
    Priority.warning,
    `Warning: no access control information configured.\n  (${HOW_TO_ACCEPT})\n` +
      'This receiver will *NOT* accept any incoming notifications.\n',
  );
}

/** With --count or --wait, the exit code may be all that is wanted. */
export function onlyCounts({ count, wait }: ReceiverSettings, rules: Rules): boolean {
  return (count ?? wait) !== undefined && rules.missingDestination === undefined;
}

function hasDestination(
  { log, webhook, nats }: ReceiverSettings,
  { access, logsTraps, routes }: Rules,
): boolean {
  const hasLog = logsTraps && log.targets.some((target) => takesTraps(target, log));
  const isRecorded = access.allows('log') && (hasLog || webhook !== undefined || nats !== undefined);
  return isRecorded || routes.some(({ target }) => access.allows(target.kind));
}

function refuse(problem: string): never {
  throw new SnmpError('INVALID_ARGUMENT', problem);
}
