// biome-ignore-all lint/suspicious/noTemplateCurlyInString: job files have variables of that form
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rowId, rowTitle } from '../../src/core/poll/job.js';
import { formatOid } from '../../src/core/protocol/oid.js';
import { YamlFileError } from '../../src/core/yaml/file.js';
import '../support/seed.js';
import { IFX, jobsOf, jobWith, leniently, UPTIME } from './support.js';

const NETDATA = readFileSync('test/fixtures/poll/netdata.yaml', 'utf8');
const JOB = 'jobs:\n  - name: a\n    hostname: h\n';
const CHART = `${JOB}    charts:\n      - id: c\n`;
const DIMENSION = `${CHART}        dimensions:\n          - name: d\n`;
const V3 = `${JOB}    options: { version: 3 }\n    user:\n      name: u\n`;

function mistakes(source: string, environment = {}) {
  try {
    jobsOf(source, environment);
  } catch (error) {
    if (error instanceof YamlFileError) return error.message;
    throw error;
  }
  return 'none';
}

describe("Netdata's format", () => {
  const [first, second, third] = jobsOf(NETDATA);

  it('reads every setting, and keeps text that looks like a number', () => {
    expect(first).toMatchObject({
      name: 'edge-1',
      interval: 5000,
      maxRequestSize: 20,
      session: { agent: '192.0.2.10:1161', version: '2c', community: '007', retries: 3, timeout: 2000 },
    });
    expect(first!.plan.charts[0]).toMatchObject({
      units: 'kilobits/s',
      family: 'links',
      type: 'area',
      priority: 70_005,
    });
    expect(third).toMatchObject({ interval: 30_000, agent: 'core.example.net' });
    expect(third!.session).toMatchObject({
      user: {
        name: 'monitor',
        auth: { protocol: 'SHA-256', passphrase: 'first-passphrase' },
        priv: { protocol: 'AES-256-C', passphrase: 'second-passphrase' },
      },
    });
  });

  it('adds each number of a range to the id, the title and the OIDs', () => {
    const { rows, oids } = first!.plan;
    expect(rows.map(rowId)).toEqual(['uplink_49', 'uplink_50']);
    expect(rows.map(rowTitle)).toEqual(['Uplink 49', 'Uplink 50']);
    expect(oids.map(formatOid)).toEqual([`${IFX}.6.49`, `${IFX}.10.49`, `${IFX}.6.50`, `${IFX}.10.50`]);
  });

  it('merges an anchor, and shares its charts', () => {
    expect(second).toMatchObject({ name: 'edge-2', agent: '[2001:db8::2]:1161', interval: 5000 });
    expect(second!.plan).toBe(first!.plan);
  });

  it('lets own keys win over merges, and the earlier merge over the later', () => {
    const source = `a: &a { update_every: 1, community: a }\nb: &b { update_every: 2, hostname: b, community: b }
jobs: [{ community: own, <<: [*a, *b], name: n }]`;
    expect(jobsOf(source)[0]).toMatchObject({ interval: 1000, agent: 'b', session: { community: 'own' } });
  });

  it('has its defaults', () => {
    const job = jobWith('{ id: c, dimensions: [{ name: d, oid: 1.3.6.1.4.1.32473.1.0 }] }');
    expect(job).toMatchObject({ interval: 10_000, maxRequestSize: 60 });
    expect(job.session).toEqual({
      agent: 'h',
      version: '2c',
      community: 'public',
      retries: 1,
      timeout: 10_000,
    });
    expect(job.plan.charts[0]).toMatchObject({
      type: 'line',
      dimensions: [{ incremental: false, multiplier: 1, divisor: 1 }],
    });
  });

  it('reads the interfaces of a job with no charts', () => {
    expect(third!.plan.columns.map(formatOid)).toContain(`${IFX}.6`);
    expect(jobWith('', 'options: { version: 1 }').plan.columns.map(formatOid)).not.toContain(`${IFX}.6`);
  });

  it.each([
    [2, 'MD5', 'DES'],
    [3, 'SHA', 'AES'],
    [4, 'SHA-224', 'AES-192'],
    [5, 'SHA-256', 'AES-256'],
    [6, 'SHA-384', 'AES-192-C'],
    [7, 'SHA-512', 'AES-256-C'],
  ])('takes protocol number %i', (n, auth, priv) => {
    const user = `{ name: u, level: 3, auth_proto: ${n}, priv_proto: ${n}, auth_key: 12345678, priv_key: 12345678 }`;
    expect(jobWith('', `options: { version: 3 }, user: ${user}`).session).toMatchObject({
      user: { auth: { protocol: auth }, priv: { protocol: priv } },
    });
  });

  it('uses only the keys that the level needs', () => {
    const [job] = jobsOf(NETDATA.replace('authPriv', 'authNoPriv')).slice(2);
    expect(job!.session).toMatchObject({ user: { auth: { protocol: 'SHA-256' }, priv: undefined } });
  });
});

