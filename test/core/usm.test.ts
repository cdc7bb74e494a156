import { createCipheriv, createHash } from 'node:crypto';
import { describe, expect, it, vi } from 'vitest';
import { EngineClock } from '../../src/core/usm/engine-clock.js';
import { localizeKey, localizeUser, masterKey } from '../../src/core/usm/keys.js';
import { encrypt } from '../../src/core/usm/privacy.js';
import { isAuthentic, unseal } from '../../src/core/usm/protect.js';
import { decodeMessage } from '../../src/index.js';
import { bytesOf, CAPTURED, E, hex, hexOf } from './helpers.js';

vi.mock('node:crypto', async (original) => {
  const crypto = await original();
  return { ...crypto, createHash: vi.fn(crypto.createHash) };
});

const userOf = (auth, priv, passphrases = ['auth-secret', 'priv-secret']) => ({
  name: 'anyone',
  auth: { protocol: auth, passphrase: passphrases[0] },
  priv: { protocol: priv, passphrase: passphrases[1] },
});

describe('keys', () => {
  const engineId = hex('000000000000000000000002');

  it.each([
    ['MD5', '9faf3283884e92834ebc9847d8edd963'],
    ['SHA', '9fb5cc0381497b3793528939ff788d5d79145211'],
  ])('hashes a passphrase with %s as RFC 3414 A.3 does', (protocol, key) => {
    expect(hexOf(masterKey(protocol, 'maplesyrup'))).toBe(key);
  });

  // MD5 and SHA are from RFC 3414 A.3. RFC 7860 prints no keys, so the others are pysnmp's for the same input.
  it.each([
    ['MD5', '526f5eed9fcce26f8964c2930787d82b'],
    ['SHA', '6695febc9288e36282235fc7151f128497b38f3f'],
    ['SHA-224', '0bd8827c6e29f8065e08e09237f177e410f69b90e1782be682075674'],
    ['SHA-256', '8982e0e549e866db361a6b625d84cccc11162d453ee8ce3a6445c2d6776f0f8b'],
    [
      'SHA-384',
      '3b298f16164a11184279d5432bf169e2d2a48307de02b3d3f7e2b4f36eb6f0455a53689a3937eea07319a633d2ccba78',
    ],
    [
      'SHA-512',
      '22a5a36cedfcc085807a128d7bc6c2382167ad6c0dbc5fdff856740f3d84c099ad1ea87a8db096714d9788bd544047c9021e4229ce27e4c0a69250adfcffbb0b',
    ],
  ])('localizes a %s key', (protocol, key) => {
    expect(hexOf(localizeKey(protocol, masterKey(protocol, 'maplesyrup'), engineId))).toBe(key);
  });

  it('hashes one passphrase once for 1,000 agents', () => {
    createHash.mockClear();
    const user = { name: 'many', auth: { protocol: 'SHA', passphrase: 'one for all' } };
    const keys = Array.from({ length: 1000 }, (_, n) => localizeUser(user, bytesOf(`engine ${n}`)));
    expect(new Set(keys.map(({ auth }) => hexOf(auth.key))).size).toBe(1000);
    expect(createHash).toHaveBeenCalledTimes(1000 + 1);
  });
});

describe("snmpd's encrypted replies", () => {
  const REPLIES = [
    ['des', 'MD5', 'DES'],
    ['aes', 'SHA-256', 'AES'],
    ['blumenthal', 'SHA', 'AES-256'],
    ['reeder', 'SHA', 'AES-256-C'],
  ];
  const open = (name, user) => {
    const message = decodeMessage(CAPTURED[name]);
    const keys = localizeUser(user, message.engineId);
    return { keys, message, authentic: isAuthentic(CAPTURED[name], keys), scoped: unseal(message, keys) };
  };

  it.each(REPLIES)('%s opens with %s and %s', (name, auth, priv) => {
    const { authentic, scoped } = open(name, userOf(auth, priv));
    expect(authentic).toBe(true);
    const value = { type: 'OctetString', value: bytesOf('some text') };
    expect(scoped.pdu.varbinds).toEqual([{ oid: [...E, 1, 2, 0], value }]);
  });

  it.each(REPLIES)('%s stays shut to other passphrases', (name, auth, priv) => {
    const opened = open(name, userOf(auth, priv, ['not the one', 'nor this one']));
    expect(opened).toMatchObject({ authentic: false, scoped: undefined });
  });

  it('tells the two key extensions apart', () => {
    expect(open('reeder', userOf('SHA', 'AES-256')).scoped).toBeUndefined();
    expect(open('blumenthal', userOf('SHA', 'AES-256-C')).scoped).toBeUndefined();
  });

  it('is not authentic with any byte of its data changed, but is with bytes after it', () => {
    const { keys, message } = open('aes', userOf('SHA-256', 'AES'));
    for (let at = 1; at <= message.data.length; at++) {
      const changed = CAPTURED.aes.slice();
      changed[changed.length - at] ^= 1;
      expect(isAuthentic(changed, keys)).toBe(false);
    }
    expect(isAuthentic(Buffer.concat([CAPTURED.aes, hex('0000')]), keys)).toBe(true);
  });
});

describe('privacy', () => {
  const time = { engineBoots: 1, engineTime: 2 };
  const scoped = hex('3011 0400 0400 a20b 020107 020100 020100 3000');

  it("does DES where Node's own des-cbc throws", () => {
    expect(() => createCipheriv('des-cbc', Buffer.alloc(8), Buffer.alloc(8))).toThrow();
    const priv = { protocol: 'DES', key: bytesOf('0123456789abcdef') };
    expect(encrypt(priv, time, scoped).data).toHaveLength(24);
  });

  it.each([
    ['DES', '0000000000'],
    ['DES', '0505050505'],
    ['DES', 'ffffffffff 0000000000000000'],
    ['AES', ''],
    ['AES', '000000'],
  ])('ignores what follows the PDU under %s: "%s"', (protocol, padding) => {
    const priv = { protocol, key: bytesOf('0123456789abcdef') };
    const { data, salt } = encrypt(priv, time, Buffer.concat([scoped, hex(padding)]));
    const message = { ...time, level: 'authPriv', data, privParameters: salt };
    expect(unseal(message, { priv }).pdu).toMatchObject({ type: 'Response', requestId: 7 });
  });

  it('never repeats a salt', () => {
    const priv = { protocol: 'AES', key: bytesOf('0123456789abcdef') };
    const salts = Array.from({ length: 5000 }, () => hexOf(encrypt(priv, time, scoped).salt));
    expect(new Set(salts).size).toBe(5000);
  });
});

describe("an engine's clock", () => {
  it('runs on, and is moved only by newer, authentic times', () => {
    let now = 0;
    const clock = new EngineClock(() => now);
    expect(clock.observe({ engineBoots: 3, engineTime: 1000 })).toBe(true);
    now += 200_000;
    expect(clock.guess({ engineBoots: 9, engineTime: 5 })).toBe(false);
    expect(clock.observe({ engineBoots: 3, engineTime: 999 })).toBe(false);
    expect(clock.observe({ engineBoots: 2, engineTime: 9000 })).toBe(false);
    expect(clock.read()).toEqual({ engineBoots: 3, engineTime: 1200 });
    expect(clock.observe({ engineBoots: 4, engineTime: 1 })).toBe(true);
    expect(clock.read()).toEqual({ engineBoots: 4, engineTime: 1 });
  });
});
