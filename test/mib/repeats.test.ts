// What vendors and RFC editors leave in a module: names that are defined twice, and page breaks.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadMibs } from '../../src/core/mib/load.js';
import { parseModules } from '../../src/core/mib/smi/parser.js';
import { pack } from '../../src/core/mib/tree/packed.js';
import { folder, netSnmp } from '../support/run.js';
import { has } from '../support/tools.js';
import { ACME, FIXTURES, loadFiles, moduleText, oidOf } from './support.js';

const assign = (name, parent, arc) => `${name} OBJECT IDENTIFIER ::= { ${parent} ${arc} }\n`;

describe('a name that a module defines twice', () => {
  it('takes no children where it hangs below itself', () => {
    const body = assign('acme', 'enterprises', 32473) + assign('acme', 'acme', 1) + assign('last', 'acme', 2);
    const mib = loadFiles({ a: moduleText('A-MIB', body) });
    expect([oidOf(mib, 'acme'), oidOf(mib, 'last')]).toEqual([`${ACME}.1`, `${ACME}.2`]);
    expect(mib.closest(`${ACME}.1.2`).oid.join('.')).toBe(`${ACME}.1`);
  });

  it("names a table's columns where each is written, and where net-snmp puts it", () => {
    const table = (arc, column) =>
      assign('fanTable', 'acme', arc) + assign('fanEntry', 'fanTable', 1) + assign(column, 'fanEntry', arc);
    const body = assign('acme', 'enterprises', 32473) + table(4, 'fanOld') + table(5, 'fanNew');
    const mib = loadFiles({ a: moduleText('A-MIB', body) });
    expect(['4.1.4', '5.1.4', '5.1.5'].map((oid) => mib.closest(`${ACME}.${oid}`).name)).toEqual([
      'fanOld',
      'fanOld',
      'fanNew',
    ]);
    expect(oidOf(mib, 'fanOld')).toBe(`${ACME}.5.1.4`);
  });

  it.runIf(has('snmpget'))('has the OIDs that the real snmptranslate gives it', async () => {
    const step = fc.record({ name: fc.nat(12), parent: fc.nat(), order: fc.nat() });
    const files = Object.fromEntries(
      fc.sample(fc.array(step, { minLength: 3, maxLength: 9 }), 200).map((steps, number) => {
        const names = [`m${number}n0`];
        const lines = steps.map(({ name, parent, order }, at) => {
          const above = names[parent % names.length];
          names.push(`m${number}n${name % 7}`);
          return { order, text: assign(names.at(-1), above, at + 1) };
        });
        if (number % 3 === 0) lines.sort((a, b) => a.order - b.order);
        const body = assign(names[0], 'iso', 100 + number) + lines.map(({ text }) => text).join('');
        return [`M${number}`, `M${number} DEFINITIONS ::= BEGIN\n${body}END\n`];
      }),
    );
    const mibs = folder(files);
    const translate = async (...args) =>
      (await netSnmp('snmptranslate', ['-M', mibs, '-mALL', ...args])).stdout;
    const listed = [...(await translate('-Tz')).matchAll(/"(m\w+)"\s+"([\d.]+)"/g)];
    const mib = loadMibs({ folders: [mibs], modules: ['ALL'], cache: false });
    expect(listed.length).toBeGreaterThan(1000);
    expect(
      listed.filter(([, name, oid]) => !mib.closest(oid).peers.some((peer) => peer.name === name)),
    ).toEqual([]);
    const names = [...new Set(listed.map(([, name]) => name))];
    expect(names.map((name) => `.${oidOf(mib, name)}`)).toEqual(
      (await translate('-On', '-IR', ...names)).trim().split(/\s+/),
    );
  });
});

describe('a page break', () => {
  const text = readFileSync(join(FIXTURES, 'ACME-FAN-MIB.txt'), 'utf8');
  const packed = (source) => pack(parseModules(source)[0]);

  it.each([
    '\n\nGardener, et al.    Standards Track     [Page 3]\n\f\nRFC 9999    Shed MIB      January 2024\n\n',
    '\n   Gardener & Son [Page 12]\n\n   RFC 9999 Shed MIB (SMIv2) May 1999\n',
    '\nExpires 3 June 2001     [Page 4]\f\nDraft     Shed MIB     12 December 2000\n',
    '\nWorking Group    [Page 4]\n\nInternet-Draft     Shed MIB     2000/12\n',
    '\n\fShed MIB     March 1991\n',
  ])('changes nothing at any blank of a module: %j', (pageBreak) => {
    const clean = packed(text);
    const body = text.indexOf('BEGIN');
    const blanks = [...text.matchAll(/"[^"]*"|--.*|(\s+)/g)].filter(
      (match) => match[1] && match.index > body,
    );
    expect(blanks.length).toBeGreaterThan(300);
    for (const { index } of blanks) {
      expect(packed(text.slice(0, index) + pageBreak + text.slice(index)), `at ${index}`).toEqual(clean);
    }
  });

  it('stays in a description, as in net-snmp', () => {
    const description = 'One\nGardener  [Page 3]\ntwo';
    const body = `a OBJECT-IDENTITY STATUS current DESCRIPTION "${description}" ::= { enterprises 1 }`;
    expect(loadFiles({ a: moduleText('A-MIB', body) }).find('a').description).toBe(description);
  });
});
