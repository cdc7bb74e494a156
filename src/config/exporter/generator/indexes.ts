// From a row's INDEX clause to the labels of its columns.
import type { EnumValues, Index, MetricType } from '../../../core/exporter/module.js';
import type { MibNode } from '../../../core/mib/model.js';
import { labelOf, type Objects } from './objects.js';

/** Types that can only be read with the value before them, which has this textual convention. */
export const KIND_BEFORE: Readonly<Partial<Record<MetricType, string>>> = {
  InetAddress: 'InetAddressType',
  InetAddressMissingSize: 'InetAddressType',
  LldpPortId: 'LldpPortIdSubtype',
};

/** A scalar has none. Text in their place says why the object's instances cannot be told apart. */
export function indexesOf(node: MibNode, objects: Objects): Index[] | string {
  const row = node.parent!;
  if (!row.index) return row.augments ? `no MIB defines ${row.augments}, which ${row.name} augments` : [];
  const indexes: Index[] = [];
  for (const [at, part] of row.index.entries()) {
    if (!part.node) return `no MIB defines ${part.name}, an index of ${row.name}`;
    const type = objects.typeOf(part.node);
    if (!type) return `${part.name}, an index of ${row.name}, needs an override of its type`;
    const kind = KIND_BEFORE[type];
    if (kind) {
      if (row.index[at - 1]?.node?.syntax?.convention !== kind) {
        return `${part.name}, an index of ${row.name}, follows no ${kind} and needs an override of its type`;
      }
      // The two make one label.
      indexes.pop();
    }
    indexes.push({
      labelName: labelOf(part.name),
      type,
      fixedSize: fixedSizeOf(part.node),
      implied: part.implied,
      enumValues: enumValuesOf(part.node),
    });
  }
  return indexes;
}

export function enumValuesOf({ syntax }: MibNode): EnumValues {
  return syntax?.enums ?? new Map();
}

/** RFC 2578 §7.7: a string that has only one size has no length before it. */
function fixedSizeOf({ syntax }: MibNode): number {
  const [range, another] = syntax?.type === 'OCTET STRING' ? (syntax.ranges ?? []) : [];
  return range && !another && range.low === range.high ? range.low : 0;
}
