import type { Label, Range, Syntax } from '../model.js';
import type { TypeDefinition, TypeSpec } from '../smi/ast.js';
import { baseType } from '../smi/keywords.js';
import type { Linker } from './linker.js';
import type { Member } from './position.js';

/** A textual convention, and the module that defines it. */
export interface Convention {
  readonly member: Member;
  readonly type: TypeDefinition;
}

/** Where a type is named: in a module, after so many of its definitions. */
export interface Use {
  readonly member: Member;
  readonly index: number;
}

const MAX_CHAIN = 16;

/**
 * Follows textual conventions down to a base type.
 *
 * net-snmp sees less than a module says: it does not know a convention that is used above its definition or
 * without an import, and a convention inherits only the base type of another. `asNetSnmp` sees the same, so
 * that values print the same.
 */
export class SyntaxResolver {
  readonly #linker: Linker;
  readonly #asNetSnmp: boolean;

  constructor(linker: Linker, asNetSnmp: boolean) {
    this.#linker = linker;
    this.#asNetSnmp = asNetSnmp;
  }

  resolve(spec: TypeSpec, use: Use): Syntax | undefined {
    let { name, labels, ranges } = spec;
    let hint: string | undefined;
    let where = use;
    for (let depth = 0; depth < MAX_CHAIN; depth++) {
      const type = baseType(name);
      if (type) {
        const convention = depth > 0 ? spec.name : undefined;
        return { type, convention, hint, ...expandLabels(labels), ranges: ranges && expandRanges(ranges) };
      }
      const found = this.convention(name, where);
      if (!found) return undefined;
      if (depth === 0 || !this.#asNetSnmp) {
        labels ??= found.type.labels;
        ranges ??= found.type.ranges;
        hint ??= found.type.hint;
      }
      name = found.type.name;
      where = { member: found.member, index: found.type.after };
    }
    return undefined;
  }

  convention(name: string, use: Use): Convention | undefined {
    for (const member of this.#linker.scopes(use.member, name)) {
      const type = member.module.type(name);
      if (type && !(this.#asNetSnmp && member === use.member && type.after > use.index))
        return { member, type };
    }
    // With the module of an import missing, net-snmp too takes the name from any other.
    const source = use.member.module.sourceOf(name);
    if (this.#asNetSnmp && (source === undefined || this.#linker.members.get(source))) return undefined;
    if (name.startsWith('SEQUENCE') || name.endsWith('Entry')) return undefined;
    const member = this.#linker.members.definers(name).find(({ module }) => module.type(name));
    return member && { member, type: member.module.type(name)! };
  }
}

/** Of two labels of one value, the first. */
function enumsOf(labels: readonly Label[]): Map<number, string> {
  const enums = new Map<number, string>();
  for (const { name, value } of labels) if (!enums.has(value)) enums.set(value, name);
  return enums;
}

function expandLabels(flat: TypeSpec['labels']): Pick<Syntax, 'enums' | 'labels'> {
  if (!flat) return { enums: undefined, labels: undefined };
  const labels: Label[] = [];
  for (let at = 0; at < flat.length; at += 2)
    labels.push({ name: flat[at] as string, value: flat[at + 1] as number });
  return { enums: enumsOf(labels), labels };
}

function expandRanges(flat: readonly number[]): Range[] {
  const ranges: Range[] = [];
  for (let at = 0; at < flat.length; at += 2) ranges.push({ low: flat[at]!, high: flat[at + 1]! });
  return ranges;
}
