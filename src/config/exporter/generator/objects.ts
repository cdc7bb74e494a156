// The MIB's objects as one module of generator.yml sees them: by its names, and with its overrides.
import { editDistance } from '../../../core/edit-distance.js';
import { SnmpError } from '../../../core/errors.js';
import type { MetricType } from '../../../core/exporter/module.js';
import type { LoadedMib } from '../../../core/mib/loaded.js';
import type { BaseType, MibNode, Syntax } from '../../../core/mib/model.js';
import { nearNames } from '../../../core/mib/names/near.js';
import { formatOid, type Oid, parseOid } from '../../../core/protocol/oid.js';
import { Mistake } from '../../../core/yaml/tree.js';
import type { ObjectName, Override } from './definition.js';

/** A name that a MIB which we lack may define. */
export class MissingObject extends Mistake {}

export interface Found {
  readonly node: MibNode;
  /** What follows the node's OID. */
  readonly instance: Oid;
}

const BASE_TYPES: Readonly<Partial<Record<BaseType, MetricType>>> = {
  INTEGER: 'gauge',
  Integer32: 'gauge',
  Unsigned32: 'gauge',
  UInteger32: 'gauge',
  Gauge32: 'gauge',
  TimeTicks: 'gauge',
  Counter32: 'counter',
  Counter64: 'counter',
  'OCTET STRING': 'OctetString',
  'OBJECT IDENTIFIER': 'OctetString',
  BITS: 'Bits',
  IpAddress: 'InetAddressIPv4',
  NetworkAddress: 'InetAddressIPv4',
};

const CONVENTIONS: ReadonlyMap<string | undefined, MetricType> = new Map([
  ['DisplayString', 'DisplayString'],
  ['PhysAddress', 'PhysAddress48'],
  ['Float', 'Float'],
  ['Double', 'Double'],
  ['DateAndTime', 'DateAndTime'],
  ['NTPTimeStamp', 'NTPTimeStamp'],
  ['InetAddress', 'InetAddress'],
  ['InetAddressIPv4', 'InetAddressIPv4'],
  ['InetAddressIPv6', 'InetAddressIPv6'],
  ['LldpPortId', 'LldpPortId'],
]);

export const ADD_MIB = 'add its MIB with `snmpkit mib add FILE`';
/** Most unknown names are a vendor's, so only a very close one is taken for a typo. */
const MAX_TYPOS = 2;
const NAME = /^(?:([\w-]+)::)?([A-Za-z][\w-]*)(\..*)?$/;

export class Objects {
  readonly #mib: LoadedMib;
  /** By an OID, or by a bare name, which stands for every object of that name. */
  readonly #overrides = new Map<string, Override>();

  constructor(mib: LoadedMib, overrides: readonly Override[]) {
    this.#mib = mib;
    for (const override of overrides) {
      const { object } = override;
      if (/^[\w-]+$/.test(object.text)) {
        this.#overrides.set(labelOf(object.text), override);
        continue;
      }
      const found = this.tryFind(object);
      if (found) this.#overrides.set(formatOid([...found.node.oid, ...found.instance]), override);
    }
  }

  /** Vendors reuse names, so a bare one is first looked for in the module of the node that it is `near`. */
  find(name: ObjectName, near?: MibNode): Found {
    const found = this.tryFind(name, near);
    if (found) return found;
    throw new MissingObject(name, `${name.key}: no MIB defines ${name.text}; ${this.#advice(name)}`);
  }

  tryFind(name: ObjectName, near?: MibNode): Found | undefined {
    const [, module, label, suffix] = NAME.exec(name.text) ?? [];
    let oid: Oid;
    if (label) {
      const node = module
        ? this.#mib.find(label, module)
        : ((near?.module ? this.#mib.find(label, near.module) : undefined) ?? this.#mib.find(label));
      if (!node || !suffix) return node && { node, instance: [] };
      oid = [...node.oid, ...numbersOf(name, suffix)];
    } else {
      oid = numbersOf(name, name.text);
    }
    const closest = this.#mib.closest(oid);
    // An instance may have a name, as sysUpTime.0 has.
    const node = closest.kind !== 'OBJECT-TYPE' && closest.parent?.syntax ? closest.parent : closest;
    const instance = oid.slice(node.oid.length);
    return instance.length === 0 || this.typeOf(node) ? { node, instance } : undefined;
  }

  /** What is said under the object's OID wins over what is said under its bare name. */
  override<Key extends keyof Override>(node: MibNode, key: Key): Override[Key] | undefined {
    return this.#overrides.get(formatOid(node.oid))?.[key] || this.#overrides.get(labelOf(node.name))?.[key];
  }

  /** Undefined for what has no value, or one that the exporter cannot show. */
  typeOf(node: MibNode): MetricType | undefined {
    const isTableOrRow = !node.syntax && !node.isLeaf;
    if (node.kind !== 'OBJECT-TYPE' || isTableOrRow) return undefined;
    return this.override(node, 'type') ?? (node.syntax && typeOfSyntax(node.syntax));
  }

  /**
   * The size of an index that has no length before it (RFC 2578 §7.7), or 0. snmp_exporter takes it only from a
   * textual convention, and its labels are the ones that dashboards know.
   */
  fixedSizeOf(node: MibNode): number {
    const given = this.override(node, 'fixedSize');
    if (given) return given;
    const hasOwnSize = this.#mib.find(node.name, node.module)?.clauses.syntax?.ranges !== undefined;
    if (hasOwnSize || node.syntax?.type !== 'OCTET STRING') return 0;
    const [range, another] = node.syntax.ranges ?? [];
    return range && !another && range.low === range.high ? range.low : 0;
  }

  #advice({ text }: ObjectName): string {
    const [, module, label] = NAME.exec(text) ?? [];
    if (!label || (module && !this.#mib.modules().includes(module))) return ADD_MIB;
    const elsewhere = this.#mib.find(label);
    if (elsewhere) return elsewhere.module === module || !module ? ADD_MIB : `it is in ${elsewhere.module}`;
    const [similar] = nearNames(this.#mib, label);
    if (similar === label) return 'add the MIBs that its own imports with `snmpkit mib add FILE`';
    const isTypo = similar && editDistance(similar.toLowerCase(), label.toLowerCase()) <= MAX_TYPOS;
    return isTypo ? `write ${similar} if that was meant, or ${ADD_MIB}` : ADD_MIB;
  }
}

/** A MIB's name as Prometheus allows it. */
export function labelOf(name: string): string {
  return name.replace(/\W/g, '_');
}

/** `display_hint: "@mib"` stands for the object's own. */
export function displayHintOf(node: MibNode, written: string | undefined): string | undefined {
  return written === '@mib' ? node.syntax?.hint : written;
}

function typeOfSyntax({ type, convention, hint = '' }: Syntax): MetricType | undefined {
  const named = CONVENTIONS.get(convention);
  if (named) return named;
  if (hint === '1x:') return 'PhysAddress48';
  return /^\d+[at]$/.test(hint) ? 'DisplayString' : BASE_TYPES[type];
}

function numbersOf(name: ObjectName, text: string): Oid {
  try {
    return parseOid(text);
  } catch (error) {
    if (!(error instanceof SnmpError)) throw error;
    throw new Mistake(
      name,
      `${name.key}: expected a name such as ifMtu or IF-MIB::ifMtu, or an OID in numbers`,
    );
  }
}
