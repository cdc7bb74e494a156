// net-snmp's text for OIDs, values and varbinds. Every result is ByteText: write it as Latin-1.
import {
  type ByteText,
  byteText,
  hexPair,
  isAsciiText,
  quotable,
  spacedHex,
  toByteText,
} from '../core/byte-text.js';
import type { BaseType, Mib, MibNode } from '../core/mib/model.js';
import { Namer, type NameStyle } from '../core/mib/names/namer.js';
import { formatTicks, invalidText, MISSING_TEXT, setBits } from '../core/mib/values/display.js';
import {
  formatInteger,
  formatOctets,
  type HintStyle,
  type OctetFormat,
  parseHint,
} from '../core/mib/values/hints.js';
import type { Oid } from '../core/protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../core/protocol/value.js';
import { formatFloat } from './float.js';
import { DEFAULT_STYLE, type OutputStyle } from './style.js';
import { truncatedName } from './truncated-name.js';

export class TextFormatter {
  readonly style: OutputStyle;
  readonly names: Namer;
  /** OIDs that are values would make the other forget its column. */
  readonly #valueNames: Namer;
  /** Only where net-snmp may cut a name short. */
  readonly #fullNames: Namer | undefined;
  readonly #hintStyle: HintStyle;
  readonly #labels: typeof LABELS;
  /** What stands between an OID and its value. */
  readonly separator: string;
  readonly #rules = new WeakMap<MibNode, Rule>();
  #lastNode: MibNode | undefined;
  #lastRule = NO_RULE;

  constructor(mib: Mib, style: OutputStyle = DEFAULT_STYLE) {
    this.style = style;
    const nameStyle: NameStyle = {
      ...style,
      extendedIndex: !style.extendedIndex
        ? undefined
        : (value, { hint }) =>
            typeof value === 'number'
              ? style.numericTicks
                ? `${value}`
                : formatTicks(value, style.quick)
              : this.#octets(value, { ...NO_RULE, hint, formats: parseHint(hint!) }),
    };
    this.names = new Namer(mib, nameStyle);
    this.#valueNames = new Namer(mib, nameStyle);
    const mayTruncate = style.extendedIndex && !style.numericIndexes && style.oidFormat !== 'numeric';
    this.#fullNames = mayTruncate ? new Namer(mib, { ...nameStyle, oidFormat: 'full' }) : undefined;
    this.#hintStyle = { padHex: style.padHex, netSnmp: true };
    this.#labels = style.quick ? NO_LABELS : LABELS;
    this.separator = style.quick && !style.quickEquals ? ' ' : ' = ';
  }

  oid(oid: Oid): ByteText {
    return this.#truncated(oid) ?? this.#valueNames.format(oid);
  }

  /** Without a line end. */
  varbind({ oid, value }: Varbind): ByteText {
    const truncated = this.#truncated(oid);
    if (truncated) return truncated;
    const place = this.names.locate(oid);
    const text = this.value(value, place.node);
    return this.style.valueOnly ? text : this.names.format(oid, place) + this.separator + text;
  }

  /** `node` is the object that has the value. */
  value(value: Value, node: MibNode): ByteText {
    if (node !== this.#lastNode) {
      this.#lastRule = this.#rules.get(node) ?? this.#ruleOf(node);
      this.#lastNode = node;
    }
    const rule = this.#lastRule;
    const { expected } = rule;
    if (!expected || expected.types[0] === value.type || expected.types.includes(value.type)) {
      return this.#typed(value, rule);
    }
    const text = this.#typed(value, NO_RULE);
    if (this.style.quickEquals || isMissing(value) || value.type === 'invalid') return text;
    return `Wrong Type (should be ${expected.name}): ${text}`;
  }

