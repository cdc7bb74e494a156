import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { loadModules } from '../../src/core/mib/load.js';
import { loadQuickly } from '../../src/core/mib/load-quickly.js';
import { PrelinkedMib } from '../../src/core/mib/prelinked.js';
import { encodeTrees } from '../../src/core/mib/store/store-trees.js';
import { folder } from '../support/run.js';
import { tinyModule } from './support.js';

const DEBIAN = '/usr/share/snmp/mibs';
const FILE = encodeTrees();
const quickly = (options = {}, file = FILE) =>
  loadQuickly({ cache: false, ...options }, () => (start, end) => file.subarray(start, end));

const FACTS = 'name anonymous kind module oid syntax units access augments status objects defaultValue'.split(
  ' ',
);
const factsOf = (node) =>
  node &&
  JSON.stringify([
    FACTS.map((fact) => node[fact]),
    [...(node.syntax?.enums ?? [])],
    node.parent?.name,
    node.index?.map((part) => [part.name, part.implied, part.node?.name, part.node?.oid]),
  ]);
const everything = (node) => [factsOf(node), ...node.children().flatMap(everything)];

function expectSameTree(options) {
  const [stored, linked] = [quickly(options), loadModules({ cache: false, ...options })];
  expect(stored).toBeInstanceOf(PrelinkedMib);
  const nodes = everything(linked.root);
  expect(nodes.length).toBeGreaterThan(1500);
  expect(everything(stored.root)).toEqual(nodes);
  const found = (mib) =>
    linked.tree.linker.members.flatMap(({ module }) =>
      module.names.flatMap((name) => [factsOf(mib.find(name)), factsOf(mib.find(name, module.name))]),
    );
  expect(found(stored)).toEqual(found(linked));
}

describe('a tree from the build', () => {
  it.each([
    [true, true],
    [true, false],
    [false, true],
    [false, false],
  ])('is the linked one, with allBuiltIn %s and netSnmpTypes %s', (allBuiltIn, netSnmpTypes) => {
    expectSameTree({ allBuiltIn, netSnmpTypes });
  });

  it.runIf(existsSync(`${DEBIAN}/UCD-SNMP-MIB.txt`))(
    "holds beside Debian's files, until one of them is changed",
    () => {
      expectSameTree({ folders: [DEBIAN] });
      const text = readFileSync(`${DEBIAN}/UCD-SNMP-MIB.txt`, 'utf8');
      const changed = (from, to) => quickly({ folders: [folder({ a: text.replaceAll(from, to) })] });
      expect(changed('The name of', 'What we call')).toBeInstanceOf(PrelinkedMib);
      expect(changed('laLoadInt', 'myLoad').find('myLoad')?.module).toBe('UCD-SNMP-MIB');
      expect(changed('{ enterprises 2021 }', '{ enterprises 2022 }').find('ucdavis').oid.at(-1)).toBe(2022);
      expect(changed('{ enterprises 2021 }', '{ private 2021 }')).not.toBeInstanceOf(PrelinkedMib);
      expect(changed(/^END/gm, `END\n${tinyModule('A-MIB', 'a', 9)}`).find('a')?.module).toBe('A-MIB');
      expect(quickly({ folders: [DEBIAN] }).find('laLoadInt').description).toMatch(/load average/);
    },
  );

  it('has the three roots alone, where no module is asked for', () => {
    const options = { modules: [], allBuiltIn: false, cache: false } as const;
    const mib = quickly(options);
    expect(mib).toBeInstanceOf(PrelinkedMib);
    expect(everything(mib.root)).toEqual(everything(loadModules(options).root));
    expect([mib.find('iso').oid, mib.find('ifDescr', 'IF-MIB')]).toEqual([[1], undefined]);
    expect([mib.load('IF-MIB'), mib.find('ifDescr', 'IF-MIB').name]).toEqual([true, 'ifDescr']);
  });

  it('is not used for other modules, or where later definitions win', () => {
    expect(quickly({ modules: ['IF-MIB'] })).not.toBeInstanceOf(PrelinkedMib);
    expect(quickly({ replace: true })).not.toBeInstanceOf(PrelinkedMib);
  });

  it('takes in a module that a name asks for', () => {
    const mib = quickly({ folders: [folder({ a: tinyModule('A-MIB', 'a', 32473) })] });
    const oid = [1, 3, 6, 1, 4, 1, 32473];
    expect([mib.load('IF-MIB'), mib.load('NO-MIB'), mib.find('a'), mib.generation]).toEqual([
      true,
      false,
      undefined,
      0,
    ]);
    expect(mib.load('A-MIB')).toBe(true);
    expect([mib.find('a').oid, mib.closest(oid).name, mib.root.child(1).name]).toEqual([oid, 'a', 'iso']);
    expect(mib.generation).toBeGreaterThan(0);
  });

  it('gives one node, however it is found', () => {
    const mib = quickly();
    const node = mib.find('ifDescr');
    for (const same of [
      mib.match('^ifdescr'),
      mib.find('ifDescr', 'RFC1213-MIB'),
      mib.closest([...node.oid, 1]),
    ]) {
      expect(same).toBe(node);
    }
    expect(['', 'ifDescr[', 'ifDescr\n', 'IFDESCR'].map((name) => mib.find(name))).toEqual(
      Array(4).fill(undefined),
    );
  });

  it('says what to do if its file is cut short', () => {
    expect(() => quickly({}, FILE.subarray(0, 100_000))).toThrow(/install snmpkit again/);
  });
});

describe('the verdict that a folder changes nothing', () => {
  // Files then look old enough to be stamped.
  beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 }));
  afterEach(() => void vi.useRealTimers());

  function judged() {
    const [mibs, cache] = [folder({ a: tinyModule('A-MIB', 'a', 32473) }), folder({})];
    const load = (more = {}) => quickly({ folders: [mibs], cache, ...more });
    expect(load()).toBeInstanceOf(PrelinkedMib);
    const cached = (ending) => readdirSync(cache).filter((name) => name.endsWith(ending));
    return { mibs, cache, load, cached };
  }

  it("spares the next run the folder's cache, until a module is asked for", () => {
    const { cache, load, cached } = judged();
    rmSync(join(cache, cached('.bin')[0]));
    const mib = load();
    expect(cached('.bin')).toEqual([]);
    expect([mib.load('A-MIB'), mib.find('a').oid.at(-1)]).toEqual([true, 32473]);
  });

  it.each(['a', 'b'])('ends when the file %s comes to hold a module of the tree', (file) => {
    const { mibs, load, cached } = judged();
    writeFileSync(join(mibs, file), tinyModule('UCD-DEMO-MIB', 'mine', 9));
    expect(load().find('mine')?.module).toBe('UCD-DEMO-MIB');
    expect(cached('.verdict')).toEqual([]);
  });

  it('does not speak for another search path', () => {
    const { mibs, load } = judged();
    const other = folder({ a: tinyModule('UCD-DEMO-MIB', 'mine', 9) });
    expect(load({ folders: [mibs, other] }).find('mine')?.module).toBe('UCD-DEMO-MIB');
  });

  it('is not given for a file that has only just changed', () => {
    const mibs = folder({ a: tinyModule('A-MIB', 'a', 32473) });
    vi.setSystemTime(statSync(join(mibs, 'a')).ctimeMs);
    const cache = folder({});
    expect(quickly({ folders: [mibs], cache })).toBeInstanceOf(PrelinkedMib);
    expect(readdirSync(cache).filter((name) => name.endsWith('.verdict'))).toEqual([]);
  });
});
