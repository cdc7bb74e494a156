// The varbinds that change an agent's usmUserTable (RFC 3414 §5).

import type { Oid } from '../protocol/oid.js';
import type { Varbind } from '../protocol/value.js';
import { encodeKeyChange } from '../usm/key-change.js';
import { localizeUser } from '../usm/keys.js';
import type { AuthProtocol, PrivProtocol } from '../usm/protocols.js';
import type { Secret } from '../usm/user.js';
import { cell, cellOid, indexPart, type RowAddress } from './rows.js';

export interface UserRow extends RowAddress {
  readonly engineId: Uint8Array;
}

/** Which keys of a user to change. */
export interface KeyChoice {
  /** The user's authentication, whose hash makes and changes both keys. */
  readonly protocol: AuthProtocol;
  readonly auth: boolean;
  /** Undefined leaves the privacy key alone. */
  readonly priv: PrivProtocol | undefined;
  /** Uses the columns through which users change their own keys. An agent may let them write only those. */
  readonly own: boolean;
}

const USM_USER_ENTRY: Oid = [1, 3, 6, 1, 6, 3, 15, 1, 2, 2, 1];
/** Each key's own column comes next after it. */
const Column = { securityName: 3, cloneFrom: 4, authKey: 6, privKey: 9, public: 11, status: 13 } as const;

export function userRow(engineId: Uint8Array, name: string): UserRow {
  return { entry: USM_USER_ENTRY, index: [...indexPart(engineId), ...indexPart(name)], engineId };
}

/** A user can be cloned once, which gives it the protocols and the keys of `template`. */
export function setUserStatus(user: UserRow, status: number, template?: string): Varbind[] {
  const varbinds = [cell(user, Column.status, status)];
  if (template === undefined) return varbinds;
  const pointer = cellOid(userRow(user.engineId, template), Column.securityName);
  return [...varbinds, cell(user, Column.cloneFrom, pointer)];
}

export function setUserPublic(user: UserRow, text: string): Varbind {
  return cell(user, Column.public, text);
}

export function changeKeys(user: UserRow, choice: KeyChoice, from: Secret, to: Secret): Varbind[] {
  const { protocol, priv, own } = choice;
  const [before, after] = [from, to].map((secret) =>
    localizeUser(
      { name: '', auth: { protocol, ...secret }, priv: priv && { protocol: priv, ...secret } },
      user.engineId,
    ),
  );
  const change = (use: 'auth' | 'priv'): Varbind =>
    cell(
      user,
      Column[`${use}Key`] + Number(own),
      encodeKeyChange(protocol, before![use]!.key, after![use]!.key),
    );
  return [...(choice.auth ? [change('auth')] : []), ...(priv ? [change('priv')] : [])];
}
