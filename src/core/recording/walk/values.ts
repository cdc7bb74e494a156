// The value after a name in a saved walk.
import { isIPv4 } from 'node:net';
import { type ByteText, toByteText } from '../../byte-text.js';
import type { BaseType, Mib, MibNode } from '../../mib/model.js';
import { isTextHint } from '../../mib/values/hints.js';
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
import { AppliedHints } from './applied-hints.js';
import { doubtOfDots } from './doubts.js';
import { type Name, NameReader } from './names.js';
import { parseNumber, parseTicks, parseUnhinted } from './numbers.js';
import { typeOfLabel } from './other-tools.js';
import { readOtherValue } from './other-values.js';
import { quickHex, readBits, readHex, readQuoted, unquote } from './strings.js';
import { ANY_LABEL, type Style, TYPE_LABEL } from './style.js';
import { readUnquotedString } from './unquoted.js';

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

/** The label that -Oq and -OQ leave out, where it is not the type's own name. */
const IMPLIED_LABELS: Readonly<Partial<Record<BaseType, string>>> = {
  'OCTET STRING': 'string',
  'OBJECT IDENTIFIER': 'oid',
  NetworkAddress: 'network address',
  Opaque: 'opaque',
};

const NO_TYPE_HINT =
  'Add its module with `snmpkit mib add FILE`, or save the walk with types: `snmpwalk -On -Ih`.';

/** What a value needs of the walk around it. */
interface Walk {
  readonly lines: Lines;
  readonly style: Style;
  mib(): Mib;
  readUnquoted(first: ByteText): ByteText;
  warn(text: string): void;
}

export class ValueReader {
  readonly #walk: Walk;
  readonly #names: NameReader;
  readonly #hints = new AppliedHints();
  /** A time has come as a bare number, as -Ot prints it. */
  #bareTicks = false;

  constructor(walk: Walk) {
    this.#walk = walk;
    this.#names = new NameReader(walk.mib);
  }

  /** Without a name, the value was printed with no regard to its object's definition. */
  read(text: ByteText, name: Name | undefined): Value {
    const labelled = this.#walk.style.typed || /^Wrong Type /.test(text);
    const [prefix, given = ''] = (labelled && TYPE_LABEL.exec(text)) || [];
    if (prefix === undefined) {
      const [other, label] = (labelled && ANY_LABEL.exec(text)) || [];
      return other ? this.readOther(label!, text.slice(other.length), name) : this.#unlabelled(text, name);
    }
    const label = given.toLowerCase();
    const rest = text.slice(prefix.length);
    return label === '' || label.startsWith('wrong')
      ? this.read(rest, undefined)
      : this.#labelled(label, rest, name);
  }

