import { beforeAll, describe, expect, it } from 'vitest';
import { folder, snmpkit, words } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';

describe.runIf(has('snmpd'))('snmp.conf', () => {
  let agent;
  beforeAll(async () => {
    agent = await startSnmpd();
  });
  const FOUND = { code: 0, stdout: '-42\n', stderr: '' };
  const V2 = '# ours\n\ndefVersion 2c\ndefCommunity public\n';
  const get = (files, line = agent.address) =>
    snmpkit(words(`get -Oqv -r 1 ${line} ${E}.1.1.0`), { env: { SNMPCONFPATH: folder(files) } });

  it.each([
    ['clean', V2],
    ['with a BOM and CRLF', `\ufeff${V2.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${V2}`, 'utf16le')],
    ['in other case, with tabs and quotes', 'DEFVERSION\t2C\n  defcommunity "public"'],
  ])('is read %s', async (_, text) => {
    expect(await get({ 'snmp.conf': text })).toEqual(FOUND);
  });

  it('is read from ~/.snmp', async () => {
    const env = { SNMPCONFPATH: undefined, HOME: folder({ '.snmp/snmp.conf': V2 }) };
    expect(await snmpkit(words(`get -Oqv ${agent.address} ${E}.1.1.0`), { env })).toEqual(FOUND);
  });

  it('gives a v3 user, through an include', async () => {
    const user = `defSecurityName SHA_AES\ndefSecurityLevel authPriv\ndefAuthType SHA\ndefPrivType AES
      defAuthPassphrase ${AUTH_PASS}\ndefPrivPassphrase ${PRIV_PASS}`;
    expect(await get({ 'snmp.conf': 'includeFile user.conf', 'user.conf': user })).toEqual(FOUND);
  });

  it('yields to snmp.local.conf, hosts/NAME.conf and flags', async () => {
    const wrong = { 'snmp.conf': 'defVersion 2c\ndefCommunity wrong' };
    const host = `defCommunity public\ntransport ${agent.address}`;
    expect(await get({ ...wrong, 'snmp.local.conf': V2 })).toEqual(FOUND);
    expect(await get({ ...wrong, 'hosts/core-1.conf': host }, 'core-1')).toEqual(FOUND);
    expect(await get(wrong, `-c public ${agent.address}`)).toEqual(FOUND);
  });

  it('lets an alias stand for a real or a simulated agent', async () => {
    const files = { 'snmp.conf': `${V2}alias real ${agent.address}\nalias fake sim:demo` };
    expect(await get(files, 'alias:real')).toEqual(FOUND);
    expect(await get(files, 'alias:fake')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^No Such/),
    });
  });

  it.each([
    ['colour blue', 'Warning: Unknown token: colour.'],
    ['defVersion 4', 'Error: Unknown version specification'],
    ['defCommunity=hidden', 'Error: Blank line following defCommunity=... token.'],
    ['includeFile snmp.conf', 'includes itself.'],
  ])('names the line of "%s", and goes on', async (line, message) => {
    const { code, stdout, stderr } = await get({ 'snmp.conf': V2 + line });
    expect([code, stdout]).toEqual([0, '-42\n']);
    expect(stderr).toMatch(/^\S+snmp\.conf: line 5: .*\n$/);
    expect(stderr).toContain(message);
  });
});

describe('an unknown --word=VALUE', () => {
  const get = (flag) => snmpkit(['get', 'sim:demo', '1.3.6.1.2.1.1.5.0', flag]);

  it('is refused, without its value, if it is a misspelt option', async () => {
    const { code, stdout, stderr } = await get('--auht=hidden');
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr).toContain("unknown option '--auht'\n(Did you mean --auth?)");
    expect(stderr).not.toContain('hidden');
  });

  it('is otherwise a directive, and gets a warning', async () => {
    expect(await get('--flavour=x')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Unknown token'),
    });
  });
});
