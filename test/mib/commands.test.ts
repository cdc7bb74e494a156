import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { folder, run, snmpkit } from '../support/run.js';
import { CLEAN } from './mistakes.js';
import { ACME, FIXTURES } from './support.js';

const lines = (text: string) => text.trimEnd().split(/\r?\n/);

describe.concurrent('mib lint', () => {
  const cwd = folder({ 'a.mib': CLEAN.replace('up(1),', 'up(1)') });
  const message = 'no comma after the label up';

  it('is silent on a clean folder', async () => {
    expect(await snmpkit(['mib', 'lint', FIXTURES])).toMatchObject({ code: 0, stdout: '', stderr: '' });
  });

  it('lists a mistake that loading passes over, and goes on after a file that it cannot read', async () => {
    expect(await snmpkit(['mib', 'lint', 'gone', 'a.mib'], { cwd })).toMatchObject({
      code: 1,
      stdout: `a.mib:5:26: warning: ${message}\n`,
      stderr: expect.stringContaining('cannot read gone: no such file'),
    });
    expect(await snmpkit(['translate', '-m', './a.mib', '-On', 'fan'], { cwd })).toMatchObject({
      stdout: `.${ACME}.1\n`,
      stderr: '',
    });
  });

  it('does not pass a folder in which it checked nothing', async () => {
    expect(await snmpkit(['mib', 'lint', folder({})])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('holds no file'),
    });
  });

  it('colours only the severity', async () => {
    const { stdout } = await snmpkit(['mib', 'lint', '--color=always', 'a.mib'], { cwd });
    expect(stdout).toContain('\x1b[');
    expect(stripVTControlCharacters(stdout)).toBe(`a.mib:5:26: warning: ${message}\n`);
  });

  it('prints JSON and CSV', async () => {
    const json = await snmpkit(['mib', 'lint', '--json', 'a.mib'], { cwd });
    expect(JSON.parse(json.stdout)).toEqual({
      file: 'a.mib',
      line: 5,
      column: 26,
      severity: 'warning',
      message,
    });
    const csv = await snmpkit(['mib', 'lint', '--csv', 'a.mib'], { cwd });
    expect(lines(csv.stdout)).toEqual(['file,line,column,severity,message', `a.mib,5,26,warning,${message}`]);
  });
});

describe.concurrent('mib list', () => {
  const pump = join(FIXTURES, 'pump.v1.mib');

  it.each([
    [[], `ACME-PUMP-MIB ${pump}`, 'IF-MIB built in'],
    [['--json'], JSON.stringify({ module: 'ACME-PUMP-MIB', file: pump }), '{"module":"IF-MIB","file":null}'],
    [['--csv'], `ACME-PUMP-MIB,${pump}`, 'IF-MIB,'],
  ])('tells files from built-in modules %j', async (flags, ...expected) => {
    const { stdout } = await snmpkit(['mib', 'list', '-M', FIXTURES, ...flags]);
    expect(lines(stdout.replace(/ {2,}/g, ' '))).toEqual(expect.arrayContaining(expected));
  });
});

describe.concurrent('mib export', () => {
  const exported = (...args: string[]) => snmpkit(['mib', 'export', '-M', FIXTURES, ...args]);

  it('prints one JSON document', async () => {
    const document = JSON.parse((await exported('ACME-FAN-MIB', '--format', 'json')).stdout);
    expect(document).toMatchObject({ version: 1, module: 'ACME-FAN-MIB' });
    expect(document.objects).toContainEqual({
      oid: `${ACME}.1.7.1.1`,
      name: 'ACME-FAN-MIB::fanAirTemperature',
      kind: 'OBJECT-TYPE',
      type: 'Integer32',
      convention: 'AcmeTenths',
      hint: 'd-1',
      ranges: [{ low: -500, high: 1500 }],
      units: 'degrees Celsius',
      access: 'read-only',
      status: 'current',
      description: 'The temperature of the air\nthat comes in.',
    });
  });

  it("prints a line for each of a file's objects", async () => {
    const file = join(FIXTURES, 'pump.v1.mib');
    const oids = lines((await exported(file, '--json')).stdout).map((line) => JSON.parse(line).oid);
    expect(oids).toHaveLength(8);
    expect(lines((await exported(file, '--csv')).stdout).map((line) => line.split(',')[0])).toEqual([
      'oid',
      ...oids,
    ]);
  });

  it('keeps every OID that has one name', async () => {
    const twice = join(folder({ a: CLEAN.replace('last', 'fan') }), 'a');
    expect(lines((await exported(twice, '--json')).stdout).map((line) => JSON.parse(line).oid)).toEqual([
      ACME,
      `${ACME}.1`,
      `${ACME}.7`,
    ]);
  });

  it('fails for a module that is missing, or that is only partly there', async () => {
    expect(await exported('ABSENT-MIB')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('ABSENT-MIB'),
    });
    const partial = join(folder({ a: CLEAN.replace('acme 7', 'gone 7') }), 'a');
    expect(await exported(partial)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('last is left out'),
    });
  });

  it('writes TypeScript that compiles, and that catches mistakes', async () => {
    const text = CLEAN.replace('up(1)', '10base-T(1)').replace('state.', '*/ x').replace('last', 'fan');
    const odd = join(folder({ a: text }), 'a');
    const cwd = folder({
      'fan.ts': (await exported('ACME-FAN-MIB', '--format', 'ts')).stdout,
      'if.ts': (await exported('IF-MIB', '--format', 'ts')).stdout,
      'odd.ts': (await exported(odd, '--format', 'ts')).stdout,
      'use.ts': `import { AcmeState, type FanEntry, oids } from './fan';
import type { IfXEntry } from './if';
import { Fan } from './odd';
export const oid: '${ACME}.1.7.1.2.1.3' = oids.fanState;
export const numbers: [3, 1] = [AcmeState.failed, Fan['10base-T']];
export const octets = (row: IfXEntry): string | undefined => row.ifHCInOctets?.value;
export const wrong = (row: FanEntry) => row.fanState?.value === 4;
`,
    });
    const tsc = resolve('node_modules/typescript/bin/tsc');
    const { stdout } = await run(process.execPath, [tsc, '--strict', '--noEmit', '--lib', 'es5', 'use.ts'], {
      cwd,
    });
    expect(lines(stdout)).toEqual([expect.stringMatching(/^use\.ts\(7,\d+\): error TS2367/)]);
  });
});
