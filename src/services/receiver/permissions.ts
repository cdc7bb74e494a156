// authCommunity, authUser and view, as snmptrapd.conf(5) has them.
import { isIP } from 'node:net';
import { type Config, splitWords } from '../../config/snmp-conf/config.js';
import { parseLevel } from '../../config/snmp-conf/directives.js';
import type { Complain } from '../../config/snmp-conf/file.js';
import { asBuffer, fromHex, toBytes } from '../../core/bytes.js';
import type { Oid } from '../../core/protocol/oid.js';
import { parseAddress } from '../../core/transport/address.js';
import { resolveAddress } from '../../core/transport/resolve.js';
import {
  type Access,
  type CommunityRule,
  type Family,
  type Grant,
  network,
  type UserRule,
} from '../../core/traps/access.js';
import { readEach, refuse } from './directives.js';

type ViewReader = (words: string[]) => readonly Family[] | undefined;

const TYPES = ['log', 'execute', 'net', 'read', 'write', 'notify'];

export async function configuredAccess(
  config: Config,
  parseOid: (text: string) => Oid,
  complain: Complain,
): Promise<Access> {
  const each = <Result>(
    name: string,
    read: (words: string[]) => Result | Promise<Result>,
  ): Promise<Result[]> => readEach(config.all(name), complain, (value) => read(splitWords(value)));
  const families = await each('view', (words) => readFamily(words, parseOid));
  const takeView: ViewReader = (words) => {
    const word = words.shift();
    if (word === undefined) return undefined;
    if (!/^-v$/i.test(word)) return [{ included: true, subtree: parseOid(word) }];
    const name = words.shift();
    const view = families.filter((family) => family.name === name);
    return view.length > 0 ? view : refuse(`no view line defines "${name ?? ''}"`);
  };
  return {
    open: config.flag('disableAuthorization') ?? false,
    communities: await each('authCommunity', (words) => readCommunity(words, takeView)),
    users: await each('authUser', (words) => readUser(words, takeView)),
  };
}

async function readCommunity(words: readonly string[], takeView: ViewReader): Promise<CommunityRule> {
  const [types, community, ...more] = words;
  if (community === undefined) refuse('authCommunity needs types, such as log,execute,net, and a community');
  const grant = readGrant(types!);
  const rest = beforeComment(more);
  return {
    grant,
    community: toBytes(community),
    source: await readSource(rest.shift()),
    view: takeView(rest),
  };
}

function readUser(words: readonly string[], takeView: ViewReader): UserRule {
  const [types, ...rest] = beforeComment(words);
  if (rest[0] === '-s' && !/^usm$/i.test(rest.splice(0, 2)[1] ?? ''))
    refuse('the only security model is usm');
  const name = rest.shift() ?? refuse('authUser needs types, such as log,execute,net, and a user');
  const level = parseLevel(rest.shift() ?? 'auth') ?? refuse('the level must be noauth, auth or priv');
  const view = takeView(rest);
  return {
    grant: readGrant(types!),
    userName: toBytes(name),
    level,
    view,
    context: readContext(rest.shift()),
  };
}

function readFamily(
  [name, type = '', subtree, mask]: readonly string[],
  parseOid: (text: string) => Oid,
): Family & { name: string } {
  if (!/^(in|ex)cluded$/i.test(type) || subtree === undefined)
    refuse('view needs a name, included or excluded, and an OID');
  const digits = mask?.startsWith('#') ? '' : (mask ?? '').replace(/0x|[.:]/gi, ' ');
  const octets =
    fromHex(digits.replace(/\b\w\b/g, '0$&')) ?? refuse('a mask is octets in hex, such as ff:a0');
  return { name: name!, included: /^in/i.test(type), subtree: parseOid(subtree), mask: octets };
}

function readGrant(text: string): Grant {
  const types = text.toLowerCase().split(/[,|:]/);
  if (!types.every((type) => TYPES.includes(type)))
    refuse('the types come first, and are log, execute and net, parted by commas');
  return { log: types.includes('log'), execute: types.includes('execute'), net: types.includes('net') };
}

/** `[!]HOST[/BITS|/MASK]`, or `default`. */
async function readSource(text = 'default'): Promise<CommunityRule['source']> {
  if (/^default$/i.test(text)) return undefined;
  const [, denied, host, size] =
    /^(!?)\[?([^/\]]*)\]?(?:\/(.*))?$/.exec(text) ?? refuse('that source is no host or network');
  const address = isIP(host!) ? host! : (await resolveAddress(parseAddress(host!))).address;
  const most = address.includes(':') ? 128 : 32;
  const prefix = size === undefined ? most : isIP(size) === 4 ? maskBits(size) : Number(size || Number.NaN);
  if (!(Number.isInteger(prefix) && prefix >= 0 && prefix <= most))
    refuse(`a source's mask is 0 to ${most} leading bits`);
  return { covers: network(address, prefix), denied: denied === '!' };
}

function maskBits(mask: string): number {
  const bits = mask.replace(/(\d+)\.?/g, (_, octet) => Number(octet).toString(2).padStart(8, '0'));
  return /^1*0*$/.test(bits) ? bits.lastIndexOf('1') + 1 : Number.NaN;
}

function readContext(text: string | undefined): UserRule['context'] {
  if (text === undefined) return undefined;
  if (text.endsWith('*')) return (name) => asBuffer(name).toString().startsWith(text.slice(0, -1));
  return (name) => asBuffer(name).toString() === text;
}

function beforeComment(words: readonly string[]): string[] {
  const comment = words.findIndex((word) => word.startsWith('#'));
  return words.slice(0, comment < 0 ? undefined : comment);
}
