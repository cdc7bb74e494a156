import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadMibs } from '../../src/core/mib/load.js';
import { listText } from '../../src/output/list-text.js';
import { DEFAULT_STYLE } from '../../src/output/style.js';
import { TextFormatter } from '../../src/output/text.js';
import { listOf } from '../core/helpers.js';
import { at, FOLDER } from './fixture.js';

const mib = loadMibs({ folders: [FOLDER], modules: ['SHOW-MIB', 'IF-MIB'], cache: false });
const below = (node) => [node.oid, ...node.children().flatMap(below)];
const stems = fc.constantFrom(
  ...['ifTable', 'ipNetToPhysicalTable', 'vacmAccessTable'].flatMap((name) => below(mib.find(name))),
  ...below(mib.closest(at('0').slice(0, -1))),
  [1, 3, 9999],
);
const valueMakers = fc.constantFrom(
  (n) => ({ type: 'Integer', value: (n % 7) - 1 }),
  (n) => ({ type: 'Counter32', value: 2 ** 32 - 1 - n }),
  (n) => ({ type: 'Gauge32', value: n * 101 }),
  (n) => ({ type: 'Counter64', value: 2n ** 64n - 1n - BigInt(n) }),
  (n) => ({ type: 'TimeTicks', value: n }),
  (n) => ({
    type: 'OctetString',
    value: Buffer.from(['eth0', '', 'a"b', 'a\\b', 'x\ny', '\xe9', '\0', ' ~'][n % 8], 'latin1'),
  }),
  (n) =>
    n % 2
      ? { type: 'Integer', value: n }
      : { type: 'invalid', tag: 2, value: new Uint8Array(n % 4 && 9).fill(1) },
  () => ({ type: 'noSuchInstance' }),
);
const rows = fc
  .tuple(
    stems,
    fc.array(fc.nat(5), { maxLength: 6 }),
    fc.uniqueArray(fc.oneof(fc.nat(12), fc.nat(999)), { maxLength: 6 }),
    valueMakers,
  )
  .map(([stem, index, arcs, value]) =>
    arcs.sort((a, b) => a - b).map((arc) => ({ oid: [...stem, ...index, arc], value: value(arc) })),
  );
const switches = Object.keys(DEFAULT_STYLE).filter((key) => DEFAULT_STYLE[key] === false);
const styles = fc
  .tuple(
    fc.subarray(switches, { maxLength: 2 }),
    fc.constantFrom('module', 'suffix', 'full', 'numeric', 'ucd', 'none'),
    fc.constantFrom('guess', 'ascii', 'hex'),
  )
  .map(([on, oidFormat, strings]) => ({
    ...DEFAULT_STYLE,
    ...Object.fromEntries(on.map((key) => [key, true])),
    oidFormat,
    strings,
  }));

it('prints rows as it prints each of them alone, in every style', () => {
  const property = fc.property(fc.array(rows, { maxLength: 3 }), styles, (columns, style) => {
    const list = listOf(columns.flat());
    const alone = list.decode().map((varbind) => `${new TextFormatter(mib, style).varbind(varbind)}\n`);
    expect(listText(list, new TextFormatter(mib, style))).toBe(alone.join(''));
  });
  fc.assert(property, { numRuns: 8000 });
});
