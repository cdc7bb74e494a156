// Each case is a good message with one thing wrong, so that only one check can refuse it.
import { describe, expect, it } from 'vitest';
import { encodeScopedPdu } from '../../src/core/protocol/message.js';
import { localizeUser } from '../../src/core/usm/keys.js';
import { LocalEngine } from '../../src/core/usm/local-engine.js';
import { encrypt } from '../../src/core/usm/privacy.js';
import { isAuthentic, seal, unseal } from '../../src/core/usm/protect.js';
import { Agent, decodeMessage, encodeMessage, ObjectTree, openSession } from '../../src/index.js';
import { bytesOf, hex, hexOf, signed } from './helpers.js';
import { OID, VALUE, wire } from './wire.js';

const OWN = bytesOf('own engine');
const OTHER = bytesOf('other engine');
const NONE = bytesOf('');
const LAST_BOOT = 2 ** 31 - 1;
const auth = { protocol: 'SHA', passphrase: 'auth-secret' };
const priv = { protocol: 'AES', passphrase: 'priv-secret' };
const OPS = { name: 'ops', auth, priv };
const SIGNER = { name: 'signer', auth };
const OLD = { name: 'old', auth, priv: { ...priv, protocol: 'DES' } };

function pduOf(type, requestId = 1, value = VALUE) {
  return { type, requestId, errorStatus: 0, errorIndex: 0, varbinds: [{ oid: OID, value }] };
}

function message({ user = OPS, type = 'GetRequest', requestId, scope, ...changes } = {}) {
  const sender = { engineId: OWN, engineBoots: 5, engineTime: 1000, userName: bytesOf(user.name) };
  const header = { msgId: 1, maxSize: 1472, level: 'authPriv', reportable: true, ...sender, ...changes };
  const scoped = {
    contextEngineId: header.engineId,
    contextName: NONE,
    pdu: pduOf(type, requestId),
    ...scope,
  };
  return seal(header, scoped, localizeUser(user, header.engineId));
}

const trap = (changes) => message({ type: 'SNMPv2Trap', engineId: OTHER, reportable: false, ...changes });

/** The message with other fields, signed again. */
function altered(bytes, changes, macBytes) {
  const fields = { ...decodeMessage(bytes), ...changes };
  return signed(fields, 'sha1', localizeUser(OPS, fields.engineId), macBytes ?? 12);
}

/** An engine at boot 5 and second 1000. `check` gives the reason for a refusal, or 'accepted'. */
function engineOf(options = {}) {
  let seconds = 0;
  const engine = new LocalEngine({
    engineId: OWN,
    engineBoots: 5,
    users: [OPS, SIGNER, OLD],
    maxSize: 1472,
    acceptsOtherEngines: true,
    now: () => seconds * 1000,
    ...options,
  });
  seconds = 1000;
  const receive = (bytes) => engine.receive(decodeMessage(bytes), bytes);
  const check = (bytes) => receive(bytes).reason ?? 'accepted';
  return { engine, receive, check, wait: (more) => (seconds += more) };
}

