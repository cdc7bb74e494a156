// Archives that the real zip and tar have made.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readDownload } from '../../src/core/mib/downloads/download.js';
import { folder, link, run, SNMPKIT, snmpkit } from '../support/run.js';
import { has } from '../support/tools.js';
import { listen, until, v2c } from '../traps/support.js';
import { ACME, datedModule, FIXTURES, tinyModule } from './support.js';

const LONG = `${'long-'.repeat(30)}name`;
const FILES = {
  'd/v1/a.my': datedModule('A-MIB', undefined, 1),
  'd/v2/a.my': datedModule('A-MIB', '202001010000Z', 2),
  [`d/v2/${LONG}`]: Buffer.from(
    `\ufeff${tinyModule('B-MIB', 'b', 3)}${tinyModule('C-MIB', 'c', 4)}`,
    'utf16le',
  ),
  'd/guide.pdf': `%PDF-1.4\n${tinyModule('QUOTED-MIB', 'quoted', 5)}`,
  'd/__MACOSX/._a.my': tinyModule('TWIN-MIB', 'twin', 6),
};

/** Runs a shell command among FILES, and returns the path of the `out` that it makes. */
function made(command) {
  const cwd = folder(FILES);
  execSync(command, { cwd, stdio: 'pipe', shell: 'bash' });
  return join(cwd, 'out');
}
const namesIn = ({ modules }) => modules.map(({ packed }) => `${packed.name} ${packed.revision}`).sort();

describe.runIf(has('zip', 'bzip2'))('a download', () => {
  it.each([
    'mv d out',
    'zip -qr - d > out',
    'zip -qr - d | cat > out',
    'zip -qr0 -fz out.zip d && mv out.zip out',
    'tar cf out d',
    'tar czf out --format=pax ./d',
    'tar cjf out d',
    'cd d && tar czf v1.tgz v1 && gzip v2/a.my && zip -qr v2.zip v2 && rm -r v1 v2 && zip -qr - . | gzip > ../out',
  ])('gives the newest of each module: %s', async (command) => {
    const download = await readDownload([made(command)]);
    expect(namesIn(download)).toEqual(['A-MIB 2020-01-01T00:00Z', 'B-MIB undefined', 'C-MIB undefined']);
    expect(download).toMatchObject({
      duplicates: [{ origin: expect.stringMatching(/v1\/a\.my$/) }],
      otherFiles: [expect.stringMatching(/guide\.pdf$/)],
      problems: [],
    });
  });

  it.each([
    ['zip -qr - d | head -c 600 > out', 'zip file that is damaged or cut short'],
    ['zip -q0 - d/v1/a.my | sed s/top/tip/ > out', 'd/v1/a.my is damaged'],
    ['zip -q -P secret - d/v1/a.my > out', 'needs a password'],
    ['tar cf - d/v2/a.my | head -c 600 > out', 'tar file that is damaged or cut short'],
    ['tar czf - d | head -c 200 > out', 'gzip file that is cut short'],
    [String.raw`printf '7z\xbc\xaf\x27\x1c' > out`, 'packed with 7z: unpack it first'],
  ])('names what it cannot read, and reads the rest: %s', async (command, problem) => {
    const { modules, problems } = await readDownload([made(command), FIXTURES]);
    expect([modules.length, problems.map(({ message }) => message)]).toEqual([
      3,
      [expect.stringContaining(problem)],
    ]);
  });

  it('is refused by the sizes that it states, and when it is nested too deep', async () => {
    const stating = (size) => {
      const path = made('zip -qr - d/v1/a.my d/v2/a.my d/guide.pdf > out');
      const bytes = readFileSync(path);
      for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1))
        bytes.writeUInt32LE(size, at + 24);
      writeFileSync(path, bytes);
      return readDownload([path]);
    };
    await expect(stating(400 * 2 ** 20)).rejects.toThrow('unpacks to more than the limit of 1024 MiB');
    await expect(stating(513 * 2 ** 20)).rejects.toThrow('larger than the limit of 512 MiB');
    const deep = made('cp d/v1/a.my out; for n in {1..9}; do gzip out; mv out.gz out; done');
    await expect(readDownload([deep])).rejects.toThrow('limit of 8 deep');
  });

  it('is refused by the number of files that it states', async () => {
    const path = made('zip -q -fz out.zip d/v1/a.my; mv out.zip out');
    const bytes = readFileSync(path);
    // The two counts in Zip64's end record (APPNOTE 4.3.14).
    for (const offset of [24, 32]) bytes.writeUInt32LE(200_001, bytes.indexOf('PK\x06\x06') + offset);
    writeFileSync(path, bytes);
    await expect(readDownload([path])).rejects.toThrow('more than the limit of 200000 files');
  });

  it('that cannot be unpacked is not also said to hold no module', async () => {
    const path = made('tar czf - d | head -c 200 > out');
    expect(await snmpkit(['mib', 'add', path], { env: { XDG_DATA_HOME: folder() } })).toEqual({
      code: 1,
      stdout: '',
      stderr: `snmpkit mib add: ${path} is a gzip file that is cut short\n`,
    });
  });

  it('is read once where links form a circle', async () => {
    const path = folder({ 'a/m': tinyModule('A-MIB', 'a', 1) });
    symlinkSync(path, join(path, 'a', 'up'));
    expect(await readDownload([path])).toMatchObject({ modules: [{}], duplicates: [], problems: [] });
  });

  it('writes nothing where its names point, and a part that is lost fails the run', async () => {
    const home = folder();
    const env = { XDG_DATA_HOME: join(home, 'data') };
    const path = made(
      `tar cPf out --transform 's,.*v1/,../../../../,;s,.*v2/,${home}/,' d/v1/a.my d/v2/a.my`,
    );
    const broken = made('tar czf - d | head -c 200 > out');
    expect(await snmpkit(['mib', 'add', path, broken], { env })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Added 1 module: A-MIB'),
      stderr: expect.stringContaining('cut short'),
    });
    expect(
      readdirSync(home, { recursive: true }).filter((name) => !name.startsWith('data/snmpkit/mibs')),
    ).toEqual(['data', 'data/snmpkit']);
  });
});

