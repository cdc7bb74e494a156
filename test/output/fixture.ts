import { fileURLToPath } from 'node:url';
import { loadMibs } from '../../src/core/mib/load.js';
import { parseOid } from '../../src/core/protocol/oid.js';

export const FOLDER = fileURLToPath(new URL('../fixtures/output', import.meta.url));
export const SHOW = '1.3.6.1.4.1.32473.7';
export const mib = loadMibs({ folders: [FOLDER], modules: ['SHOW-MIB'], cache: false });

/** An OID below the fixture's module. */
export const at = (suffix: string) => parseOid(`${SHOW}.${suffix}`);
export const hex = (digits: string) => Buffer.from(digits, 'hex');
export const octets = (value: string | Buffer) =>
  ({ type: 'OctetString', value: Buffer.from(value) }) as const;
export const integer = (value: number) => ({ type: 'Integer', value }) as const;

/** Stands in for a Sink, and keeps what is written. */
export function capture(isTerminal = false) {
  const chunks = [];
  return {
    isTerminal,
    write: (text, encoding) => void chunks.push(Buffer.from(text, encoding)),
    bytes: () => Buffer.concat(chunks),
    text: () => Buffer.concat(chunks).toString(),
  };
}
