// Numbers and labels, from values as agents really send them.
import { byteText, fromByteText } from '../byte-text.js';
import type { Syntax } from '../mib/model.js';
import { shortestFloat, textOf } from '../mib/values/display.js';
import { isTextHint } from '../mib/values/hints.js';
import type { Value } from '../protocol/value.js';

/** A number from an agent, or its decimal digits where a JavaScript number would lose some. */
export type Count = number | string;

/** A unit has no digit or comma, so no part of a date, an address or `1,5 V` passes for the whole. */
const NUMBER_AND_UNIT =
  /^\s*(?!0x)([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(?:[a-z%°ºµμΩ℃℉][a-z%°ºµμΩ℃℉/. ]{0,19})?[\s\0]*$/i;
const MAX_NUMBER_TEXT = 64;

export function isCounter({ type }: Pick<Value, 'type'>): boolean {
  return type === 'Counter32' || type === 'Counter64' || type === 'OpaqueCounter64';
}

/** Null if the value is no number. Many agents send one as text, as net-snmp does its load averages. */
export function countOf(value: Value | undefined): Count | null {
  if (!value || !('value' in value)) return null;
  if (value.type === 'OctetString') {
    return value.value.length > MAX_NUMBER_TEXT ? null : numberInText(fromByteText(byteText(value.value)));
  }
  if (typeof value.value === 'bigint') {
    const number = Number(value.value);
    return Number.isSafeInteger(number) ? number : `${value.value}`;
  }
  if (typeof value.value !== 'number' || !Number.isFinite(value.value)) return null;
  return value.type === 'OpaqueFloat' ? shortestFloat(value.value) : value.value;
}

/** Many agents send a C string with its terminator, in any encoding. Bytes that are no text stay whole. */
export function withoutTerminator(value: Value, syntax: Syntax | undefined): Value {
  if (value.type !== 'OctetString' || value.value.at(-1) !== 0) return value;
  const bytes = value.value.subarray(0, value.value.findLastIndex((byte) => byte !== 0) + 1);
  const isText = syntax?.hint === undefined ? Boolean(textOf(bytes, syntax)) : isTextHint(syntax.hint);
  return isText ? { type: 'OctetString', value: bytes } : value;
}

function numberInText(text: string): number | null {
  const number = Number(NUMBER_AND_UNIT.exec(text)?.[1]);
  return Number.isFinite(number) ? number : null;
}
