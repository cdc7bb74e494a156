import { SnmpError } from '../errors.js';
import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import { compareOids, type Oid } from '../protocol/oid.js';
import { isMissing, nullVarbinds, type Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { plural } from '../words.js';
import { type Examination, NO_ANSWER, send } from './examination.js';

const BULK_SIZES = [1, 10, 25, 50, 100];

/** Sizes grow until one fails, and the gap is then halved until it closes: at most 11 requests. Resolves to the largest that works. */
export async function checkBulk(exam: Examination, session: Session, start: Oid): Promise<number> {
  if (session.version === '1') {
    exam.warned('bulk', 'SNMPv1 has no GETBULK, so walks are slow');
    return 0;
  }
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
  const reply = `${count} ${plural(count, 'object')} in ${good.bytes} bytes`;
  const { flags, advice } = bulkCure(good.size);
  if (good.size === 0) {
    exam.warned('bulk', `no GETBULK works (${bad!.problem}); ${advice}`, { ...facts, flags });
  } else if (count < good.varbinds.length) {
    exam.passed('bulk', `one GETBULK holds the whole view: ${reply}`, facts);
  } else if (count < good.size) {
    exam.passed('bulk', `the agent cuts a reply to ${reply}`, { ...facts, maxRepetitions: count });
  } else if (bad) {
    const detail = `${good.size} repetitions work (${good.bytes} bytes), ${bad.size} do not (${bad.problem})`;
    if (exam.isLossy && bad.problem === NO_ANSWER)
      exam.warned('bulk', `${detail}; that may be the lossy link`, facts);
    else exam.warned('bulk', `${detail}; ${advice}`, { ...facts, flags });
  } else {
    exam.passed('bulk', `${good.size} repetitions work (${good.bytes} bytes); no more were tried`, facts);
  }
  return good.size;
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

/** What keeps walks to `size` repetitions, or with 0, to GETNEXT. */
export function bulkCure(size: number): { flags: string; advice: string } {
  const flags = `-Cr${Math.max(size, 1)}`;
  const others = `give bulkwalk and table ${flags}, and a job max_repetitions: ${Math.max(size, 1)}`;
  return size > 0
    ? { flags, advice: others }
    : { flags: '--sequential', advice: `walk with --sequential; ${others}` };
}
