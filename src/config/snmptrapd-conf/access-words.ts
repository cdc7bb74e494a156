// The words of an access directive. Each is read as strictly as snmptrapd reads it, letter case included.
import { toBytes } from '../../core/bytes.js';
import type { SecurityLevel } from '../../core/protocol/message.js';
import type { Oid } from '../../core/protocol/oid.js';
import { type AccessScope, type SecurityModel, USES, type Use } from '../../core/traps/access/rules.js';
import { type OidParser, refuse } from './lines.js';

/** These mean nothing to a receiver, but a line that has one still takes its place among the rules. */
const AGENT_TYPES = ['read', 'write', 'notify'];
const LEVELS: readonly (readonly [RegExp, SecurityLevel])[] = [
  [/^noauth(nopriv)?$/i, 'noAuthNoPriv'],
  [/^auth(nopriv)?$/i, 'authNoPriv'],
  [/^(auth)?priv$/i, 'authPriv'],
];
/** RFC 3415 §4, and the longest community that snmptrapd takes. */
const MAX_NAME = 32;
const MAX_COMMUNITY = 255;

/** An agent's type gives undefined. */
export function readType(word: string): Use | undefined {
  const use = USES.find((known) => known === word);
  if (!use && !AGENT_TYPES.includes(word)) refuse('a type is log, execute or net, in lower case');
  return use;
}

export function readTypes(word: string): (Use | undefined)[] {
  return (word.match(/[^,|:]+/g) ?? ['']).map(readType);
}

export function readLevel(word = 'auth'): SecurityLevel {
  return (
    LEVELS.find(([pattern]) => pattern.test(word))?.[1] ?? refuse('the level must be noauth, auth or priv')
  );
}

export function readModel(word: string): SecurityModel {
  if (/^(any|v1|v2c)$/i.test(word) || /^(usm|ksm|tsm)$/.test(word))
    return word.toLowerCase() as SecurityModel;
  refuse('the security model must be v1, v2c, usm or any');
}

/** What follows -v, before a community. */
export function readVersion(word: string | undefined): SecurityModel {
  if (word === undefined) return 'any';
  if (!/^v?(1|2c)$/i.test(word)) refuse("a community's version is 1 or 2c");
  return word.endsWith('1') ? 'v1' : 'v2c';
}

/** Of a group, a view, a context or a user. */
export function readName(word: string): string {
  if (toBytes(word).length > MAX_NAME) refuse(`a name is at most ${MAX_NAME} bytes long`);
  return word;
}

export function readCommunity(word: string): Uint8Array {
  if (word === 'COMMUNITY') refuse('COMMUNITY stands for a community in examples, and cannot be one');
  const bytes = toBytes(word);
  if (bytes.length === 0 || bytes.length > MAX_COMMUNITY)
    refuse(`a community is 1 to ${MAX_COMMUNITY} bytes long`);
  return bytes;
}

/** `NAME`, or `PREFIX*`. */
export function readContext(word: string): Pick<AccessScope, 'context' | 'isPrefix'> {
  return { context: readName(word.replace(/\*$/, '')), isPrefix: word.endsWith('*') };
}

/** snmptrapd takes the 0 of old files for `exact`. */
export function readIsPrefix(word: string): boolean {
  if (!/^(exact|prefix|0)$/.test(word)) refuse('a context matches as exact or as prefix');
  return word === 'prefix';
}

export function readSubtree(word: string, parseOid: OidParser): Oid {
  if (word === '-v') refuse("a view's name follows -V, with a capital");
  try {
    return parseOid(word);
  } catch {
    refuse('the OID is neither numbers nor a name from the loaded MIBs');
  }
}

/** The rest of a view's line, in which snmptrapd allows no comment. */
export function readViewMask(words: readonly string[]): Uint8Array {
  const octets = words.flatMap((word) => word.split(/[.:]/)).filter(Boolean);
  if (!octets.every((octet) => /^(0x)?[\da-f]{1,2}$/i.test(octet)))
    refuse("only a mask may follow a view's OID, as octets in hex such as ff:a0, and no comment");
  return Uint8Array.from(octets, (octet) => Number.parseInt(octet, 16));
}
