// The SOURCE of a community: `default`, `[!]HOST[/BITS|/MASK]`, or for com2secunix a socket's path.
import { isIP } from 'node:net';
import { type Network, prefixMask } from '../../core/cidr.js';
import { systemCode } from '../../core/errors.js';
import { ADDRESS_BITS, type IpFamily, ipNumber } from '../../core/ip.js';
import type { Lookup } from '../../core/transport/resolve.js';
import { everySender, type SenderFamily, type Senders } from '../../core/traps/access/senders.js';
import { refuse } from './lines.js';

export interface Source {
  /** One for each family that it has. */
  readonly covered: readonly Senders[];
  readonly denied: boolean;
}

/** `wanted` are the families that the directive is for. A name stands for its first address of each. */
export async function readSource(
  text: string,
  wanted: readonly SenderFamily[],
  lookup: Lookup,
): Promise<Source> {
  if (text === 'default') return { covered: wanted.map(everySender), denied: false };
  const families = wanted.filter((family) => family !== 'unix');
  if (families.length === 0) return { covered: [{ family: 'unix', path: text }], denied: false };
  const [, negation, written = '', size = ''] = /^(!?)([^/]*)(?:\/(.*))?$/s.exec(text)!;
  const host = written.replace(/^::ffff:(?=\d+\.)/i, '');
  if (!isIP(host) && (!/^\w[\w.-]*$/.test(host) || /^default$/i.test(host)))
    refuse('a source is the word default, or a host or a network, without brackets');

  const denied = negation === '!';
  const addresses = await addressesOf(host, families, (name, family) =>
    lookup(name, family).catch((error: Error) => noAddress(error, denied)),
  );
  if (addresses.length === 0)
    refuse(`the source has no ${families.map((n) => `IPv${n}`).join(' or ')} address`);
  return { covered: addresses.map((address) => readNetwork(address, size)), denied };
}

async function addressesOf(
  host: string,
  families: readonly IpFamily[],
  find: (host: string, family: IpFamily) => Promise<string | undefined>,
): Promise<string[]> {
  if (isIP(host)) return families.includes(isIP(host) as IpFamily) ? [host] : [];
  const found = await Promise.all(families.map((family) => find(host, family)));
  return found.filter((address) => address !== undefined);
}

/** With only one of its addresses known, a refused host could come in by the other. */
function noAddress({ cause }: Error, denied: boolean): undefined {
  if (denied && ['EAI_AGAIN', 'ETIMEOUT'].includes(systemCode(cause) ?? ''))
    refuse('the name server did not answer for the source');
  return undefined;
}

function readNetwork(address: string, size: string): Network {
  const family = isIP(address) as IpFamily;
  const [base, mask] = [ipNumber(address), readMask(size, family)];
  if ((base & mask) !== base) refuse("the source's address has bits set beyond its mask");
  return { family, base, mask };
}

/** The bits of a mask that is written as an address need not be next to each other. */
function readMask(size: string, family: IpFamily): bigint {
  if (isIP(size) === family) return ipNumber(size);
  const bits = size === '' ? ADDRESS_BITS[family] : Number(size);
  if (/^\d*$/.test(size) && bits <= ADDRESS_BITS[family]) return prefixMask(family, bits);
  refuse(`a source's mask is an IPv${family} address, or 0 to ${ADDRESS_BITS[family]} bits`);
}
