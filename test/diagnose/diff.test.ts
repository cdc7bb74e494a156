import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compare } from '../../src/core/diff/compare.js';
import { freePort } from '../support/ports.js';
import { folder, netSnmp, run, SNMPKIT, words } from '../support/run.js';
import { AUTH_PASS, E, PRIV_PASS, startSnmpd } from '../support/snmpd.js';
import { has } from '../support/tools.js';
import { jsonLines, snmpkit } from './support.js';

const cwd = folder({
  before: [
    '1.0.8802.1.1.2.1.1.1.0|2|30',
    '1.3.6.1.2.1.1.3.0|67|100',
    '1.3.6.1.2.1.1.5.0|4|old',
    '1.3.6.1.2.1.2.2.1.7.2|2|1',
    '1.3.6.1.2.1.2.2.1.7.10|2|1',
    '1.3.6.1.2.1.2.2.1.10.2|65|5',
    '1.3.6.1.6.3.10.2.1.3.0|2|1',
  ].join('\n'),
  after: [
    '1.0.8802.1.1.2.1.1.1.0|2|30',
    '1.3.6.1.2.1.1.3.0|67|200',
    '1.3.6.1.2.1.1.5.0|4|=new',
    '1.3.6.1.2.1.2.2.1.7.9|2|2',
    '1.3.6.1.2.1.2.2.1.7.10|2|1',
    '1.3.6.1.2.1.2.2.1.10.2|65|6',
    '1.3.6.1.6.3.10.2.1.3.0|2|2',
  ].join('\n'),
  odd1: `1.3.6.1.2.1.1.0.1|4x|6101\n1.3.6.1.2.1.1.4.0|4x|610a62\n${E}.1|65|1\n${E}.2|66x|c8\n`,
  odd2: `1.3.6.1.2.1.1.0.1|4x|6102\n1.3.6.1.2.1.1.4.0|4x|610d63\n${E}.1|66|1\n${E}.2|66|200\n`,
  damaged: '1.3.6.1.2.1.1.5.0|4|old\n1.3.6.1.2.1.1.7.0|2|many\n',
  long: Array.from({ length: 20_000 }, (_, n) => `${E}.${n}|2|${n}`).join('\n'),
});
const diff = (line: string, input?: string) => snmpkit(['diff', ...words(line)], { cwd, input });
const changes = async (line: string) =>
  jsonLines(await diff(`--json ${line}`)).map(({ change, name }) => `${change} ${name.split('::')[1]}`);

