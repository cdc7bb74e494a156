// What the exporter's benchmark serves, and the modules that read it.
import { loadExporterConfig } from '../../src/config/exporter/load.js';
import { formatOid } from '../../src/core/protocol/oid.js';

/** dot1dTpFdbPort */
export const MAC_COLUMN = '1.3.6.1.2.1.17.4.3.1.2';

/** The tag of each column in a recording, from column 1. */
const TABLES: Readonly<Record<string, readonly number[]>> = {
  '1.3.6.1.2.1.2.2.1': [2, 4, 2, 2, 66, 4, 2, 2, 67, ...Array<number>(11).fill(65), 66, 6],
  '1.3.6.1.2.1.31.1.1.1': [4, 65, 65, 65, 65, ...Array<number>(8).fill(70), 2, 66, 2, 2, 4, 67],
};

/** Lines of a recording: sysUpTime, ifNumber, and every column of ifTable and ifXTable. */
export function interfaceTables(interfaces: number): string {
  const lines = ['1.3.6.1.2.1.1.3.0|67|123456', `1.3.6.1.2.1.2.1.0|2|${interfaces}`];
  for (const [entry, tags] of Object.entries(TABLES)) {
    for (const [at, tag] of tags.entries()) {
      for (let row = 1; row <= interfaces; row++) {
        const values: Record<number, string | number> = {
          2: 1,
          4: `Ethernet1/${row}`,
          6: '0.0',
          70: row * 987_654_321_987,
        };
        lines.push(`${entry}.${at + 1}.${row}|${tag}|${values[tag] ?? row * (at + 1) * 54_321}`);
      }
    }
  }
  return `${lines.join('\n')}\n`;
}

export function macColumn(rows: number): string {
  const line = (n: number): string =>
    `${MAC_COLUMN}.0.0.94.${n >> 12}.${(n >> 4) & 255}.${(n & 15) * 7}|2|${n % 48}\n`;
  return Array.from({ length: rows }, (_, n) => line(n)).join('');
}

/** An snmp.yml in the form that Debian's snmp_exporter reads, with our built-in `if_mib`, and `macs`. */
export function peerConfig(): string {
  const { walk, get, metrics } = loadExporterConfig([]).modules.get('if_mib')!;
  const interfaces = {
    walk: walk.map(formatOid),
    get: get.map(formatOid),
    metrics: metrics.map(({ name, oid, type, help, indexes, lookups, enumValues }) => ({
      name,
      oid: formatOid(oid),
      type,
      help,
      indexes: indexes.map(({ labelName, type }) => ({ labelname: labelName, type })),
      lookups: lookups.map(({ labels, labelName, oid, type }) => ({
        labels,
        labelname: labelName,
        oid: formatOid(oid),
        type,
      })),
      enum_values: Object.fromEntries(enumValues),
    })),
  };
  const indexes = [{ labelname: 'dot1dTpFdbAddress', type: 'PhysAddress48' }];
  const macs = {
    walk: [MAC_COLUMN],
    metrics: [{ name: 'dot1dTpFdbPort', oid: MAC_COLUMN, type: 'gauge', indexes }],
  };
  // JSON is YAML, but the keys of an enumeration have to be numbers.
  return JSON.stringify({ if_mib: interfaces, macs }, null, 1).replace(/"(\d+)":/g, '$1:');
}
