// What an entry of the vendors' table may hold.
import type { ContextName } from '../session/security.js';
import type { Probe } from './probe.js';
import type { Table } from './reader.js';

export type IdentityKey = 'model' | 'software' | 'serial';
/** The OID of an instance, or a pattern whose groups find the text in sysDescr. */
export type IdentitySource = string | RegExp;

export interface Vendor {
  /** The first source that has a value wins. */
  readonly identity?: Readonly<Partial<Record<IdentityKey, readonly IdentitySource[]>>>;
  /** By ifIndex. A row counts only if `applies`, where there is such a column, is 1. */
  readonly portVlans?: readonly Table<'vlan' | 'applies'>[];
  /** The VLAN of each filtering database. Without `fdb`, the index is the database's id. */
  readonly fdbVlans?: readonly Table<'vlan' | 'fdb'>[];
  /** For a bridge that has a context for each VLAN. */
  readonly vlanContexts?: VlanContexts;
  /** A forwarding table whose index starts with the MAC address and the VLAN. */
  readonly macs?: Table<'ifIndex'>;
  /** The ifIndex of each LLDP neighbour, where the index of lldpRemTable is one number and so holds no port. */
  readonly lldpPorts?: Table<'ifIndex'>;
  /** A table laid out as entPhySensorTable is. */
  readonly sensors?: { readonly name: string; readonly entry: string };
  readonly health?: readonly Probe[];
}

export interface VlanContexts {
  /** The index ends in the VLAN, and `state` is 1 for one in use. */
  readonly vlans: Table<'state'>;
  /** VLANs that are listed, and have no context. */
  readonly reserved: readonly number[];
  name(vlan: number): ContextName;
}
