// From the names that net-snmp prints back to OIDs. They are not the names that it reads: an address in an
// index is spelled out, a quote in a string is not escaped, and a byte that is not text has become a dot.
import type { ByteText } from '../../byte-text.js';
import type { Mib, MibNode } from '../../mib/model.js';
import { type IndexField, indexFields } from '../../mib/names/indexes.js';
import { numberOfLabel } from '../../mib/names/resolve.js';
import { isTextHint } from '../../mib/values/hints.js';
import { parseOctets } from '../../mib/values/parse-octets.js';
import { checkOid, type Oid } from '../../protocol/oid.js';
import { refuse, shown } from '../lines.js';
import { isNumeric, numericOid } from '../values.js';
import { parseTicks } from './numbers.js';

export interface Name {
  readonly oid: Oid;
  /** The deepest node that the text names. Whoever wrote it had that node's module. */
  readonly node: MibNode | undefined;
  /** The module that the text names, if it does. */
  readonly module?: string | undefined;
  /** The places in the OID of dots that may stand for other bytes. */
  readonly dots?: readonly number[];
}

interface Stem {
  readonly text: string;
  readonly node: MibNode;
  readonly module: string | undefined;
}

const NUMERIC = /^(?:\.\d+|[012]|iso)(?:\.[\d.]*)?$/;
const LOAD_IT = 'Add the modules with `snmpkit mib add FILE`, or save the walk again with `-On`.';

export class NameReader {
  readonly #mib: () => Mib;
  readonly #modules = new Map<string, boolean>();
  /** The leaf of the last name, which the next is most likely below too. */
  #last: Stem | undefined;
  #nameless: { generation: number; nodes: readonly MibNode[] } | undefined;

  constructor(mib: () => Mib) {
    this.#mib = mib;
  }

