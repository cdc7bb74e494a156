import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { has } from '../support/tools.js';
import { CASES } from './access-cases.js';
import { COMMUNITY_PROBES, hasIpv6, loggedBySnmptrapd, loggedByUs, USER_PROBES } from './rules.js';

const oneOf = (...words: string[]) => fc.constantFrom(...words);
const line = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((words) => words.join(' '));

const types = oneOf('log', 'log', 'net', 'log,execute');
const level = oneOf('noauth', 'noauth', 'auth', 'priv');
const model = oneOf('any', 'usm', 'v2c');
const view = oneOf('_all_', '_all_', 'v', '_none_');
const limits = oneOf('', '', 'COLD', '-V v', '.1 ""', '.1 lab1', '.1 la*', '-V v lab*');
const source = oneOf('default', '127.0.0.2', '!127.0.0.1', '127.0.0.0/8');
const scope = line('g', oneOf('""', '""', 'la', 'lab1'), model, level, oneOf('exact', 'prefix'));
const rule = fc.oneof(
  line('authCommunity', types, 'public', source, limits),
  line('com2sec', oneOf('', '-Cn lab1'), 'n', source, 'public'),
  line('authUser', types, oneOf('ops', 'a-b'), level, limits),
  line('authgroup', types, '-s', model, 'g', level, limits),
  line('authAccess', types, 'g -s', model, view, level, oneOf('', '*', 'lab1', 'la*')),
  line('setAccess', scope, oneOf('log', 'log', 'net'), view),
  line('access', scope, 'v v v'),
  line('view v', oneOf('included', 'excluded'), oneOf('.1', 'COLD', '.1.3.6.1.6.3.1.1.5.2 ff:80')),
);
const members = oneOf('', 'group g usm ops;', 'GROUP;group g usm ops;');
const PROBES = { ...USER_PROBES, ...COMMUNITY_PROBES };

describe.runIf(has('snmptrapd') && hasIpv6)('the real snmptrapd', () => {
  it.each(CASES)('under "%s" logs: %s', async (lines, logged, probes) => {
    expect((await loggedBySnmptrapd(lines, probes)).join(' ')).toBe(logged);
  });

  it('logs what we log under random rules', async () => {
    const property = fc.asyncProperty(
      members,
      fc.array(rule, { minLength: 3, maxLength: 9 }),
      async (first, rules) => {
        const lines = `USERS;group g v2c n;${first}${rules.join(';')}`;
        expect(await loggedByUs(lines, PROBES)).toEqual(await loggedBySnmptrapd(lines, PROBES));
      },
    );
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 40) });
  });
});
