// snmpsim's format, OID|TAG|VALUE: what `snmpkit agent` and sim:FILE replay.
import { BerReader } from '../core/ber/reader.js';
import { BerWriter } from '../core/ber/writer.js';
import { byteText } from '../core/byte-text.js';
import { toHex } from '../core/bytes.js';
import { NumberText } from '../core/mib/names/namer.js';
import { formatOid } from '../core/protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../core/protocol/value.js';
import { ValueTag, writeValue } from '../core/protocol/value-codec.js';

/** Printable ASCII with no blank at either end, where editors and snmpsim would drop it. */
const PLAIN = /^(?! )[ -~]*(?<! )$/;

const numbers = new NumberText();

/** A line for each object. A missing value is no object. */
export function snmprecLines(varbinds: readonly Varbind[]): string {
  let text = '';
  for (const { oid, value } of varbinds) {
    if (!isMissing(value)) text += `${numbers.from(oid, 0).slice(1)}|${tagAndValue(value)}\n`;
  }
  return text;
}

function tagAndValue(value: Value): string {
  switch (value.type) {
    case 'Integer':
    case 'Counter32':
    case 'Gauge32':
    case 'TimeTicks':
    case 'UInteger32':
    case 'Counter64':
    case 'IpAddress':
      return `${ValueTag[value.type]}|${value.value}`;
    case 'ObjectIdentifier':
      // Only an OID with no bytes reads as fewer than two arcs.
      return value.value.length < 2 ? '6x|' : `6|${formatOid(value.value)}`;
    case 'Null':
      return '5|';
    case 'OctetString': {
      const text = byteText(value.value);
      return PLAIN.test(text) ? `4|${text}` : `4x|${toHex(value.value)}`;
    }
    default: {
      const writer = new BerWriter();
      writeValue(writer, value);
      const reader = new BerReader(writer.finish());
      return `${reader.next()}x|${toHex(reader.contents())}`;
    }
  }
}
