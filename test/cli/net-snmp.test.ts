import { beforeAll, describe, expect, it } from 'vitest';
import { freePort } from '../support/ports.js';
import { link, netSnmp, run, words } from '../support/run.js';
import { AUTH, AUTH_PASS, E, ENGINE_ID, PRIV, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has, which } from '../support/tools.js';

describe.runIf(has('snmpd', 'snmpget'))("under net-snmp's names, beside the real tools", () => {
  let port;
  let silent;
  beforeAll(async () => {
    ({ port } = await startSnmpd());
    silent = await freePort();
  });

  const v3 = (user, rest) => `-v3 -u ${user} ${rest} AGENT ${E}.1.2.0`;
  const authPriv = (auth, priv) => `-l authPriv -a ${auth} -A ${AUTH_PASS} -x ${priv} -X ${PRIV_PASS}`;

  /** Both must give this exit code, so that two like failures cannot pass for a match. */
  async function compare(code, line) {
    const [tool, ...args] = words(
      line.replace('AGENT', `127.0.0.1:${port}`).replace('SILENT', `127.0.0.1:${silent}`),
    );
    const [ours, theirs] = await Promise.all([run(link(tool), args), netSnmp(tool, args)]);
    // One of its messages has the path that it was started by.
    expect(ours).toEqual({ ...theirs, stderr: theirs.stderr.replace(which(tool), tool) });
    expect(ours.code).toBe(code);
  }

  it.each([
    [0, `snmpget -v1 -c public AGENT ${E}.1.1.0 ${E}.1.2.0 ${E}.1.3.0 ${E}.1.4.0`],
    [0, `snmpget -v2c -cpublic -Oqv tcp:AGENT ${E}.1.2.0`],
    [0, `snmpget AGENT ${E}.1.1.0 -On -v 2c -c public ${E}.7.0 ${E}.1.1.1`],
    [0, `snmpget --defVersion=2c --defCommunity=public AGENT ${E}.1.1.0`],
    [2, `snmpget -v1 -c public AGENT ${E}.1.1.0 ${E}.7.0 ${E}.1.2.0`],
    [2, `snmpget -v1 -c public -Cf AGENT ${E}.1.1.0 ${E}.7.0`],
    [1, `snmpget -v2c -c public -t 0.1 -r 1 SILENT ${E}.1.1.0`],
    [1, `snmpget -v2c -c public AGENT no.such.name`],
    [0, `snmpgetnext -v2c -c public AGENT ${E} ${E}.1.3.0 .2`],
    [0, `snmpbulkget -v2c -c public -Cn1 -Cr3 AGENT ${E}.1.3 ${E}.1`],
    [1, `snmpbulkget -v1 -c public AGENT ${E}`],
    [0, `snmpwalk -v1 -c public AGENT ${E}.1`],
    [0, `snmpwalk -v2c -c public -Cp -CE ${E}.1.3 AGENT ${E}`],
    [0, `snmpwalk -v2c -c public AGENT ${E}.1.1.0`],
    [0, `snmpwalk -v2c -c public AGENT ${E}.7`],
    [0, `snmpbulkwalk -v2c -c public -Cr3 -Cp AGENT ${E}.1`],
    [0, `snmpset -v2c -c private AGENT ${E}.2.1.0 i -5 ${E}.2.2.0 x '00 ff'`],
    [2, `snmpset -v2c -c private AGENT ${E}.2.1.0 s text`],
    [2, `snmpset -v1 -c private AGENT ${E}.1.1.0 i 1`],
    [2, `snmpset -v2c -c public AGENT ${E}.2.1.0 i 1`],
    [0, `snmpget ${v3('guest', '')}`],
    [0, `snmpget ${v3('SHA_AES', `${authPriv('SHA', 'AES')} -e ${ENGINE_ID}`)}`],
    [1, `snmpget ${v3('nobody', '')}`],
    [1, `snmpget ${v3('SHA', '-l authNoPriv -a SHA -A not-the-one')}`],
    [1, `snmpget ${v3('SHA', authPriv('SHA', 'AES'))}`],
    [1, `snmpget ${v3('SHA', '-l authNoPriv -a SHA -A short')}`],
    [2, `snmpget ${v3('SHA', '')}`],
  ])('exit %i: %s', compare);

  it.each(AUTH)('authenticate with %s', (auth) =>
    compare(0, `snmpget ${v3(auth, `-l authNoPriv -a ${auth} -A ${AUTH_PASS}`)}`),
  );

  // The key extension matters where the digest is shorter than the key, and the cut where it is longer.
  it.each(['MD5', 'SHA-224', 'SHA-512'].flatMap((auth) => PRIV.map((priv) => [auth, priv])))(
    'encrypt with %s and %s',
    (auth, priv) => compare(0, `snmpget ${v3(`${auth}_${priv}`, authPriv(auth, priv))}`),
  );
});
