// snmpsim's format: OID|TAG|VALUE, where TAG is the BER tag in decimal.
import { BerReader } from '../ber/reader.js';
import { BerWriter } from '../ber/writer.js';
import { type ByteText, CONTROL_ESCAPES } from '../byte-text.js';
import { sameBytes } from '../bytes.js';
import { isMissing, NULL, type Value } from '../protocol/value.js';
import { readValue, ValueTag, writeValue } from '../protocol/value-codec.js';
import type { Clock } from '../time.js';
import type { EntryReader, Warn } from './format.js';
import { refuse, shown, trimBlanks, withoutCr } from './lines.js';
import type { Variation } from './recording.js';
import { addressValue, hexBytes, isTag, numericOid, octetsValue, wholeValue } from './values.js';
import { heldValue, numeric, writecache } from './variations.js';

type TypeName = keyof typeof ValueTag;

interface Field {
  readonly tag: number;
  /** `x` for hex, `e` for text with backslash escapes. */
  readonly encoding: string;
  readonly variation: string | undefined;
}

const TYPES = new Map<number, TypeName>(
  Object.entries(ValueTag).map(([type, tag]) => [tag, type as TypeName]),
);
const ESCAPES: Readonly<Record<string, string>> = {
  ...CONTROL_ESCAPES,
  '\\': '\\',
  "'": "'",
  '"': '"',
};
/** The others take their values from a database, other files or a command, which is never run. */
const VARIATIONS = ['numeric', 'writecache', 'error', 'delay', 'notification'];
const scratch = new BerWriter();

export function snmprecReader(now: Clock, warn: Warn): EntryReader {
  const started = now();
  const elapsed = (): number => (now() - started) / 1000;
  const fields = new Map<string, Field>();
  return (line) => {
    const first = line.indexOf('|');
    const second = line.indexOf('|', first + 1);
    if (second < 0) refuse(`${shown(line)} is not OID|TAG|VALUE`);
    const oid = numericOid(trimBlanks(line.slice(0, first)));
    const tagText = line.slice(first + 1, second);
    const field = fields.get(tagText) ?? parseField(tagText);
    if (fields.size < 256) fields.set(tagText, field);
    const text = withoutCr(line.slice(second + 1));
    const value = field.variation === undefined ? readField(field, text) : vary(field, text, elapsed, warn);
    if (!('type' in value)) return { oid, value };
    if (isMissing(value)) return undefined;
    const isHex = field.encoding === 'x' && field.variation === undefined;
    // Bytes that we would encode otherwise go out as they were recorded.
    return {
      oid,
      value: isHex && field.tag !== ValueTag.OctetString ? exact(value, field, text) : value,
    };
  };
}

function parseField(text: string): Field {
  const [, tag, encoding = '', variation] =
    /^(\d{1,9})?([xe])?(?::(.*))?$/.exec(trimBlanks(text).toLowerCase()) ?? [];
  if (variation !== undefined && !VARIATIONS.includes(variation)) {
    refuse(`the variation ${shown(variation)} is not supported, only ${VARIATIONS.join(', ')}`);
  }
  const number = Number(tag);
  if (!TYPES.has(number) && !(encoding === 'x' && isTag(number)))
    refuse(`${shown(text)} is not the tag of a type`);
  return { tag: number, encoding, variation };
}

function vary(field: Field, settings: ByteText, elapsed: () => number, warn: Warn): Value | Variation {
  const { variation } = field;
  if (variation === 'numeric') return numeric(TYPES.get(field.tag), settings, elapsed);
  const parse = (text: ByteText, hex: boolean): Value =>
    readField({ ...field, encoding: hex ? 'x' : '' }, text);
  if (variation === 'writecache' || variation === 'error') return writecache(settings, parse);
  const value = heldValue(settings, parse);
  warn(`the ${variation} variation is not simulated: its values are served as plain ones`);
  return value;
}

function readField({ tag, encoding }: Field, text: ByteText): Value {
  if (encoding === 'x') return fromContents(tag, hexBytes(trimBlanks(text)));
  const plain = encoding === 'e' ? unescaped(text) : text;
  const type = TYPES.get(tag);
  switch (type) {
    case 'OctetString':
      return octetsValue(plain);
    case 'Integer':
    case 'Counter32':
    case 'Gauge32':
    case 'TimeTicks':
    case 'UInteger32':
    case 'Counter64':
      return wholeValue(type, trimBlanks(plain));
    case 'ObjectIdentifier':
      return { type, value: numericOid(trimBlanks(plain)) };
    case 'Null':
      return NULL;
    default:
      // snmpsim writes an address as its four bytes if all are printable.
      if (type === 'IpAddress' && plain.length !== 4) return addressValue(trimBlanks(plain));
      return fromContents(tag, Buffer.from(plain, 'latin1'));
  }
}

function fromContents(tag: number, value: Uint8Array): Value {
  if (tag === ValueTag.OctetString) return { type: 'OctetString', value };
  return readValue(new BerReader(Buffer.from(encoded({ type: 'invalid', tag, value }))));
}

function exact(value: Value, { tag }: Field, hex: string): Value | Variation {
  const recorded: Value = { type: 'invalid', tag, value: hexBytes(trimBlanks(hex)) };
  return sameBytes(Buffer.from(encoded(value)), encoded(recorded)) ? value : { read: () => recorded };
}

/** Good until the next call. */
function encoded(value: Value): Uint8Array {
  scratch.length = 0;
  writeValue(scratch, value);
  return scratch.finish();
}

function unescaped(text: ByteText): ByteText {
  return text.replace(/\\(?:x([\da-fA-F]{2})|(.?))/gs, (whole, hex?: string, letter = '') =>
    hex
      ? String.fromCharCode(Number.parseInt(hex, 16))
      : (ESCAPES[letter] ?? refuse(`${shown(whole)} is no escape`)),
  );
}
