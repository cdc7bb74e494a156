// From OIDs to names, in net-snmp's forms. All that depends on a column alone is worked out once.

import type { ByteText } from '../../byte-text.js';
import { hasPrefix, type Oid } from '../../protocol/oid.js';
import type { Mib, MibNode, Syntax } from '../model.js';
import { contentStart, fieldEnd, formatInetAddress, type IndexField, indexFields } from './indexes.js';

/** `IF-MIB::ifDescr.1`, `ifDescr.1`, `.iso.org…`, `.1.3.6…`, `interfaces.ifTable…`, or nothing at all. */
export type OidFormat = 'module' | 'suffix' | 'full' | 'numeric' | 'ucd' | 'none';

export interface NameStyle {
  readonly oidFormat: OidFormat;
  readonly numericIndexes: boolean;
  readonly escapeQuotes: boolean;
  /** Puts each part of an index in brackets, and shows hinted strings and times as this function does. */
  readonly extendedIndex?: ((value: Uint8Array | number, syntax: Syntax) => ByteText) | undefined;
}

/** A node, with what is needed to name the OIDs below it. */
export interface Place {
  readonly node: MibNode;
  readonly oid: Oid;
  readonly isLeaf: boolean;
  /** The node's own name. */
  readonly name: string;
  /** What the name of an OID below it starts with. */
  readonly stem: string;
  readonly index: readonly IndexField[] | undefined;
  /** Where the index starts. Below a row, the number of an unknown column comes first. */
  readonly indexStart: number;
}

const DEFAULT_STYLE: NameStyle = { oidFormat: 'module', numericIndexes: false, escapeQuotes: false };
const UCD_PREFIX =
  /^\.iso\.org\.dod\.internet\.(?:mgmt\.mib-2|experimental|private|snmpParties|snmpSecrets)\./;
const DOTTED = Array.from({ length: 256 }, (_, arc) => `.${arc}`);

export class Namer {
  readonly #mib: Mib;
  readonly #style: NameStyle;
  readonly #places = new Map<MibNode, Place>();
  #generation = -1;
  #last: Place | undefined;
  /** The sub-identifier after the last place, which is known to be no child of it. */
  #lastArc: number | undefined;
  readonly #numbers = new NumberText();

  constructor(mib: Mib, style: NameStyle = DEFAULT_STYLE) {
    this.#mib = mib;
    this.#style = style;
  }

