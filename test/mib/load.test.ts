import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type LoadProblem, loadMibs } from '../../src/core/mib/load.js';
import { folder } from '../support/run.js';
import { ACME, FIXTURES, loadFiles, moduleText, oidOf, tinyModule } from './support.js';

describe('a module on disk', () => {
  const mib = loadMibs({ folders: [FIXTURES], modules: ['ACME-FAN-MIB', 'ACME-PUMP-MIB'], cache: false });

  it('gives an object the facts of its convention', () => {
    const node = mib.find('fanAirTemperature')!;
    expect(node.oid.join('.')).toBe(`${ACME}.1.7.1.1`);
    expect(node.syntax).toMatchObject({
      type: 'Integer32',
      convention: 'AcmeTenths',
      hint: 'd-1',
      ranges: [{ low: -500, high: 1500 }],
    });
    expect([node.units, node.access, node.status]).toEqual(['degrees Celsius', 'read-only', 'current']);
    expect(node.description).toMatch(/^The temperature of the air\s+that comes in\.$/);
  });

  it("gives a row with AUGMENTS the base row's index", () => {
    const index = mib.find('fanOwnerEntry')!.index!.map(({ node, implied }) => [node?.name, implied]);
    expect(index).toEqual([
      ['fanTray', false],
      ['fanName', true],
    ]);
  });

  it('does not let a compliance statement change an object', () => {
    expect([...mib.find('fanState')!.syntax!.enums!.values()]).toEqual(['ok', 'worn', 'failed']);
  });

  it('puts an SMIv1 trap below its enterprise and 0', () => {
    expect(oidOf(mib, 'pumpDry', 'ACME-PUMP-MIB')).toBe(`${ACME}.1.8.0.3`);
    expect(mib.find('pumpDry')!.objects).toEqual(['pumpLevel']);
  });

  it('wins over the built-in one, and brings its descriptions', () => {
    const body = 'ifNumber OBJECT-IDENTITY STATUS current DESCRIPTION "Ours." ::= { enterprises 32473 }';
    const own = loadFiles({ a: moduleText('IF-MIB', body) }, { modules: ['IF-MIB'] });
    expect(own.find('ifNumber', 'IF-MIB')!.description).toBe('Ours.');
    expect(own.find('ifDescr', 'IF-MIB')).toBeUndefined();
  });

  it('is found among several in one file, whatever stands around them', () => {
    const text = `Dear customer,\n${tinyModule('A-MIB', 'a', 1)}page 2\n${tinyModule('B-MIB', 'b', 2)}Regards`;
    expect(oidOf(loadFiles({ 'all mibs.doc': text }, { modules: ['B-MIB'] }), 'b')).toBe('1.3.6.1.4.1.2');
  });
});

describe('built-in modules', () => {
  const mib = loadMibs({ cache: false });

  it.each([
    ['sysUpTime', '1.3.6.1.2.1.1.3'],
    ['ifHCInOctets', '1.3.6.1.2.1.31.1.1.1.6'],
    ['bgpPeerState', '1.3.6.1.2.1.15.3.1.2'],
    ['lldpRemSysName', '1.0.8802.1.1.2.1.4.1.1.9'],
  ])('know %s with no file', (name, oid) => {
    expect(oidOf(mib, name)).toBe(oid);
    expect(mib.find(name)!.description).toBeUndefined();
  });

  it('give every name a place in the tree', () => {
    const names = [...mib.names()];
    expect(names.length).toBeGreaterThan(5000);
    expect(names.filter((name) => !mib.find(name))).toEqual([]);
  });
});

describe('precedence', () => {
  it('takes the later file and the later folder, of two that declare one module', () => {
    const first = folder({ a: tinyModule('X-MIB', 'x', 1), b: tinyModule('X-MIB', 'x', 2) });
    const second = folder({ a: tinyModule('X-MIB', 'x', 3) });
    const arc = (...folders: string[]) =>
      loadMibs({ folders, modules: ['X-MIB'], cache: false })
        .find('x')!
        .oid.at(-1);
    expect([arc(first), arc(first, second), arc(second, first)]).toEqual([2, 3, 2]);
  });

  it("means a module's own name first, then the one that it imports", () => {
    const files = {
      a: tinyModule('A-MIB', 'top', 1),
      b: tinyModule('B-MIB', 'top', 2),
      c: moduleText('C-MIB', 'c OBJECT IDENTIFIER ::= { top 9 }', 'top FROM A-MIB'),
      d: moduleText(
        'D-MIB',
        'd OBJECT IDENTIFIER ::= { top 9 } top OBJECT IDENTIFIER ::= { iso 4 }',
        'top FROM A-MIB',
      ),
    };
    for (const modules of [
      ['A-MIB', 'B-MIB', 'C-MIB', 'D-MIB'],
      ['D-MIB', 'C-MIB', 'B-MIB'],
    ]) {
      const mib = loadFiles(files, { modules });
      expect([oidOf(mib, 'c'), oidOf(mib, 'd')]).toEqual(['1.3.6.1.4.1.1.9', '1.4.9']);
      expect(oidOf(mib, 'top', 'B-MIB')).toBe('1.3.6.1.4.1.2');
    }
  });
});

