import type { Mib } from '../mib/model.js';
import { Describer } from '../mib/values/describer.js';
import { formatOid, type Oid, parseOid } from '../protocol/oid.js';
import { isMissing, type Value } from '../protocol/value.js';
import { IF_DESCR, IF_NAME } from '../protocol/well-known.js';
import type { AdaptiveGet, AdaptiveGetOptions } from '../session/adaptive-get.js';
import type { Session } from '../session/session.js';
import { withoutTerminator } from './values.js';

export interface LabelOptions extends Omit<AdaptiveGetOptions, 'onValue'> {
  readonly getter: AdaptiveGet;
  readonly mib: Mib;
  /** The column that the user chose. */
  readonly column: Oid | undefined;
}

interface Row {
  readonly oid: Oid;
  readonly index: Oid;
}

/** Names rows by a cell of another column. A row is asked about once, when it first appears. */
export class RowLabels {
  readonly #session: Session;
  readonly #options: LabelOptions;
  readonly #describer: Describer;
  /** By the OID of the cell. Empty where the agent has none. */
  #known = new Map<string, string>();

  constructor(session: Session, options: LabelOptions) {
    this.#session = session;
    this.#options = options;
    this.#describer = new Describer(options.mib);
  }

  /** An agent that restarts may number its rows anew. */
  forget(): void {
    this.#known.clear();
  }

  /** From the chosen column. An interface that has nothing there gets its ifName, or else its ifDescr. */
  async of(rows: readonly Row[]): Promise<(string | undefined)[]> {
    const { column: label, mib } = this.#options;
    const labels = rows.map((): string | undefined => undefined);
    const used = new Map<string, string>();
    for (const column of [...(label ? [label] : []), IF_NAME, IF_DESCR]) {
      const cells = rows.map(({ oid, index }, at) => {
        const applies = !labels[at] && index.length > 0 && (column === label || isPerInterface(oid, mib));
        return applies ? formatOid([...column, ...index]) : undefined;
      });
      await this.#learn(cells.filter((cell) => cell !== undefined));
      cells.forEach((cell, at) => {
        if (cell === undefined) return;
        used.set(cell, this.#known.get(cell)!);
        labels[at] = used.get(cell) || undefined;
      });
    }
    this.#known = used;
    return labels;
  }

  async #learn(cells: readonly string[]): Promise<void> {
    const { getter, mib, maxNames, signal } = this.#options;
    const wanted = [...new Set(cells)].filter((cell) => !this.#known.has(cell));
    const oids = wanted.map(parseOid);
    const onValue = (at: number, value: Value): void => {
      const node = mib.closest(oids[at]!);
      const { display } = this.#describer.value(withoutTerminator(value, node.syntax), node);
      this.#known.set(wanted[at]!, isMissing(value) || value.type === 'Null' ? '' : display.trim());
    };
    await getter.read(this.#session, oids, { maxNames, signal, onValue });
  }
}

function isPerInterface(oid: Oid, mib: Mib): boolean {
  const [part, ...more] = mib.closest(oid).parent?.index ?? [];
  if (!part || more.length > 0) return false;
  // EtherLike-MIB and others have an index of their own that holds an ifIndex.
  return part.name === 'ifIndex' || part.node?.syntax?.convention === 'InterfaceIndex';
}
