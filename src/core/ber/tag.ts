/**
 * A tag is one number: its first identifier octet, plus 256 times its tag number where that is 31 or more
 * and so follows in octets of its own (X.690 §8.1.2). Every tag that SNMP uses is thus its one octet.
 */
export const Tag = {
  Integer: 0x02,
  BitString: 0x03,
  OctetString: 0x04,
  Null: 0x05,
  ObjectIdentifier: 0x06,
  Sequence: 0x30,
} as const;

const CLASSES = ['universal', 'application', 'context', 'private'] as const;
export type TagClass = (typeof CLASSES)[number];

export const CONSTRUCTED = 0x20;
export const HIGH_TAG = 0x1f;

export function makeTag(kind: TagClass, number: number, constructed = false): number {
  const octet = (CLASSES.indexOf(kind) << 6) | (constructed ? CONSTRUCTED : 0);
  return number < HIGH_TAG ? octet | number : (octet | HIGH_TAG) + number * 256;
}

export function tagClass(tag: number): TagClass {
  return CLASSES[(tag >> 6) & 3]!;
}

export function tagNumber(tag: number): number {
  return tag > 0xff ? Math.floor(tag / 256) : tag & HIGH_TAG;
}

export function isConstructed(tag: number): boolean {
  return (tag & CONSTRUCTED) !== 0;
}

export function formatTag(tag: number): string {
  return tag > 0xff ? `[${tagClass(tag)} ${tagNumber(tag)}]` : `0x${tag.toString(16).padStart(2, '0')}`;
}