  /** The deepest node on the way to `oid`. */
  locate(oid: Oid): Place {
    const last = this.#last;
    if (
      last &&
      this.#generation === this.#mib.generation &&
      (last.isLeaf || oid[last.oid.length] === this.#lastArc) &&
      hasPrefix(oid, last.oid)
    ) {
      return last;
    }
    const node = this.#mib.closest(oid);
    if (this.#generation !== this.#mib.generation) this.#places.clear();
    this.#generation = this.#mib.generation;
    let place = this.#places.get(node);
    if (!place) {
      place = toPlace(node, this.#style.oidFormat);
      this.#places.set(node, place);
    }
    this.#last = place;
    this.#lastArc = oid[place.oid.length];
    return place;
  }

  format(oid: Oid, place: Place = this.locate(oid)): ByteText {
    const { oidFormat } = this.#style;
    if (oidFormat === 'none') return '';
    if (oid.length === place.oid.length) return place.name;
    const name = place.stem + this.instance(oid, place);
    // This form drops a prefix, and the dot after it.
    return oidFormat === 'ucd' && place.stem === '' && place.node.parent ? name.slice(1) : name;
  }

  /** What follows the name of the place, such as `.3."eth0"`. */
  instance(oid: Oid, place: Place = this.locate(oid)): ByteText {
    const { index, indexStart } = place;
    if (!index || this.#style.numericIndexes || this.#style.oidFormat === 'numeric') {
      return this.#numbers.from(oid, place.oid.length);
    }
    const extended = this.#style.extendedIndex;
    let text = dotted(oid, place.oid.length, Math.min(indexStart, oid.length));
    let at = indexStart;
    for (let part = 0; part < index.length && at < oid.length; part++) {
      const field = index[part]!;
      // Counters make poor indexes, and net-snmp does not read them.
      const end = field.syntax?.type === 'Counter32' ? -1 : fieldEnd(field, oid, at);
      if (end < 0) {
        if (!extended || !field.syntax) break;
        return `${text}[${dotted(oid, at, oid.length).slice(field.kind === 'networkAddress' ? 1 : 0)}`;
      }
      if (extended) text += `[${this.#extendedField(field, oid, at, end, extended)}]`;
      else text += this.#field(field, oid, at, end);
      at = end;
    }
    return at < oid.length ? text + dotted(oid, at, oid.length) : text;
  }

  /** With its leading dot. */
  #field(field: IndexField, oid: Oid, at: number, end: number): string {
    if (field.kind === 'string') return `.${this.#quoted(field, oid, at, end)}`;
    const label = field.kind === 'number' ? field.syntax!.enums?.get(oid[at]!) : undefined;
    return label === undefined ? dotted(oid, at, end) : `.${label}`;
  }

  #extendedField(
    field: IndexField,
    oid: Oid,
    at: number,
    end: number,
    show: NonNullable<NameStyle['extendedIndex']>,
  ): ByteText {
    const syntax = field.syntax!;
    if (syntax.type === 'TimeTicks') return show(oid[at]!, syntax);
    const contents = oid.slice(contentStart(field, at), end);
    if (field.kind === 'oid') return this.format(contents.length > 0 ? contents : [0]);
    if (field.kind === 'string' && syntax.hint !== undefined) return show(Buffer.from(contents), syntax);
    return this.#field(field, oid, at, end).slice(1);
  }

  #quoted(field: IndexField, oid: Oid, at: number, end: number): string {
    if (field.size === 0) return '';
    const start = contentStart(field, at);
    const mark = start === at ? "'" : '"';
    const quote = this.#style.escapeQuotes ? `\\${mark}` : mark;
    const typed = field.typedAddress && start > at;
    const address = typed ? formatInetAddress(oid[at - 1]!, oid.slice(start, end)) : undefined;
    // net-snmp leaves these quotes bare even under -OE.
    if (address !== undefined) return `"${address}"`;
    let text = '';
    for (let i = start; i < end; i++) {
      const arc = oid[i]!;
      text += arc >= 0x20 && arc <= 0x7e ? String.fromCharCode(arc) : '.';
    }
    return quote + text + quote;
  }
}

/** Dotted numbers for a run of OIDs. Neighbours in a walk mostly differ in their last number alone. */
export class NumberText {
  #oid: Oid = [];
  #start = 0;
  #head = '';

  /** The sub-identifiers from `start` on, each after a dot. */
  from(oid: Oid, start: number): string {
    const last = oid.length - 1;
    if (last - start < 2) return dotted(oid, start, oid.length);
    const before = this.#oid;
    let same = start === this.#start && before.length === oid.length;
    for (let at = last - 1; same && at >= start; at--) same = oid[at] === before[at];
    if (!same) {
      this.#oid = oid;
      this.#start = start;
      this.#head = dotted(oid, start, last);
    }
    return this.#head + dottedArc(oid[last]!);
  }
}

function dotted(oid: Oid, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at++) text += dottedArc(oid[at]!);
  return text;
}

function dottedArc(arc: number): string {
  return arc < DOTTED.length ? DOTTED[arc]! : `.${arc}`;
}

function toPlace(node: MibNode, format: OidFormat): Place {
  const { oid, isLeaf } = node;
  const [name, stem] = namesOf(node, format);
  return {
    node,
    oid,
    isLeaf,
    name,
    stem,
    index: indexFields(node),
    indexStart: oid.length + (isLeaf ? 0 : 1),
  };
}

function namesOf(node: MibNode, format: OidFormat): [name: string, stem: string] {
  const labels: string[] = [];
  for (let step = node; step.parent; step = step.parent) {
    labels.unshift(format === 'numeric' || step.anonymous ? `${step.oid.at(-1)}` : step.name);
  }
  const path = labels.map((label) => `.${label}`).join('');
  if (format === 'ucd') {
    return [path.replace(UCD_PREFIX, ''), `${path}.`.replace(UCD_PREFIX, '').slice(0, -1)];
  }
  if (labels.length === 0 || (format !== 'module' && format !== 'suffix')) return [path, path];
  const module = format === 'module' && node.module ? `${node.module}::` : '';
  const lastWord = labels.findLastIndex((label) => label.toLowerCase() !== label.toUpperCase());
  return [module + labels.slice(Math.max(lastWord, 0)).join('.'), module + labels.at(-1)];
}
