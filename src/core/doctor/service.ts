// What an agent that answers will give: its view, the size of GETBULK, and its speed.
import { asBuffer } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import { compareOids, formatOid, type Oid } from '../protocol/oid.js';
import { isMissing, nullVarbinds, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { type Examination, INTERNET, read, send } from './examination.js';
import { FatalStep } from './findings.js';

const SYS_DESCR: Oid = [1, 3, 6, 1, 2, 1, 1, 1, 0];
/** IEEE's modules, such as LLDP-MIB, lie below it, and so before all others. */
const STANDARD: Oid = [1, 0];
const BULK_SIZES = [1, 10, 25, 50, 100];
/** What snmpbulkwalk asks for. */
const USUAL_BULK = 10;
const PINGS = 5;
const NO_ANSWER = 'no answer';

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

/** Sizes grow until one fails, and the gap is then halved until it closes: at most 11 requests. */
export async function checkBulk(exam: Examination, session: Session, first: Oid): Promise<void> {
  if (session.version === '1') return exam.warned('bulk', 'SNMPv1 has no GETBULK, so walks are slow');
  const start = compareOids(first, INTERNET) < 0 ? STANDARD : INTERNET;
  let good = { size: 0, bytes: 0, varbinds: [] as readonly Varbind[] };
  let bad: { size: number; problem: string } | undefined;
  for (let size: number | undefined = 1; size !== undefined && size > good.size; ) {
    const result = await tryBulk(session, start, size, good.varbinds);
    if (typeof result === 'string') bad = { size, problem: result };
    else good = { size, ...result };
    if (good.varbinds.length < good.size) break;
    size = bad ? Math.floor((good.size + bad.size) / 2) : BULK_SIZES.find((next) => next > good.size);
  }
  const count = good.varbinds.filter(({ value }) => !isMissing(value)).length;
  const facts = { maxRepetitions: good.size, objects: count, bytes: good.bytes };
  const reply = `${count} ${count === 1 ? 'object' : 'objects'} in ${good.bytes} bytes`;
  if (good.size === 0) {
    exam.warned('bulk', `no GETBULK works (${bad!.problem}); walk with --sequential`, facts);
  } else if (count < good.varbinds.length) {
    exam.passed('bulk', `one GETBULK holds the whole view: ${reply}`, facts);
  } else if (count < good.size) {
    exam.passed('bulk', `the agent cuts a reply to ${reply}`, { ...facts, maxRepetitions: count });
  } else if (bad) {
    const isDoubtful = exam.isLossy && bad.problem === NO_ANSWER;
    const advice = isDoubtful
      ? '; that may be the lossy link'
      : good.size < USUAL_BULK
        ? `; give bulkwalk -Cr${good.size}`
        : '';
    exam.warned(
      'bulk',
      `${good.size} repetitions work (${good.bytes} bytes), ${bad.size} do not (${bad.problem})${advice}`,
      facts,
    );
  } else {
    exam.passed('bulk', `${good.size} repetitions work (${good.bytes} bytes); no more were tried`, facts);
  }
}

/** The reply, or what is wrong with it. `known` is what a smaller request returned. */
async function tryBulk(
  session: Session,
  start: Oid,
  maxRepetitions: number,
  known: readonly Varbind[],
): Promise<{ bytes: number; varbinds: readonly Varbind[] } | string> {
  const outcome = await send(session, {
    type: 'GetBulkRequest',
    nonRepeaters: 0,
    maxRepetitions,
    varbinds: nullVarbinds([start]),
  });
  if (outcome instanceof SnmpError) return outcome.code === 'TIMEOUT' ? NO_ANSWER : outcome.message;
  const { errorStatus, varbinds } = outcome.pdu;
  if (errorStatus !== ErrorStatus.noError) return new AgentError(errorStatus, 0, undefined).message;
  if (varbinds.length === 0) return 'an empty reply';
  const skips = known.some(({ oid }, at) => varbinds[at] && compareOids(oid, varbinds[at].oid) !== 0);
  return skips ? 'objects are left out' : { bytes: outcome.size, varbinds };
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
