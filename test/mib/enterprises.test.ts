import { expect, it } from 'vitest';
import { enterpriseOf } from '../../src/core/enterprises/owner.js';
import { REGISTRY } from '../../src/core/enterprises/registry.generated.js';
import { parseOid } from '../../src/core/protocol/oid.js';

it.each([
  ['1.3.6.1.4.1.9.1.516', { number: 9, name: 'Cisco' }],
  ['1.3.6.1.4.1.1', { number: 1, name: 'NxNetworks' }],
  ['1.3.6.1.4.1.3.7', { number: 3, name: 'Carnegie Mellon' }],
  ['1.3.6.1.4.1.61910.1', { number: 61910, name: 'Essence quantum technology' }],
  ['1.3.6.1.4.1.0', { number: 0, name: undefined }],
  ['1.3.6.1.4.1.4294967295', { number: 4294967295, name: undefined }],
  ['1.3.6.1.4.1', undefined],
  ['1.3.6.1.2.1.9.1', undefined],
])('knows who owns %s', async (oid, owner) => {
  expect(await enterpriseOf(parseOid(oid))).toEqual(owner);
});

it('holds one owner a line, and nothing that a terminal would obey', () => {
  const lines = REGISTRY.trim().split('\n');
  expect(lines.length).toBeGreaterThan(60_000);
  expect(lines.filter((line) => !/^\d+ \P{C}+$/u.test(line))).toEqual([]);
});