  #truncated(oid: Oid): ByteText | undefined {
    return this.#fullNames && truncatedName(oid, this.#fullNames);
  }

  #typed(value: Value, rule: Rule): ByteText {
    const labels = this.#labels;
    const { units } = rule;
    switch (value.type) {
      case 'Integer':
        return labels.integer + this.#enumerated(value.value, rule) + units;
      case 'Counter32':
        return labels.counter + value.value + units;
      case 'OctetString':
        return rule.type === 'BITS' ? this.#bits(value.value, rule) : this.#octets(value.value, rule);
      case 'Gauge32':
        return labels.gauge + this.#hinted(value.value, rule) + units;
      case 'Counter64':
        return labels.counter64 + value.value + units;
      case 'TimeTicks':
        return this.#ticks(value.value, units);
      case 'ObjectIdentifier':
        return labels.oid + this.oid(value.value) + units;
      case 'IpAddress':
        if (rule.type !== 'NetworkAddress') return labels.address + value.value;
        return labels.network + value.value.replace(/(\d+)(\.?)/g, toNetworkOctet);
      case 'UInteger32':
        return this.#enumerated(value.value, rule) + units;
      case 'Opaque':
        return labels.opaque + this.#hex(value.value) + units;
      case 'OpaqueFloat':
      case 'OpaqueDouble':
        return labels.float + formatFloat(value.value, this.style.precision) + units;
      case 'OpaqueCounter64':
      case 'OpaqueInt64':
      case 'OpaqueUint64':
        return labels[value.type] + value.value + units;
      case 'BitString':
        return this.#bits(value.value, rule);
      case 'NsapAddress':
        return labels.nsap + this.#hex(value.value);
      case 'Null':
        return 'NULL';
      case 'invalid':
        return invalidText(value.tag, value.value);
      default:
        return MISSING_TEXT[value.type];
    }
  }

  #enumerated(value: number, rule: Rule): string {
    const label = rule.enums?.get(value);
    if (label === undefined) return this.#hinted(value, rule);
    return this.style.quick ? label : `${label}(${value})`;
  }

  #hinted(value: number, { hint }: Rule): string {
    return hint === undefined ? `${value}` : formatInteger(hint, value, this.#hintStyle);
  }

  #ticks(ticks: number, units: ByteText): ByteText {
    if (this.style.numericTicks) return `${ticks}`;
    return (
      (this.style.quick ? formatTicks(ticks, true) : `Timeticks: (${ticks}) ${formatTicks(ticks)}`) + units
    );
  }

  #octets(bytes: Uint8Array, { hint, formats, units }: Rule): ByteText {
    if (formats) {
      const text = formatOctets(formats, bytes, this.#hintStyle);
      if (text !== undefined) return this.#labels.string + text + units;
      return `(Bad hint ignored: ${toByteText(hint!)}) ${this.#octets(bytes, NO_RULE)}`;
    }
    if (bytes.length === 0) return '""';
    const { strings, quick } = this.style;
    if (strings === 'ascii' || (strings === 'guess' && isAsciiText(bytes))) {
      return `${this.#labels.string}"${quotable(bytes)}"${units}`;
    }
    return quick ? `"${this.#hex(bytes)}"${units}` : `Hex-STRING: ${this.#hex(bytes)}${units}`;
  }

  #bits(bytes: Uint8Array, { enums }: Rule): string {
    if (this.style.quick) return `"${this.#hex(bytes)}"`;
    return `BITS: ${this.#hex(bytes)}${bitList(bytes, enums)}`;
  }

  #hex(bytes: Uint8Array): string {
    const { hexLineLength, hexText } = this.style;
    const step = hexLineLength > 0 ? hexLineLength : bytes.length;
    let text = hexText && bytes.length === 0 ? '  []' : '';
    for (let at = 0; at < bytes.length; at += step) {
      const end = Math.min(at + step, bytes.length);
      text += at === 0 ? spacedHex(bytes, at, end) : `\n${spacedHex(bytes, at, end)}`;
      if (hexText) text += `  [${byteText(bytes, at, end).replace(/[^\t-\r -~]/g, '.')}]`;
    }
    return text;
  }

  #ruleOf(node: MibNode): Rule {
    const { syntax, units } = node;
    if (!syntax) return NO_RULE;
    const hint = this.style.ignoreHints ? undefined : syntax.hint;
    const rule: Rule = {
      type: syntax.type,
      expected: EXPECTED[syntax.type],
      enums: this.style.numericEnums ? undefined : syntax.enums,
      hint,
      formats: hint !== undefined && syntax.type === 'OCTET STRING' ? parseHint(hint) : undefined,
      units: units === undefined || this.style.noUnits ? '' : ` ${toByteText(units)}`,
    };
    this.#rules.set(node, rule);
    return rule;
  }
}

