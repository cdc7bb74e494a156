// Does the work of snmp_exporter's generator: from a definition and the MIBs to a module.
import type {
  DynamicFilter,
  Index,
  Lookup,
  Metric,
  MetricType,
  Module,
} from '../../../core/exporter/module.js';
import type { LoadedMib } from '../../../core/mib/loaded.js';
import type { Access, MibNode } from '../../../core/mib/model.js';
import { formatOid, hasPrefix, type Oid } from '../../../core/protocol/oid.js';
import { Mistake } from '../../../core/yaml/tree.js';
import type { Conversion } from '../shared-fields.js';
import type { Definition, LookupRule, ObjectName } from './definition.js';
import { enumValuesOf, indexesOf, KIND_BEFORE } from './indexes.js';
import { displayHintOf, labelOf, Objects } from './objects.js';
import { outermost, Reads } from './reads.js';

/** Gets what has no effect, and what comes of that. */
export type Warn = (mistake: Mistake, outcome: string) => void;

/** An object that `walk` names. Without `instances`, all that lies under it is wanted. */
interface Selection {
  readonly name: ObjectName;
  readonly node: MibNode;
  instances: Oid[] | undefined;
}

/** Some agents do return their not-accessible indexes. */
const READABLE: readonly (Access | undefined)[] = [
  'read-only',
  'read-write',
  'read-create',
  'not-accessible',
];

/** Those whose value is a text, for a label or for `regex_extracts`. */
const TEXT_TYPES: readonly MetricType[] = [
  'DisplayString',
  'OctetString',
  'PhysAddress48',
  'InetAddressIPv4',
  'InetAddressIPv6',
  'InetAddress',
  'InetAddressMissingSize',
  'LldpPortId',
  'Integer',
  'Integer32',
];

const NO_CONVERSION: Conversion = { regexExtracts: new Map(), scale: 1, offset: 0 };

/** Throws a MissingObject for a name that no MIB has. */
export function generateModule(definition: Definition, mib: LoadedMib, warn: Warn): Module {
  return new Generator(definition, mib, warn).module();
}

class Generator {
  readonly #definition: Definition;
  readonly #objects: Objects;
  readonly #warn: Warn;
  readonly #reads = new Reads();
  /** For each column that a lookup reads, the metrics that it labels. */
  readonly #labelled = new Map<string, Oid[]>();
  /** The names of the objects under `walk`, as Prometheus spells them. */
  readonly #walked = new Set<string>();
  readonly #unusedRules: Set<LookupRule>;

  constructor(definition: Definition, mib: LoadedMib, warn: Warn) {
    this.#definition = definition;
    this.#objects = new Objects(mib, definition.overrides);
    this.#warn = warn;
    this.#unusedRules = new Set(definition.lookups);
  }

  module(): Module {
    const metrics = this.#select().flatMap((selection) => this.#metricsOf(selection));
    const filters = this.#dynamicFilters();
    this.#applyStaticFilters();
    for (const { lookup } of this.#unusedRules) {
      this.#warn(new Mistake(lookup, 'lookup: no metric has its source_indexes'), 'it is ignored');
    }
    for (const { object } of this.#definition.overrides) {
      if (this.#walked.has(object.text) || this.#objects.tryFind(object)) continue;
      this.#warn(new Mistake(object, `overrides: no MIB defines ${object.text}`), 'it is ignored');
    }
    return { ...this.#reads.minimal(), filters, metrics, walkParameters: this.#definition.walkParameters };
  }

  #select(): Selection[] {
    const found = this.#definition.walk.map((name) => ({ name, ...this.#objects.find(name) }));
    const selections: Selection[] = [];
    for (const { name, node, instance } of outermost(found, (each) => [...each.node.oid, ...each.instance])) {
      const last = selections.at(-1);
      if (last?.node === node) last.instances!.push(instance);
      else selections.push({ name, node, instances: instance.length > 0 ? [instance] : undefined });
    }
    return selections;
  }

  #metricsOf(selection: Selection): Metric[] {
    const { name, node: root, instances } = selection;
    const isScalar = this.#isReadable(root) && !root.parent!.index && !root.parent!.augments;
    this.#reads.add(root.oid, instances ?? (isScalar ? [[0]] : undefined));
    const nodes = subtree(root).filter((node) => this.#isReadable(node));
    if (nodes.length === 0) {
      const problem = `walk: the MIBs have nothing to read under ${name.text}`;
      this.#warn(new Mistake(name, problem), 'if one is missing, add it with `snmpkit mib add FILE`');
    }
    return nodes.flatMap((node) => this.#metric(node, selection) ?? []);
  }

  #isReadable(node: MibNode): boolean {
    return READABLE.includes(node.access) && this.#objects.typeOf(node) !== undefined;
  }

  #metric(node: MibNode, { name, instances }: Selection): Metric | undefined {
    const objects = this.#objects;
    this.#walked.add(labelOf(node.name));
    if (objects.override(node, 'ignore')) return undefined;
    const indexes = indexesOf(node, objects);
    if (typeof indexes === 'string') {
      this.#warn(new Mistake(name, `walk: ${indexes}`), 'its metrics are left out');
      return undefined;
    }
    const conversion = objects.override(node, 'conversion') ?? NO_CONVERSION;
    const type = this.#valueType(node, instances);
    if (conversion.regexExtracts.size > 0) this.#checkExtracts(node, type, conversion);
    return {
      name: objects.override(node, 'name') ?? labelOf(node.name),
      oid: node.oid,
      type,
      help: objects.override(node, 'help') ?? helpOf(node),
      enumValues: enumValuesOf(node),
      ...this.#labels(node, indexes, instances),
      ...conversion,
      displayHint: displayHintOf(node, conversion.displayHint),
    };
  }

