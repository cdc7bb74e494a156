import { describe, expect, it } from 'vitest';
import { AuthFile, readAuth } from '../../src/config/auths.js';
import { YamlFile } from '../../src/core/yaml/file.js';

const open = (source, environment?) => new AuthFile(new YamlFile('auths.yml', source), environment);
const read = (entry, environment?) => open(`auths:\n  a: { ${entry} }`, environment).get('a');
const V3 = 'version: 3, username: u, security_level: authPriv, password: hunter22, priv_password: hunter33';

describe('named credentials', () => {
  it("have snmp_exporter's defaults", () => {
    expect(read('')).toEqual({ version: '2c', community: 'public' });
    expect(read('version: 1, community: 007')).toEqual({ version: '1', community: '007' });
    expect(read('version: 3, username: u, password: hunter22')).toEqual({
      version: '3',
      user: { name: 'u' },
    });
    expect(read(`${V3}, context_name: vlan-5`)).toEqual({
      version: '3',
      context: 'vlan-5',
      user: {
        name: 'u',
        auth: { protocol: 'MD5', passphrase: 'hunter22' },
        priv: { protocol: 'DES', passphrase: 'hunter33' },
      },
    });
  });

  it.each([
    ['SHA', 'AES', 'SHA', 'AES'],
    ['SHA224', 'AES192', 'SHA-224', 'AES-192'],
    ['SHA256', 'AES256', 'SHA-256', 'AES-256'],
    ['SHA384', 'AES192C', 'SHA-384', 'AES-192-C'],
    ['SHA512', 'AES256C', 'SHA-512', 'AES-256-C'],
  ])('take %s with %s', (auth, priv, ourAuth, ourPriv) => {
    expect(read(`${V3}, auth_protocol: ${auth}, priv_protocol: ${priv}`)).toMatchObject({
      user: { auth: { protocol: ourAuth }, priv: { protocol: ourPriv } },
    });
  });

  it.each([
    ['comunity: hunter22', 'unknown key "comunity" in an auth: expected "community"'],
    ['secret: hunter22', 'unknown key "secret" in an auth'],
    ['community: ab,hunter22', 'unknown key in an auth'],
    ['community: ', 'community: expected text, in quotes'],
    ['community: [hunter22]', 'community: expected text'],
    ['version: hunter22', 'version: expected 1, 2 or 3'],
    ['version: 3', 'expected "username"'],
    [`version: 3, username: ${'hunter22'.repeat(5)}`, 'username: expected at most 32 bytes'],
    ['version: 3, username: u, security_level: hunter22', 'security_level: expected'],
    ['version: 3, username: u, security_level: authNoPriv', 'expected "password"'],
    [
      'version: 3, username: u, security_level: authNoPriv, password: hunter',
      'password: expected a passphrase',
    ],
    [`${V3}, auth_protocol: hunter22`, 'auth_protocol: expected MD5'],
    [`${V3}, priv_protocol: hunter22`, 'priv_protocol: expected DES'],
    ['community: *hunter22', 'this alias has no anchor'],
    ['community: a, community: hunter22', 'expected each key once'],
  ])('refuse %s, with its line and no secret', (entry, expected) => {
    expect(() => read(entry)).toThrow(/^auths\.yml:2:\d+: (?!.*hunter)/);
    expect(() => read(entry)).toThrow(expected);
  });

  it('replace variables only when asked, and only in the entry that is used', () => {
    const source = `auths:\n  set: { community: "\${SET}" }\n  unset: { community: "\${UNSET}" }\nmodules: { x: 1 }`;
    expect(open(source).get('set')).toMatchObject({ community: `\${SET}` });
    const file = open(source, { SET: 'a: #b' });
    expect(file.names).toEqual(['set', 'unset']);
    expect(file.get('set')).toMatchObject({ community: 'a: #b' });
    expect(() => file.get('unset')).toThrow(
      'auths.yml:3:24: community: the environment variable UNSET is not set',
    );
  });

  it('list the names that there are, and do not repeat one that is unknown', () => {
    expect(() => open('auths: { a: {}, b: {} }').get('hunter22')).toThrow(
      /^auths.yml has no auth of that name: it has a, b$/,
    );
  });

  it('read one mapping, with the version from outside it', () => {
    const file = new YamlFile('snmp.yml', 'community: x');
    expect(file.read({ strict: true }, (reader, root) => readAuth(reader, root, '1'))).toEqual({
      version: '1',
      community: 'x',
    });
  });
});
