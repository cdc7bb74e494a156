// What an SnmpEngineID says of its engine (RFC 3411 §5).
import { asBuffer, toHex } from '../bytes.js';
import { vendorName } from '../enterprises/vendors.js';
import { formatIpv6 } from '../ip.js';

export interface EngineIdParts {
  readonly enterprise: number | undefined;
  readonly vendor: string | undefined;
  /** What the ID was made from, such as `MAC address 02:00:00:00:0a:0b`. */
  readonly origin: string | undefined;
}

export function explainEngineId(id: Uint8Array): EngineIdParts {
  if (id.length < 5) return { enterprise: undefined, vendor: undefined, origin: undefined };
  const enterprise = asBuffer(id).readUInt32BE() & 0x7fff_ffff;
  // Without the top bit, the vendor defines the rest.
  const origin = id[0]! & 0x80 ? originOf(id[4]!, id.subarray(5)) : undefined;
  return { enterprise, vendor: vendorName(enterprise), origin };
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
