import type { PackedModule } from './packed.js';

/** A multiplicative hash over 32-bit words. Loading node:crypto would take longer than all the rest. */
export function checksum(bytes: Uint8Array): number {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >>> 2);
  let sum = bytes.length;
  for (let at = 0; at < words.length; at++) sum = Math.imul(sum ^ (sum >>> 15) ^ words[at]!, 0x2c1b3c6d);
  for (let at = words.length * 4; at < bytes.length; at++) sum = Math.imul(sum ^ bytes[at]!, 0x2c1b3c6d);
  return sum;
}

/** The same for two modules that say the same, whatever their descriptions and layout. Never 0. */
export function fingerprintOf(module: PackedModule, sums?: readonly [names: number, facts: number]): number {
  if (module.fingerprint !== undefined) return module.fingerprint;
  const both = sums ?? [module.names, module.facts].map((text) => checksum(Buffer.from(text)));
  return checksum(Buffer.from(JSON.stringify([module.outline, both]))) || 1;
}