  /** Under another tool's label, which may also be the name of the object's textual convention. */
  readOther(label: ByteText, first: ByteText, name: Name | undefined): Value {
    const node = this.#nodeOf(name);
    const type = typeOfLabel(label) ?? (label === node?.syntax?.convention ? node.syntax.type : undefined);
    if (!type) refuse(`${shown(`${label}: ${first}`)} is not TYPE: VALUE with a known type`);
    const mayGoOn = (type === 'OCTET STRING' || type === 'Hex') && unquote(first) === undefined;
    const text = mayGoOn ? this.#walk.readUnquoted(first) : first;
    return readOtherValue(type, text, node, (oid) => this.#names.read(oid).oid, this.#walk.warn);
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
    const { typed, raw } = this.#walk.style;
    const plain = trimBlanks(text);
    if (text[0] === '"') return this.#string(text, name, typed);
    const type = this.#nodeOf(name)?.syntax?.type;
    if (typed) return plain === 'NULL' ? NULL : this.#bareNumber(plain, type, name);
    if (type === 'OCTET STRING' || (raw && type === 'BITS')) return this.#unquoted(text, name);
    if (plain === 'NULL') return NULL;
    const ticks = plain.includes(':') ? parseTicks(plain) : undefined;
    if (ticks !== undefined) return wholeValue('TimeTicks', ticks);
    if (type === 'Opaque' && /^-?\d+\.\d+/.test(plain)) return this.#labelled('opaque: float', text, name);
    if (type) return this.#labelled(impliedLabel(type), text, name);
    if (isIPv4(plain)) return addressValue(plain);
    if (/^(?:\.[012]\.\d|\.?iso\.|(?:joint-iso-)?ccitt\.|[\w-]+::)/.test(plain))
      return this.#labelled('oid', text, name);
    // Under -Oq one word may be the label of a number, and a number may have units.
    const mayBeNumber = raw ? /^-?\d+$/ : /^(?:-?[\d.]+(?: |$)|[a-z][\w-]*$)/;
    if (!mayBeNumber.test(plain)) return this.#unquoted(text, name);
    return refuse(`neither the line nor a loaded module gives the type of ${shown(text)}`, NO_TYPE_HINT);
  }

  /** Among labelled values. -Ot prints a time so, but the object's module knows better. */
  #bareNumber(text: string, type: BaseType | undefined, name: Name | undefined): Value {
    const ticks = parseTicks(text);
    const isNumber = /^-?\d+$/.test(text);
    if (type === 'TimeTicks') this.#bareTicks = true;
    if (isNumber && type) return this.#labelled(impliedLabel(type), text, name);
    if (ticks === undefined) refuse(`${shown(text)} is not TYPE: VALUE with a known type`);
    if (isNumber && this.#walk.style.labelsTicks) {
      refuse(`neither the line nor a loaded module gives the type of ${shown(text)}`, NO_TYPE_HINT);
    }
    if (isNumber && !this.#bareTicks)
      this.#walk.warn('a bare number of no known type is served as TimeTicks, as -Ot means it');
    return wholeValue('TimeTicks', ticks);
  }

  #number(type: WholeType, text: string, name: Name | undefined): Value {
    const takesHint = type === 'Integer' || type === 'Gauge32' || type === 'UInteger32';
    if (!takesHint) return wholeValue(type, parseUnhinted(text, undefined));
    const decimal = /^-?\d+(?: |$)/.test(text);
    const looked = !decimal || name?.node !== undefined || this.#hints.any;
    const node = looked ? this.#nodeOf(name) : undefined;
    const hint = node?.syntax?.hint;
    if (hint !== undefined && !decimal) this.#hints.sawHint(name, node);
    if (hint?.startsWith('d-') && decimal) this.#hints.sawNoHint(name);
    const hinted = !decimal || (!this.#walk.style.raw && this.#hints.appliesToNumber(name, node));
    return wholeValue(type, parseNumber(text, hinted ? node?.syntax : undefined, type === 'Integer'));
  }

  /** `added` where the quotes cannot be the device's. */
  #string(first: ByteText, name: Name | undefined, added = false): Value {
    if (first[0] !== '"') return this.#unquoted(first, name);
    const { lines, style } = this.#walk;
    this.#hints.lookAhead(lines, this.#names, (each) => this.#nodeOf(each));
    const node = this.#hints.any || name?.node ? this.#nodeOf(name) : undefined;
    const hint = node?.syntax?.hint;
    // Under a hint no quotes are added, so any that are there are the device's own.
    const own = !added && hint !== undefined && isTextHint(hint) && this.#hints.appliesToString(name, node!);
    const emptyOrHex = trimBlanks(first) === '""' || (!style.typed && /^"(?:[\dA-F]{2} ){1,2}/.test(first));
    if (own && !emptyOrHex) return this.#unquoted(first, name);
    const text = readQuoted(first, lines, toByteText(node?.units ?? ''));
    if (text === undefined) {
      if (this.#nodeOf(name)?.syntax?.hint !== undefined && this.#hints.any)
        return this.#unquoted(first, name);
      return octetsValue(
        unquote(first) ?? refuse('the string that starts here has no closing quote at the end of a line'),
      );
    }
    if (own && text === '' && style.typed)
      this.#walk.warn('"" is served as an empty string, and not as two quotes');
    if (hint !== undefined && text !== '') this.#hints.sawNoHint(name);
    const bytes = style.typed ? undefined : quickHex(text);
    if (bytes) return { type: 'OctetString', value: bytes };
    const doubt = style.showsHex ? undefined : doubtOfDots(text, () => this.#nodeOf(name));
    if (doubt) this.#walk.warn(doubt);
    return octetsValue(text);
  }

  #unquoted(first: ByteText, name: Name | undefined): Value {
    const node = this.#nodeOf(name);
    this.#hints.sawHint(name, node);
    return readUnquotedString(this.#walk.readUnquoted(first), node, this.#walk.style, this.#walk.warn);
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

function impliedLabel(type: BaseType): string {
  return IMPLIED_LABELS[type] ?? type.toLowerCase();
}

/** net-snmp labels a double as a float. A float will do if it prints the same. */
function wrappedFloat(text: string): Value {
  const places = Math.min(text.split('.')[1]?.length ?? 0, 100);
  const fits =
    !Number.isFinite(Number(text)) || Number(Math.fround(Number(text)).toFixed(places)) === Number(text);
  return floatValue(fits ? 'OpaqueFloat' : 'OpaqueDouble', text);
}
