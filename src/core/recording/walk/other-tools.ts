// Walks that tools other than net-snmp saved: how their lines are laid out, and what they call the types.
import type { ByteText } from '../../byte-text.js';
import type { BaseType } from '../../mib/model.js';

export interface Layout {
  /** The first line of an object, with the groups `name`, `value` and, unless it comes last, `type`. */
  readonly start: RegExp;
  /** Takes `value` and `type` from what `start` left, which may run over several lines. */
  readonly end?: RegExp;
  /** Headings and totals. */
  readonly notice?: RegExp;
  /** Undoes the layout's own way to write a value. */
  readonly decode?: (type: ByteText, value: ByteText) => { type: ByteText; value: ByteText };
}

export const LAYOUTS: readonly Layout[] = [
  // Paessler's SNMP Tester: 14/03/2018 17:25:43 (177 ms) : 1.3.6.1.2.1.1.5.0 = "sw1" [ASN_OCTET_STR]
  {
    start: /^(?:[^=]{0,40} ms\) : )?\s*(?<name>\.?\d+\.[\d.]+) = (?<value>".*)$/s,
    end: /^"(?<value>.*)" \[ASN_(?<type>\w+)\]\s*$/s,
    notice:
      /^(?:[^=]{0,40} ms\) : )?(?:Paessler |-{5,}|(?:Device|Computername|Interface):|SNMP V|Walk |Test|Done)/,
  },
  // SnmpSoft's SnmpWalk.exe: OID=.1.3.6.1.2.1.1.5.0, Type=OctetString, Value=sw1
  {
    start: /^\s*OID=(?<name>[\d.]+), Type=(?<type>\w+), Value=(?<value>.*)$/s,
    notice: /^(?:SnmpWalk v\d|\[ More useful |Total: \d+\s*$)/,
  },
  // iReasoning's MIB Browser: Name/OID: sysName.0; Value (OctetString): sw1
  { start: /^\s*(?:Name\/OID: )?(?<name>[\w:.-]+); Value \((?<type>[\w ]+)\): ?(?<value>.*)$/s },
  // SimpleAgentPro, whose files snmpsim reads, and tables with commas, semicolons or tabs.
  {
    start:
      /^\s*(?<name>[\w:.-]+\.\d+)(?: *(?<mark>[,;])| *\t) *(?<type>[A-Za-z][\w -]{1,30}?) *(?:\t|\k<mark>(?<=[,;]) ?)(?<value>.*)$/s,
    notice: /^\s*(?:Name\/)?OID\s*[,;\t]|^(?:sep=.|[,;]+)$/i,
    decode: decodeCell,
  },
  // RouterOS's /tool snmp-walk, which pads its columns: 1.3.6.1.2.1.1.5.0   octet-string   sw1
  {
    start: /^\s*(?<name>\.?\d+\.[\d.]+) +(?<type>[a-z][a-z\d-]+)(?: +|$)(?<value>(?:.*[^ ])?) *$/s,
    notice: /^\s*(?:Columns: )?OID,? +TYPE,? +VALUE/,
  },
];

/** A spreadsheet doubles the quotes within a cell, and SimpleAgentPro marks hex with 0x. */
export function decodeCell(type: ByteText, value: ByteText): { type: ByteText; value: ByteText } {
  if (typeOfLabel(type) === 'OCTET STRING' && /^"?0x[\da-f]+"?$/i.test(value)) return { type: 'Hex', value };
  return { type, value: /^".*"$/s.test(value) ? `"${value.slice(1, -1).replaceAll('""', '"')}"` : value };
}

/** `Hex` is a string that is given in hex digits. */
export type LabelledType = BaseType | 'Hex';

/** In lower case, with nothing between the words. */
const LABELS: readonly (readonly [LabelledType, RegExp])[] = [
  [
    'OCTET STRING',
    /^(?:octets?|octetstr|(?:octet|display|snmpadmin)?string|(?:phys|mac)address|dateandtime)$/,
  ],
  ['Hex', /^hex(?:str|string)?$/],
  ['Integer32', /^int(?:eger)?(?:32)?$/],
  ['Counter32', /^counter(?:32)?$/],
  ['Counter64', /^counter64$/],
  ['Gauge32', /^(?:gauge|unsigned|unsignedinteger)(?:32)?$/],
  ['TimeTicks', /^(?:time)?ticks$/],
  ['OBJECT IDENTIFIER', /^(?:oid|object(?:id|identifier|identity|name))$/],
  ['IpAddress', /^ipaddr(?:ess)?$/],
  ['Opaque', /^opaque$/],
  ['NULL', /^null$/],
];

/** The type that a label such as `OCTET_STRING`, `ObjectID` or `Gauge` stands for. */
export function typeOfLabel(label: ByteText): LabelledType | undefined {
  const plain = label.toLowerCase().replace(/[ _-]/g, '');
  return LABELS.find(([, pattern]) => pattern.test(plain))?.[0];
}
