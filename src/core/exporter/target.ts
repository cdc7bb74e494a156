// The `target` of a scrape. Whoever can reach the exporter chooses it, and the credentials are sent there.
import { isInNetwork, type Network, networkOf, parseCidr } from '../cidr.js';
import { SnmpError } from '../errors.js';
import { parseEntry } from '../fleet/host-address.js';
import { ADDRESS_BITS, canonicalIpv6 } from '../ip.js';
import { type Endpoint, formatEndpoint, parseAddress, targetKind } from '../transport/address.js';
import { type Lookup, resolveAddress } from '../transport/resolve.js';

/** A range of addresses, or one `sim:` or `unix:` target as a caller has to spell it. */
export type Allowance = Network | string;

/** A target that the exporter may not scrape. */
export class ForbiddenTarget extends SnmpError {
  constructor(problem: string) {
    super('INVALID_ADDRESS', problem);
  }
}

/** snmp_exporter's way to name a transport. */
const SCHEME = /^(udp|tcp)(?:4|(6))?:\/\//i;
/** An IPv4 address in IPv6's form, once it is canonical. */
const MAPPED = /^::ffff:[\da-f]+:[\da-f]+$/;

export function parseAllowance(text: string): Allowance {
  const kind = targetKind(text);
  if (kind === 'unix') parseAddress(text);
  if (kind === 'unix' || (kind === 'sim' && text !== 'sim:')) return text;
  const cidr = text.includes('%') ? undefined : parseCidr(text);
  if (!cidr) refuse(`"${text}" is not an IP address, a CIDR range, sim:FILE or unix:PATH`);
  const network = networkOf(cidr);
  if (!network) refuse(`"${text}" has a prefix of over ${ADDRESS_BITS[cidr.family]} bits`);
  // It could mean the one address, or its whole network.
  if (network.base !== cidr.address) refuse(`"${text}" has bits set beyond its prefix`);
  return network;
}

/**
 * The agent to open, with an IP address in place of any name, so that no second look-up can lead elsewhere.
 * Where nothing is listed, every address on the network is allowed.
 */
export async function resolveTarget(
  target: string,
  allowed: readonly Allowance[],
  lookup: Lookup,
): Promise<string> {
  if (allowed.includes(target)) return target;
  if (targetKind(target) !== 'network') {
    throw new ForbiddenTarget('a target that is not on the network has to be named by --allow');
  }
  const endpoint = await locate(target.replace(SCHEME, '$1$2:'), lookup);
  const covers = (each: Allowance): boolean =>
    typeof each !== 'string' && isInNetwork(endpoint.address, each);
  if (allowed.length === 0 || allowed.some(covers)) return formatEndpoint(endpoint);
  throw new ForbiddenTarget("the target's address is outside --allow");
}

async function locate(target: string, lookup: Lookup): Promise<Endpoint> {
  const address = parseAddress(target);
  if (address.host === '') refuse(`the target "${target}" has no host`);
  // For its refusal of 10.1, 010.0.0.1 and the like.
  parseEntry(target);
  const endpoint = await resolveAddress(address, lookup);
  if (endpoint.family !== 6) return endpoint;
  // A reply's source is compared with this text.
  const canonical = canonicalIpv6(endpoint.address);
  if (MAPPED.test(canonical)) refuse('give an IPv4 address with dots');
  return { ...endpoint, address: canonical + endpoint.address.replace(/^[^%]*/, '') };
}

function refuse(problem: string): never {
  throw new SnmpError('INVALID_ADDRESS', problem);
}
