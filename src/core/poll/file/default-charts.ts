import { type List, parseYaml, type YamlNode } from '../../yaml/tree.js';

/** For a job with no charts. SNMPv1 has no 64-bit counters, and its agents often have no ifXTable. */
export const DEFAULT_CHARTS: Readonly<Record<'v1' | 'later', readonly YamlNode[]>> = {
  v1: interfaceCharts('ifDescr', 'if'),
  later: interfaceCharts('ifName', 'ifHC'),
};

function interfaceCharts(label: string, prefix: string): readonly YamlNode[] {
  const charts = parseYaml(`
- id: traffic
  title: Traffic
  units: bit/s
  type: area
  labels: [IF-MIB::${label}]
  dimensions:
    - { name: in, oid: IF-MIB::${prefix}InOctets, algorithm: incremental, multiplier: 8 }
    - { name: out, oid: IF-MIB::${prefix}OutOctets, algorithm: incremental, multiplier: -8 }
- id: errors
  title: Errors
  units: errors/s
  labels: [IF-MIB::${label}]
  dimensions:
    - { name: in, oid: IF-MIB::ifInErrors, algorithm: incremental }
    - { name: out, oid: IF-MIB::ifOutErrors, algorithm: incremental }
`);
  return (charts as List).items;
}
