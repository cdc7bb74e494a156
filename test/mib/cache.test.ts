import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { loadMibs } from '../../src/core/mib/load.js';
import { parseModules } from '../../src/core/mib/smi/parser.js';
import { folder, snmpkit } from '../support/run.js';
import { ACME, FIXTURES, moduleText, tinyModule } from './support.js';

vi.mock('../../src/core/mib/smi/parser.js', { spy: true });

// A file that has only just changed is not cached, so the clock runs ahead.
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 }));
afterEach(() => void vi.useRealTimers());

function setUp(arc = 1) {
  const mibs = folder({ a: tinyModule('A-MIB', 'a', arc) });
  const cache = folder();
  const load = (where = cache) => {
    vi.mocked(parseModules).mockClear();
    const mib = loadMibs({ folders: [mibs], modules: ['ALL'], cache: where });
    return { arc: mib.find('a')?.oid.at(-1), parsed: vi.mocked(parseModules).mock.calls.length };
  };
  expect(load()).toEqual({ arc, parsed: 1 });
  return { mibs, cache, load, file: join(cache, readdirSync(cache)[0]) };
}

describe('the cache', () => {
  it('spares the second run the parsing', () => {
    expect(setUp().load()).toEqual({ arc: 1, parsed: 0 });
  });

  it('sees a change that keeps the size and the modification time', async () => {
    const { mibs, load } = setUp();
    const path = join(mibs, 'a');
    utimesSync(path, 1000, 1000);
    load();
    const before = statSync(path).ctimeMs;
    await vi.waitFor(
      () => {
        writeFileSync(path, tinyModule('A-MIB', 'a', 2));
        utimesSync(path, 1000, 1000);
        expect(statSync(path).ctimeMs).toBeGreaterThan(before + 1);
      },
      { timeout: 10_000 },
    );
    expect(load()).toEqual({ arc: 2, parsed: 1 });
  });

  it('does not trust a file that changed within the last tick of the clock', () => {
    const { mibs, load } = setUp();
    writeFileSync(join(mibs, 'a'), tinyModule('A-MIB', 'a', 22));
    vi.setSystemTime(statSync(join(mibs, 'a')).ctimeMs);
    expect(load()).toEqual({ arc: 22, parsed: 1 });
    expect(load()).toEqual({ arc: 22, parsed: 1 });
  });

  it('parses only a new file, and forgets one that is gone', () => {
    const { mibs, load } = setUp();
    writeFileSync(join(mibs, 'b'), tinyModule('B-MIB', 'b', 2));
    expect(load()).toEqual({ arc: 1, parsed: 1 });
    rmSync(join(mibs, 'a'));
    expect(load()).toEqual({ arc: undefined, parsed: 0 });
  });

  it('gives the right answer with any byte damaged or cut off, and mends itself', () => {
    const { file, load } = setUp();
    const good = readFileSync(file);
    for (let at = 0; at < good.length; at += 3) {
      for (const bytes of [good.subarray(0, at), good.map((byte, i) => (i === at ? byte ^ 1 : byte))]) {
        writeFileSync(file, bytes);
        expect(load().arc).toBe(1);
      }
    }
    load();
    expect(load()).toEqual({ arc: 1, parsed: 0 });
  });

  it("passes over another folder's cache, and a file that is no cache", () => {
    const { file, load } = setUp();
    for (const foreign of [readFileSync(setUp(2).file), '{"version":99}']) {
      writeFileSync(file, foreign);
      expect(load()).toEqual({ arc: 1, parsed: 1 });
    }
  });

  it('keeps a large folder as it was loaded, while another run replaces its cache', () => {
    const body = (arc: number) =>
      Array.from({ length: 9000 }, (_, n) => `leaf${n} OBJECT IDENTIFIER ::= { iso ${arc} ${n} }`).join('\n');
    const mibs = folder({ a: moduleText('A-MIB', body(5)) });
    const options = { folders: [mibs], modules: ['A-MIB'], cache: folder() };
    loadMibs(options);
    const earlier = loadMibs(options);
    writeFileSync(join(mibs, 'a'), moduleText('A-MIB', body(66)));
    expect(loadMibs(options).find('leaf77')!.oid).toEqual([1, 66, 77]);
    expect(earlier.find('leaf77')!.oid).toEqual([1, 5, 77]);
  });

  it('does without a folder that it cannot write to', () => {
    const { load } = setUp();
    const readOnly = folder();
    chmodSync(readOnly, 0o500);
    if (existsSync('/proc/self')) expect(load('/proc/snmpkit/cache')).toEqual({ arc: 1, parsed: 1 });
    expect(load(readOnly)).toEqual({ arc: 1, parsed: 1 });
    expect(load(join(folder({ file: '' }), 'file', 'cache'))).toEqual({ arc: 1, parsed: 1 });
  });

  it('serves runs that fill it at the same time', async () => {
    const env = { XDG_CACHE_HOME: folder() };
    const translate = () => snmpkit(['translate', '-M', FIXTURES, '-mALL', '-On', 'pumpDry'], { env });
    const results = [...(await Promise.all(Array.from({ length: 4 }, translate))), await translate()];
    for (const result of results)
      expect(result).toMatchObject({ code: 0, stdout: `.${ACME}.1.8.0.3\n`, stderr: '' });
    expect(readdirSync(join(env.XDG_CACHE_HOME, 'snmpkit', 'mibs'))).toEqual([
      expect.stringMatching(/\.bin$/),
    ]);
  });
});
