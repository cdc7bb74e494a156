// The value after a name in a saved walk. A numeric name does not say whether its writer had the object's
// module and so applied its hint, but other lines of that module do.
import { type ByteText, toByteText } from '../../byte-text.js';
import type { BaseType, Mib, MibNode } from '../../mib/model.js';
import { isTextHint } from '../../mib/values/hints.js';
import { parseOctets } from '../../mib/values/parse-octets.js';
import { NULL, type Value } from '../../protocol/value.js';
import { type Lines, refuse, shown, trimBlanks } from '../lines.js';
import {
  addressValue,
  floatValue,
  hexBytes,
  isTag,
  octetsValue,
  type WholeType,
  wholeValue,
} from '../values.js';
import { type Name, NameReader } from './names.js';
import { parseNumber, parseTicks } from './numbers.js';
import { quickHex, readBits, readHex, readQuoted } from './strings.js';

const WHOLE: Readonly<Record<string, WholeType>> = {
  integer: 'Integer',
  integer32: 'Integer',
  counter32: 'Counter32',
  gauge32: 'Gauge32',
  unsigned32: 'Gauge32',
  uinteger32: 'UInteger32',
  counter64: 'Counter64',
  'opaque: counter64': 'OpaqueCounter64',
  'opaque: int64': 'OpaqueInt64',
  'opaque: uint64': 'OpaqueUint64',
};
const OTHER = [
  'string',
  'hex-string',
  'timeticks',
  'oid',
  'ipaddress',
  'network address',
  'bits',
  'nsapaddress',
];
const LABELS = [...Object.keys(WHOLE), ...OTHER, 'opaque: float', 'opaque: double', 'opaque'];

export const TYPE_LABEL: RegExp = new RegExp(
  `^(?:(Wrong Type \\(should be [\\w ]+\\)|${LABELS.join('|')}|Invalid value \\(tag 0x[\\dA-F]+\\)):(?: |\\r?$)|\\(Bad hint ignored: .*?\\) )`,
  'i',
);

/** The label that -Oq and -OQ leave out, where it is not the type's own name. */
const IMPLIED_LABELS: Readonly<Partial<Record<BaseType, string>>> = {
  'OCTET STRING': 'string',
  'OBJECT IDENTIFIER': 'oid',
  NetworkAddress: 'network address',
  Opaque: 'opaque',
};

/** What the hints of MAC addresses and of DateAndTime print. */
const FORMATTED = /^(?:[\da-f]{1,2}(?::[\da-f]{1,2}){5}$|\d+-\d+-\d+,\d+:\d+:\d+\.\d)/;

/** What a value needs of the walk around it. */
interface Walk {
  readonly lines: Lines;
  /** False for -Oq and -OQ. */
  readonly typed: boolean;
  mib(): Mib;
  readUnquoted(first: ByteText): ByteText;
  warn(text: string): void;
}

export class ValueReader {
  readonly #walk: Walk;
  readonly #names: NameReader;
  /** The modules whose hints the writer has been seen to apply. */
  readonly #applied = new Set<string | undefined>();
  /** False once the walk shows that it was made with -Ih. */
  #hintsOn: boolean | undefined;

  constructor(walk: Walk) {
    this.#walk = walk;
    this.#names = new NameReader(walk.mib);
  }

  /** Without a name, the value was printed with no regard to its object's definition. */
  read(text: ByteText, name: Name | undefined): Value {
    const labelled = this.#walk.typed || /^Wrong Type /.test(text);
    const [prefix, given = ''] = (labelled && TYPE_LABEL.exec(text)) || [];
    if (prefix === undefined) return this.#unlabelled(text, name);
    const label = given.toLowerCase();
    const rest = text.slice(prefix.length);
    return label === '' || label.startsWith('wrong')
      ? this.read(rest, undefined)
      : this.#labelled(label, rest, name);
  }

