export const AUTH_PROTOCOLS = {
  MD5: { hash: 'md5', keyBytes: 16, macBytes: 12 }, // RFC 3414 §6
  SHA: { hash: 'sha1', keyBytes: 20, macBytes: 12 }, // RFC 3414 §7
  'SHA-224': { hash: 'sha224', keyBytes: 28, macBytes: 16 }, // RFC 7860 §4
  'SHA-256': { hash: 'sha256', keyBytes: 32, macBytes: 24 },
  'SHA-384': { hash: 'sha384', keyBytes: 48, macBytes: 32 },
  'SHA-512': { hash: 'sha512', keyBytes: 64, macBytes: 48 },
} as const;
export type AuthProtocol = keyof typeof AUTH_PROTOCOLS;

/**
 * `extension` is how a key shorter than `keyBytes` is lengthened: by draft-blumenthal-aes-usm-04 §3.1.2.1,
 * or by draft-reeder-snmpv3-usm-3desede-00 §2.1, which Cisco follows. A DES key ends in 8 bytes of pre-IV.
 */
export const PRIV_PROTOCOLS = {
  DES: { cipher: 'des', keyBytes: 16, extension: 'blumenthal' }, // RFC 3414 §8
  '3DES': { cipher: 'des', keyBytes: 32, extension: 'reeder' },
  AES: { cipher: 'aes', keyBytes: 16, extension: 'blumenthal' }, // RFC 3826
  'AES-192': { cipher: 'aes', keyBytes: 24, extension: 'blumenthal' },
  'AES-256': { cipher: 'aes', keyBytes: 32, extension: 'blumenthal' },
  'AES-192-C': { cipher: 'aes', keyBytes: 24, extension: 'reeder' },
  'AES-256-C': { cipher: 'aes', keyBytes: 32, extension: 'reeder' },
} as const;
export type PrivProtocol = keyof typeof PRIV_PROTOCOLS;

const OTHER_NAMES: Readonly<Record<string, string>> = { SHA1: 'SHA', AES128: 'AES', '3DESEDE': '3DES' };

/** Takes a name in any case, with or without its dashes. */
export function parseAuthProtocol(text: string): AuthProtocol | undefined {
  return findName(AUTH_PROTOCOLS, text);
}

export function parsePrivProtocol(text: string): PrivProtocol | undefined {
  return findName(PRIV_PROTOCOLS, text);
}

function findName<Name extends string>(table: Record<Name, unknown>, text: string): Name | undefined {
  const plain = text.toUpperCase().replaceAll('-', '');
  const wanted = OTHER_NAMES[plain] ?? plain;
  return (Object.keys(table) as Name[]).find((name) => name.replaceAll('-', '') === wanted);
}
