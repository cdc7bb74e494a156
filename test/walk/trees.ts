// Objects for a device to hold, shaped as the SMI shapes them.
import { type Oid, parseOid } from '../../src/core/protocol/oid.js';
import type { Value, Varbind } from '../../src/core/protocol/value.js';
import { random } from './simulation.js';

export const E = parseOid('1.3.6.1.4.1.32473');

const VALUES: ((n: number) => Value)[] = [
  (n) => ({ type: 'Integer', value: n }),
  (n) => ({ type: 'OctetString', value: new TextEncoder().encode(`port ${n}`) }),
  (n) => ({ type: 'Counter32', value: n * 997 }),
  (n) => ({ type: 'Counter64', value: BigInt(n) << 40n }),
  (n) => ({ type: 'ObjectIdentifier', value: [1, 3, n] }),
];

export const INDEXES: ((row: number) => number[])[] = [
  (row) => [row + 1],
  (row) => [10_000 + row * 7],
  (row) => [1 + Math.floor(row / 8), 1 + (row % 8)],
  (row) => [1, 4, 10, row >> 8, row & 255, 1],
  (row) => [2 + (row >> 4), ...Array.from({ length: 2 + (row >> 4) }, () => 97 + (row & 15))],
];

export function count(length: number, first = 0) {
  return Array.from({ length }, (_, n) => first + n);
}

/** The cells of a table whose row is `entry`. Each column has a type of its own. */
export function table(entry: Oid, columns: number, rows: number, index = INDEXES[0]!): Varbind[] {
  return count(columns, 1).flatMap((column) =>
    count(rows).map((row) => ({
      oid: [...entry, column, ...index(row)],
      value: VALUES[column % VALUES.length]!(row + column),
    })),
  );
}

/** Modules of scalars and tables below E, with the OID of every scalar and column. */
export function randomTree(seed: number, modules: number, mostRows = 120) {
  const chance = random(seed);
  const upTo = (most: number) => 1 + Math.floor(chance() * most);
  const objects: Varbind[] = [];
  const leaves: Oid[] = [];
  for (let module = 0, arc = 0; module < modules; module++) {
    arc += upTo(chance() < 0.5 ? 2 : 90);
    const group = [...E, arc, ...count(upTo(3) - 1).map(() => upTo(2))];
    for (const child of count(upTo(6), 1)) {
      if (chance() < 0.4) {
        leaves.push([...group, child]);
        objects.push({ oid: [...group, child, 0], value: VALUES[upTo(5) - 1]!(child) });
        continue;
      }
      const columns = 1 + upTo(10);
      const holes = chance() < 0.2 ? 0.3 : 0;
      const cells = table([...group, child, 1], columns, upTo(upTo(mostRows)), INDEXES[upTo(5) - 1]);
      leaves.push(...count(columns, 1).map((column) => [...group, child, 1, column]));
      objects.push(...cells.filter(() => chance() >= holes));
    }
  }
  return { objects, leaves };
}

export function names(varbinds: readonly Varbind[]) {
  return varbinds.map(
    ({ oid, value }) => `${oid.join('.')} ${value.type} ${'value' in value ? value.value : ''}`,
  );
}
