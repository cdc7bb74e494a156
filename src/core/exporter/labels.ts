// The labels of a row: its indexes, and what the lookups make of them.
import type { Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';
import { decodeIndex, numberOf, SUBTYPES, type ValueFormat, valueText } from './label-values.js';
import type { Metric } from './module.js';
import type { Values } from './values.js';

export type Labels = ReadonlyMap<string, string>;

export function rowLabels({ indexes, lookups }: Metric, instance: Oid, values: Values): Labels {
  const labels = new Map<string, string>();
  /** What each label adds to the OID of a lookup. */
  const arcsOf = new Map<string, Oid>();
  let rest = instance;
  for (const index of indexes) {
    const { text, arcs } = decodeIndex(rest, index);
    labels.set(index.labelName, text);
    arcsOf.set(index.labelName, arcs);
    rest = rest.slice(arcs.length);
  }
  for (const lookup of lookups) {
    if (lookup.labels.length === 0) {
      labels.delete(lookup.labelName);
      continue;
    }
    const key = lookup.labels.flatMap((name) => arcsOf.get(name) ?? []);
    const value = values.get(lookup.oid.concat(key));
    labels.set(lookup.labelName, value ? cellText(value, lookup, key, values) : '');
    // So a later lookup can take the number for its index.
    if (value) arcsOf.set(lookup.labelName, [numberOf(value)]);
  }
  return labels;
}

/** The text of a cell in the column `format.oid`. An InetAddress takes its form from the column before. */
export function cellText(
  value: Value,
  format: ValueFormat & { oid: Oid },
  instance: Oid,
  values: Values,
): string {
  const subtypes = format.type && SUBTYPES[format.type];
  if (!subtypes) return valueText(value, format);
  const before = values.get([...format.oid.slice(0, -1), format.oid.at(-1)! - 1, ...instance]);
  return valueText(value, { ...format, type: before && subtypes[numberOf(before)] });
}
