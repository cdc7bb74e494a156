// Who may send notifications, and what may be done with them: snmptrapd's form of the VACM (RFC 3415).
//
//   community and sender ─┐
//                         ├─ security name ─ group ─ access entry ─ a view for each use ─ trap OID
//   SNMPv3 user ──────────┘
//
// Each step takes one row and never falls back on another, so a narrow row shuts out a wider one after it.
// Which row that is, where several fit, is what snmptrapd 5.9 was seen to take.
import { asBuffer, sameBytes } from '../../bytes.js';
import { isAtLeast, type SecurityLevel, type Version } from '../../protocol/message.js';
import { passesFilter, type SourceFilter } from '../../transport/source-filter.js';
import type { User } from '../../usm/user.js';
import type { Notification } from '../notification.js';
import type { RefusalReason } from '../refusals.js';
import { isAmong, type Senders } from './senders.js';
import { isInView, type ViewFamily } from './views.js';

/** What a notification may be used for: the logs, a handler, a forward. */
export const USES = ['log', 'execute', 'net'] as const;
export type Use = (typeof USES)[number];
export type Grant = Readonly<Record<Use, boolean>>;
export const EVERYTHING: Grant = { log: true, execute: true, net: true };

/** The view that holds every OID, unless lines are added to it. */
export const WHOLE_VIEW = '_all_';
const EMPTY_VIEW = '_none_';

/** Kerberos and TLS are never a message's model here, but a file may have rules for them. */
export type SecurityModel = 'any' | 'v1' | 'v2c' | 'usm' | 'ksm' | 'tsm';

export interface CommunityRow {
  readonly community: Uint8Array;
  readonly senders: Senders;
  /** These senders are refused. */
  readonly denied: boolean;
  readonly securityName: string;
  readonly context: string;
}

/** Whom an access entry is for. */
export interface AccessScope {
  readonly group: string;
  readonly model: SecurityModel;
  /** The least. */
  readonly level: SecurityLevel;
  readonly context: string;
  /** Whether `context` need only open a notification's context. */
  readonly isPrefix: boolean;
}

export interface AccessEntry extends AccessScope {
  /** By name. A use that has none is not allowed. */
  readonly views: Partial<Record<Use, string>>;
}

/** One sender, as the access entries see it. */
type Principal = Omit<AccessScope, 'isPrefix'>;

const MODELS: readonly SecurityModel[] = ['any', 'v1', 'v2c', 'usm', 'ksm', 'tsm'];
const MODEL_OF: Readonly<Record<Version, SecurityModel>> = { '1': 'v1', '2c': 'v2c', '3': 'usm' };

export class AccessRules {
  /** Lets in any community and any known user, whatever the tables say. */
  open = false;
  sourceFilter: SourceFilter | undefined;
  disabledVersions: readonly Version[] = [];
  readonly #communities: CommunityRow[] = [];
  /** By security name. */
  readonly #memberships = new Map<string, { model: SecurityModel; group: string }[]>();
  /** By group, in the order of vacmAccessTable. */
  readonly #entries = new Map<string, AccessEntry[]>();
  readonly #views = new Map<string, ViewFamily[]>();
  readonly #suspended: { name: string; engineId: Uint8Array }[] = [];

  constructor() {
    for (const root of [0, 1, 2]) {
      this.addView(WHOLE_VIEW, { included: true, subtree: [root] });
      this.addView(EMPTY_VIEW, { included: false, subtree: [root] });
    }
  }

  get isEmpty(): boolean {
    return !this.open && this.#entries.size === 0;
  }