describe('what Netdata passes over', () => {
  const chart = (keys: string, dimensions = '{ oid: ifMtu.1 }') =>
    `${JOB}    charts: [{ id: c, ${keys}, dimensions: [${dimensions}] }, { id: d, dimensions: [{ oid: ifMtu.2 }] }]`;
  const dimension = (keys: string) => chart('units: u', `{ oid: ifMtu.1, ${keys} }`);
  const first = (wanted: object) => ({ plan: { charts: [wanted, { id: 'd' }] } });
  const leftOut = { plan: { charts: [{ id: 'd' }], rows: [{}], oids: [expect.anything()] } };

  it.each([
    [`${JOB}    comunity: x`, 'expected "community"; it is ignored', { session: { community: 'public' } }],
    [`${JOB}    version: 1`, 'expected it under "options"', { session: { version: '2c' } }],
    [`community: x\n${JOB}`, 'expected it under "jobs"', { session: { community: 'public' } }],
    [`${JOB}    community:`, 'using the default', { session: { community: 'public' } }],
    ['jobs: [{ name: a }]', 'using 127.0.0.1', { agent: '127.0.0.1' }],
    [`${JOB}    hostname: i`, 'using this one', { agent: 'i' }],
    [`${JOB}---\n${JOB}`, 'starts another; it is ignored', { name: 'a' }],
    [`update_every: 7\n${JOB}    update_every: 0`, 'using 7', { interval: 7000 }],
    [`${JOB}    update_every: 5s`, 'using 10', { interval: 10_000 }],
    [`${JOB}    options: { version: v2 }`, 'using 2', { session: { version: '2c' } }],
    [`${JOB}    options: { port: 0 }`, 'using 161', { agent: 'h' }],
    [`${JOB}    options: { timeout: 0 }`, 'using 10', { session: { timeout: 10_000 } }],
    [`${JOB}    options: { retries: -1 }`, 'using 1', { session: { retries: 1 } }],
    [`${JOB}    options: { max_request_size: 0 }`, 'using 60', { maxRequestSize: 60 }],
    [chart('type: bar'), 'using line', first({ type: 'line' })],
    [chart('multiply_range: [1, 2, 3]'), 'it is ignored', first({ range: undefined })],
    [chart('multiply_range: [9, 1]'), 'left out', leftOut],
    [chart('units: u', ''), 'left out', leftOut],
    [chart('units: u', '{ oid: ifMtu }, { oid: ifMtu.1 }'), 'no column', first({ labels: undefined })],
    [dimension('divisor: 0'), 'using 1', first({ dimensions: [{ divisor: 1 }] })],
    [dimension('algorithm: rate'), 'using absolute', first({ dimensions: [{ incremental: false }] })],
    [
      chart('units: u', '{ name: n, oid: ifMtu.1 }, { name: n, oid: ifMtu.3 }'),
      'using "n_2"',
      first({ dimensions: [{ name: 'n' }, { name: 'n_2' }] }),
    ],
  ])('runs %j with a warning, and fails its check', (source, warning, job) => {
    const { jobs, warnings } = leniently(source);
    expect(jobs).toMatchObject([job]);
    expect(warnings).toEqual([expect.stringMatching(/^jobs.yaml:\d+:\d+: warning: /)]);
    expect(warnings[0]).toContain(warning);
    expect(warnings[0]!.replace('warning: ', '')).toContain(mistakes(source));
  });

  it('only warns of a key that is like none of ours', () => {
    const source = `${JOB}    later_feature: { on: true }`;
    expect(leniently(source).warnings).toEqual([
      expect.stringContaining('4:5: warning: unknown key "later_'),
    ]);
    expect(mistakes(source)).toBe('none');
  });

  it('names jobs that have no name, or the same', () => {
    const source = 'jobs: [{ hostname: h }, { hostname: h, name: snmp_2 }, { hostname: h }, { hostname: h }]';
    expect(leniently(source).jobs.map(({ name }) => name)).toEqual(['snmp', 'snmp_2', 'snmp_3', 'snmp_4']);
  });

  it('counts the warnings past the first 20', () => {
    const { jobs, warnings } = leniently(`jobs:\n${'- { hostname: h }\n'.repeat(100)}`);
    expect([jobs.length, warnings.length, warnings[20]]).toEqual([
      100,
      21,
      'jobs.yaml: warning: and 79 more',
    ]);
  });

  it('has the protocols that Netdata has for a user who names none', () => {
    expect(jobsOf(`${V3}      auth_key: 12345678\n      priv_key: 12345678`)[0]!.session).toMatchObject({
      user: { auth: { protocol: 'SHA-512' }, priv: { protocol: 'AES-192-C' } },
    });
  });

  it('does not reach to a job that would read nothing, or to a word for a number', () => {
    expect(() => leniently(CHART)).toThrow('4:5: charts: expected one with values');
    expect(() => leniently(`${JOB}    options: { port: snmp }`)).toThrow('port: expected a whole number');
  });
});

