import type { Endpoint } from '../../core/transport/address.js';

/** The two ends of a notification's way, as snmptrapd shows them. */
export function transportText({ protocol, family, address, port }: Endpoint, local: Endpoint): string {
  if (protocol === 'unix') return `Local IPC: ${address}`;
  if (family === 6) return `${protocol === 'udp' ? 'UDP' : 'TCP'}/IPv6: [${address}]:${port}`;
  if (protocol === 'tcp') return `TCP: [${address}]:${port}->[0.0.0.0]:0`;
  // Node does not say to which of a machine's addresses a datagram went. Only on loopback is it plain.
  const to = local.address === '0.0.0.0' && address === '127.0.0.1' ? address : local.address;
  return `UDP: [${address}]:${port}->[${to}]:${local.port}`;
}
