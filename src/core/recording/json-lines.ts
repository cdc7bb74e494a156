// What `walk --json` prints. `name`, `index` and `display` come from a MIB, and are not needed.
import { fromByteText } from '../byte-text.js';
import { NULL, type Value } from '../protocol/value.js';
import type { EntryReader } from './format.js';
import { refuse, shown } from './lines.js';
import { addressValue, floatValue, hexBytes, isTag, numericOid, wholeValue } from './values.js';

type Fields = Readonly<Record<string, unknown>>;

export function jsonLinesReader(): EntryReader {
  let agent: unknown;
  return (line) => {
    const fields = parseObject(line);
    if (fields.error !== undefined) refuse('the walk failed here, so the recording is incomplete');
    agent ??= fields.agent;
    if (fields.agent !== agent && fields.agent !== undefined) {
      refuse('a second agent starts here, but a recording holds only one');
    }
    const oid = numericOid(text(fields, 'oid'));
    const value = readValue(fields);
    return value && { oid, value };
  };
}

function parseObject(line: string): Fields {
  try {
    const parsed: unknown = JSON.parse(fromByteText(line));
    if (typeof parsed === 'object' && parsed !== null && !Array.isArray(parsed)) return parsed as Fields;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return refuse(`${shown(line)} is not a JSON object on one line`);
}

function readValue(fields: Fields): Value | undefined {
  const type = text(fields, 'type');
  switch (type) {
    case 'Integer':
    case 'Counter32':
    case 'Gauge32':
    case 'TimeTicks':
    case 'UInteger32':
    case 'Counter64':
    case 'OpaqueCounter64':
    case 'OpaqueInt64':
    case 'OpaqueUint64':
      if (typeof fields.value === 'number' && Math.abs(fields.value) > Number.MAX_SAFE_INTEGER) {
        refuse('a number this large loses digits in JSON: put it in quotes');
      }
      return wholeValue(type, text(fields, 'value').trim());
    case 'OctetString':
    case 'Opaque':
    case 'BitString':
    case 'NsapAddress':
      return { type, value: bytes(fields) };
    case 'ObjectIdentifier':
      return { type, value: numericOid(text(fields, 'value')) };
    case 'IpAddress':
      return addressValue(text(fields, 'value'));
    case 'OpaqueFloat':
    case 'OpaqueDouble':
      // JSON has no NaN or infinity.
      return floatValue(type, text(fields, fields.value === null ? 'display' : 'value').split(' ')[0]!);
    case 'invalid': {
      const tag = Number(text(fields, 'tag'));
      return isTag(tag) ? { type, tag, value: bytes(fields) } : refuse('"tag" is not a BER tag');
    }
    case 'Null':
      return NULL;
    case 'noSuchObject':
    case 'noSuchInstance':
    case 'endOfMibView':
      return undefined;
    default:
      return refuse(`${shown(type)} is not a type of value`);
  }
}

/** `value` leaves out a C string's terminator, so `hex` counts, unless someone has changed the one alone. */
function bytes(fields: Fields): Uint8Array {
  if (fields.hex === undefined || fields.hex === null) return Buffer.from(text(fields, 'value'));
  const recorded = hexBytes(text(fields, 'hex'));
  if (typeof fields.value !== 'string') return recorded;
  const edited = Buffer.from(fields.value);
  const same =
    edited.equals(recorded.subarray(0, edited.length)) && !recorded.subarray(edited.length).some(Boolean);
  return same ? recorded : refuse('"value" and "hex" differ: remove the one that is out of date');
}

function text(fields: Fields, key: string): string {
  const field = fields[key];
  if (typeof field === 'number') return `${field}`;
  return typeof field === 'string' ? field : refuse(`the object has no "${key}"`);
}