  /** Whether some rule allows this use. */
  allows(use: Use): boolean {
    return this.open || [...this.#entries.values()].flat().some(({ views }) => use in views);
  }

  hasView(name: string): boolean {
    return this.#views.has(name);
  }

  addCommunity(row: CommunityRow): void {
    this.#communities.push(row);
  }

  addMember(group: string, model: SecurityModel, securityName: string): void {
    append(this.#memberships, securityName, { model, group });
  }

  addView(name: string, family: ViewFamily): void {
    append(this.#views, name, family);
  }

  /** A new entry, which allows nothing yet. */
  addEntry(scope: AccessScope): AccessEntry {
    const entry = { ...scope, views: {} };
    append(this.#entries, scope.group, entry).sort(inTableOrder);
    return entry;
  }

  /**
   * Gives a use its view. Where an entry already applies to the scope, even a wider one, that entry is
   * changed and none is added. Returns the entry.
   */
  allow(scope: AccessScope, use: Use | undefined, view: string): AccessEntry {
    const entry = this.#entryFor(scope) ?? this.addEntry(scope);
    if (use) entry.views[use] = view;
    return Object.assign(entry, { isPrefix: scope.isPrefix });
  }

  /** Refuses one engine's user, for whom a user of that name for any engine would otherwise stand in. */
  suspend(name: string, engineId: Uint8Array): void {
    this.#suspended.push({ name, engineId });
  }

  /** The checks that come before authentication, and that hold even where the rules are open. */
  screen(address: string, version: Version): RefusalReason | undefined {
    if (this.sourceFilter && !passesFilter(address, this.sourceFilter)) return 'filteredSource';
    return this.disabledVersions.includes(version) ? 'disabledVersion' : undefined;
  }

  /** `user` is the one that an SNMPv3 message has been checked against. */
  authorize(notification: Notification, user: User | undefined): Grant | RefusalReason {
    const { v3, trapOid } = notification;
    if (v3 && this.#suspended.some((one) => one.name === user?.name && sameBytes(one.engineId, v3.engineId)))
      return 'unknownUser';
    // Even then, a user that has a key must use it: anyone can write a name.
    if (this.open) return user?.auth && v3?.level === 'noAuthNoPriv' ? 'securityLevel' : EVERYTHING;

    const principal = this.#identify(notification);
    if (typeof principal === 'string') return principal;
    const entry = this.#entryFor(principal);
    if (!entry)
      return v3 && this.#entryFor({ ...principal, level: 'authPriv' }) ? 'securityLevel' : 'notAuthorized';

    const sees = (name: string | undefined): boolean =>
      name !== undefined && isInView(this.#views.get(name) ?? [], trapOid);
    const grant = {
      log: sees(entry.views.log),
      execute: sees(entry.views.execute),
      net: sees(entry.views.net),
    };
    return grant.log || grant.execute || grant.net ? grant : 'notAuthorized';
  }

  #identify(notification: Notification): Principal | RefusalReason {
    const { version, v3 } = notification;
    const sender = v3
      ? { securityName: asBuffer(v3.userName).toString(), context: asBuffer(v3.contextName).toString() }
      : this.#communityRow(notification);
    if (typeof sender === 'string') return sender;
    const model = MODEL_OF[version];
    const membership = this.#memberships.get(sender.securityName)?.find((each) => fits(each.model, model));
    if (!membership) return 'notAuthorized';
    return { group: membership.group, model, level: v3?.level ?? 'noAuthNoPriv', context: sender.context };
  }

  #communityRow({ community, source }: Notification): CommunityRow | RefusalReason {
    let isKnown = false;
    for (const row of this.#communities) {
      if (!sameBytes(row.community, community!)) continue;
      if (isAmong(source, row.senders)) return row.denied ? 'notAuthorized' : row;
      isKnown = true;
    }
    return isKnown ? 'notAuthorized' : 'unknownCommunity';
  }

  #entryFor({ group, model, level, context }: Principal): AccessEntry | undefined {
    let best: AccessEntry | undefined;
    for (const entry of this.#entries.get(group) ?? []) {
      const hasContext = entry.isPrefix ? context.startsWith(entry.context) : context === entry.context;
      const applies = hasContext && fits(entry.model, model) && isAtLeast(level, entry.level);
      if (applies && (!best || isNarrower(entry, best))) best = entry;
    }
    return best;
  }
}

function fits(ruled: SecurityModel, model: SecurityModel): boolean {
  return ruled === 'any' || ruled === model;
}

/** RFC 3415 §4 weighs these one after another. For snmptrapd any one of them is enough. */
function isNarrower(entry: AccessEntry, than: AccessEntry): boolean {
  return (
    (than.model === 'any' && entry.model !== 'any') ||
    (than.isPrefix && (!entry.isPrefix || entry.context.length > than.context.length)) ||
    !isAtLeast(than.level, entry.level)
  );
}

/** Only the length of a context tells apart two that one notification matches. */
function inTableOrder(a: AccessEntry, b: AccessEntry): number {
  return (
    a.context.length - b.context.length ||
    MODELS.indexOf(a.model) - MODELS.indexOf(b.model) ||
    Number(isAtLeast(a.level, b.level)) - Number(isAtLeast(b.level, a.level))
  );
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): Item[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(item);
  return list;
}
