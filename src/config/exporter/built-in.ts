import type { Auth } from '../auths.js';

export const BUILT_IN_AUTHS: ReadonlyMap<string, Auth> = new Map([
  ['public_v1', { version: '1', community: 'public' }],
  ['public_v2', { version: '2c', community: 'public' }],
]);

/** A generator.yml. Dashboards made for snmp_exporter select an interface by any of its three names. */
export const BUILT_IN_MODULES = `
modules:
  if_mib:
    walk: [SNMPv2-MIB::sysUpTime, IF-MIB::ifNumber, IF-MIB::ifTable, IF-MIB::ifXTable]
    lookups:
      - { source_indexes: [ifIndex], lookup: ifName }
      - { source_indexes: [ifIndex], lookup: ifDescr }
      - { source_indexes: [ifIndex], lookup: ifAlias }
    overrides:
      ifName: &label { ignore: true }
      ifDescr: *label
      ifAlias: *label
      ifType: { type: EnumAsInfo }
  system:
    walk: [SNMPv2-MIB::system]
    lookups:
      - { source_indexes: [sysORIndex], lookup: sysORDescr }
`;