describe.concurrent('recordings', () => {
  it('prints what changed, without counters and uptimes', async () => {
    const { code, stdout, stderr } = await diff('before after');
    expect(stdout.split('\n')).toEqual([
      '--- before',
      '+++ after',
      '-SNMPv2-MIB::sysName.0 = STRING: old',
      '+SNMPv2-MIB::sysName.0 = STRING: =new',
      '-IF-MIB::ifAdminStatus.2 = INTEGER: up(1)',
      '+IF-MIB::ifAdminStatus.9 = INTEGER: down(2)',
      '',
    ]);
    expect([code, stderr]).toEqual([1, '']);
  });

  it.each([
    'before before',
    '--counters before sim:before',
    '--counters odd1 sim:odd1',
    'sim:demo sim:demo system',
    'before after ifInOctets',
  ])('finds nothing in %s', async (line) => {
    const { code, stdout, stderr } = await diff(line);
    expect([code, stdout, stderr]).toEqual([0, '', '']);
  });

  it('takes counters when asked, and leaves subtrees out', async () => {
    expect(await changes('--counters --ignore ifAdminStatus --ignore sysName before after')).toEqual([
      'changed sysUpTimeInstance',
      'changed ifInOctets.2',
      'changed snmpEngineTime.0',
    ]);
  });

  it.each(['before after', 'sim:before sim:after'])(
    'keeps to subtrees and single objects in %s',
    async (sides) => {
      expect(await changes(`${sides} ifAdminStatus.9 sysName.0 system`)).toEqual([
        'changed sysName.0',
        'added ifAdminStatus.9',
      ]);
    },
  );

  it('prints JSON and CSV', async () => {
    expect(jsonLines(await diff('--json before after'))[1]).toEqual({
      change: 'removed',
      oid: '1.3.6.1.2.1.2.2.1.7.2',
      name: 'IF-MIB::ifAdminStatus.2',
      index: { ifIndex: 2 },
      a: { type: 'Integer', value: 1, display: 'up(1)' },
      b: null,
    });
    expect((await diff('--csv before after')).stdout.split('\r\n')[1]).toBe(
      "changed,1.3.6.1.2.1.1.5.0,SNMPv2-MIB::sysName.0,OctetString,old,6f6c64,old,OctetString,'=new,3d6e6577,'=new",
    );
  });

  it('shows a change of type, bytes that print alike, and each line of a value with its sign', async () => {
    expect((await diff('-Osa odd1 odd2')).stdout.split('\n').slice(2, -1)).toEqual([
      '-system.0.1 = STRING: "a." (OctetString 6101)',
      '+system.0.1 = STRING: "a." (OctetString 6102)',
      '-sysContact.0 = STRING: a',
      '-  b',
      '+sysContact.0 = STRING: a\\x0dc',
      '-enterprises.32473.1 = Counter32: 1',
      '+enterprises.32473.1 = Gauge32: 1',
    ]);
  });

  it('reads standard input', async () => {
    expect((await diff('before - sysName', '.1.3.6.1.2.1.1.5.0 = STRING: "old"\n')).code).toBe(0);
  });

  it.each([
    ['before', 'Give two'],
    ['before after --bogus', 'unknown option'],
    ['before after noSuchThing', 'noSuchThing'],
    ['before lost.snmprec', 'cannot read lost.snmprec'],
  ])('exits with 2 on %s', async (line, message) => {
    const { code, stdout, stderr } = await diff(line);
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
  });

  it('compares what a damaged recording has, and exits with 2', async () => {
    const { code, stdout, stderr } = await diff('after damaged sysName');
    expect([code, stdout, stderr]).toEqual([
      2,
      expect.stringContaining('old'),
      expect.stringContaining('damaged, line 2'),
    ]);
  });

  it('still exits with 1 when its reader leaves', async () => {
    const { stderr } = await run('sh', ['-c', '("$0" diff before long; echo $? >&2) | head -1', SNMPKIT], {
      cwd,
    });
    expect(stderr).toBe('1\n');
  });

  it('takes a silent agent as trouble, not as empty', async () => {
    const agent = `127.0.0.1:${await freePort()}`;
    const { code, stdout, stderr } = await diff(`-c public -t0.1 -r0 before ${agent}`);
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(`${agent}: no response`)]);
  });
});

it.runIf(has('snmpd', 'snmpget'))(
  "finds a SET between two real agents, and against snmpwalk's output",
  async () => {
    const [one, two] = await Promise.all([startSnmpd(), startSnmpd()]);
    const saved = await netSnmp('snmpwalk', words(`-v2c -c public -On ${one.address} ${E}`));
    writeFileSync(join(cwd, 'saved'), saved.stdout);
    expect((await diff(`-c public --counters saved ${two.address} ${E}`)).code).toBe(0);
    await netSnmp('snmpset', words(`-v2c -c private ${two.address} ${E}.2.1.0 i 7`));
    for (const start of [
      '-v1 -c public saved',
      `-u SHA_AES -a SHA -A ${AUTH_PASS} -x AES -X ${PRIV_PASS} ${one.address}`,
    ]) {
      expect(jsonLines(await diff(`--json ${start} ${two.address} ${E}`))).toMatchObject([
        { oid: `${E}.2.1.0`, a: { value: 0 }, b: { value: 7 } },
      ]);
    }
  },
);

describe('compare', () => {
  async function* side(values: (number | null)[], size: number, failure?: Error) {
    const all = values.flatMap((value, n) =>
      value === null ? [] : [{ oid: [1, n], value: { type: 'Integer' as const, value } }],
    );
    for (let at = 0; at < all.length; at += size) yield all.slice(at, at + size);
    if (failure) throw failure;
  }

  it('finds just the objects that differ, however they come in batches', async () => {
    const value = fc.option(fc.nat(1));
    const size = fc.integer({ min: 1, max: 5 });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(value, value), { maxLength: 30 }),
        size,
        size,
        async (pairs, m, n) => {
          const found = [];
          for await (const batch of compare(
            side(
              pairs.map(([a]) => a),
              m,
            ),
            side(
              pairs.map(([, b]) => b),
              n,
            ),
          )) {
            found.push(...batch.map(({ oid }) => oid[1]));
          }
          expect(found).toEqual(pairs.flatMap(([a, b], at) => (a === b ? [] : [at])));
        },
      ),
    );
  });

  it('stops where a side fails', async () => {
    const differences = compare(side([1, 2, 3], 3), side([0], 1, new Error('lost')));
    expect((await differences.next()).value).toMatchObject([{ oid: [1, 0] }]);
    await expect(differences.next()).rejects.toThrow('lost');
  });
});
