// The elements of a BER tree as plain data.
import { isConstructed, Tag, tagClass, tagNumber } from '../../core/ber/tag.js';
import { asBuffer, toHex } from '../../core/bytes.js';
import type { Element } from '../../core/decode/tree.js';
import type { Mib } from '../../core/mib/model.js';
import { Namer } from '../../core/mib/names/namer.js';
import { textOf } from '../../core/mib/values/display.js';
import { MAX_ARC, MAX_OID_LENGTH } from '../../core/protocol/oid.js';
import { holdsSecret } from '../../core/protocol/secrets.js';

export interface ElementRecord {
  offset: number;
  /** Of the contents that are there. */
  length: number;
  class: string;
  tag: number;
  constructed: boolean;
  type: string;
  /** Numbers are decimal strings, since they have no bound. */
  value?: string | undefined;
  /** Of an OID that a MIB knows. */
  name?: string | undefined;
  hex?: string | undefined;
  hidden?: true | undefined;
  truncated?: true | undefined;
  children?: ElementRecord[] | undefined;
}

type Reading = (contents: Uint8Array) => string | undefined;

/** Past this many bytes a number is a key or the like, and says more in hex. */
const LONGEST_NUMBER = 20;
const LONGEST_OID = 1024;

const text: Reading = (contents) => textOf(contents, undefined) ?? undefined;
const integer: Reading = (contents) =>
  contents.length > 0 && contents.length <= LONGEST_NUMBER
    ? `${BigInt.asIntN(contents.length * 8, BigInt(`0x${toHex(contents)}`))}`
    : undefined;
const utf16: Reading = (contents) =>
  contents.length % 2 ? undefined : Buffer.from(contents).swap16().toString('utf16le');

/** X.680 §8.6, by tag number. */
const UNIVERSAL: Readonly<Record<number, readonly [name: string, read?: Reading]>> = {
  1: ['BOOLEAN', (contents) => (contents.length === 1 ? `${contents[0] !== 0}` : undefined)],
  2: ['INTEGER', integer],
  3: ['BIT STRING'],
  4: ['OCTET STRING', text],
  5: ['NULL'],
  6: ['OBJECT IDENTIFIER', (contents) => arcsOf(contents)?.join('.')],
  7: ['ObjectDescriptor', text],
  8: ['EXTERNAL'],
  9: ['REAL'],
  10: ['ENUMERATED', integer],
  11: ['EMBEDDED PDV'],
  12: ['UTF8String', text],
  13: ['RELATIVE-OID'],
  16: ['SEQUENCE'],
  17: ['SET'],
  18: ['NumericString', text],
  19: ['PrintableString', text],
  20: ['TeletexString', (contents) => asBuffer(contents).toString('latin1')],
  21: ['VideotexString', text],
  22: ['IA5String', text],
  23: ['UTCTime', text],
  24: ['GeneralizedTime', text],
  25: ['GraphicString', text],
  26: ['VisibleString', text],
  27: ['GeneralString', text],
  28: ['UniversalString'],
  30: ['BMPString', utf16],
};

export class ElementDescriber {
  readonly #names: Namer;
  readonly #showSecrets: boolean;

  constructor(mib: Mib, showSecrets: boolean) {
    this.#names = new Namer(mib);
    this.#showSecrets = showSecrets;
  }

  describe(elements: readonly Element[], depth = 0): ElementRecord[] {
    return elements.map((element, at) => {
      const { offset, tag, contents, children, cut } = element;
      const kind = tagClass(tag);
      const number = tagNumber(tag);
      const [type, read] = (kind === 'universal' && UNIVERSAL[number]) || [bracketed(kind, number), text];
      const record: ElementRecord = {
        offset,
        length: contents.length,
        class: kind,
        tag: number,
        constructed: isConstructed(tag),
        type,
        truncated: cut || undefined,
      };
      if (!this.#showSecrets && isSecret(element, elements[at - 1], depth === 1 && at === 1)) {
        record.hidden = true;
      } else if (children) {
        record.children = this.describe(children, depth + 1);
      } else {
        record.value = cut || contents.length === 0 ? undefined : read?.(contents);
        record.name = tag === Tag.ObjectIdentifier && record.value ? this.#nameOf(record.value) : undefined;
        record.hex = toHex(contents);
      }
      return record;
    });
  }

  #nameOf(dotted: string): string | undefined {
    const oid = dotted.split('.').map(Number);
    if (oid.length > MAX_OID_LENGTH || oid.some((arc) => arc > MAX_ARC)) return undefined;
    const place = this.#names.locate(oid);
    // A name as far up as `org` says nothing.
    return place.oid.length > 4 ? this.#names.format(oid, place) : undefined;
  }
}

/** A damaged message still has its community after its version, and secrets after their OIDs. */
function isSecret({ tag }: Element, before: Element | undefined, isSecondField: boolean): boolean {
  if (tag !== Tag.OctetString || !before) return false;
  if (before.tag === Tag.Integer) return isSecondField;
  return before.tag === Tag.ObjectIdentifier && holdsSecret(arcsOf(before.contents)?.map(Number) ?? []);
}

function bracketed(kind: string, number: number): string {
  return kind === 'context' ? `[${number}]` : `[${kind.toUpperCase()} ${number}]`;
}

/** Outside SNMP an arc has no bound: those below 2.25 are UUIDs. */
function arcsOf(contents: Uint8Array): bigint[] | undefined {
  if (contents.length === 0 || contents.length > LONGEST_OID || contents.at(-1)! > 0x7f) return undefined;
  const arcs: bigint[] = [];
  let arc = 0n;
  for (const octet of contents) {
    arc = (arc << 7n) | BigInt(octet & 0x7f);
    if (octet > 0x7f) continue;
    const top = arc < 80n ? arc / 40n : 2n;
    arcs.push(...(arcs.length === 0 ? [top, arc - top * 40n] : [arc]));
    arc = 0n;
  }
  return arcs;
}
