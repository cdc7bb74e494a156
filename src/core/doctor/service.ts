// What an agent that answers will give: its view, and its speed.
import { asBuffer } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import { compareOids, formatOid, type Oid } from '../protocol/oid.js';
import { isMissing, type Varbind } from '../protocol/value.js';
import { SYS_DESCR } from '../protocol/well-known.js';
import type { Session } from '../session/session.js';
import { type Examination, INTERNET, read, send } from './examination.js';
import { FatalStep } from './findings.js';

/** IEEE's modules, such as LLDP-MIB, lie below it, and so before all others. */
export const STANDARD: Oid = [1, 0];
const PINGS = 5;

/** Resolves to an object that can be read. */
export async function checkView(exam: Examination, session: Session): Promise<Oid> {
  const { oid, value } =
    (await readOne(session, 'GetRequest', SYS_DESCR)) ??
    (await readOne(session, 'GetNextRequest', INTERNET)) ??
    (await readOne(session, 'GetNextRequest', STANDARD)) ??
    emptyView();
  if (compareOids(oid, SYS_DESCR) !== 0) {
    exam.warned('view', `sysDescr.0 is not in it; it starts at ${formatOid(oid)}`, { oid: formatOid(oid) });
  } else {
    const sysDescr = value.type === 'OctetString' ? asBuffer(value.value).toString() : '';
    exam.passed('view', `sysDescr.0 is "${sysDescr.trim().split(/[\r\n]/, 1)[0]}"`, {
      oid: formatOid(oid),
      sysDescr,
    });
  }
  return oid;
}

function emptyView(): never {
  const advice =
    'The credentials are right, but their view holds nothing. On the agent, check that the view exists and includes a subtree.';
  throw new FatalStep('view', 'EMPTY_VIEW', 'no object can be read', advice);
}

async function readOne(
  session: Session,
  type: 'GetRequest' | 'GetNextRequest',
  oid: Oid,
): Promise<Varbind | undefined> {
  const outcome = await send(session, read(type, oid));
  if (outcome instanceof SnmpError) throw refused(outcome);
  const {
    errorStatus,
    errorIndex,
    varbinds: [varbind],
  } = outcome.pdu;
  if (errorStatus === ErrorStatus.noError) {
    if (varbind) return isMissing(varbind.value) ? undefined : varbind;
    throw new FatalStep(
      'view',
      'BAD_REPLY',
      'the reply holds no varbinds',
      'The agent is faulty. Restart or update it.',
    );
  }
  if (errorStatus === ErrorStatus.noSuchName || type === 'GetRequest') return undefined;
  throw refused(new AgentError(errorStatus, errorIndex, oid));
}

function refused({ message, hint }: SnmpError): FatalStep {
  return new FatalStep(
    'view',
    'REFUSED',
    message,
    hint ??
      'The agent answered before. It may be overloaded, or the link may lose packets: try a larger -t or -r.',
  );
}

/** Resolves to the time-out that the agent needs, if the user's is too short. `session` is patient, and never retries. */
export async function checkTime(exam: Examination, session: Session, oid: Oid): Promise<number | undefined> {
  const times: number[] = [];
  for (let ping = 0; ping < PINGS; ping++) {
    const outcome = await send(session, read('GetRequest', oid));
    if (!(outcome instanceof SnmpError)) times.push(Number(outcome.roundTrip.toFixed(1)));
  }
  times.sort((a, b) => a - b);
  const [min, median, max] = [times[0], times[times.length >> 1], times.at(-1)];
  if (median === undefined || max === undefined)
    throw refused(new SnmpError('TIMEOUT', `no answer to ${PINGS} GETs of ${formatOid(oid)}`));
  const lost = PINGS - times.length;
  exam.isLossy = lost > 0;
  exam.slowestReply = max;
  const facts = { minMs: min, medianMs: median, maxMs: max, sent: PINGS, lost };
  const detail = `round trip ${median} ms (${min} to ${max})${lost ? `; ${lost} of ${PINGS} requests were lost` : ''}`;
  if (median > exam.usualTimeout) {
    exam.corrected('time', 'SLOW', `${detail}, which is past the time-out of ${exam.usualTimeout} ms`, facts);
    return Math.ceil(max / 500) * 1000;
  }
  if (lost > 0) exam.warned('time', detail, facts);
  else exam.passed('time', detail, facts);
  return undefined;
}
