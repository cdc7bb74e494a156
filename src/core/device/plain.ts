// Values as a program wants them. set-value.ts reads each of these forms back.
import { toHex } from '../bytes.js';
import type { Syntax } from '../mib/model.js';
import { decodeIndex, type IndexField } from '../mib/names/indexes.js';
import { type IndexRecord, indexRecord, type PlainValue, plainValue } from '../mib/values/describer.js';
import { displayValue, setBits } from '../mib/values/display.js';
import type { Oid } from '../protocol/oid.js';
import type { Value } from '../protocol/value.js';

/** Like the `value` of --json, except that an enumeration is its label and bytes are never null. */
export function toPlain(value: Value, syntax: Syntax | undefined): PlainValue {
  const label = (number: number): string | number => syntax?.enums?.get(number) ?? number;
  if (value.type === 'Integer' && syntax?.type !== 'BITS') return label(value.value);
  if (value.type === 'OctetString' && syntax?.type === 'BITS')
    return setBits(value.value).map(label).join(' ');
  if (value.type === 'OctetString' && syntax?.hint === '1x:') {
    return toHex(value.value).replace(/..(?=.)/g, '$&:');
  }
  const isBytes = value.type !== 'invalid' && 'value' in value && value.value instanceof Uint8Array;
  return plainValue(value, syntax) ?? (isBytes ? displayValue(value, { syntax }, String) : null);
}

/** Each part in the form that its column has. Undefined unless `instance` decodes exactly. */
export function plainIndex(fields: readonly IndexField[], instance: Oid): IndexRecord | undefined {
  const record = indexRecord(fields, instance, 0);
  if (!record) return undefined;
  for (const { field, value } of decodeIndex(fields, instance, 0)!) {
    // The record has an InetAddress right already, by the type that comes before it.
    if (field.syntax?.convention === 'InetAddress') continue;
    const typed: Value = value.type === 'Gauge32' ? { type: 'Integer', value: value.value } : value;
    record[field.name] = toPlain(typed, field.syntax)!;
  }
  return record;
}
