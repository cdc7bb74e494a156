import { everyAddress, isInNetwork, type Network } from '../../cidr.js';
import type { IpFamily } from '../../ip.js';
import type { Endpoint } from '../../transport/address.js';

export type SenderFamily = IpFamily | 'unix';

/** Whom a community's row is for: a network, or whoever connects to a Unix socket. No path is every socket. */
export type Senders = Network | { readonly family: 'unix'; readonly path?: string };

export const SENDER_FAMILIES: readonly SenderFamily[] = [4, 6, 'unix'];

export function everySender(family: SenderFamily): Senders {
  return family === 'unix' ? { family } : everyAddress(family);
}

/** A sender on a Unix socket has no IP address, so it is in no network, not even 0.0.0.0/0. */
export function isAmong({ protocol, address }: Endpoint, senders: Senders): boolean {
  if (senders.family !== 'unix') return protocol !== 'unix' && isInNetwork(address, senders);
  return protocol === 'unix' && (senders.path ?? address) === address;
}
