// Values as tools other than net-snmp print them. They add no units, and apply no hint to a number.
import type { ByteText } from '../../byte-text.js';
import type { MibNode } from '../../mib/model.js';
import { isTextHint } from '../../mib/values/hints.js';
import { parseOctets } from '../../mib/values/parse-octets.js';
import type { Oid } from '../../protocol/oid.js';
import { NULL, type Value } from '../../protocol/value.js';
import type { Warn } from '../format.js';
import { refuse, shown, trimBlanks } from '../lines.js';
import { addressValue, octetsValue, wholeValue } from '../values.js';
import { doubtOfHex } from './doubts.js';
import { parseTicks, parseUnhinted } from './numbers.js';
import type { LabelledType } from './other-tools.js';
import { binaryHex, hintOf, looseHex, unquote } from './strings.js';

export function readOtherValue(
  type: LabelledType,
  text: ByteText,
  node: MibNode | undefined,
  oidOf: (name: ByteText) => Oid,
  warn: Warn,
): Value {
  if (type === 'OCTET STRING' || type === 'BITS') return readString(text, node, warn);
  // pysnmp puts a label in single quotes.
  const plain = trimBlanks(text).replace(/^(["'])(.*)\1$/s, '$2');
  switch (type) {
    case 'Hex':
    case 'Opaque':
    case 'NsapAddress': {
      const value = looseHex(plain) ?? refuse(`${shown(plain)} is not pairs of hex digits`);
      return { type: type === 'Hex' ? 'OctetString' : type, value };
    }
    case 'TimeTicks':
      return wholeValue(type, parseTicks(plain) ?? refuse(`${shown(plain)} is not a time`));
    case 'OBJECT IDENTIFIER':
      return { type: 'ObjectIdentifier', value: oidOf(plain) };
    case 'IpAddress':
    case 'NetworkAddress':
      return addressValue(plain);
    case 'NULL':
      return NULL;
    default: {
      const signed = type === 'INTEGER' || type === 'Integer32';
      const digits = parseUnhinted(plain, node?.syntax);
      return wholeValue(signed ? 'Integer' : type === 'Unsigned32' ? 'Gauge32' : type, digits);
    }
  }
}

/** These tools print a string as text if they can, and otherwise by its hint or in hex. */
function readString(printed: ByteText, node: MibNode | undefined, warn: Warn): Value {
  const text = unquote(printed) ?? printed;
  const hint = hintOf(node);
  const hinted = hint === undefined || isTextHint(hint) ? undefined : parseOctets(hint, trimBlanks(text));
  const bytes = hinted instanceof Uint8Array ? hinted : undefined;
  const value = hint === undefined || isTextHint(hint) ? binaryHex(text) : (bytes ?? separatedHex(text));
  if (value) return { type: 'OctetString', value };
  const doubt = doubtOfHex(text);
  if (doubt) warn(doubt);
  return octetsValue(text);
}

function separatedHex(text: ByteText): Uint8Array | undefined {
  return /^\s*0x|[\da-f][\s:.-]+[\da-f]/i.test(text) ? looseHex(text) : undefined;
}