describe('beyond it', () => {
  it('reads names, and completes a scalar', () => {
    const { plan } = jobWith('{ id: c, dimensions: [{ oid: sysUpTime }, { oid: IF-MIB::ifHighSpeed.3 }] }');
    expect(plan.oids.map(formatOid)).toEqual([UPTIME, `${IFX}.15.3`]);
  });

  it('walks a column that has no index', () => {
    const { plan } = jobWith('{ id: c, dimensions: [{ oid: ifHighSpeed }] }');
    expect([plan.oids, plan.columns.map(formatOid)]).toEqual([[], [`${IFX}.15`]]);
  });

  it.each(['context_name', 'context'])('reads a context from %s', (key) => {
    expect(jobsOf(`${V3}      ${key}: vlan-10`)[0]!.session).toMatchObject({ context: 'vlan-10' });
  });

  it.each([
    ['true', ['b'], [expect.stringMatching(/4:5: warning: ping_only: .* left out$/)]],
    ['yes', ['b'], [expect.stringContaining('left out')]],
    ['false', ['a', 'b'], []],
    ['maybe', ['a', 'b'], [expect.stringContaining('expected true or false')]],
  ])('with ping_only: %s runs %j', (word, names, said) => {
    const source = `${JOB}    ping_only: ${word}\n  - { name: b, hostname: h }`;
    const { jobs, warnings } = leniently(source);
    expect([jobs.map(({ name }) => name), warnings]).toEqual([names, said]);
    expect(jobsOf(source)).toHaveLength(names.length);
  });

  it.each([
    ['${A}', 'x: [y\n#'],
    ['"<${B}${env:B}>"', '<$&$&>'],
    ['${C:-else}', 'else'],
    ['$${A}', '${A}'],
    ['a$b${', 'a$b${'],
  ])('expands %s', (given, community) => {
    const [job] = jobsOf(`${JOB}    community: ${given}`, { A: 'x: [y\n#', B: '$&' });
    expect(job!.session).toMatchObject({ community });
  });

  it('shares charts that are written out for each job', () => {
    const job = (name: string) =>
      `- { name: ${name}, hostname: h, charts: [{ id: c, dimensions: [{ oid: ifNumber }] }] }`;
    const [a, b] = jobsOf(`jobs:\n${job('a')}\n${job('b')}`);
    expect(a!.plan).toBe(b!.plan);
  });
});

