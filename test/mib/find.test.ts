import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { readDownload } from '../../src/core/mib/downloads/download.js';
import { addModules, removeModules } from '../../src/core/mib/library/change.js';
import { loadMibs } from '../../src/core/mib/load.js';
import { searchMib } from '../../src/core/mib/search/search.js';
import { Term, termsOf } from '../../src/core/mib/search/term.js';
import { compareOids, hasPrefix } from '../../src/core/protocol/oid.js';
import { presentSubtrees } from '../../src/core/walk/present.js';
import { onTerminal } from '../fleet/support.js';
import { folder, snmpkit } from '../support/run.js';
import { ACME, moduleText } from './support.js';

const object = (name, syntax, description, oid, more = '') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only STATUS current DESCRIPTION "${description}" ${more} ::= { ${oid} }\n`;
const OVEN = moduleText(
  'OVEN-MIB',
  `oven OBJECT IDENTIFIER ::= { enterprises 32473 }
   Dish ::= INTEGER { pizza(1), bread(2) }
   ${object('ovenHeat', 'Integer32', 'How warm it is:\n    the temperature \x1b[2J inside.', 'oven 1')}
   ${object('ovenTemperature', 'Integer32', 'Of the door.', 'oven 2')}
   ${object('ovenTemplate', 'Integer32', 'A recipe.', 'oven 3')}
   ${object('shelfTable', 'SEQUENCE OF ShelfEntry', 'Shelves.', 'oven 4')}
   ${object('shelfEntry', 'ShelfEntry', 'A shelf.', 'shelfTable 1', 'INDEX { shelfIndex }')}
   ${object('shelfIndex', 'Integer32', 'Its number.', 'shelfEntry 1')}
   ${object('shelfName', 'OCTET STRING', 'Its name.', 'shelfEntry 2')}
   ${object('shelfType', 'Dish', 'What it holds.', 'shelfEntry 3')}
   ${object('shelfValue', 'Integer32', 'Minutes left.', 'shelfEntry 4')}`,
);
const cells = (column, type, values) =>
  values.map((value, at) => `${ACME}.4.1.${column}.${at + 1}|${type}|${value}\n`);
const RECORDING = [
  `${ACME}.1.0|2|220\n`,
  ...cells(2, 4, ['top', 'middle', 'bottom']),
  ...cells(3, 2, [1, 2, 1]),
  ...cells(4, 2, [7, 40, 9]),
].join('');
const cwd = folder({ 'mibs/oven.mib': OVEN, 'oven.snmprec': RECORDING });
const find = (...args) =>
  snmpkit(['find', '-M', 'mibs', '-m', '+OVEN-MIB', ...args], { cwd, env: { MIBS: undefined } });
const standard = loadMibs({ cache: false });
const names = (mib, words) => searchMib(mib, termsOf(words)).map(({ node }) => node.name);

/** A session with an agent that has these objects, in order. It counts its requests. */
function agentWith(oids) {
  const next = ({ oid }) => {
    const found = oids.find((each) => compareOids(each, oid) > 0);
    return found
      ? { oid: found, value: { type: 'Integer', value: 1 } }
      : { oid, value: { type: 'endOfMibView' } };
  };
  return { ask: vi.fn(async ({ varbinds }) => varbinds.map(next)) };
}

describe('a word', () => {
  it.each([
    ['uptime', 'sysUpTime', 1],
    ['errors', 'ifInErrors', 1],
    ['error', 'ifInErrors', 1],
    ['addresses', 'ifPhysAddress', 1],
    ['cpu', 'cpmCPUTotal5min', 1],
    ['status', 'ifOperStatus', 1],
    ['temperature', 'jnxOperatingTemp', 0.9],
    ['temp', 'ovenTemplate', 0.6],
    ['temperature', 'boardtemperature', 0.3],
    ['temperature', 'ovenTemplate', 0],
    ['ram', 'programName', 0],
  ])('%s fits %s by %d', (word, name, fit) => {
    expect(new Term(word).inName(name)).toBe(fit);
  });

  it('is never read as a pattern', () => {
    expect(termsOf('(a+)+$ .* A').map(({ text }) => text)).toEqual(['a']);
  });
});

describe('a search', () => {
  it.each([
    ['uptime', 'sysUpTime'],
    ['ifDescr', 'ifDescr'],
    ['mac address', 'ifPhysAddress'],
    ['entity serial number', 'entPhysicalSerialNum'],
    ['cpu load', 'hrProcessorLoad'],
    ['interface errors', 'ifInErrors'],
    ['lowerLayerDown', 'ifOperStatus'],
  ])('for %s gives %s first', (words, name) => {
    expect(names(standard, words)[0]).toBe(name);
  });

  it('lists an object once that two modules define, and no conformance group', () => {
    expect(names(standard, 'ifDescr').filter((name) => name === 'ifDescr')).toHaveLength(1);
    expect(names(standard, 'if counter').filter((name) => name.endsWith('Group'))).toEqual([]);
  });

  it("reads the library's descriptions from its index, also after a later change", async () => {
    const library = folder();
    const other = moduleText('B-MIB', 'b OBJECT IDENTIFIER ::= { enterprises 1 }');
    await addModules(library, (await readDownload([folder({ OVEN, other })])).modules);
    await removeModules(library, ['B-MIB']);
    const mib = loadMibs({ library, cache: false });
    rmSync(join(library, 'modules'), { recursive: true });
    expect(names(mib, 'oven temperature')).toEqual(['ovenTemperature', 'ovenHeat']);
    expect(names(mib, 'WARM inside')).toEqual(['ovenHeat']);
  });
});

describe('the subtrees that an agent has', () => {
  it('are found exactly', async () => {
    const arcs = fc.uniqueArray(fc.nat(300), { maxLength: 200, size: 'max' });
    const property = fc.asyncProperty(arcs, arcs, async (had, wanted) => {
      const objects = had
        .toSorted((a, b) => a - b)
        .flatMap((arc) => [
          [1, 3, arc, 1],
          [1, 3, arc, 2],
        ]);
      const roots = wanted.toSorted((a, b) => a - b).map((arc) => [1, 3, arc]);
      const present = roots.filter((root) => objects.some((oid) => hasPrefix(oid, root)));
      expect(await presentSubtrees(agentWith(objects), roots.toReversed())).toEqual(present);
    });
    await fc.assert(property, { numRuns: 50 });
  });

  it('take few requests among thousands that it lacks', async () => {
    const session = agentWith([40, 41, 2000, 4500].map((arc) => [1, 3, arc, 0]));
    const roots = Array.from({ length: 5000 }, (_, arc) => [1, 3, arc]);
    expect(await presentSubtrees(session, roots)).toHaveLength(4);
    expect(session.ask.mock.calls.length).toBeLessThanOrEqual(4);
  });
});

describe('snmpkit find', () => {
  it('prints a line for each match in a pipe', async () => {
    expect((await find('oven', 'temperature')).stdout).toBe(
      `OVEN-MIB::ovenTemperature\t.${ACME}.2\tInteger32\tOf the door.\n` +
        `OVEN-MIB::ovenHeat\t.${ACME}.1\tInteger32\tHow warm it is: the temperature \\x1b[2J inside.\n`,
    );
  });

  it('prints definitions as JSON and CSV', async () => {
    expect(JSON.parse((await find('pizza', '--json', '--limit', '1')).stdout)).toMatchObject({
      name: 'OVEN-MIB::shelfValue',
      description: 'Minutes left.',
    });
    expect((await find('door', 'oven', '--csv')).stdout).toMatch(
      /^oid,name,kind,.*\n[\d.]+,OVEN-MIB::ovenTemperature,/s,
    );
  });

  it.each(['2c', '1'])('shows only what the agent has, over v%s', async (version) => {
    expect(await find('temperature', 'sim:oven.snmprec', '-v', version)).toEqual({
      code: 0,
      stdout: 'OVEN-MIB::ovenHeat.0 = INTEGER: 220\n',
      stderr: '',
    });
  });

  it('shows the rows that have the label', async () => {
    expect((await find('pizza', 'sim:oven.snmprec', '-Osq')).stdout).toBe('shelfValue.1 7\nshelfValue.3 9\n');
  });

  it('names each agent of many', async () => {
    const args = ['find', 'temperature', '--hosts', '-', '--json'];
    const { stdout } = await snmpkit(args, { input: 'sim:demo\n', env: { MIBS: undefined } });
    expect(JSON.parse(stdout.split('\n')[0])).toMatchObject({ agent: 'sim:demo', type: 'Integer' });
  });

  it('fails where nothing matches', async () => {
    expect(await find('quiche')).toEqual({
      code: 1,
      stdout: '',
      stderr: 'snmpkit find: nothing in the MIBs matches "quiche"\n',
    });
    expect(await find('door', 'sim:oven.snmprec')).toMatchObject({
      code: 1,
      stderr: 'snmpkit find: the agent has nothing that matches "door"\n',
    });
    expect((await find('*')).stderr).toContain('Give a word');
  });

  describe.skipIf(process.platform !== 'linux')('on a terminal', () => {
    const shown = async (line) =>
      (await onTerminal(`find -M mibs -m +OVEN-MIB ${line}`, { cwd }).ended).stdout.replaceAll('\r', '');

    it('names the rows', async () => {
      expect(await shown('pizza sim:oven.snmprec')).toBe(
        'OVEN-MIB::shelfValue\n  Minutes left.\n  where shelfType is pizza(1)\n  .1  top     7\n  .3  bottom  9\n',
      );
    });

    it('keeps to ten objects and 80 columns, unless asked for all', async () => {
      const lines = (await shown('address')).split('\n');
      expect(lines.filter((line) => line.includes('::'))).toHaveLength(10);
      expect(lines.filter((line) => line.length > 80)).toEqual([]);
      expect(lines.at(-2)).toMatch(/^hint: Not shown: \d+ objects.*--all/);
      expect(await shown('address --all')).not.toContain('hint');
    });

    it('leaves a long column early, and goes on to the next', async () => {
      const rows = Array.from({ length: 1500 }, () => 1);
      const long = folder({ 'long.snmprec': [...cells(3, 2, rows), ...cells(4, 2, [5])].join('') });
      const text = await shown(`shelf sim:${long}/long.snmprec`);
      expect(text).toContain('  .8  pizza(1)\n  and over 992 more\n');
      expect(text).toContain('Minutes left.\n  .1  5\n');
    });

    it('has room for the rows that are not empty', async () => {
      const sparse = folder({ 'sparse.snmprec': cells(2, 4, [...Array(9).fill(''), 'top']).join('') });
      expect(await shown(`shelfName sim:${sparse}/sparse.snmprec`)).toContain('  .10  top\n  and 9 more\n');
    });

    it('says when it took a word for an agent', async () => {
      expect(await shown('oven dorr')).toContain(
        'hint: No MIB has the word "dorr", so it was taken for an agent.',
      );
    });
  });
});
