import { withoutZone } from '../ip.js';

/** net-snmp's sourceFilterType and sourceFilterAddress. */
export interface SourceFilter {
  /** Whether the addresses are the only ones to pass, or the only ones not to. */
  readonly accepts: boolean;
  readonly addresses: ReadonlySet<string>;
}

export function passesFilter(address: string, { accepts, addresses }: SourceFilter): boolean {
  return addresses.has(withoutZone(address)) === accepts;
}
