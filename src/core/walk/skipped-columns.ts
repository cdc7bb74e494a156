// Some agents, asked for what follows a column's bare OID, answer with the next column. The column then looks empty.
import { hasPrefix, type Oid } from '../protocol/oid.js';
import { isMissing, nullVarbinds, type Varbind } from '../protocol/value.js';
import type { RequestOptions } from '../session/options.js';
import type { Session } from '../session/session.js';

const IF_ENTRY: Oid = [1, 3, 6, 1, 2, 1, 2, 2, 1];
const IF_DESCR: Oid = [...IF_ENTRY, 2];

/** Tried on ifDescr, which nearly every agent has. It takes one request unless that is passed over. */
export async function skipsColumns(session: Session, options: RequestOptions): Promise<boolean> {
  const ask = async (type: 'GetRequest' | 'GetNextRequest', oid: Oid): Promise<Varbind | undefined> => {
    const request = { type, errorStatus: 0, errorIndex: 0, varbinds: nullVarbinds([oid]) };
    const { errorStatus, varbinds } = (await session.request(request, options)).pdu;
    return errorStatus ? undefined : varbinds.find(({ value }) => !isMissing(value));
  };
  const next = await ask('GetNextRequest', IF_DESCR);
  if (!next || !hasPrefix(next.oid, IF_ENTRY) || hasPrefix(next.oid, IF_DESCR)) return false;
  return (await ask('GetRequest', [...IF_DESCR, ...next.oid.slice(IF_DESCR.length)])) !== undefined;
}
