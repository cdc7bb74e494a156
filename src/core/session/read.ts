import { SnmpError } from '../errors.js';
import { AgentError } from '../protocol/error-status.js';
import { type Oid, type OidLike, toOid } from '../protocol/oid.js';
import {
  END_OF_MIB_VIEW,
  NO_SUCH_OBJECT,
  nullVarbinds,
  type Value,
  type Varbind,
} from '../protocol/value.js';
import type { Request } from './envelope.js';
import type { RequestOptions } from './options.js';

export type ReadType = 'GetRequest' | 'GetNextRequest';

/** What a read needs of a session. */
interface Requester {
  ask(request: Request, options: RequestOptions): Promise<readonly Varbind[]>;
}

export interface ReadOptions extends RequestOptions {
  /** Whether OIDs that do not fit one request go in several. */
  readonly split: boolean;
  /** The most OIDs in one request, for an agent that drops longer ones. */
  readonly maxOids?: number | undefined;
  /**
   * Called when the agent refuses one OID, which is then left out and the rest asked for again.
   * It may return a value to stand in the OID's place, or throw to end the read.
   */
  readonly refused: (error: AgentError) => Value | Promise<undefined>;
}

/** As many as net-snmp puts in one request. */
export const MAX_OIDS_AT_ONCE = 128;
/** Of a longer list, about as many as keep a request and its reply within one datagram. */
const OIDS_IN_A_PART = 50;

export async function readAll(
  session: Requester,
  type: ReadType,
  oids: readonly OidLike[],
  options: RequestOptions,
): Promise<Varbind[]> {
  if (!Array.isArray(oids)) throw new SnmpError('INVALID_ARGUMENT', 'a session takes an array of OIDs');
  const refused = (error: AgentError): Value => {
    if (error.status !== 'noSuchName') throw error;
    return type === 'GetRequest' ? NO_SUCH_OBJECT : END_OF_MIB_VIEW; // RFC 3584 §4.2.2.2, in reverse
  };
  const all: Varbind[] = [];
  for await (const part of read(session, type, oids.map(toOid), { ...options, split: true, refused })) {
    all.push(...part);
  }
  return all;
}

/** GET or GETNEXT for a list of OIDs. Results come in the order of the list, a request's worth at a time. */
export async function* read(
  session: Requester,
  type: ReadType,
  oids: readonly Oid[],
  options: ReadOptions,
): AsyncGenerator<readonly Varbind[]> {
  let size = options.split && oids.length > MAX_OIDS_AT_ONCE ? OIDS_IN_A_PART : oids.length;
  size = Math.min(size, options.maxOids ?? size);
  for (let done = 0; done < oids.length; ) {
    const part = oids.slice(done, done + size);
    const varbinds = await readPart(session, type, part, options);
    if (varbinds) {
      done += part.length;
      yield varbinds;
    } else {
      size = Math.ceil(part.length / 2);
    }
  }
}

/** Undefined if the part is too big, and should be halved. */
async function readPart(
  session: Requester,
  type: ReadType,
  oids: readonly Oid[],
  options: ReadOptions,
): Promise<readonly Varbind[] | undefined> {
  const divisible = options.split && oids.length > 1;
  let varbinds: readonly Varbind[];
  try {
    varbinds = await session.ask(
      { type, errorStatus: 0, errorIndex: 0, varbinds: nullVarbinds(oids) },
      options,
    );
  } catch (error) {
    if (divisible && isTooBig(error)) return undefined;
    if (!(error instanceof AgentError) || !oids[error.errorIndex - 1]) throw error;
    return readWithout(error, session, type, oids, options);
  }
  if (!options.split || varbinds.length === oids.length) return varbinds;
  // Some agents cut a reply short where they should say tooBig.
  if (divisible && varbinds.length < oids.length) return undefined;
  throw new SnmpError('BAD_RESPONSE', `the agent returned ${varbinds.length} values for ${oids.length} OIDs`);
}

async function readWithout(
  error: AgentError,
  session: Requester,
  type: ReadType,
  oids: readonly Oid[],
  options: ReadOptions,
): Promise<readonly Varbind[]> {
  const at = error.errorIndex - 1;
  const value = await options.refused(error);
  const rest: Varbind[] = [];
  for await (const part of read(session, type, oids.toSpliced(at, 1), options)) rest.push(...part);
  return value ? rest.toSpliced(at, 0, { oid: oids[at]!, value }) : rest;
}

function isTooBig(error: unknown): boolean {
  if (error instanceof AgentError) return error.status === 'tooBig';
  return error instanceof SnmpError && error.code === 'LIMIT_EXCEEDED';
}
