import type { Access, BaseType, NodeKind, Status } from '../model.js';

export const KINDS: readonly NodeKind[] = [
  'OBJECT IDENTIFIER',
  'OBJECT-TYPE',
  'OBJECT-IDENTITY',
  'MODULE-IDENTITY',
  'NOTIFICATION-TYPE',
  'TRAP-TYPE',
  'OBJECT-GROUP',
  'NOTIFICATION-GROUP',
  'MODULE-COMPLIANCE',
  'AGENT-CAPABILITIES',
];
export const ACCESSES: readonly Access[] = [
  'read-only',
  'not-accessible',
  'read-write',
  'read-create',
  'accessible-for-notify',
  'write-only',
];
export const STATUSES: readonly Status[] = ['current', 'mandatory', 'deprecated', 'obsolete', 'optional'];

/** The top of the tree, by arc (X.660). */
export const ROOTS: readonly string[] = ['ccitt', 'iso', 'joint-iso-ccitt'];

/** Types that need no import, with SMIv1's names for them. */
export const BASE_TYPES: ReadonlyMap<string, BaseType> = new Map([
  ['INTEGER', 'INTEGER'],
  ['Integer32', 'Integer32'],
  ['Unsigned32', 'Unsigned32'],
  ['UInteger32', 'UInteger32'],
  ['Counter', 'Counter32'],
  ['Counter32', 'Counter32'],
  ['Counter64', 'Counter64'],
  ['Gauge', 'Gauge32'],
  ['Gauge32', 'Gauge32'],
  ['TimeTicks', 'TimeTicks'],
  ['OCTET STRING', 'OCTET STRING'],
  ['OBJECT IDENTIFIER', 'OBJECT IDENTIFIER'],
  ['IpAddress', 'IpAddress'],
  ['NetworkAddress', 'NetworkAddress'],
  ['NsapAddress', 'NsapAddress'],
  ['Opaque', 'Opaque'],
  ['BITS', 'BITS'],
  ['NULL', 'NULL'],
]);

let baseTypesInCapitals: ReadonlyMap<string, BaseType> | undefined;

/** Vendors write `Integer` and `COUNTER32`, and net-snmp reads its keywords in any case. */
export function baseType(name: string): BaseType | undefined {
  baseTypesInCapitals ??= new Map(Array.from(BASE_TYPES, ([key, type]) => [key.toUpperCase(), type]));
  return BASE_TYPES.get(name) ?? baseTypesInCapitals.get(name.toUpperCase());
}

/** Whether the parser knows the symbol by itself, so that importing it needs no module. */
export function isKeyword(symbol: string): boolean {
  return BASE_TYPES.has(symbol) || symbol === 'TEXTUAL-CONVENTION' || KINDS.includes(symbol as NodeKind);
}

/** The keyword that `Max_Access` and its like stand for. */
export function asKeyword(word: string): string {
  return word.toUpperCase().replaceAll('_', '-');
}