describe('a mistake', () => {
  it.each([
    ['', '1:1: expected "jobs" in the file'],
    ['jobs: []', '1:1: jobs: expected at least one'],
    ['jobs:\n  name: a', '1:1: jobs: expected a list'],
    ['jobs:\n\t- name: a', '2:1: not valid YAML'],
    [`${JOB}    community:\u00a0x\n    charts: []`, '4:15: expected an ordinary space, not a no-break space'],
    [`${JOB}    community: \x83x`, 'save the file as UTF-8'],
    ['jobs:\n  - name: a', "2:5: hostname: expected the agent's name or address"],
    [`${JOB}---\n${JOB}`, '5:1: expected one YAML document'],
    [`${JOB}    hostname: i`, '4:5: expected each key once'],
    [`${JOB}    comunity: x`, '4:5: unknown key "comunity" in a job: expected "community"'],
    [`${JOB}    port: 1`, '4:5: unknown key "port" in a job: expected it under "options"'],
    [`${JOB}    update_every: 10s`, '4:19: update_every: expected a number from 0.1 to 604800'],
    [`${JOB}    community: #x`, '4:5: community: expected text, in quotes'],
    [`${JOB}    community: \${NOPE}`, '4:16: community: the environment variable NOPE is not set'],
    [`${JOB}    options:\n      version: 4`, '5:7: version: expected 1, 2 or 3'],
    [`${JOB}    options:\n      port: 70000`, '5:13: port: expected a whole number from 1 to 65535'],
    [`${JOB}    options: { version: 3 }`, '2:5: user: expected one, since the version is 3'],
    [`${JOB}  - { name: a, hostname: i }`, '4:7: name: expected a new one'],
    ['jobs:\n  - &a { name: a, hostname: h }\n  - <<: *a', '3:5: name: expected a new one'],
    [JOB.replace(': h', ': a b'), '3:5: hostname: expected a host name'],
    [`${V3}      level: 2\n      auth_proto: none`, '8:7: auth_proto: expected md5, sha,'],
    [
      `${V3}      auth_proto: sha\n      auth_key: short`,
      '8:7: auth_key: expected a passphrase of at least 8',
    ],
    [CHART, '5:9: dimensions: expected at least one'],
    [`${CHART}        multiply_range: [2, 1]`, '6:9: multiply_range: expected [first, last], with'],
    [`${CHART}        multiply_range: 1-24`, '6:9: multiply_range: expected [first, last]'],
    [`${CHART}        labels: [sysName]`, '6:18: labels: expected a column of a table'],
    [`${CHART}        labels: { agent: ifName }`, '6:26: labels: expected a name other than "agent"'],
    [`${CHART}        labels: [1.3.6.1.4.1.32473.1]`, '6:18: labels: expected "NAME: OID"'],
    [`${DIMENSION}            oid: 1.3..6`, '8:18: oid: expected an OID or a name from a MIB'],
    [`${DIMENSION}            oid: 9.9`, '8:18: oid: expected an OID such as'],
    [`${DIMENSION}            oid: ifInOctet.1`, 'ifInOctets'],
    [`${DIMENSION}            oid: ifTable`, '8:13: oid: expected one object or column'],
    [
      `${DIMENSION}            oid: ifMtu\n          - oid: ifMtu.1`,
      '9:13: oid: expected whole columns in every',
    ],
    [
      `${DIMENSION}            oid: ifMtu\n            divisor: 0`,
      '9:13: divisor: expected a number other than 0',
    ],
    [
      `${DIMENSION}            oid: ifMtu\n            algorithm: rate`,
      '9:13: algorithm: expected absolute or',
    ],
  ])('%j', (source, expected) => {
    expect(mistakes(source)).toContain(/^\d/.test(expected) ? `jobs.yaml:${expected}` : expected);
  });

  it('is told of with the others, and once however often it is merged', () => {
    const source = `jobs:\n- &a { name: a, hostname: h, update_every: 0 }\n- { <<: *a, name: b }\n- { name: c }`;
    expect(mistakes(source).match(/^jobs.yaml:\d+/gm)).toEqual(['jobs.yaml:2', 'jobs.yaml:4']);
  });

  it('may be an id that a range has made', () => {
    const chart = 'dimensions: [{ oid: ifMtu }]';
    expect(() => jobWith(`{ id: p, multiply_range: [1, 3], ${chart} }, { id: p_2, ${chart} }`)).toThrow(
      '"p_2" is already used',
    );
  });

  it.each([
    '*hush',
    '&hush',
    '!hush',
    '!hush! x',
    '!<hush',
    '!%hush',
    '"hush',
    '"\\hush"',
    '@hush',
    '%hush',
    '|hush',
    '[hush]',
    '{hush}',
    'hush: hush',
    'hush\n      priv_proto: hush',
    'x\n      hush:',
    '${S}',
  ])('never shows the secret %j', (secret) => {
    const message = mistakes(`${V3}      level: 2\n      auth_proto: sha\n      auth_key: ${secret}`, {
      S: 'hush',
    });
    expect(message).toMatch(/^jobs.yaml:\d+:\d+: /);
    expect(message).not.toContain('hush');
  });

  it('is all that a damaged file can raise', () => {
    const damage = fc.tuple(fc.nat(NETDATA.length), fc.nat(30), fc.string({ maxLength: 3 }));
    fc.assert(
      fc.property(damage, ([at, cut, added]) => {
        const message = mistakes(NETDATA.slice(0, at) + added + NETDATA.slice(at + cut));
        expect(message).toMatch(/^none$|^jobs.yaml:\d+:\d+: /);
      }),
      { numRuns: 500 },
    );
  });
});