/** What the MIB and the style come to for one object. */
interface Rule {
  readonly type: BaseType | undefined;
  readonly expected: Expected | undefined;
  readonly enums: ReadonlyMap<number, string> | undefined;
  readonly hint: string | undefined;
  readonly formats: readonly OctetFormat[] | undefined;
  /** With a blank before them. */
  readonly units: ByteText;
}

interface Expected {
  readonly name: string;
  readonly types: readonly Value['type'][];
}

const NO_RULE: Rule = {
  type: undefined,
  expected: undefined,
  enums: undefined,
  hint: undefined,
  formats: undefined,
  units: '',
};

const LABELS = {
  integer: 'INTEGER: ',
  counter: 'Counter32: ',
  gauge: 'Gauge32: ',
  counter64: 'Counter64: ',
  string: 'STRING: ',
  oid: 'OID: ',
  address: 'IpAddress: ',
  network: 'Network Address: ',
  nsap: 'NsapAddress: ',
  opaque: 'OPAQUE: ',
  float: 'Opaque: Float: ',
  OpaqueCounter64: 'Opaque: Counter64: ',
  OpaqueInt64: 'Opaque: Int64: ',
  OpaqueUint64: 'Opaque: UInt64: ',
};
const NO_LABELS = Object.fromEntries(Object.keys(LABELS).map((key) => [key, ''])) as typeof LABELS;

const INTEGER: Expected = { name: 'INTEGER', types: ['Integer'] };
const GAUGE: Expected = { name: 'Gauge32 or Unsigned32', types: ['Gauge32'] };
const WRAPPED = ['OpaqueCounter64', 'OpaqueInt64', 'OpaqueUint64'] as const;
const EXPECTED: Readonly<Record<BaseType, Expected>> = {
  INTEGER,
  Integer32: INTEGER,
  Unsigned32: GAUGE,
  Gauge32: GAUGE,
  UInteger32: { name: 'UInteger32', types: ['UInteger32'] },
  Counter32: { name: 'Counter32', types: ['Counter32'] },
  Counter64: { name: 'Counter64', types: ['Counter64', ...WRAPPED] },
  TimeTicks: { name: 'Timeticks', types: ['TimeTicks'] },
  'OCTET STRING': { name: 'OCTET STRING', types: ['OctetString'] },
  'OBJECT IDENTIFIER': { name: 'OBJECT IDENTIFIER', types: ['ObjectIdentifier'] },
  IpAddress: { name: 'IpAddress', types: ['IpAddress'] },
  NetworkAddress: { name: 'NetworkAddress', types: ['IpAddress'] },
  NsapAddress: { name: 'NsapAddress', types: ['NsapAddress'] },
  Opaque: { name: 'Opaque', types: ['Opaque', 'OpaqueFloat', 'OpaqueDouble', ...WRAPPED] },
  BITS: { name: 'BITS', types: ['OctetString', 'BitString'] },
  NULL: { name: 'NULL', types: ['Null'] },
};

/** net-snmp goes through the labels once, so every bit after one that has no label goes without. */
function bitList(bytes: Uint8Array, enums: ReadonlyMap<number, string> | undefined): string {
  const labelled = [...(enums?.keys() ?? [])];
  let at = 0;
  let text = '';
  for (const bit of setBits(bytes)) {
    if (at >= 0) at = labelled.indexOf(bit, at);
    text += at < 0 ? `${bit} ` : `${enums!.get(bit)}(${bit}) `;
  }
  return text;
}

function toNetworkOctet(_: string, octet: string, dot: string): string {
  return hexPair(Number(octet)).toUpperCase() + (dot && ':');
}
