import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { folder, link, netSnmp, run, SNMPKIT, snmpkit, words } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has, which } from '../support/tools.js';
import { count } from './trees.js';

const ROOT = `.${E}.9`;
const ROWS = 300;
const V3 = `-v3 -lauthPriv -uSHA_AES -aSHA -A${AUTH_PASS} -xAES -X${PRIV_PASS}`;
const COLUMNS = ['integer 7', 'octet_str "a port"', 'counter 9', 'uinteger 3', 'octet_str "up"'];

describe.runIf(has('snmpd', 'snmpget'))('against snmpd', () => {
  let agent: string;
  let lines: string[];
  const walk = (line: string) => snmpkit(words(`walk -cpublic -On -t10 ${agent} ${line}`));
  const shell = (script: string) => run('sh', ['-c', `snmpkit() { "$0" "$@"; }; ${script}`, SNMPKIT]);

  beforeAll(async () => {
    const cells = COLUMNS.flatMap((value, column) =>
      count(ROWS, 1).map((row) => `override ${ROOT}.2.1.${column + 1}.${row} ${value}`),
    );
    const views = [`view part included ${ROOT}`, 'rocommunity part 127.0.0.0/8 -V part'];
    agent = (await startSnmpd({ config: [`override ${ROOT}.1.0 integer 1`, ...cells, ...views] })).address;
    lines = (await netSnmp('snmpbulkwalk', words(`-v2c -cpublic -On ${agent} ${ROOT}`))).stdout.split(
      /(?<=\n)/,
    );
    expect(lines).toHaveLength(COLUMNS.length * ROWS + 1);
  });

  it.each([
    `walk -v1 -cpublic AGENT ${ROOT}`,
    `bulkwalk ${V3} tcp:AGENT ${ROOT}`,
    `walk ${V3} -Cp -CE ${ROOT}.2.1.4.17 AGENT ${ROOT}.2.1.2`,
    `bulkwalk -v2c -cpublic -Cr200 -Cpi AGENT ${ROOT}`,
    // These run into the end of the view.
    'walk -v1 -cpart -Cp AGENT .1',
    'walk -v2c -cpart -Cp AGENT .1',
    'bulkwalk -v2c -cpart -Cp AGENT .1',
  ])('%s prints what net-snmp does', async (line) => {
    const [command, ...args] = words(line.replace('AGENT', `${agent} -On -t10`));
    const theirs = await netSnmp(`snmp${command}`, args);
    expect(theirs.stdout.length).toBeGreaterThan(ROWS * 40);
    expect(await snmpkit([command, ...args])).toEqual(theirs);
  });

  it('takes few requests, and --stats tells of them', async () => {
    const { stdout, stderr } = await walk(`${ROOT} --stats`);
    expect(stdout).toBe(lines.join(''));
    expect(Number(/^requests: +(\d+)$/m.exec(stderr)?.[1])).toBeLessThan(lines.length / 20);
    expect(stderr).toMatch(
      /retries: +0\n.*objects a reply: .* max 50\n.*lanes in flight: .*round-trip time: .* ms\n/s,
    );
  });

  it("sends net-snmp's requests under --sequential, and under net-snmp's name", async () => {
    const args = words(`-v2c -cpublic -t10 --stats ${agent} ${ROOT}.2.1.1`);
    expect((await snmpkit(['walk', '--sequential', ...args])).stderr).toMatch(/requests: +301\n/);
    expect((await run(link('snmpbulkwalk'), args)).stderr).toMatch(/requests: +31\n/);
  });

  it('keeps to --in-flight', async () => {
    const { stderr } = await walk(`${ROOT}.2.1.1 --in-flight 1 --stats`);
    expect(stderr).toMatch(/lanes in flight: +min 1, mean 1, max 1\n/s);
  });

  it.each(['', '--sequential'])('resumes after --from %s', async (flag) => {
    const from = (at: number) => walk(`${ROOT} ${flag} -Ci --from ${lines.at(at)!.split(' ')[0]}`);
    expect(await from(1000)).toEqual({ code: 0, stdout: lines.slice(1001).join(''), stderr: '' });
    expect(await from(-1)).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  it('refuses a --from outside the walk', async () => {
    const { code, stderr } = await walk(`${ROOT} --from .1.3.6.1.2.1.1.5.0`);
    expect([code, stderr]).toEqual([1, expect.stringContaining(`is outside the walk of ${ROOT}`)]);
  });

  it('prints one row of each column under --sample', async () => {
    const firsts = lines.filter((line) => /\.[01] = /.test(line));
    expect((await walk(`${ROOT} --sample`)).stdout).toBe(firsts.join(''));
  });

  it('writes a recording with --snmprec, and nothing else', async () => {
    const { stdout } = await snmpkit(words(`walk -v1 -cpart -t10 -Cp --snmprec ${agent} .1`));
    const recorded = stdout.trimEnd().split('\n');
    expect(recorded.map((line) => `.${line.split('|')[0]}`)).toEqual(lines.map((line) => line.split(' ')[0]));
    expect(recorded[ROWS + 1]).toBe(`${E}.9.2.1.2.1|4|a port`);
  });

  it('loses nothing in a pipe that fills up', async () => {
    const { stdout } = await shell(`snmpkit walk -cpublic -t10 --json ${agent} ${ROOT} | { sleep 1; cat; }`);
    expect(stdout.length).toBeGreaterThan(2 * 65_536);
    const oids = stdout
      .trimEnd()
      .split('\n')
      .map((line) => `.${JSON.parse(line).oid}`);
    expect(oids).toEqual(lines.map((line) => line.split(' ')[0]));
  });

  it('ends quietly at a closed pipe', async () => {
    const { stdout, stderr } = await shell(
      `{ snmpkit walk -cpublic -On ${agent} .1; echo $? >&2; } | head -1`,
    );
    expect([stdout.split('\n').length, stderr]).toEqual([2, '0\n']);
  });

  it.runIf(process.platform === 'linux')('fails on a full disk', async () => {
    const { code, stderr } = await shell(`snmpkit walk -cpublic ${agent} ${ROOT} >/dev/full`);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^snmpkit walk: .*standard output.*space.*\n$/),
    ]);
  });

  it.runIf(process.platform === 'linux' && which('script'))(
    'shows progress on a terminal, and not in the file',
    async () => {
      const file = join(folder(), 'walk');
      const line = `'${SNMPKIT}' walk -cpublic -On -t10 --rate 20 ${agent} ${ROOT} >'${file}'`;
      const { stdout } = await run('script', ['-qec', line, '/dev/null'], { env: { TERM: 'xterm' } });
      expect(stdout).toMatch(/[\d,]+ objects read in .*, at /);
      expect(stdout.endsWith('\r\x1b[K')).toBe(true);
      expect(readFileSync(file, 'utf8')).toBe(lines.join(''));
    },
  );
});
