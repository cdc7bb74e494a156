// A line does not say whether its writer applied the object's DISPLAY-HINT, yet that decides whose quotes a string
// has, and the base of a number. Other lines of the same module tell.
import { SnmpError } from '../../errors.js';
import type { MibNode } from '../../mib/model.js';
import { hasPrefix } from '../../protocol/oid.js';
import { MIB_2 } from '../../protocol/well-known.js';
import type { Lines } from '../lines.js';
import type { Name, NameReader } from './names.js';

const LAST_MIB_2_GROUP = 11;

export class AppliedHints {
  readonly #modules = new Set<string | undefined>();
  /** False once the walk shows that it was made with -Ih. */
  #enabled: boolean | undefined;
  #lookedAhead = false;

  get any(): boolean {
    return this.#modules.size > 0;
  }

  /** Learns once from the strings further on, since a walk's first may be the one with quotes of its own. */
  lookAhead(lines: Lines, names: NameReader, nodeOf: (name: Name) => MibNode | undefined): void {
    if (this.#lookedAhead) return;
    this.#lookedAhead = true;
    const strings = [...lines.sample.matchAll(/^(\S+) = STRING: (.)/gm)];
    const unquoted = strings.filter(([, , start]) => start !== '"');
    if (unquoted.length * 2 <= strings.length) return;
    for (const [, text] of unquoted) {
      try {
        const name = names.read(text!);
        this.sawHint(name, nodeOf(name));
      } catch (error) {
        // It is reported when its line is read.
        if (!(error instanceof SnmpError)) throw error;
      }
    }
  }

  sawHint(name: Name | undefined, node: MibNode | undefined): void {
    this.#enabled = true;
    if (node) this.#modules.add(moduleOf(name, node));
  }

  sawNoHint(name: Name | undefined): void {
    if (name?.node?.syntax) this.#enabled ??= false;
  }

  /** A writer that knew the object's name had its module. */
  appliesToNumber(name: Name | undefined, node: MibNode | undefined): boolean {
    return name?.node?.syntax ? this.#enabled !== false : !!node && this.#modules.has(moduleOf(name, node));
  }

  appliesToString(name: Name | undefined, node: MibNode): boolean {
    const module = moduleOf(name, node);
    if (this.#modules.has(module)) return true;
    return name?.node?.syntax !== undefined && this.#enabled === true && !module?.startsWith('RFC');
  }
}

/** RFC1213-MIB defines MIB-II's groups with no hints, and the writer may have had any of them from there. */
function moduleOf(name: Name | undefined, { oid, module }: MibNode): string | undefined {
  const group = hasPrefix(oid, MIB_2) ? oid[MIB_2.length]! : Number.POSITIVE_INFINITY;
  return name?.module ?? (group <= LAST_MIB_2_GROUP ? `RFC1213 group ${group}` : module);
}
