// Which of many subtrees an agent has. The answer to a GETNEXT settles every subtree between the one that was
// asked for and the object that came, and an agent lacks most of a large library. So a few requests do.
import type { AgentError } from '../protocol/error-status.js';
import { compareOids, hasPrefix, type Oid } from '../protocol/oid.js';
import { END_OF_MIB_VIEW, NULL, type Value, type Varbind } from '../protocol/value.js';
import { read } from '../session/read.js';
import type { Session } from '../session/session.js';

/** So many keep a request within the 484 bytes that every agent must take (RFC 3417 §3.2). */
const OIDS_A_REQUEST = 16;

/** Those of `roots` below which the agent has an object, in OID order. None lies within another. */
export async function presentSubtrees(session: Session, roots: readonly Oid[]): Promise<Oid[]> {
  const present: Oid[] = [];
  let open = roots.toSorted(compareOids);
  while (open.length > 0) {
    const step = Math.ceil(open.length / OIDS_A_REQUEST);
    const asked = open.filter((_, at) => at % step === 0);
    const answers = await nextOf(session, asked);
    open = open.filter((root, at) => {
      const answer = answers[Math.floor(at / step)]!;
      if (answer.value.type === END_OF_MIB_VIEW.type) return false;
      const isAsked = at % step === 0;
      const isPassed = compareOids(answer.oid, root) > 0;
      // Where the agent fails or goes backwards, the walk that follows will say so.
      if (isPassed ? hasPrefix(answer.oid, root) : isAsked) present.push(root);
      return !isPassed && !isAsked;
    });
  }
  return present.sort(compareOids);
}

/** An OID that the agent fails on comes back as it is. */
async function nextOf(session: Session, oids: readonly Oid[]): Promise<Varbind[]> {
  const refused = ({ status }: AgentError): Value => (status === 'noSuchName' ? END_OF_MIB_VIEW : NULL);
  const answers: Varbind[] = [];
  for await (const part of read(session, 'GetNextRequest', oids, { split: true, refused }))
    answers.push(...part);
  return answers;
}