  read(text: ByteText): Name {
    if (NUMERIC.test(text)) {
      return { oid: numericOid(text[1] === 's' ? `1${text.slice('iso'.length)}` : text), node: undefined };
    }
    const last = this.#last;
    const known = last && text.startsWith(last.text) && /[.[]/.test(text.charAt(last.text.length));
    const { node, module, text: stem } = known ? last : this.#findStem(text);
    const instance = text.slice(stem.length);
    if (instance === '') return { oid: node.oid, node, module };
    if (isNumeric(instance)) return { oid: checkOid([...node.oid, ...numericOid(instance)]), node, module };
    const index = new IndexReader(node, instance, (name) => this.read(name).oid);
    const oid = index.read();
    if (!oid) refuse(`the index of ${shown(text)} cannot be read`, 'Save the walk again with `-On`.');
    return { oid: checkOid(oid), node, module, dots: index.dots };
  }

  /** Whether the first label of `text` is one that a module defines. */
  knows(text: ByteText): boolean {
    return this.#mib().find(/[\w-]*/.exec(text)![0]) !== undefined;
  }

  #findStem(text: ByteText): Stem {
    const [start = '', module, label] = /^(?:([\w-]+)::|\.)?([\w#-]+)/.exec(text) ?? [];
    if (label === undefined) refuse(`${shown(text)} is not an OID`);
    const mib = this.#mib();
    if (module !== undefined) {
      if (!this.#modules.has(module)) this.#modules.set(module, mib.load(module));
      if (!this.#modules.get(module)) refuse(`the module ${module} was not found`, LOAD_IT);
    }
    let node = child(mib.root, label) ?? mib.find(label, module) ?? this.#findNameless(label, module);
    if (!node) {
      const hint =
        'Add the module that defines it with `snmpkit mib add FILE`. -m ALL loads every file in the search path.';
      refuse(
        `${module ?? 'no loaded module'} ${module ? 'does not define' : 'defines'} ${shown(label)}`,
        hint,
      );
    }
    let end = start.length;
    let stem = { text: start, node, module };
    for (const [dotted, word] of text.slice(end).matchAll(/\.([\w-]+)/gy)) {
      const below = child(node, word!);
      if (!below) break;
      node = below;
      end += dotted.length;
      if (!isNumeric(word!)) stem = { text: text.slice(0, end), node, module };
    }
    if (stem.node.syntax) this.#last = stem;
    return stem;
  }

  /** An arc that a module leaves without a name prints as its number alone: `ACME-MIB::32473.1.0`. */
  #findNameless(arc: string, module: string | undefined): MibNode | undefined {
    if (!isNumeric(arc)) return undefined;
    const mib = this.#mib();
    if (this.#nameless?.generation !== mib.generation) {
      this.#nameless = { generation: mib.generation, nodes: [...namelessBelow(mib.root)] };
    }
    const found = this.#nameless.nodes.filter(
      (node) => node.oid.at(-1) === Number(arc) && (module ?? node.module) === node.module,
    );
    return found.length === 1 ? found[0] : undefined;
  }
}

function* namelessBelow(node: MibNode): Iterable<MibNode> {
  if (node.anonymous) yield node;
  for (const below of node.children()) yield* namelessBelow(below);
}

function child(node: MibNode, word: string): MibNode | undefined {
  return /^\d+$/.test(word) ? node.child(Number(word)) : node.children().find(({ name }) => name === word);
}

/** Reads `.3."eth0".ipv4`, or as -OX has it, `[3][STRING: eth0][ipv4]`. */
class IndexReader {
  readonly dots: number[] = [];
  readonly #node: MibNode;
  readonly #oid: number[];
  readonly #oidOf: (name: ByteText) => Oid;
  #rest: ByteText;

  constructor(node: MibNode, text: ByteText, oidOf: (name: ByteText) => Oid) {
    this.#node = node;
    this.#oid = [...node.oid];
    this.#rest = text;
    this.#oidOf = oidOf;
  }

  read(): Oid | undefined {
    const fields = indexFields(this.#node) ?? [];
    // Below a row, the number of a column that the module lacks comes first.
    if (this.#node.index && !this.#numbers(1)) return undefined;
    for (const [place, field] of fields.entries()) {
      if (this.#rest === '' || isNumeric(this.#rest)) break;
      const strings = fields.slice(place + 1).some(({ kind }) => kind === 'string');
      if (!(this.#rest[0] === '[' ? this.#bracketed(field) : this.#dotted(field, strings))) return undefined;
    }
    // -OX leaves the bracket open before numbers that do not fit the index.
    const rest = this.#rest.replace(/^\[/, '');
    if (rest === '') return this.#oid;
    return isNumeric(rest) ? this.#oid.concat(numericOid(rest)) : undefined;
  }

  #dotted(field: IndexField, stringsFollow: boolean): boolean {
    const quote = /^\.(\\?["'])/.exec(this.#rest)?.[1];
    if (quote) {
      const text = this.#rest.slice(1 + quote.length);
      let end = field.size ?? (stringsFollow ? text.indexOf(`${quote}.`) : -1);
      if (end < 0) end = text.lastIndexOf(quote);
      if (end < 0 || !text.startsWith(quote, end)) return false;
      this.#rest = text.slice(end + quote.length);
      return this.#string(field, text.slice(0, end));
    }
    const label = /^\.([a-z][\w-]*)/i.exec(this.#rest)?.[1];
    if (label === undefined) {
      return this.#numbers(field.size ?? 1) && (field.size !== undefined || this.#numbers(this.#oid.at(-1)!));
    }
    this.#rest = this.#rest.slice(1 + label.length);
    return this.#label(field, label);
  }

  #bracketed(field: IndexField): boolean {
    const [whole, text = ''] = /^\[(.*?)\](?=\[|[\d.]*$)/s.exec(this.#rest) ?? [];
    if (whole === undefined) return /^\[[\d.]+$/.test(this.#rest);
    this.#rest = this.#rest.slice(whole.length);
    const { kind, syntax } = field;
    if (kind === 'oid') return this.#counted(field, this.#oidOf(text));
    if (kind === 'string' && syntax?.hint !== undefined) {
      const bytes = parseOctets(syntax.hint, text.replace(/^STRING: /, ''));
      return bytes instanceof Uint8Array && this.#counted(field, [...bytes]);
    }
    if (kind === 'string') return this.#string(field, text.replace(/^\\?["']|\\?["']$/g, ''));
    const ticks = syntax?.type === 'TimeTicks' ? parseTicks(text) : undefined;
    if (ticks === undefined && !isNumeric(text)) return this.#label(field, text);
    this.#oid.push(...numericOid(ticks ?? text));
    return true;
  }

  #numbers(count: number): boolean {
    for (let done = 0; done < count; done++) {
      const [dotted, digits] = /^\.(\d+)/.exec(this.#rest) ?? [];
      if (dotted === undefined) return false;
      this.#oid.push(Number(digits));
      this.#rest = this.#rest.slice(dotted.length);
    }
    return true;
  }

  #label({ syntax }: IndexField, label: string): boolean {
    const number = numberOfLabel(syntax, label);
    if (number !== undefined) this.#oid.push(number);
    return number !== undefined;
  }

  #string(field: IndexField, text: ByteText): boolean {
    const type = field.typedAddress ? this.#oid.at(-1)! : undefined;
    const address = type !== undefined && type >= 1 && type <= 4 ? addressOctets(text) : undefined;
    if (address) return this.#counted(field, address);
    if (text.length > 128) return false;
    this.#counted(field, [...Buffer.from(text, 'latin1')]);
    const hint = field.syntax?.hint;
    // 16 is InetAddressType's dns (RFC 4001 §3).
    if (type === 16 || (hint !== undefined && isTextHint(hint))) return true;
    for (const { index } of text.matchAll(/\./g)) this.dots.push(this.#oid.length - text.length + index);
    return true;
  }

  #counted({ implied, size }: IndexField, arcs: Oid): true {
    if (!implied && size === undefined) this.#oid.push(arcs.length);
    this.#oid.push(...arcs.slice(0, 129));
    return true;
  }
}

/** `192.0.2.1` or sixteen pairs of hex digits, and perhaps `%` and a zone. */
function addressOctets(text: string): number[] | undefined {
  const [, four, six, zone] =
    /^(?:(\d+(?:\.\d+){3})|([\da-f]{2}(?::[\da-f]{2}){15}))(?:%(\d{1,10}))?$/i.exec(text) ?? [];
  const octets = four?.split('.').map(Number) ?? six?.split(':').map((pair) => Number.parseInt(pair, 16));
  return octets && zone
    ? [...octets, ...[24, 16, 8, 0].map((shift) => (Number(zone) >>> shift) & 0xff)]
    : octets;
}
