// Who owns an OID below `enterprises`, by IANA's registry of private enterprise numbers.
import { hasPrefix, type Oid } from '../protocol/oid.js';
import { ENTERPRISES } from '../protocol/well-known.js';
import { vendorName } from './vendors.js';

export interface Enterprise {
  readonly number: number;
  /** Undefined for a number that is reserved, or newer than our copy of the registry. */
  readonly name: string | undefined;
}

/** Undefined for an OID that is not below `enterprises`. The registry is loaded only for an uncommon vendor. */
export async function enterpriseOf(oid: Oid): Promise<Enterprise | undefined> {
  const number = oid[ENTERPRISES.length];
  if (number === undefined || !hasPrefix(oid, ENTERPRISES)) return undefined;
  return { number, name: await enterpriseName(number) };
}

async function enterpriseName(number: number): Promise<string | undefined> {
  return vendorName(number) ?? (await registeredName(number));
}

async function registeredName(number: number): Promise<string | undefined> {
  const { REGISTRY } = await import('./registry.generated.js');
  const key = `\n${number} `;
  const at = REGISTRY.indexOf(key);
  return at < 0 ? undefined : REGISTRY.slice(at + key.length, REGISTRY.indexOf('\n', at + 1));
}