  #labelled(label: string, text: ByteText, name: Name | undefined): Value {
    if (label === 'string') return this.#string(text, name);
    const plain = trimBlanks(text);
    const whole = WHOLE[label];
    if (whole) return this.#number(whole, plain, name);
    const word = plain.split(' ', 1)[0]!;
    switch (label) {
      case 'hex-string':
        return { type: 'OctetString', value: this.#hex(text, name) };
      case 'bits':
        return { type: 'OctetString', value: readBits(text, this.#walk.lines) };
      case 'timeticks':
        return wholeValue('TimeTicks', parseTicks(plain) ?? refuse(`${shown(plain)} is not a time`));
      case 'oid':
        return { type: 'ObjectIdentifier', value: this.#names.read(/["'[]/.test(plain) ? plain : word).oid };
      case 'ipaddress':
        return addressValue(plain);
      case 'network address':
        return addressValue(plain.includes(':') ? hexBytes(plain.replaceAll(':', ' ')).join('.') : plain);
      case 'opaque: float':
      case 'opaque: double':
        return wrappedFloat(word);
      case 'opaque':
        return { type: 'Opaque', value: this.#hex(text, name) };
      case 'nsapaddress':
        return { type: 'NsapAddress', value: this.#hex(text, name) };
      default: {
        const tag = Number(/0x[\da-f]+/.exec(label)?.[0]);
        if (!isTag(tag)) refuse(`${shown(text)} is not a value of the type ${label}`);
        return { type: 'invalid', tag, value: hexBytes(plain.replace('no bytes', '')) };
      }
    }
  }

  #unlabelled(text: ByteText, name: Name | undefined): Value {
    const plain = trimBlanks(text);
    const type = this.#walk.typed ? undefined : this.#nodeOf(name)?.syntax?.type;
    if (type === 'OCTET STRING' || text[0] === '"') return this.#string(text, name);
    if (plain === 'NULL') return NULL;
    const ticks = parseTicks(plain);
    // Among labelled values, a bare number is what -Ot makes of a time.
    if (ticks !== undefined && (this.#walk.typed || plain.includes(':')))
      return wholeValue('TimeTicks', ticks);
    if (this.#walk.typed) refuse(`${shown(text)} is not TYPE: VALUE with a known type`);
    if (type === 'Opaque' && /^-?\d+\.\d+/.test(plain)) return this.#labelled('opaque: float', text, name);
    if (type) return this.#labelled(IMPLIED_LABELS[type] ?? type.toLowerCase(), text, name);
    if (/^\d+(?:\.\d+){3}$/.test(plain)) return addressValue(plain);
    if (/^(?:\.\d|\.?iso\.|ccitt\.|[\w-]+::)/.test(plain)) return this.#labelled('oid', text, name);
    const hint = 'Load its module with -M +FOLDER -m +MODULE, or save the walk again without -Oq and -OQ.';
    return refuse(`neither the line nor a loaded module gives the type of ${shown(text)}`, hint);
  }

  #number(type: WholeType, text: string, name: Name | undefined): Value {
    const takesHint = type === 'Integer' || type === 'Gauge32' || type === 'UInteger32';
    const decimal = /^-?\d+(?: |$)/.test(text);
    const looked = takesHint && (!decimal || name?.node !== undefined || this.#applied.size > 0);
    const node = looked ? this.#nodeOf(name) : undefined;
    const hint = node?.syntax?.hint;
    if (hint !== undefined && !decimal) this.#sawHint(node);
    if (hint?.startsWith('d-') && decimal) this.#sawNoHint(name);
    const hinted =
      !decimal || (name?.node?.syntax ? this.#hintsOn !== false : this.#applied.has(node?.module));
    return wholeValue(type, parseNumber(text, hinted ? node?.syntax : undefined, type === 'Integer'));
  }

  #string(first: ByteText, name: Name | undefined): Value {
    if (first[0] !== '"') return this.#hinted(first, name);
    const node = this.#applied.size > 0 || name?.node ? this.#nodeOf(name) : undefined;
    const hint = node?.syntax?.hint;
    // Under a hint no quotes are added, so any that are there are the device's own.
    const applied = name?.node?.syntax ? this.#hintsOn : this.#applied.has(node?.module);
    if (applied && hint !== undefined && isTextHint(hint)) return this.#hinted(first, name);
    const text = readQuoted(first, this.#walk.lines, toByteText(node?.units ?? ''));
    if (text === undefined) {
      return this.#nodeOf(name)?.syntax?.hint === undefined
        ? unescapedQuotes(first)
        : this.#hinted(first, name);
    }
    if (hint !== undefined) this.#sawNoHint(name);
    const bytes = this.#walk.typed ? undefined : quickHex(text);
    return bytes ? { type: 'OctetString', value: bytes } : octetsValue(text);
  }

  #hinted(first: ByteText, name: Name | undefined): Value {
    const node = this.#nodeOf(name);
    this.#sawHint(node);
    const units = node?.units ? ` ${toByteText(node.units)}` : '';
    const printed = this.#walk.readUnquoted(first);
    const text = units && printed.endsWith(units) ? printed.slice(0, -units.length) : printed;
    // RFC1213-MIB has no hint for PhysAddress, and the modules that followed it have.
    const hint = node?.syntax?.hint ?? (node?.syntax?.convention === 'PhysAddress' ? '1x:' : undefined);
    if (hint === undefined && FORMATTED.test(text)) {
      this.#walk.warn('no loaded module gives the hint of this address or date, so it is served as text');
    }
    if (hint === undefined || isTextHint(hint)) return octetsValue(text);
    const value = parseOctets(hint, text) ?? parseOctets(hint, text.trim());
    if (value instanceof Uint8Array) return { type: 'OctetString', value };
    return refuse(`${shown(text)} does not fit the DISPLAY-HINT of ${node?.name}`);
  }

  #sawHint(node: MibNode | undefined): void {
    this.#hintsOn = true;
    if (node) this.#applied.add(node.module);
  }

  #sawNoHint(name: Name | undefined): void {
    if (name?.node?.syntax) this.#hintsOn ??= false;
  }

  #hex(first: ByteText, name: Name | undefined): Uint8Array {
    const { hex, after } = readHex(first, this.#walk.lines);
    if (after !== '' && after !== toByteText(this.#nodeOf(name)?.units ?? '')) {
      refuse(`${shown(after)} is not pairs of hex digits`);
    }
    return hexBytes(hex);
  }

  #nodeOf(name: Name | undefined): MibNode | undefined {
    if (!name || name.node?.syntax) return name?.node;
    const node = this.#walk.mib().closest(name.oid);
    // sysUpTimeInstance and its like are nodes below their object.
    return node.syntax ? node : node.parent?.syntax && node.parent;
  }
}

/** Old versions and other tools do not escape a quote within a string. */
function unescapedQuotes(line: ByteText): Value {
  const inner = /^"(.*)"$/s.exec(trimBlanks(line))?.[1];
  return octetsValue(
    inner ?? refuse('the string that starts here has no closing quote at the end of a line'),
  );
}

/** net-snmp labels a double as a float. A float will do if it prints the same. */
function wrappedFloat(text: string): Value {
  const places = Math.min(text.split('.')[1]?.length ?? 0, 100);
  const fits =
    !Number.isFinite(Number(text)) || Number(Math.fround(Number(text)).toFixed(places)) === Number(text);
  return floatValue(fits ? 'OpaqueFloat' : 'OpaqueDouble', text);
}
