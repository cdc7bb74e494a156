// What an SnmpEngineID says of its engine (RFC 3411 §5).
import { asBuffer, toHex } from '../bytes.js';
import { formatIpv6 } from '../ipv6.js';

export interface EngineIdParts {
  readonly enterprise: number | undefined;
  readonly vendor: string | undefined;
  /** What the ID was made from, such as `MAC address 02:00:00:00:0a:0b`. */
  readonly origin: string | undefined;
}

/** IANA's private enterprise numbers of common makers of agents. */
const VENDORS: Readonly<Record<number, string>> = {
  2: 'IBM',
  9: 'Cisco',
  11: 'HP',
  42: 'Sun',
  43: '3Com',
  171: 'D-Link',
  193: 'Ericsson',
  207: 'Allied Telesis',
  232: 'Compaq',
  253: 'Xerox',
  311: 'Microsoft',
  318: 'APC',
  367: 'Ricoh',
  534: 'Eaton',
  637: 'Alcatel-Lucent',
  641: 'Lexmark',
  664: 'Adtran',
  674: 'Dell',
  789: 'NetApp',
  890: 'Zyxel',
  1271: 'Ciena',
  1588: 'Brocade',
  1602: 'Canon',
  1916: 'Extreme Networks',
  1991: 'Foundry',
  2011: 'Huawei',
  2021: 'UCD-SNMP',
  2435: 'Brother',
  2620: 'Check Point',
  2636: 'Juniper',
  3375: 'F5',
  3902: 'ZTE',
  4526: 'Netgear',
  4976: 'AGENT++ or SNMP4J',
  6027: 'Force10',
  6527: 'Nokia',
  6574: 'Synology',
  6876: 'VMware',
  8072: 'net-snmp',
  8691: 'Moxa',
  8741: 'SonicWall',
  11863: 'TP-Link',
  12356: 'Fortinet',
  14823: 'Aruba',
  14988: 'MikroTik',
  20408: 'PySNMP',
  25053: 'Ruckus',
  25461: 'Palo Alto Networks',
  25506: 'H3C',
  30065: 'Arista',
  32473: 'the example enterprise',
  41112: 'Ubiquiti',
};

export function explainEngineId(id: Uint8Array): EngineIdParts {
  if (id.length < 5) return { enterprise: undefined, vendor: undefined, origin: undefined };
  const enterprise = asBuffer(id).readUInt32BE() & 0x7fff_ffff;
  // Without the top bit, the vendor defines the rest.
  const origin = id[0]! & 0x80 ? originOf(id[4]!, id.subarray(5)) : undefined;
  return { enterprise, vendor: VENDORS[enterprise], origin };
}

/** Such as `80001f8804616263 (net-snmp, text "abc")`. The text is the device's, and is not escaped. */
export function describeEngineId(id: Uint8Array): string {
  const { enterprise, vendor, origin } = explainEngineId(id);
  if (enterprise === undefined) return toHex(id) || '(none)';
  return `${toHex(id)} (${vendor ?? `enterprise ${enterprise}`}${origin ? `, ${origin}` : ''})`;
}

function originOf(format: number, rest: Uint8Array): string | undefined {
  if (format === 1 && rest.length === 4) return `address ${rest.join('.')}`;
  if (format === 2 && rest.length === 16) return `address ${formatIpv6(rest)}`;
  // Cisco puts a zero byte before the address.
  if (format === 3 && (rest.length === 6 || (rest.length === 7 && rest[0] === 0))) {
    return `MAC address ${toHex(rest.subarray(-6)).replace(/..\B/g, '$&:')}`;
  }
  return format === 4 ? `text "${asBuffer(rest).toString()}"` : undefined;
}