  /** snmp_exporter passes over both of these in silence, and the series then has another unit than was meant. */
  #checkExtracts(node: MibNode, type: MetricType, { scale, offset }: Conversion): void {
    const object = this.#objects.override(node, 'object')!;
    if (!TEXT_TYPES.includes(type)) {
      const problem = `regex_extracts: ${node.name} is of type ${type}; add "type: DisplayString" to read it as text`;
      this.#warn(new Mistake(object, problem), 'the patterns are ignored');
    } else if (scale !== 1 || offset !== 0) {
      const problem = `overrides: scale and offset do not apply to the regex_extracts of ${node.name}`;
      this.#warn(new Mistake(object, problem), 'they are ignored');
    }
  }

  /** An InetAddress is read with the InetAddressType before it, or else as plain bytes. */
  #valueType(node: MibNode, instances: readonly Oid[] | undefined): MetricType {
    const type = this.#objects.typeOf(node)!;
    if (KIND_BEFORE[type] !== 'InetAddressType') return type;
    const before = node.parent!.child(node.oid.at(-1)! - 1);
    if (before?.syntax?.convention !== 'InetAddressType') return 'OctetString';
    this.#reads.add(before.oid, instances);
    return type;
  }

  #labels(
    node: MibNode,
    own: readonly Index[],
    instances: readonly Oid[] | undefined,
  ): Pick<Metric, 'indexes' | 'lookups'> {
    const rules = this.#definition.lookups;
    const indexes = [...own];
    const lookups: Lookup[] = [];
    const dropped: Lookup[] = [];
    for (const rule of rules) {
      const labels = rule.sourceIndexes.map(labelOf);
      if (!labels.every((label) => indexes.some(({ labelName }) => labelName === label))) continue;
      this.#unusedRules.delete(rule);
      const lookup = this.#lookup(rule, labels, node);
      lookups.push(lookup);
      const sharesInstances = labels.join() === own.map(({ labelName }) => labelName).join();
      this.#reads.add(lookup.oid, sharesInstances ? instances : undefined);
      // A label that another lookup starts from counts as an index.
      if (rules.some(({ sourceIndexes }) => sourceIndexes.map(labelOf).includes(lookup.labelName))) {
        indexes.push({
          labelName: lookup.labelName,
          type: lookup.type,
          fixedSize: 0,
          implied: false,
          enumValues: new Map(),
        });
      }
      if (rule.dropSourceIndexes)
        dropped.push(...labels.map((labelName) => ({ labels: [], labelName, oid: [] })));
    }
    return { indexes, lookups: [...lookups, ...dropped] };
  }

  #lookup(rule: LookupRule, labels: readonly string[], metric: MibNode): Lookup & { type: MetricType } {
    const { node, type } = this.#column(rule.lookup, metric);
    const key = formatOid(node.oid);
    if (!this.#labelled.has(key)) this.#labelled.set(key, []);
    this.#labelled.get(key)!.push(metric.oid);
    return {
      labels,
      labelName: labelOf(node.name),
      oid: node.oid,
      type,
      enumValues: type === 'EnumAsInfo' ? enumValuesOf(node) : undefined,
      displayHint: displayHintOf(node, rule.displayHint),
    };
  }

  #column(name: ObjectName, near?: MibNode): { node: MibNode; type: MetricType } {
    const { node, instance } = this.#objects.find(name, near);
    const type = this.#objects.typeOf(node);
    if (type && instance.length === 0) return { node, type };
    throw new Mistake(name, `${name.key}: expected a column of a table, which ${name.text} is not`);
  }

  #dynamicFilters(): DynamicFilter[] {
    const oidOf = (name: ObjectName): Oid => {
      const { node, instance } = this.#objects.find(name);
      return [...node.oid, ...instance];
    };
    return this.#definition.dynamicFilters.map(({ oid, targets, values }) => ({
      oid: oidOf(oid),
      targets: targets.map(oidOf),
      values,
    }));
  }

  /** A filter on a lookup's column applies to all that it labels, too. */
  #applyStaticFilters(): void {
    const targets = this.#definition.staticFilters.flatMap(({ targets, indices }) =>
      targets.map((name) => {
        const { oid } = this.#column(name).node;
        return { name, indices, columns: [oid, ...(this.#labelled.get(formatOid(oid)) ?? [])] };
      }),
    );
    for (const { indices, columns } of targets) for (const oid of columns) this.#reads.narrow(oid, indices);
    const { walk } = this.#reads.minimal();
    for (const { name, columns } of targets) {
      if (!columns.some((oid) => walk.some((root) => hasPrefix(oid, root)))) continue;
      const problem = 'targets: a static filter narrows only the columns that "walk" lists one by one';
      this.#warn(new Mistake(name, problem), 'a table that it lists is read whole');
    }
  }
}

function subtree(node: MibNode): MibNode[] {
  return [node, ...node.children().flatMap(subtree)];
}

/** The first sentence of the description. The built-in MIBs have none. */
function helpOf(node: MibNode): string {
  const [sentence] = (node.description ?? '').trim().replace(/\s+/g, ' ').split('. ', 1);
  return `${sentence || `${node.module}::${node.name}`} - ${formatOid(node.oid)}`;
}
