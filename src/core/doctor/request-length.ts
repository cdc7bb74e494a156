import { SnmpError } from '../errors.js';
import { ErrorStatus } from '../protocol/error-status.js';
import type { Oid } from '../protocol/oid.js';
import { nullVarbinds } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { type Examination, NO_ANSWER, send } from './examination.js';

/** With sysUpTime.0 for each, about as many as fill one datagram. */
const MAX_OIDS = 96;
/** The bytes that a cell of a table may take in a request, beside those of the OID that is tried. */
const LONGER_BY = 1.5;
/** What `poll` asks for at a time. An agent that says tooBig above it needs no flag. */
const USUAL_OIDS = 60;
const TOO_BIG = 'tooBig';

/** Finds the longest GET of `oid`, over and over, that is answered whole: at most 8 requests. */
export async function checkRequestLength(exam: Examination, session: Session, oid: Oid): Promise<void> {
  let good = { count: 1, bytes: 0 };
  let bad: { count: number; problem: string } | undefined;
  for (let count = MAX_OIDS; count > good.count; count = (good.count + (bad?.count ?? 0)) >> 1) {
    const problem = await tryLength(session, oid, count);
    if (problem) bad = { count, problem };
    else good = { count, bytes: exam.lastSentBytes };
  }
  const facts = { maxOids: good.count, bytes: good.bytes || undefined };
  const works =
    good.count > 1 ? `a GET of ${good.count} OIDs (${good.bytes} bytes) works` : 'a GET of one OID works';
  if (!bad) return exam.passed('request', `${works}; no longer one was tried`, facts);
  const detail = `${works}, one of ${bad.count} does not (${bad.problem})`;
  if (bad.problem === TOO_BIG && good.count >= USUAL_OIDS) return exam.passed('request', detail, facts);
  if (exam.isLossy && bad.problem === NO_ANSWER)
    return exam.warned('request', `${detail}; that may be the lossy link`, facts);
  const safe = Math.max(Math.floor(good.count / LONGER_BY), 1);
  const flags = `--max-oids ${safe}`;
  exam.warned('request', `${detail}; give get and getnext ${flags}, and a job max_request_size: ${safe}`, {
    ...facts,
    flags,
  });
}

/** What is wrong with the answer, if anything. An object that the agent lacks is not. */
async function tryLength(session: Session, oid: Oid, count: number): Promise<string | undefined> {
  const varbinds = nullVarbinds(Array.from({ length: count }, () => oid));
  const outcome = await send(session, { type: 'GetRequest', errorStatus: 0, errorIndex: 0, varbinds });
  if (outcome instanceof SnmpError) {
    return outcome.code === 'TIMEOUT'
      ? NO_ANSWER
      : outcome.code === 'LIMIT_EXCEEDED'
        ? TOO_BIG
        : outcome.message;
  }
  const { errorStatus, varbinds: values } = outcome.pdu;
  if (errorStatus === ErrorStatus.tooBig) return TOO_BIG;
  if (errorStatus === ErrorStatus.noSuchName) return undefined;
  if (errorStatus !== ErrorStatus.noError) return 'an error';
  return values.length === count ? undefined : 'values are left out';
}