describe.runIf(has('zip')).concurrent('-M', () => {
  const top = (path, env = {}) => snmpkit(['translate', '-M', path, '-On', 'A-MIB::top'], { env });

  it('takes an archive, sees it change, and needs no cache', async () => {
    const path = made('zip -qr - d > out');
    const env = { XDG_CACHE_HOME: folder() };
    const found = (arc) => ({ code: 0, stdout: `.1.3.6.1.4.1.${arc}\n`, stderr: '' });
    expect([await top(path, env), await top(path, env)]).toMatchObject([found(2), found(2)]);
    writeFileSync(path, readFileSync(made('tar czf out d/v1')));
    expect(await top(path, env)).toMatchObject(found(1));
    const TMPDIR = folder();
    expect(await top(path, { XDG_CACHE_HOME: join(path, 'below-a-file'), TMPDIR })).toMatchObject(found(1));
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  it.for([
    ['true', 'there is no folder'],
    ['mv d out', 'are in subfolders, such as'],
    ['mkdir out; tar czf out/v2.tar.gz d', 'holds archives, but no module'],
    ['cp d/v1/a.my out', 'is neither a folder nor an archive'],
  ])("says why a path gives nothing, but not under net-snmp's names: %s", async ([command, problem]) => {
    const path = made(`rm d/guide.pdf; ${command}`);
    expect(await snmpkit(['translate', '-M', `+${path}`, '.1.3'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(problem),
    });
    expect((await run(link('snmptranslate'), ['-M', `+${path}`, '.1.3'])).stderr).toBe('');
  });

  it.skipIf(process.platform !== 'linux').for([
    ['MIBDIRS=+absent', 'snmpkit translate: MIBDIRS: there is no folder absent\r\n'],
    ['SNMPCONFPATH=.', expect.stringContaining('mibdirs: the modules in deep are in subfolders')],
    ['MIBDIRS=/dev/null:/usr/share/snmp/mibs/ietf', ''],
  ])('tells only a person, under our own name, about %s', async ([setting, message]) => {
    const cwd = folder({ 'snmp.conf': 'mibdirs +deep\n', 'deep/er/a.my': tinyModule('A-MIB', 'a', 1) });
    const shown = async (line) =>
      (await run('script', ['-qec', `${setting} ${line}`, '/dev/null'], { cwd, env: { MIBDIRS: undefined } }))
        .stdout;
    expect(await shown(`${SNMPKIT} translate .1.3 >/dev/null`)).toEqual(message);
    expect(await shown(`${SNMPKIT} translate .1.3 2>&1 >/dev/null | cat`)).toBe('');
    expect(await shown(`${link('snmptranslate')} .1.3 >/dev/null`)).toBe('');
  });

  it("comes from the receiver's own configuration too", async () => {
    const config = `[snmp]\nmibdirs ${FIXTURES}\nmibs +ACME-PUMP-MIB\n`;
    const receiver = await listen('--community public --json', {
      config,
      env: { MIBS: undefined, MIBDIRS: undefined },
    });
    await receiver.send(v2c({ oid: `${ACME}.1.8.0.3` }));
    await until(() => receiver.stdout.includes('\n'));
    expect(receiver.stdout).toContain('ACME-PUMP-MIB::pumpDry');
  });
});
