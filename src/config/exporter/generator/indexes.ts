// From a row's INDEX clause to the labels of its columns.
import type { EnumValues, Index, MetricType } from '../../../core/exporter/module.js';
import type { MibNode } from '../../../core/mib/model.js';
import { ADD_MIB, labelOf, type Objects } from './objects.js';

/** Types that can only be read with the value before them, which has this textual convention. */
export const KIND_BEFORE: Readonly<Partial<Record<MetricType, string>>> = {
  InetAddress: 'InetAddressType',
  InetAddressMissingSize: 'InetAddressType',
  LldpPortId: 'LldpPortIdSubtype',
};

/** A scalar has none. Text in their place says why the object's instances cannot be told apart. */
export function indexesOf(node: MibNode, objects: Objects): Index[] | string {
  const row = node.parent!;
  if (!row.index)
    return row.augments ? `no MIB defines ${row.augments}, which ${row.name} augments; ${ADD_MIB}` : [];
  const indexes: Index[] = [];
  for (const [at, part] of row.index.entries()) {
    const which = `${part.name}, an index of ${row.name}`;
    if (!part.node) return `no MIB defines ${which}; ${ADD_MIB}`;
    let type = objects.typeOf(part.node);
    if (!type) return `the type of ${which}, is not known; ${ADD_MIB}, or give the type in an override`;
    const kind = KIND_BEFORE[type];
    if (kind) {
      const [twoBefore, before] = [row.index[at - 2]?.node?.syntax, row.index[at - 1]?.node?.syntax];
      // The two make one label.
      if (before?.convention === kind) indexes.pop();
      // BGP's tables have a subsequent address family between them.
      else if (twoBefore?.convention === kind && indexes.at(-1)?.type === 'gauge') type = 'OctetString';
      else return `${which}, follows no ${kind}; give it another type in an override`;
    }
    indexes.push({
      labelName: labelOf(part.name),
      type,
      fixedSize: objects.fixedSizeOf(part.node),
      implied: part.implied,
      enumValues: enumValuesOf(part.node),
    });
  }
  return indexes;
}

export function enumValuesOf({ syntax }: MibNode): EnumValues {
  return syntax?.enums ?? new Map();
}
