// A module as TypeScript that needs no import.

import type { BaseType, MibNode, Syntax } from '../../core/mib/model.js';
import { columnKeys, ROW_KEYS } from '../../core/mib/names/table-columns.js';
import type { ModuleContents } from '../../core/mib/tree/contents.js';
import { nodeRecord } from './node-record.js';

/** The type of `value` in --json, where it is not a number. */
const VALUE_TYPES: Readonly<Partial<Record<BaseType, string>>> = {
  Counter64: 'string',
  'OCTET STRING': 'string | null',
  'OBJECT IDENTIFIER': 'string',
  IpAddress: 'string',
  NetworkAddress: 'string',
  NsapAddress: 'null',
  Opaque: 'number | string | null',
  BITS: 'string | null',
  NULL: 'null',
};

const PREAMBLE = `export type ObjectName = keyof typeof oids;

/** A value as \`snmpkit table --json\` prints it. */
export interface Cell<Value> {
  type: string;
  value: Value;
  hex?: string;
  display: string;
}
`;

export function toTypeScript(contents: ModuleContents): string {
  return new Writer(contents).write();
}

class Writer {
  readonly #contents: ModuleContents;
  readonly #taken = new Set(['ObjectName', 'Cell', 'Value', 'Object']);
  /** By the labels that they hold and the name that they were wanted under. */
  readonly #enumNames = new Map<string, string>();
  readonly #enums: string[] = [];
  /** By the OID of their row. */
  readonly #columns = new Map<string, MibNode[]>();

  constructor(contents: ModuleContents) {
    this.#contents = contents;
    for (const node of contents.nodes) {
      if (node.kind !== 'OBJECT-TYPE' || node.access === 'not-accessible') continue;
      const parent = node.oid.slice(0, -1).join('.');
      if (!this.#columns.get(parent)?.push(node)) this.#columns.set(parent, [node]);
    }
  }

  write(): string {
    const { name, nodes, types } = this.#contents;
    for (const [convention, syntax] of types) this.#valueType(convention, { ...syntax, convention });
    for (const node of nodes) this.#valueType(node.name, node.syntax);
    const keys = uniqueNames(nodes);
    const oids = nodes.map((node, at) => `${comment(node)}  ${key(keys[at]!)}: '${node.oid.join('.')}',\n`);
    const rows = nodes.filter((node) => node.index).map((row) => this.#row(row));
    return [
      `// ${name}, exported by snmpkit.\n`,
      `export const oids = {\n${oids.join('')}} as const;\n`,
      PREAMBLE,
      ...this.#enums,
      ...rows,
    ].join('\n');
  }

  #row(row: MibNode): string {
    const columns = this.#columns.get(row.oid.join('.')) ?? [];
    const parts = new Map(row.index!.map(({ name, node }) => [name, node?.syntax]));
    const index = Array.from(parts, ([name, syntax]) => {
      const type = syntax ? this.#valueType(name, syntax) : 'number | string';
      return `    ${key(name)}: ${syntax && VALUE_TYPES[syntax.type] ? 'string' : type};\n`;
    });
    const keys = columnKeys(columns, ROW_KEYS);
    const cells = columns.map(
      ({ name, syntax }, at) => `  ${key(keys[at]!)}: Cell<${this.#valueType(name, syntax)}> | null;\n`,
    );
    return `/** A row of ${row.parent!.name}, as \`snmpkit table --json\` prints it. A hole is null. */
export interface ${this.#identifier(row.name)} {
  instance: string;
  index?: {
${index.join('')}  };
${cells.join('')}}\n`;
  }

  /** Declares the enumeration, if there is one, on first use. */
  #valueType(owner: string, syntax: Syntax | undefined): string {
    if (!syntax) return 'number | string | null';
    const plain = VALUE_TYPES[syntax.type];
    if (!syntax.labels) return plain ?? 'number';
    const labels = new Map(syntax.labels.map(({ name, value }) => [name, value]));
    const body = Array.from(labels, ([label, value]) => `  ${key(label)}: ${value},\n`).join('');
    const wanted = syntax.convention ?? owner;
    let name = this.#enumNames.get(wanted + body);
    if (name === undefined) {
      // An object may allow only some of its convention's labels.
      name = this.#identifier(this.#taken.has(pascalCase(wanted)) ? owner : wanted);
      this.#enumNames.set(wanted + body, name);
      const type = `export type ${name} = (typeof ${name})[keyof typeof ${name}];\n`;
      const note = syntax.type === 'BITS' ? '/** The number of each bit. */\n' : '';
      this.#enums.push(`${note}export const ${name} = {\n${body}} as const;\n${type}`);
    }
    return plain ?? name;
  }

  #identifier(name: string): string {
    const base = pascalCase(name);
    let unique = base;
    for (let count = 2; this.#taken.has(unique); count++) unique = `${base}_${count}`;
    this.#taken.add(unique);
    return unique;
  }
}

/** A name that the module gives again gets its OID after it. */
function uniqueNames(nodes: readonly MibNode[]): string[] {
  const taken = new Set<string>();
  return nodes.map(({ name, oid }) => {
    const unique = taken.has(name) ? `${name} ${oid.join('.')}` : name;
    taken.add(unique);
    return unique;
  });
}

function pascalCase(name: string): string {
  const joined = name.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, first: string) => first.toUpperCase());
  return /^[A-Z]/.test(joined) ? joined : `_${joined}`;
}

function key(name: string): string {
  // Written plainly, this one would set the object's prototype.
  if (name === '__proto__') return "['__proto__']";
  return /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
}

function comment(node: MibNode): string {
  const summary = nodeRecord(node, true).description?.split('\n\n', 1)[0];
  return summary ? `  /** ${summary.replace(/[\s\p{Cc}]+/gu, ' ').replaceAll('*/', '*\\/')} */\n` : '';
}
