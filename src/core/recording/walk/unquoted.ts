// A string without quotes: what a DISPLAY-HINT printed, or the text itself.
import { type ByteText, toByteText } from '../../byte-text.js';
import type { MibNode } from '../../mib/model.js';
import { isTextHint } from '../../mib/values/hints.js';
import { parseOctets } from '../../mib/values/parse-octets.js';
import type { Value } from '../../protocol/value.js';
import type { Warn } from '../format.js';
import { refuse, shown } from '../lines.js';
import { octetsValue } from '../values.js';
import { doubtOfHex, doubtOfUnquoted } from './doubts.js';
import { binaryHex, hintOf, looseHex } from './strings.js';
import type { Style } from './style.js';

/** What the hints of MAC addresses and of DateAndTime print. */
const FORMATTED = /^(?:[\da-f]{1,2}(?::[\da-f]{1,2}){5}$|\d+-\d+-\d+,\d+:\d+:\d+\.\d)/;

export function readUnquotedString(
  printed: ByteText,
  node: MibNode | undefined,
  style: Style,
  warn: Warn,
): Value {
  const units = node?.units ? ` ${toByteText(node.units)}` : '';
  const text = units && printed.endsWith(units) ? printed.slice(0, -units.length) : printed;
  const hint = hintOf(node);
  if (hint === undefined) {
    // Junos prints bytes in hex, with no label.
    const bytes = style.typed || !style.hasEquals ? undefined : binaryHex(text);
    if (bytes) return { type: 'OctetString', value: bytes };
    if (FORMATTED.test(text))
      warn('no loaded module gives the hint of this address or date, so it is served as text');
  }
  if (hint === undefined || isTextHint(hint)) {
    const mayBeHex = !style.typed && style.hasEquals && (hint !== undefined || !FORMATTED.test(text));
    const doubt = doubtOfUnquoted(text, node) ?? (mayBeHex ? doubtOfHex(text) : undefined);
    if (doubt) warn(doubt);
    return octetsValue(text);
  }
  // Checkmk prints an address as text if it can.
  if (style.raw && !/[:.,-]/.test(text)) return octetsValue(text);
  const hinted = parseOctets(hint, text) ?? parseOctets(hint, text.trim());
  const value = hinted instanceof Uint8Array ? hinted : looseHex(text);
  if (value) return { type: 'OctetString', value };
  return style.raw
    ? octetsValue(text)
    : refuse(`${shown(text)} does not fit the DISPLAY-HINT of ${node?.name}`);
}
