import { expect, it } from 'vitest';
import { snmpkit, words } from '../support/run.js';

const AGENT = '-c a-secret 127.0.0.1:9';

it.each([
  ['fetch', 'unknown command "fetch"'],
  ['wlak', 'Did you mean walk?'],
  ['snmpinform', 'Did you mean trap-send?'],
  ['trap', 'Did you mean trap-send or trap-listen?'],
  ['mib EXPROT', 'Did you mean export?'],
  [`walk ${AGENT} 1.3.6.1.2 1.3.6.1.4`, 'A walk takes one OID'],
  ['man package.json', 'package.json: a file of that name already exists'],
  ['-v2c get', 'the command comes before its options'],
  ['get', 'No hostname specified'],
  [`get ${AGENT}`, 'Missing object name'],
  [`get -k ${AGENT} 1.3`, "unknown option '-k'"],
  [`get --jsno ${AGENT} 1.3`, "unknown option '--jsno'"],
  [`get -v4 ${AGENT} 1.3`, '-v flag: 4'],
  [`get -t soon ${AGENT} 1.3`, 'soon'],
  [`get -r -1 ${AGENT} 1.3`, '-1'],
  [`get -Oz ${AGENT} 1.3`, '-O: z'],
  [`get -Cz ${AGENT} 1.3`, '-C: z'],
  [`get ${AGENT} 1.3 -t`, "'-t' needs an argument"],
  [`get ${AGENT} 1.3.4294967296`, '1.3.4294967296'],
  [`get ${AGENT} 1.3${'.1'.repeat(127)}`, '128'],
  ['get -c a-secret 127.0.0.1:70000 1.3', 'a port is a number from 0 to 65535'],
  ['get -c a-secret dtlsudp:127.0.0.1 1.3', 'dtlsudp is not supported'],
  ['get -u me -a a-secret -A a-secret 127.0.0.1:9 1.3', 'Invalid authentication protocol'],
  ['get -u me -l authPriv -A a-secret 127.0.0.1:9 1.3', 'give it with -X'],
  ['get -u me -e zz 127.0.0.1:9 1.3', '-e flag: zz'],
  [`set ${AGENT} 1.3.6 i five`, 'five'],
  [`set ${AGENT} 1.3.6 a 192.0.2.300`, '192.0.2.300'],
  [`set ${AGENT} 1.3.6 q 1`, 'Bad object type: q'],
  [`set ${AGENT} 1.3.6 i`, 'Needs value'],
])('names what is wrong in %s', async (line, cause) => {
  const { code, stdout, stderr } = await snmpkit(words(line));
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/a-secret|internal error|\n\s+at /);
});

it('gives short help with examples, and the rest on request', async () => {
  const [short, all] = await Promise.all([snmpkit(['get', '--help']), snmpkit(['get', '--help-all'])]);
  expect(short.code).toBe(0);
  expect(short.stdout).toMatch(/Examples:\n {2}snmpkit get /);
  expect(short.stdout.split('\n').length).toBeLessThan(45);
  expect([short, all].map(({ stdout }) => stdout.includes('--strict-source'))).toEqual([false, true]);
});

it('fits piped help into 80 columns, but for the examples', async () => {
  const { stdout } = await snmpkit(['walk', '--help-all']);
  const lines = stdout.split('Examples:')[0].split('\n');
  expect(lines).toContain('Options:');
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});

it.each([
  ['1.3.6.1.2.1.2.2.1.7.3 i 2', 2],
  ['1.3.6.1.2.1.1.6.0 s x', 'x'],
  ['1.3.6.1.2.1.1.6.0 s --csv', '--csv'],
])('tells a value from a long option in set %s --json', async (assignment, value) => {
  const { code, stdout } = await snmpkit(words(`set sim:demo ${assignment} --json`));
  expect([code, JSON.parse(stdout).value]).toEqual([0, value]);
});