describe('the local engine', () => {
  const plain = { contextEngineId: OWN, contextName: NONE, pdu: pduOf('GetRequest') };

  it.each([
    ['a good request', 'accepted', message()],
    ['one that was signed again', 'accepted', altered(message(), {})],
    ["another engine's trap", 'accepted', trap()],
    ['a trap with no engine ID', 'unknownEngineId', trap({ engineId: NONE })],
    ["an inform under another engine's ID", 'unknownEngineId', trap({ type: 'InformRequest' })],
    ['an unknown user', 'unknownUserName', message({ user: { ...OPS, name: 'Ops' } })],
    ['a level for which the user has no key', 'unsupportedSecLevel', message({ user: { ...SIGNER, priv } })],
    [
      'another key',
      'wrongDigest',
      message({ user: { ...OPS, auth: { ...auth, passphrase: 'another one' } } }),
    ],
    ['an empty digest', 'wrongDigest', altered(message(), {}, 0)],
    ['the first byte of the digest', 'wrongDigest', altered(message(), {}, 1)],
    ['a digest one byte short', 'wrongDigest', altered(message(), {}, 11)],
    ['a digest one byte long', 'wrongDigest', altered(message(), {}, 13)],
    ['an earlier boot', 'notInTimeWindow', message({ engineBoots: 4 })],
    ['a later boot', 'notInTimeWindow', message({ engineBoots: 6 })],
    ['150 s behind', 'accepted', message({ engineTime: 850 })],
    ['151 s behind', 'notInTimeWindow', message({ engineTime: 849 })],
    ['150 s ahead', 'accepted', message({ engineTime: 1150 })],
    ['151 s ahead', 'notInTimeWindow', message({ engineTime: 1151 })],
    ['a trap from the last boot there can be', 'notInTimeWindow', trap({ engineBoots: LAST_BOOT })],
    [
      'another privacy key',
      'decryptionError',
      message({ user: { ...OPS, priv: { ...priv, passphrase: 'another one' } } }),
    ],
    ['plain text that claims privacy', 'decryptionError', altered(message(), { data: plain })],
    ['cipher text that claims none', 'decryptionError', altered(message(), { level: 'authNoPriv' })],
    ['a long salt', 'decryptionError', altered(message(), { privParameters: new Uint8Array(9) })],
  ])('meets %s with: %s', (_, result, bytes) => {
    expect(engineOf().check(bytes)).toBe(result);
  });

  it('refuses DES data that is no whole number of blocks', () => {
    const { data, salt } = encrypt(localizeUser(OLD, OWN).priv, {}, encodeScopedPdu(plain));
    const check = (data) => engineOf().check(altered(message({ user: OLD }), { data, privParameters: salt }));
    expect([check(data), check(Buffer.concat([data, hex('00')]))]).toEqual(['accepted', 'decryptionError']);
  });

  it('opens nothing without keys', () => {
    expect([isAuthentic(message(), {}), unseal(decodeMessage(message()), {})]).toEqual([false, undefined]);
  });

  it('of an agent takes no other engine ID', () => {
    expect(engineOf({ acceptsOtherEngines: false }).check(trap())).toBe('unknownEngineId');
  });

  it('is never in time at the last boot there can be', () => {
    const { check } = engineOf({ engineBoots: LAST_BOOT });
    expect(check(message({ engineBoots: LAST_BOOT }))).toBe('notInTimeWindow');
  });

  it('holds a user with an engine ID to it, and prefers that user there', () => {
    const bound = { ...OPS, auth: { ...auth, passphrase: 'for one engine' }, engineId: OTHER };
    const elsewhere = trap({ user: bound, engineId: bytesOf('third engine') });
    expect(engineOf({ users: [bound] }).check(elsewhere)).toBe('unknownUserName');
    const { check } = engineOf({ users: [bound, OPS] });
    expect([check(trap()), check(trap({ user: bound }))]).toEqual(['wrongDigest', 'accepted']);
  });

  it('forgets users and keys that were replaced', () => {
    const { engine, check } = engineOf();
    expect(check(message())).toBe('accepted');
    engine.setUsers([{ ...OPS, auth: { ...auth, passphrase: 'a new one' } }]);
    expect([check(message()), check(message({ user: OLD }))]).toEqual(['wrongDigest', 'unknownUserName']);
  });

  it.each([
    ['a request', { level: 'noAuthNoPriv', reportable: false }, true],
    ['a trap', { level: 'noAuthNoPriv', type: 'SNMPv2Trap' }, false],
    ['an unreadable message that asks for it', {}, true],
    ['an unreadable message that does not', { reportable: false }, false],
  ])('decides whether to report on %s', (_, changes, isReported) => {
    const { report } = engineOf().receive(message({ user: { ...OPS, name: 'nobody' }, ...changes }));
    expect(report !== undefined).toBe(isReported);
  });
});

describe("a sender's time", () => {
  it.each([
    ['150 s behind', { engineTime: 850 }, 'accepted'],
    ['151 s behind', { engineTime: 849 }, 'notInTimeWindow'],
    ['from an earlier boot', { engineBoots: 4 }, 'notInTimeWindow'],
    ['from a later boot', { engineBoots: 6, engineTime: 1 }, 'accepted'],
  ])('may be %s, or not', (_, changes, result) => {
    const { check } = engineOf();
    expect([check(trap()), check(trap(changes))]).toEqual(['accepted', result]);
  });

  // snmptrapd 5.9.3 logs and refuses the same of these.
  it('may stand still', () => {
    const { check, wait } = engineOf();
    check(trap());
    wait(160);
    const results = [990, 1000, 990, 800].map((engineTime, n) =>
      check(trap({ engineTime, requestId: 2 + n })),
    );
    expect(results).toEqual(['notInTimeWindow', 'accepted', 'accepted', 'notInTimeWindow']);
  });

  it('does not let a copy in after 150 s, though it stands still', () => {
    const { check, wait } = engineOf();
    const first = trap();
    expect(check(first)).toBe('accepted');
    wait(150);
    expect(check(first)).toBe('accepted');
    wait(1);
    const results = [first, trap({ requestId: 2 }), first].map(check);
    expect(results).toEqual(['notInTimeWindow', 'accepted', 'notInTimeWindow']);
  });

  it('of 0 is no clock at all', () => {
    const { check, wait } = engineOf();
    const same = trap({ engineTime: 0 });
    check(same);
    wait(1000);
    expect(check(same)).toBe('accepted');
  });

  it('is not moved by a forged message', () => {
    const { check } = engineOf();
    expect(check(altered(trap({ engineBoots: 99 }), {}, 0))).toBe('wrongDigest');
    expect(check(trap())).toBe('accepted');
  });
});