describe('limits', () => {
  const many = (count: number, line: (n: number) => string) =>
    Array.from({ length: count }, (_, n) => line(n)).join('');

  it('never expands aliases that nothing reads', () => {
    const bomb = many(40, (n) => `b${n + 1}: &b${n + 1} [*b${n}, *b${n}, *b${n}]\n`);
    expect(jobsOf(`b0: &b0 [x]\n${bomb}${JOB}`)).toHaveLength(1);
    expect(mistakes(`b0: &b0 [x]\n${bomb}jobs: *b40`)).toContain('expected a job as a mapping');
  });

  it('refuses an alias of itself, and deep nesting', () => {
    expect(mistakes('jobs: &a [*a]')).toContain('no anchor before it');
    expect(mistakes(`jobs: ${'['.repeat(100_000)}`)).toMatch(/not valid YAML.*32/);
  });

  it('refuses a flood of merges', () => {
    const source = `a: &a {${many(3000, (n) => `k${n}: 1,`)}}\nb: &b { <<: [${'*a,'.repeat(3000)}] }`;
    expect(mistakes(source)).toContain('merges more than the limit');
  });

  it('refuses aliases that multiply what is read', () => {
    const dimensions = many(100, (n) => `{ name: ${'x'.repeat(1000)}${n}, oid: ifMtu.1 },`);
    const jobs = many(5000, (n) => `- { name: j${n}, hostname: h, charts: [*c] }\n`);
    expect(mistakes(`c: &c { id: c, dimensions: [${dimensions}] }\njobs:\n${jobs}`)).toContain(
      'aliases expand',
    );
  });

  it('refuses a huge range, and many jobs of a large one', () => {
    const chart = (last: number) => `{ id: c, multiply_range: [1, ${last}], dimensions: [{ oid: ifMtu }] }`;
    expect(() => jobWith(chart(2 ** 32 - 1))).toThrow('a job has a limit of 262144 values');
    const jobs = many(2000, (n) => `- { name: j${n}, hostname: h, charts: *c }\n`);
    expect(mistakes(`c: &c [${chart(10_000)}]\njobs:\n${jobs}`)).toMatch(
      /^[^\n]*a file has a limit of \d+ values$/,
    );
  });
});
