import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, IS_BINARY, run, words } from '../support/run.js';

/** A copy of the built package. */
function install() {
  const home = folder();
  for (const file of ['bin', 'dist/main.js', 'dist/main.bytecode'])
    cpSync(file, join(home, file), { recursive: true });
  return home;
}

function replaceIn(path: string, from: string, to: string) {
  const text = readFileSync(path, 'latin1');
  expect(text).toContain(from);
  writeFileSync(path, text.replaceAll(from, to), 'latin1');
}

async function sysName(home: string) {
  const { stdout, stderr } = await run(
    join(home, 'bin/snmpkit.js'),
    words('get -m SNMPv2-MIB sim:demo sysName.0'),
  );
  return stdout + stderr;
}

describe.skipIf(IS_BINARY)("the bundle's bytecode", () => {
  it('is taken by V8', async () => {
    const script = "console.log(require('./bin/bundle.js').compile().cachedDataRejected)";
    expect((await run(process.execPath, ['-e', script], { cwd: install() })).stdout).toBe('false\n');
  });

  it('is not run once the source has changed, even at the same length', async () => {
    const home = install();
    replaceIn(join(home, 'dist/main.js'), 'STRING: ', 'STRANG: ');
    expect(await sysName(home)).toBe('SNMPv2-MIB::sysName.0 = STRANG: demo-switch\n');
  });

  it.each([
    ['damaged', (path) => replaceIn(path, 'STRING: ', 'STRANG: ')],
    ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, 5000))],
    ['empty', (path) => writeFileSync(path, '')],
    ['missing', (path) => rmSync(path)],
  ])('is not run if it is %s', async (_, spoil) => {
    const home = install();
    spoil(join(home, 'dist/main.bytecode'));
    expect(await sysName(home)).toBe('SNMPv2-MIB::sysName.0 = STRING: demo-switch\n');
  });
});