describe('a header', () => {
  const good = hexOf(message({ level: 'noAuthNoPriv' }));

  it.each([
    ['asks for privacy alone', hex(good.replace('040104020103', '040106020103'))],
    ['is not USM', hex(good.replace('040104020103', '040104020104'))],
    ['engine ID is longer', message({ engineId: new Uint8Array(33) })],
    ['user name is longer', message({ userName: new Uint8Array(33) })],
  ])('is refused with "%s"', (problem, bytes) => {
    expect(() => decodeMessage(bytes)).toThrow(problem);
  });
});

describe('settings', () => {
  it.each([
    ['a user name is at most', { ...OPS, name: 'n'.repeat(33) }, OWN],
    ['privacy needs authentication', { name: 'ops', priv }, OWN],
    ['the authentication protocol must be', { ...OPS, auth: { ...auth, protocol: 'AES' } }, OWN],
    ['the privacy passphrase must have', { ...OPS, priv: { ...priv, passphrase: '7 chars' } }, OWN],
    ['a key of at least 16', { ...OPS, auth: { protocol: 'SHA', localizedKey: new Uint8Array(15) } }, OWN],
    ['bytes long, not 4', OPS, new Uint8Array(4)],
    ['bytes long, not 33', OPS, new Uint8Array(33)],
  ])('are refused on both sides with "%s"', async (problem, user, engineId) => {
    expect(() => engineOf({ users: [user], engineId })).toThrow(problem);
    await expect(openSession({ agent: wire().connect, user, engineId })).rejects.toThrow(problem);
  });
});

describe("an agent's access", () => {
  const objects = new ObjectTree().scalar(OID.slice(0, -1), { get: () => VALUE, set() {} });
  const communities = [
    { name: 'reader' },
    { name: 'writer', write: true },
    { name: 'lost', context: 'none' },
  ];
  const users = [OPS, { ...OPS, name: 'admin', write: true }, { ...OPS, name: 'lax', level: 'authNoPriv' }];
  const community = (name, pdu, version = '2c') => encodeMessage({ version, community: bytesOf(name), pdu });
  const from = (name, changes) => message({ user: { ...OPS, name }, engineTime: 0, ...changes });
  const bulk = { ...pduOf('GetBulkRequest'), nonRepeaters: 0, maxRepetitions: 1 };
  const big = { type: 'Counter64', value: 1n };
  const unknownPduHandler = 'Report 1.3.6.1.6.3.11.2.1.3.0';

  it.each([
    ['a GET', 'Response 0', community('reader', pduOf('GetRequest'))],
    ['an unknown community', 'silence', community('Reader', pduOf('GetRequest'))],
    ['a community with no context', 'silence', community('lost', pduOf('GetRequest'))],
    ['a SET', 'Response 0', community('writer', pduOf('SetRequest'))],
    ["a reader's SET", 'Response 6', community('reader', pduOf('SetRequest'))],
    ['a Response', 'silence', community('writer', pduOf('Response'))],
    ['an inform', 'silence', community('writer', pduOf('InformRequest'))],
    ['a GETBULK in v1', 'silence', community('reader', bulk, '1')],
    ['a Counter64 in v1', 'silence', community('writer', pduOf('SetRequest', 1, big), '1')],
    ["a user's GET", 'Response 0', from('ops')],
    ['an unknown user', 'Report 1.3.6.1.6.3.15.1.1.3.0', from('nobody')],
    ["less than a user's keys allow", 'Response 16', from('ops', { level: 'authNoPriv' })],
    ["a user's own least level", 'Response 0', from('lax', { level: 'authNoPriv' })],
    ['less than that', 'Response 16', from('lax', { level: 'noAuthNoPriv' })],
    ["a user's SET", 'Response 0', from('admin', { type: 'SetRequest' })],
    ["a reading user's SET", 'Response 6', from('ops', { type: 'SetRequest' })],
    ["a user's inform", unknownPduHandler, from('admin', { type: 'InformRequest' })],
    ['another context engine', unknownPduHandler, from('ops', { scope: { contextEngineId: OTHER } })],
    ['another context', 'Report 1.3.6.1.6.3.12.1.5.0', from('ops', { scope: { contextName: bytesOf('x') } })],
  ])('meets %s with: %s', async (_, expected, request) => {
    const agent = new Agent({ objects, communities, users, engineId: OWN, engineBoots: 5 });
    const bytes = await agent.handle(request);
    const reply = bytes && decodeMessage(bytes);
    const pdu = reply && (reply.pdu ?? unseal(reply, localizeUser(OPS, OWN)).pdu);
    const detail = pdu?.type === 'Report' ? pdu.varbinds[0].oid.join('.') : pdu?.errorStatus;
    expect(pdu ? `${pdu.type} ${detail}` : 'silence').toBe(expected);
  });
});
