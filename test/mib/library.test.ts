import { cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { readDownload } from '../../src/core/mib/downloads/download.js';
import { addModules, removeModules } from '../../src/core/mib/library/change.js';
import { Library } from '../../src/core/mib/library/library.js';
import { tryLock } from '../../src/core/mib/library/lock.js';
import { loadMibs } from '../../src/core/mib/load.js';
import { folder, link, run, SNMPKIT, snmpkit, start } from '../support/run.js';
import { listen, until, v2c } from '../traps/support.js';
import { ACME, datedModule, FIXTURES, moduleText, oidOf, tinyModule } from './support.js';

const add = async (library, files) => addModules(library, (await readDownload([folder(files)])).modules);
const open = (library, options = {}) => loadMibs({ library, cache: false, ...options });
const outcomes = ({ additions }) => additions.map(({ outcome }) => outcome);
const everything = (node) => [
  JSON.stringify([node.oid, node.name, node.module, node.syntax, node.index?.map(({ node }) => node?.oid)]),
  ...node.children().flatMap(everything),
];

/** Modules below one vendor's root, half of which spell out the way to it. */
function vendor(count) {
  const files = { smi: tinyModule('ACME-SMI', 'acme', 32473) };
  for (let n = 0; n < count; n++) {
    const parent = n % 2 ? 'acme' : 'iso org(3) dod(6) 1 4 enterprises(1) acme(32473)';
    const body = `part${n} OBJECT IDENTIFIER ::= { ${parent} ${n} }`;
    files[`m${n}`] = moduleText(`PART${n}-MIB`, body, 'acme FROM ACME-SMI');
  }
  return files;
}

describe('a tree with a library', () => {
  it('is the one that loading every module gives, with descriptions', async () => {
    const library = folder();
    await addModules(library, (await readDownload([FIXTURES])).modules);
    const loaded = loadMibs({ folders: [FIXTURES], modules: ['ALL'], cache: false });
    expect(everything(open(library).closest(ACME))).toEqual(everything(loaded.closest(ACME)));
    expect(open(library).find('fanAirTemperature').description).toMatch(/^The temperature of the air/);
  });

  it('opens only the modules that it meets, by OID or by name', async () => {
    const library = folder();
    await add(library, vendor(40));
    const opened = vi.spyOn(Library.prototype, 'open');
    const mib = open(library);
    expect([mib.closest('1.3.6.1.2.1.1.5.0').name, opened.mock.calls]).toEqual(['sysName', []]);
    expect(mib.closest(`${ACME}.999.1`)).toMatchObject({ name: 'acme', isLeaf: false });
    expect([mib.closest(`${ACME}.8.0`).name, oidOf(mib, 'part13')]).toEqual(['part8', `${ACME}.13`]);
    expect(opened.mock.calls.flat()).toEqual(['ACME-SMI', 'PART0-MIB', 'PART8-MIB', 'PART13-MIB']);
    opened.mockRestore();
  });

  it('yields to a module that is asked for, and to a built-in one', async () => {
    const library = folder();
    const body =
      'bgp OBJECT IDENTIFIER ::= { enterprises 7 } ours OBJECT IDENTIFIER ::= { iso 3 6 1 2 1 15 }';
    await add(library, { a: moduleText('A-MIB', body), b: tinyModule('B-MIB', 'b', 1) });
    const mib = open(library, { folders: [folder({ b: tinyModule('B-MIB', 'b', 2) })], modules: ['B-MIB'] });
    expect([oidOf(mib, 'bgp'), mib.closest('1.3.6.1.2.1.15').name]).toEqual(['1.3.6.1.2.1.15', 'bgp']);
    expect([oidOf(mib, 'b'), mib.closest('1.3.6.1.4.1.1').name]).toEqual(['1.3.6.1.4.1.2', 'enterprises']);
  });

  it('matches a pattern in the library only if nothing else does', async () => {
    const library = folder();
    await add(library, { a: tinyModule('A-MIB', 'upTimeOfFan', 1) });
    expect(open(library).match('upTime').name).toBe(open(false).match('upTime').name);
    expect(open(library).match('upTimeOfF').name).toBe('upTimeOfFan');
  });

  it('places a module once its import is added, and not after that is removed', async () => {
    const library = folder();
    const { smi, m1 } = vendor(2);
    expect([...(await add(library, { m1 })).missing]).toEqual([['ACME-SMI', ['PART1-MIB']]]);
    expect((await add(library, { smi })).missing.size).toBe(0);
    expect(oidOf(open(library), 'part1')).toBe(`${ACME}.1`);
    expect((await removeModules(library, ['acme-*'])).missing.size).toBe(1);
    expect(oidOf(open(library), 'part1')).toBeUndefined();
    expect(readdirSync(join(library, 'modules'))).toEqual([expect.stringMatching(/^PART1-MIB\./)]);
  });
});

describe('the newest revision', () => {
  it.each([
    ['9912310000Z', '200001010000Z'],
    ['199912310000Z', '0001010000Z'],
    ['201901010000Z', '2019-02-01'],
    [undefined, '9401010000Z'],
  ])('wins in either order: %s before %s', async (earlier, later) => {
    const [old, fresh] = [datedModule('A-MIB', earlier, 1), datedModule('A-MIB', later, 2)];
    for (const [adds, expected] of [
      [[{ a: old, b: fresh }], ['added']],
      [[{ a: fresh, b: old }], ['added']],
      [
        [{ old }, { fresh }, { fresh }, { old }],
        ['added', 'replaced', 'unchanged', 'older'],
      ],
    ]) {
      const library = folder();
      const seen = [];
      for (const files of adds) seen.push(...outcomes(await add(library, files)));
      expect([seen, oidOf(open(library), 'top')]).toEqual([expected, '1.3.6.1.4.1.2']);
    }
  });

  it('is the SMIv2 form, of two with one date, and a mended copy replaces it', async () => {
    const library = folder();
    const v2 = datedModule('A-MIB', '200001010000Z', 2);
    const v1 = datedModule('A-MIB', '200001010000Z', 11).replace('SNMPv2-SMI', 'RFC1155-SMI');
    await add(library, { a: v1, b: v2, c: v1 });
    expect(oidOf(open(library), 'top')).toBe('1.3.6.1.4.1.2');
    expect(outcomes(await add(library, { a: v2.replace('enterprises 2', 'enterprises 3') }))).toEqual([
      'replaced',
    ]);
  });

  it('replaces a built-in module only if it is as new', async () => {
    const library = folder();
    const older = { a: datedModule('UPS-MIB', '199001010000Z', 1), b: tinyModule('SNMPv2-TC', 'b', 1) };
    expect(outcomes(await add(library, older))).toEqual(['built in', 'built in']);
    expect(oidOf(open(library), 'upsIdent')).toBe('1.3.6.1.2.1.33.1.1');
    await add(library, { a: datedModule('UPS-MIB', '203001010000Z', 1) });
    const mib = open(library);
    expect([mib.find('top').module, mib.closest('1.3.6.1.2.1.33.1.1').name]).toEqual(['UPS-MIB', 'mib-2']);
  });
});

describe("the library's files", () => {
  it('opens as version 1 stored them, with no index', () => {
    const library = folder({
      'library.json': '{"version":1}\n',
      'modules/A-MIB.0123abcd.mib': tinyModule('A-MIB', 'a', 1),
    });
    expect(oidOf(open(library), 'a')).toBe('1.3.6.1.4.1.1');
    expect(readdirSync(library).sort()).toEqual(['index.bin', 'library.json', 'modules']);
  });

  it('gives the right answer with any part of the index damaged, and mends it', async () => {
    const library = folder();
    await add(library, { a: tinyModule('A-MIB', 'a', 1) });
    const index = join(library, 'index.bin');
    const good = readFileSync(index);
    for (let at = 0; at < good.length; at += 37) {
      for (const bytes of [good.subarray(0, at), good.map((byte, i) => (i === at ? byte ^ 1 : byte))]) {
        writeFileSync(index, bytes);
        expect(oidOf(open(library), 'a')).toBe('1.3.6.1.4.1.1');
      }
    }
    writeFileSync(index, Buffer.alloc(good.length));
    expect([oidOf(open(library), 'a'), readFileSync(index)]).toEqual(['1.3.6.1.4.1.1', good]);
  });

  it('are left alone if a later release wrote them', async () => {
    const library = folder({ 'library.json': '{"version":2}', 'index.bin': 'later' });
    await expect(add(library, vendor(1))).rejects.toThrow('has version 2');
    const problems = [];
    expect(
      oidOf(open(library, { onProblem: ({ error }) => problems.push(error.message) }), 'ifDescr'),
    ).toBeDefined();
    expect(problems).toEqual([expect.stringContaining('has version 2')]);
    expect(readdirSync(library).sort()).toEqual(['index.bin', 'library.json']);
    expect(readFileSync(join(library, 'index.bin'), 'utf8')).toBe('later');
  });

  it('are locked by a live process only, and not for ever', () => {
    const name = (pid) => `lock.${encodeURIComponent(hostname())}.${pid}`;
    const library = folder({ [name(process.ppid)]: '', [name(2 ** 22 + 1)]: '' });
    expect(tryLock(library)).toBeUndefined();
    utimesSync(join(library, name(process.ppid)), 1000, 1000);
    tryLock(library)();
    expect(readdirSync(library)).toEqual([]);
  });
});

describe.concurrent('mib add', () => {
  const newUser = () => ({ HOME: folder(), MIBS: undefined });
  const libraryOf = ({ HOME }) => join(HOME, '.local/share/snmpkit/mibs');
  const sizeOf = async (env) =>
    (await snmpkit(['mib', 'list', '--library'], { env })).stdout.split('\n').length - 1;

  it('says what it did, and the names then work in both directions', async () => {
    const env = newUser();
    const cwd = folder({
      'README.txt': 'Each file opens with\nNAME DEFINITIONS ::= BEGIN\n',
      'v1/old': datedModule('A-MIB', undefined, 1),
    });
    cpSync(FIXTURES, join(cwd, 'v2'), { recursive: true });
    writeFileSync(join(cwd, 'v2', 'new'), datedModule('A-MIB', '202001010000Z', 1));
    writeFileSync(
      join(cwd, 'lost'),
      moduleText('LOST-MIB', 'lost OBJECT IDENTIFIER ::= { gone 1 }', 'gone FROM GONE-MIB'),
    );
    expect(await snmpkit(['mib', 'add', '.'], { env, cwd })).toMatchObject({
      code: 0,
      stderr: '',
      stdout: `Added 5 modules: LOST-MIB, A-MIB, ACME-FAN-MIB, ACME-SMI, ACME-PUMP-MIB
Skipped 1 duplicate, older or the same: old
Skipped 1 file with no module: README.txt
Left out a part of 1 module (\`snmpkit mib lint FILE\` says why): LOST-MIB
The library holds 5 modules.
Still missing 1 import. What depends on them has no name or type until you add them:
  GONE-MIB, imported by LOST-MIB
`,
    });
    rmSync(join(cwd, 'v2'), { recursive: true });
    const oid = `.${ACME}.1.7.1.1.0`;
    const name = 'ACME-FAN-MIB::fanAirTemperature.0';
    expect((await snmpkit(['translate', oid], { env })).stdout).toBe(`${name}\n`);
    expect((await snmpkit(['translate', '-On', 'fanAirTemperature.0', name], { env })).stdout).toBe(
      `${oid}\n\n${oid}\n`,
    );
    expect((await snmpkit(['mib', 'list'], { env })).stdout).toMatch(/^ACME-SMI +\/.*\.mib$/m);
  });

  it("serves the receiver, and net-snmp's names only on request", async () => {
    const env = newUser();
    await snmpkit(['mib', 'add', FIXTURES], { env });
    const oid = `${ACME}.1.8.0.3`;
    const receiver = await listen('--community public --json', { env });
    await receiver.send(v2c({ oid }));
    await until(() => receiver.stdout.includes('\n'));
    expect(receiver.stdout).toContain('ACME-PUMP-MIB::pumpDry');
    const printed = async (program, ...args) => (await run(program, [...args, oid], { env })).stdout;
    const unnamed = 'SNMPv2-SMI::enterprises.32473.1.8.0.3\n';
    expect(await printed(link('snmptranslate'))).toBe(unnamed);
    expect(await printed(link('snmptranslate'), '--mibLibrary=yes')).toBe('ACME-PUMP-MIB::pumpDry\n');
    expect(await printed(SNMPKIT, 'translate', '--mibLibrary=no')).toBe(unnamed);
    expect(await printed(SNMPKIT, 'translate', '-m', 'IF-MIB')).toBe(unnamed);
    expect(await printed(SNMPKIT, 'translate', '-m', 'ALL')).toBe('ACME-PUMP-MIB::pumpDry\n');
  });

  it('changes nothing for a wrong path or name, and keeps to XDG_DATA_HOME', async () => {
    const env = { XDG_DATA_HOME: folder() };
    const failure = async (...args) => {
      const { code, stderr } = await snmpkit(['mib', ...args], { env });
      return `${code} ${stderr}`;
    };
    expect(await failure('add', FIXTURES, 'gone')).toMatch(/^1 .*cannot read gone: no such file/);
    expect(await failure('add', folder({ a: 'Hello' }))).toMatch(/^1 .*no MIB module was found/);
    expect(readdirSync(env.XDG_DATA_HOME)).toEqual([]);
    const { stdout } = await snmpkit(['mib', 'add', '--json', join(FIXTURES, 'ACME-SMI.txt')], { env });
    expect(JSON.parse(stdout)).toMatchObject({ action: 'added', module: 'ACME-SMI' });
    expect(await failure('remove', 'ACME-SMI', 'IF-MIB')).toMatch(/^1 .*IF-MIB is built in/);
    expect(await sizeOf(env)).toBe(1);
  });

  it('loses nothing when several run at once', async () => {
    const env = newUser();
    const part = (n) =>
      folder(
        Object.fromEntries(
          Array.from({ length: 60 }, (_, m) => [m, tinyModule(`M${n}-${m}`, `m${n}x${m}`, n * 100 + m)]),
        ),
      );
    const results = await Promise.all([1, 2, 3, 4].map((n) => snmpkit(['mib', 'add', part(n)], { env })));
    expect([results.map(({ code }) => code), await sizeOf(env)]).toEqual([[0, 0, 0, 0], 240]);
  });

  it('leaves all of it or none when it is killed, and the next one goes ahead', async () => {
    const env = newUser();
    const download = folder(vendor(600));
    const modules = join(libraryOf(env), 'modules');
    const adding = start(SNMPKIT, ['mib', 'add', download], { env });
    await vi.waitUntil(() => existsSync(modules) && readdirSync(modules).length > 5, {
      timeout: 45_000,
      interval: 2,
    });
    adding.child.kill('SIGKILL');
    await adding.ended;
    const size = await sizeOf(env);
    expect([0, 601]).toContain(size);
    expect((await snmpkit(['mib', 'add', folder({ a: tinyModule('A-MIB', 'a', 1) })], { env })).code).toBe(0);
    expect([await sizeOf(env), readdirSync(modules).length]).toEqual([size + 1, size + 1]);
  });
});
