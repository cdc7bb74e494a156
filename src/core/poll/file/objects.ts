import { SnmpError } from '../../errors.js';
import { withoutShortFlags } from '../../hints.js';
import type { Mib, MibNode } from '../../mib/model.js';
import { resolveOid } from '../../mib/names/resolve.js';
import { holdsValue } from '../../mib/names/table-columns.js';
import { MAX_OID_LENGTH, type Oid, parseOid } from '../../protocol/oid.js';
import { Mistake, type YamlNode } from '../../yaml/tree.js';

/** An OID of a job file, and what the MIB makes of it. */
export interface NamedObject {
  readonly oid: Oid;
  /** The node at exactly this OID. */
  readonly node: MibNode | undefined;
  readonly kind: 'scalar' | 'column' | 'branch' | 'other';
}

const NUMERIC = /^[.\d]+$/;

/** Looks each name up once, however many jobs use it. */
export class ObjectNames {
  readonly #mib: Mib;
  /** A string says what is wrong with the name. */
  readonly #known = new Map<string, NamedObject | string>();

  constructor(mib: Mib) {
    this.#mib = mib;
  }

  find(text: string, place: YamlNode, key: string): NamedObject {
    const found = this.#known.get(text) ?? this.#lookUp(text.trim());
    this.#known.set(text, found);
    if (typeof found === 'string') throw new Mistake(place, `${key}: ${found}`);
    return found;
  }

  #lookUp(text: string): NamedObject | string {
    let oid: Oid;
    try {
      // Never as a pattern, which would let a misspelt name match some other object.
      const lookup = /^[.\d]/.test(text) ? 'path' : 'label';
      oid = NUMERIC.test(text) ? parseOid(text) : resolveOid(this.#mib, text, { lookup });
    } catch (error) {
      if (!(error instanceof SnmpError)) throw error;
      const problem = error.code === 'UNKNOWN_NAME' ? `"${text}" is unknown` : error.message;
      const hint = withoutShortFlags(error.hint);
      return `expected an OID or a name from a MIB, but ${problem}${hint ? `. ${hint}` : ''}`;
    }
    const [first = 0, second] = oid;
    // X.690 §8.19.4. One place is kept free for the number of a range.
    if (second === undefined || first > 2 || (first < 2 && second > 39) || oid.length >= MAX_OID_LENGTH) {
      return `expected an OID such as 1.3.6.1.2.1.1.3.0, of 2 to ${MAX_OID_LENGTH - 1} numbers`;
    }
    const closest = this.#mib.closest(oid);
    const node = closest.oid.length === oid.length ? closest : undefined;
    if (!node) return { oid, node, kind: 'other' };
    if (node.parent?.index) return { oid, node, kind: 'column' };
    // A scalar may have a child, as sysUpTime has sysUpTimeInstance.
    if (holdsValue(node)) return { oid, node, kind: 'scalar' };
    return { oid, node, kind: node.children().length > 0 ? 'branch' : 'other' };
  }
}
