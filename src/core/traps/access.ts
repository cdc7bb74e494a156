// Who may send notifications, and what may be done with them.
import { BlockList } from 'node:net';
import { sameBytes } from '../bytes.js';
import { isAtLeast, type SecurityLevel } from '../protocol/message.js';
import type { Oid } from '../protocol/oid.js';
import type { User } from '../usm/user.js';
import type { Notification } from './notification.js';
import type { RefusalReason } from './refusals.js';

export interface Grant {
  readonly log: boolean;
  readonly execute: boolean;
  readonly net: boolean;
}

export const EVERYTHING: Grant = { log: true, execute: true, net: true };

/** One line of a view (RFC 3415 §2.4.2). Where the mask has a 0 bit, any sub-identifier matches. */
export interface Family {
  readonly included: boolean;
  readonly subtree: Oid;
  readonly mask?: Uint8Array | undefined;
}

interface Rule {
  readonly grant: Grant;
  /** The trap OIDs that it covers. All unless given. */
  readonly view?: readonly Family[] | undefined;
}

export interface CommunityRule extends Rule {
  readonly community: Uint8Array;
  /** Any sender unless given. With `denied`, these senders are refused. */
  readonly source?: { readonly covers: (address: string) => boolean; readonly denied: boolean } | undefined;
}

export interface UserRule extends Rule {
  readonly userName: Uint8Array;
  readonly level: SecurityLevel;
  readonly context?: ((name: Uint8Array) => boolean) | undefined;
}

export interface Access {
  /** Lets in any community, and any known user. */
  readonly open: boolean;
  readonly communities: readonly CommunityRule[];
  readonly users: readonly UserRule[];
}

/** The first rule for a community and its sender decides, and for a user the strictest that its level meets. */
export function authorize(access: Access, notification: Notification, user?: User): Grant | RefusalReason {
  const { v3, trapOid } = notification;
  // Even then, a user that has a key must use it: anyone can write a name.
  if (access.open) return user?.auth && v3?.level === 'noAuthNoPriv' ? 'securityLevel' : EVERYTHING;
  const rule = v3 ? userRule(access.users, v3) : communityRule(access.communities, notification);
  if (typeof rule === 'string') return rule;
  return !rule.view || (trapOid && isInView(rule.view, trapOid)) ? rule.grant : 'notAuthorized';
}

/** Tests addresses against a network. One of the other IP version is outside it. */
export function network(address: string, prefix: number): (address: string) => boolean {
  const six = address.includes(':');
  const family = six ? 'ipv6' : 'ipv4';
  const list = new BlockList();
  list.addSubnet(address, prefix, family);
  // A check takes microseconds, and a storm comes from one sender.
  let last = { sender: '', covered: false };
  return (sender) => {
    if (sender !== last.sender) {
      last = { sender, covered: sender.includes(':') === six && list.check(sender.split('%')[0]!, family) };
    }
    return last.covered;
  };
}

function communityRule(
  rules: readonly CommunityRule[],
  { community, source }: Notification,
): Rule | RefusalReason {
  let known = false;
  for (const rule of rules) {
    if (!sameBytes(rule.community, community!)) continue;
    known = true;
    if (!rule.source) return rule;
    if (rule.source.covers(source.address)) return rule.source.denied ? 'notAuthorized' : rule;
  }
  return known ? 'notAuthorized' : 'unknownCommunity';
}

function userRule(rules: readonly UserRule[], v3: NonNullable<Notification['v3']>): Rule | RefusalReason {
  let best: UserRule | RefusalReason = 'notAuthorized';
  for (const rule of rules) {
    if (!sameBytes(rule.userName, v3.userName) || rule.context?.(v3.contextName) === false) continue;
    if (!isAtLeast(v3.level, rule.level)) best = typeof best === 'string' ? 'securityLevel' : best;
    else if (typeof best === 'string' || !isAtLeast(best.level, rule.level)) best = rule;
  }
  return best;
}

/** The longest family that matches decides. */
function isInView(view: readonly Family[], oid: Oid): boolean {
  let best: Family | undefined;
  for (const family of view) {
    const { subtree, mask } = family;
    const isWild = (at: number): boolean => ((mask?.[at >> 3] ?? 0xff) & (0x80 >> (at & 7))) === 0;
    const matches = oid.length >= subtree.length && subtree.every((arc, at) => arc === oid[at] || isWild(at));
    if (matches && subtree.length >= (best?.subtree.length ?? 0)) best = family;
  }
  return best?.included ?? false;
}
