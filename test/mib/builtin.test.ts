import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { linkAhead } from '../../src/core/mib/link-ahead.js';
import { loadMibs } from '../../src/core/mib/load.js';
import { parseModules } from '../../src/core/mib/smi/parser.js';
import { BRANCHES, MODULES } from '../../src/core/mib/store/builtin.generated.js';
import { builtIn } from '../../src/core/mib/store/builtin.js';
import { pack } from '../../src/core/mib/tree/packed.js';
import { folder } from '../support/run.js';
import { oidOf, tinyModule } from './support.js';

const DEBIAN = '/usr/share/snmp/mibs';
const manifest = readFileSync('src/core/mib/store/builtin.manifest.tsv', 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

const everything = (node) => [
  `${node.oid.join('.')} ${node.module}::${node.name} ${node.syntax?.type}`,
  ...node.children().flatMap(everything),
];

describe('the built-in table', () => {
  it('holds the modules and revisions that its manifest lists', () => {
    expect(MODULES.map(({ name, revision }) => [name, revision ?? '-'])).toEqual(
      manifest.map((row) => row.slice(0, 2)),
    );
    expect(manifest.filter(([, , origin, hash]) => !origin || !/^[\da-f]{64}$/.test(hash))).toEqual([]);
  });

  it("says what the parser makes of Debian's copies of its sources", ({ skip }) => {
    const same = manifest.filter(([name, , , hash]) => {
      const path = `${DEBIAN}/${name}.txt`;
      return existsSync(path) && createHash('sha256').update(readFileSync(path)).digest('hex') === hash;
    });
    skip(same.length === 0, `${DEBIAN} has no file of net-snmp 5.9.3`);
    for (const [name] of same) {
      const [parsed] = parseModules(readFileSync(`${DEBIAN}/${name}.txt`, 'utf8'));
      expect(MODULES.find((module) => module.name === name).body.replaceAll('\n ', '')).toBe(
        pack(parsed).body,
      );
    }
  });

  it('has the index that linking its modules gives', () => {
    const unlinked = MODULES.map((module) => ({
      ...module,
      anchors: module.anchors.map((anchor) => ({ ...anchor, oid: undefined })),
    }));
    const { modules, branches } = linkAhead(unlinked, []);
    expect(modules).toEqual(MODULES);
    expect(Object.fromEntries(branches)).toEqual(BRANCHES);
  });

  it('gives the same tree through its index as with every module loaded', () => {
    const loaded = loadMibs({ modules: builtIn.moduleNames(), allBuiltIn: false });
    expect(everything(loadMibs({ modules: [] }).root)).toEqual(everything(loaded.root));
  });

  it("follows a file that moves a module's parent", () => {
    const folders = [folder({ a: tinyModule('UCD-SNMP-MIB', 'ucdExperimental', 7) })];
    expect(oidOf(loadMibs({ folders, cache: false }), 'diskIOTable')).toBe('1.3.6.1.4.1.7.15.1');
  });

  it("stands in for Debian's file, with its descriptions, until that is changed", ({ skip }) => {
    skip(!existsSync(`${DEBIAN}/UCD-SNMP-MIB.txt`), `${DEBIAN} has no UCD-SNMP-MIB`);
    const text = readFileSync(`${DEBIAN}/UCD-SNMP-MIB.txt`, 'utf8');
    const changed = (from, to) =>
      loadMibs({ folders: [folder({ a: text.replaceAll(from, to) })], cache: false });
    expect(changed('Bogus Name.', 'Ours.').find('memErrorName').description).toMatch(/^Ours\./);
    expect(changed('laLoadInt', 'myLoad').find('myLoad')?.module).toBe('UCD-SNMP-MIB');
    expect(changed('{ enterprises 2021 }', '{ enterprises 2022 }').find('diskIOTable').oid[6]).toBe(2022);
  });

  it('opens only the modules that a look-up meets', () => {
    const open = vi.spyOn(builtIn, 'open');
    expect(loadMibs({ modules: [] }).closest('1.3.6.1.2.1.15.2.0').name).toBe('bgpLocalAs');
    expect(open.mock.calls.flat().sort()).toEqual(['BGP4-MIB', 'SNMPv2-SMI']);
    open.mockRestore();
  });
});
