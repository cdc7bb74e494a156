import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';
import { delimiter } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { folder, link, run, snmpkit, words } from '../support/run.js';
import { AUTH_PASS, E, startSnmpd } from '../support/snmpd.js';
import { has, which } from '../support/tools.js';

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');

/** Sends a short v2c request back as its Response, with the community as the error-status. */
async function startMirror() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  socket.on('message', (bytes, { port, address }) => {
    const pdu = 7 + bytes[6];
    const status = pdu + 4 + bytes[pdu + 3] + 2;
    bytes[pdu] = 0xa2;
    bytes[status] = Number(bytes.toString('latin1', 7, pdu));
    bytes[status + 3] = 0;
    socket.send(bytes, port, address);
  });
  await once(socket, 'listening');
  return socket;
}

describe.runIf(has('snmpd', 'snmpget'))('the habits of old scripts, beside the real tools', () => {
  let agent;
  let mirror;
  beforeAll(async () => {
    [agent, mirror] = await Promise.all([startSnmpd(), startMirror()]);
  });
  afterAll(() => mirror.close());

  const V2 = '-v2c -c public AGENT';
  const OID = `${E}.1.1.0`;
  const fill = (line) =>
    words(line.replace('AGENT', agent.address).replace('MIRROR', `127.0.0.1:${mirror.address().port}`));

  /** The usage text is our own, and net-snmp names itself by its path. */
  async function compare(code, line, start = (program, args) => run(program, args)) {
    const [tool, ...args] = fill(line);
    const results = await Promise.all([link(tool), which(tool)].map((program) => start(program, args)));
    const [ours, theirs] = results.map((result) => ({
      ...result,
      stderr: result.stderr.replace(/^usage: .*/ims, 'USAGE').replace(which(tool), tool),
    }));
    expect(ours).toEqual(theirs);
    expect(ours.code).toBe(code);
    return ours;
  }

  it.each([
    [0, `snmpget -r 2.0 -s 127.0.0.1 ${V2} ${OID}`],
    [0, `snmpget --quickPrinting --noSuchDirective ${V2} ${OID}`],
    [0, `snmpget -Lf /no/such/folder/log ${V2} ${OID}`],
    [0, `snmpget -v3 -3u guest -3lnanp -a '' -x NOPRIV AGENT ${OID}`],
    [0, `snmpget -v3 -u SHA -l authNoPriv -a SHA -A ${AUTH_PASS} -x '' AGENT ${OID}`],
    [0, `snmpwalk -Cp -Cp -CII ${V2} ${OID}`],
    [0, `snmpbulkwalk -Cii -Cr+3 ${V2} ${E}.1`],
    [0, `snmpbulkget -Cr010 ${V2} 1.3.6.1.2.1.1.9.1.2`],
    [0, `snmpbulkget -v2c -c 2 MIRROR ${OID}`],
    [0, `snmpgetnext -v2c -c 5 MIRROR ${OID}`],
    [2, `snmpget -v2c -c 5 MIRROR ${OID}`],
    [0, `snmpset -v2c -c 0 MIRROR ${OID} b 010 ${OID} a '192.0.2.1 '`],
    [1, `snmpset MIRROR -v2c -c 0 ${OID} i 1`],
    [1, `snmpset -v2c -c 0 MIRROR ${OID} z 1 ${OID} y`],
    ...['-t 0', '-r x', '-p 161', '-z', '-Cz', '-Pz', '-n'].map((flag) => [
      1,
      `snmpget ${V2} ${OID} ${flag}`,
    ]),
    ...['-a foo', '-x foo', '-l foo', '-e zz'].map((flag) => [
      1,
      `snmpget -v3 -u guest ${flag} AGENT ${OID}`,
    ]),
  ])('exit %i: %s', (code, line) => compare(code, line));

  it.each([
    'timeout -1\nretries -1',
    'printNumericOids yes\nprintNumericOids no',
    'printNumericOids yes\noidOutputFormat 3',
    'includeSearch site',
    'includeSearch site.conf',
    'includeSearch absent',
    'includeDir /no/such/folder',
  ])('reads an snmp.conf of %j', (text) => {
    const folders = [folder({ 'snmp.conf': `${text}\n` }), folder({ 'site.conf': 'quickPrinting yes\n' })];
    const env = { SNMPCONFPATH: folders.join(delimiter) };
    return compare(0, `snmpget ${V2} ${OID}`, (program, args) => run(program, args, { env }));
  });

  it('puts PREFIX before a name under -Iu', () =>
    compare(0, `snmpget -Iu ${V2} 1.1.0`, (program, args) =>
      run(program, args, { env: { PREFIX: `.${E}` } }),
    ));

  it.runIf(hasIpv6)('reaches an IPv4-mapped address', () =>
    compare(0, `snmpget -v2c -c public udp6:[::ffff:127.0.0.1]:${agent.port} ${OID}`),
  );

  it('names the context and the size limit from the first SNMPv3 message on', async () => {
    const args = fill(`-d -v3 -u guest -n vlan-7 -r0 -t0.1 --sendMessageMaxSize=1400 AGENT ${OID}`);
    for (const program of [link('snmpget'), which('snmpget')]) {
      const [, probe] = (await run(program, args)).stderr.split(/Sending|Received/);
      const hex = Array.from(probe.matchAll(/^\d{4}: (.{52})/gm), ([, row]) => row.replaceAll(' ', '')).join(
        '',
      );
      expect(hex).toMatch(/02020578040104.*0406766C616E2D37A0/);
    }
  });

  it.runIf(process.platform === 'linux')('sends the bytes of a Latin-1 argument', async () => {
    const { stdout } = await compare(0, `snmpset -v2c -c 0 MIRROR ${OID} s`, (program, args) =>
      run('sh', ['-c', `"$@" "$(printf 'Z\\374rich')"`, 'sh', program, ...args]),
    );
    expect(stdout).toContain('5A FC 72 69 63 68');
  });

  it('does not excuse a failed getnext under our own name', async () => {
    expect((await snmpkit(fill(`getnext -c 5 MIRROR ${OID}`))).code).toBe(2);
  });
});