describe('what cannot be loaded', () => {
  it('names a missing import once, and loads all else', () => {
    const imports = 'enterprises FROM SNMPv2-SMI gone, Gadget FROM ABSENT-MIB';
    const body = (n: number) =>
      `lost${n} OBJECT IDENTIFIER ::= { gone ${n} } kept${n} OBJECT IDENTIFIER ::= { enterprises ${n} }`;
    const problems: LoadProblem[] = [];
    const mib = loadFiles(
      { a: moduleText('A-MIB', body(1), imports), b: moduleText('B-MIB', body(2), imports) },
      { onProblem: (problem) => problems.push(problem) },
    );
    expect(problems.map(({ module }) => module)).toEqual(['ABSENT-MIB']);
    expect(['kept1', 'kept2', 'lost1'].map((name) => oidOf(mib, name))).toEqual([
      '1.3.6.1.4.1.1',
      '1.3.6.1.4.1.2',
      undefined,
    ]);
  });

  it('throws for a module or a file that was asked for', () => {
    expect(() => loadFiles({}, { modules: ['ABSENT-MIB'] })).toThrow('cannot find the module ABSENT-MIB');
    expect(() => loadFiles({}, { modules: [join(folder(), 'gone')] })).toThrow(/gone: no such file/);
    const notes = join(folder({ notes: 'no module here' }), 'notes');
    expect(() => loadFiles({}, { modules: [notes] })).toThrow('holds no MIB module');
  });

  it('refuses a file past 64 MiB, and loads its neighbours', () => {
    const path = folder({ big: tinyModule('BIG-MIB', 'big', 1), small: tinyModule('A-MIB', 'a', 2) });
    truncateSync(join(path, 'big'), 64 * 2 ** 20 + 1);
    const problems: string[] = [];
    const onProblem = ({ error }: LoadProblem) => problems.push(error.message);
    const mib = loadMibs({ folders: [path], modules: ['ALL'], cache: false, onProblem });
    expect(problems).toEqual([`${join(path, 'big')} is larger than the limit of 64 MiB`]);
    expect(oidOf(mib, 'a')).toBe('1.3.6.1.4.1.2');
  });

  it('survives modules that import each other, and parents that form a loop', () => {
    const mib = loadFiles({
      a: moduleText(
        'A-MIB',
        'a OBJECT IDENTIFIER ::= { b 1 } fine OBJECT IDENTIFIER ::= { iso 9 }',
        'b FROM B-MIB',
      ),
      b: moduleText('B-MIB', 'b OBJECT IDENTIFIER ::= { a 1 }', 'a FROM A-MIB'),
      c: moduleText('C-MIB', 'c OBJECT IDENTIFIER ::= { d 1 } d OBJECT IDENTIFIER ::= { c 1 }'),
    });
    expect(['a', 'b', 'c', 'fine'].map((name) => oidOf(mib, name))).toEqual([
      undefined,
      undefined,
      undefined,
      '1.9',
    ]);
  });
});

describe('encodings', () => {
  const body = 'fan OBJECT-IDENTITY STATUS current\nDESCRIPTION "Lüfter\n°C" ::= { enterprises 32473 }';
  const text = `-- Acme\n${moduleText('A-MIB', body)}`;

  it.each<[string, string | Uint8Array]>([
    ['UTF-8 with a BOM', `\ufeff${text}`],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE without a BOM', Buffer.from(text, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(text, 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['curly quotes', text.replace('"', '\u201c').replace('"', '\u201d')],
    ['a DOS end mark', `${text}\x1a`],
  ])('reads %s', (_, content) => {
    const node = loadFiles({ a: content }).find('fan', 'A-MIB');
    expect([node?.oid.join('.'), node?.description]).toEqual([ACME, 'Lüfter\n°C']);
  });
});
