// New keys that a manager and an agent agree on, so that the old keys do not reveal them (RFC 2786).

import { createDiffieHellman } from 'node:crypto';
import { BerReader } from '../ber/reader.js';
import { Tag } from '../ber/tag.js';
import { messageOf, SnmpError } from '../errors.js';
import type { Oid } from '../protocol/oid.js';
import type { Varbind } from '../protocol/value.js';
import type { Session } from '../session/session.js';
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from '../usm/protocols.js';
import { cell, cellOid } from './rows.js';
import type { KeyChoice, UserRow } from './users.js';

export interface AgreedKey {
  readonly use: 'auth' | 'priv';
  /** Already localized. */
  readonly key: Uint8Array;
  /** Setting it makes the agent take the key. */
  readonly varbind: Varbind;
}

const USM_DH_PARAMETERS: Oid = [1, 3, 6, 1, 3, 101, 1, 1, 1, 0];
const USM_DH_USER_KEY_ENTRY: Oid = [1, 3, 6, 1, 3, 101, 1, 1, 2, 1];

/** Undefined if the agent lacks SNMP-USM-DH-OBJECTS-MIB, or the user. */
export async function agreeOnKeys(
  session: Session,
  { index }: UserRow,
  { protocol, auth, priv, own }: KeyChoice,
): Promise<AgreedKey[] | undefined> {
  const row = { entry: USM_DH_USER_KEY_ENTRY, index };
  const wanted: { use: AgreedKey['use']; column: number; size: number }[] = [];
  if (auth) wanted.push({ use: 'auth', column: own ? 2 : 1, size: AUTH_PROTOCOLS[protocol].keyBytes });
  if (priv) wanted.push({ use: 'priv', column: own ? 4 : 3, size: PRIV_PROTOCOLS[priv].keyBytes });
  const reply = await session.get([USM_DH_PARAMETERS, ...wanted.map(({ column }) => cellOid(row, column))]);
  const [parameters, ...publicValues] = reply.flatMap(({ value }) =>
    value.type === 'OctetString' ? [value.value] : [],
  );
  if (!parameters || publicValues.length < wanted.length) return undefined;
  return wanted.map(({ use, column, size }, at) => {
    const theirs = publicValues[at]!;
    const { ours, secret } = exchange(parameters, theirs);
    return { use, key: secret.subarray(-size), varbind: cell(row, column, Buffer.concat([theirs, ours])) };
  });
}

/** `parameters` is PKCS #3's DHParameter: a sequence of the prime and the base. */
function exchange(parameters: Uint8Array, theirs: Uint8Array): { ours: Uint8Array; secret: Uint8Array } {
  try {
    const fields = new BerReader(parameters);
    fields.enter(Tag.Sequence);
    const integer = (): Uint8Array => {
      fields.expect(Tag.Integer);
      return fields.contents();
    };
    const group = createDiffieHellman(integer(), integer());
    const ours = group.generateKeys();
    // The agent splits what is set in the middle, so both halves have one length.
    const padding = Buffer.alloc(Math.max(0, theirs.length - ours.length));
    return { ours: Buffer.concat([padding, ours]), secret: group.computeSecret(theirs) };
  } catch (cause) {
    const problem = `the agent's Diffie-Hellman values cannot be used: ${messageOf(cause)}`;
    throw new SnmpError('BAD_RESPONSE', problem, { cause });
  }
}
