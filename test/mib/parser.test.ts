import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lintFile } from '../../src/core/mib/lint/lint.js';
import { loadMibs } from '../../src/core/mib/load.js';
import { parseModules } from '../../src/core/mib/smi/parser.js';
import { folder } from '../support/run.js';
import { CLEAN, MISTAKES } from './mistakes.js';
import { ACME, FIXTURES, loadFiles, oidOf } from './support.js';

function lint(text: string) {
  const { catalog } = loadMibs({ modules: [], cache: false });
  return lintFile(join(folder({ a: text }), 'a'), catalog).map(
    ({ line, column, severity, message }) => `${line}:${column} ${severity}: ${message}`,
  );
}

describe('a mistake', () => {
  it.each(Object.entries(MISTAKES))('loses nothing: %s', (_, [right, wrong]) => {
    expect(CLEAN).toContain(right);
    const mib = loadFiles({ a: CLEAN.replace(right, wrong) }, { modules: ['ACME-MIB'] });
    expect([oidOf(mib, 'fan'), oidOf(mib, 'last')]).toEqual([`${ACME}.1`, `${ACME}.7`]);
    expect(Object.fromEntries(mib.find('fan')!.syntax!.enums!)).toEqual({ 1: 'up', 2: 'down' });
    expect(mib.find('fan')!.access).toBe('read-only');
  });

  it.each([
    ['up(1),', 'up(1)', '5:26 warning: no comma after the label up'],
    [
      'up(1)',
      'link_up(1)',
      '5:20 warning: the label link_up should be a lower-case letter, then letters, digits and hyphens',
    ],
    ['Fan state.', 'A "big" fan', '8:18 warning: a quote inside a string'],
    ['SYNTAX', 'Syntax', '5:3 warning: Syntax should be written SYNTAX'],
    ['acme 7', 'acne 7', '10:1 error: acne is not defined, so last and all below it are left out'],
    [
      'acme 7',
      'acme 4294967296',
      '10:1 error: last is left out: a sub-identifier is not from 0 to 4294967295',
    ],
    ['acme 7', 'acme 1', '10:1 warning: last has the same OID as fan'],
    ['SMI;', 'SMI a, b FROM ABSENT-MIB;', '2:60 error: cannot find the module ABSENT-MIB'],
    ['INTEGER { up(1), down(2) }', 'Gadget', '4:1 error: the type Gadget is not defined'],
  ])('is one line with its place: %s as %s', (right, wrong, expected) => {
    expect(lint(CLEAN.replace(right, wrong))).toEqual([expected]);
    expect(lint(CLEAN.replace(right, wrong).replaceAll('\n', '\r\n'))).toEqual([expected]);
  });

  it.each([
    ['not present(1), UPS  on battery (2)', ['not-present', 'UPS-on-battery']],
    ['ACCESS(1), STATUS (2), END(3)', ['ACCESS', 'STATUS', 'END']],
    ['10(1), 2.5G(2), 10 Mbps(3), a+(4), n/a (5), -3dB(6)', ['10', '2.5G', '10-Mbps', 'a+', 'n/a', '-3dB']],
  ])('keeps each label whole: %s', (labels, expected) => {
    const mib = loadFiles({ a: CLEAN.replace('up(1), down(2)', labels) }, { modules: ['ACME-MIB'] });
    expect([...mib.find('fan')!.syntax!.enums!.values()]).toEqual(expected);
  });

  it.each(['in/out', 'ieee802.1x', 'r&d', 'tacacs+Server'])('keeps the name %s whole', (name) => {
    const mib = loadFiles({ a: CLEAN.replaceAll('acme', name) }, { modules: ['ACME-MIB'] });
    expect([oidOf(mib, name), oidOf(mib, 'fan')]).toEqual([ACME, `${ACME}.1`]);
  });

  it.each([
    ['INDEX last', ['last']],
    ['INDEX ( last, acme )', ['last', 'acme']],
    ['INDEX { IF-MIB.ifIndex, last }', ['ifIndex', 'last']],
    ['INDEX { OCTET STRING (SIZE (6)), IpAddress }', ['OCTET STRING', 'IpAddress']],
  ])('keeps the index: %s', (clause, expected) => {
    const mib = loadFiles({ a: CLEAN.replace('STATUS', `${clause} STATUS`) }, { modules: ['ACME-MIB'] });
    expect(mib.find('fan')!.index!.map(({ name }) => name)).toEqual(expected);
  });

  it.each(['TRAP-TYPE ENTERPRISE acme ::= { 5 }', 'NOTIFICATION-TYPE ENTERPRISE acme ::= 5'])(
    'keeps the trap: %s',
    (trap) => {
      const mib = loadFiles({ a: CLEAN.replace('last', `hot ${trap}\nlast`) }, { modules: ['ACME-MIB'] });
      expect([oidOf(mib, 'hot'), oidOf(mib, 'last')]).toEqual([`${ACME}.0.5`, `${ACME}.7`]);
    },
  );

  it('is not seen in a clean module, or in a macro', () => {
    expect(lint(CLEAN)).toEqual([]);
    expect(lint(CLEAN.replace(...MISTAKES['a macro']))).toEqual([]);
  });
});

describe('the parser', () => {
  const text = readFileSync(join(FIXTURES, 'ACME-FAN-MIB.txt'), 'utf8');
  const names = (source: string, commentsToLineEnd = false) =>
    parseModules(source, { commentsToLineEnd })[0]?.definitions.map(({ name }) => name) ?? [];

  it('ends a comment at a second --, unless it is told otherwise', () => {
    const source = CLEAN.replace('last', '-- note -- last');
    expect([names(source), names(source, true)]).toEqual([
      ['acme', 'fan', 'last'],
      ['acme', 'fan'],
    ]);
  });

  it('keeps what is whole in a file that is cut short anywhere', () => {
    const whole = text.indexOf('fanTable OBJECT-TYPE');
    for (let end = whole; end < text.length; end += 7)
      expect(names(text.slice(0, end))).toContain('fanAirTemperature');
  });

  it('is back in step two definitions after any damage', () => {
    const from = text.indexOf('fanTray OBJECT-TYPE');
    const junk = fc.array(fc.constantFrom(...'{ } ( ) " -- ::= , ; .. SYNTAX OBJECT x 1 \n'.split(' ')), {
      maxLength: 6,
    });
    fc.assert(
      fc.property(fc.nat(120), fc.nat(20), junk, (offset, lost, tokens) => {
        const damaged = `${text.slice(0, from + offset)} ${tokens.join(' ')} ${text.slice(from + offset + lost)}`;
        expect(names(damaged)).toEqual(expect.arrayContaining(['fanEntry', 'fanState', 'fanCompliance']));
      }),
      { numRuns: 300 },
    );
  });
});
