import {
  ANONYMOUS_MARK,
  type Clauses,
  type Definition,
  IMPLIED_MARK,
  type ParsedModule,
  type Report,
  type TypeSpec,
} from '../smi/ast.js';
import { BASE_TYPES, baseType, isKeyword, ROOTS } from '../smi/keywords.js';
import type { Member } from '../tree/position.js';
import type { Tree } from '../tree/tree.js';

/** The SMI's own tagged and CHOICE types, which modules may import though they give an object no syntax. */
const SMI_TYPES = /^(?:Object|Simple|Application)Syntax$/;

/** Reports what is wrong with a module that parses. `tree` holds it and its imports. */
export function checkModule(parsed: ParsedModule, tree: Tree, report: Report): void {
  new Checker(parsed, tree, report).check();
}

class Checker {
  readonly #parsed: ParsedModule;
  readonly #tree: Tree;
  readonly #report: Report;
  readonly #member: Member;
  readonly #otherNames: ReadonlySet<string>;
  readonly #imported: ReadonlySet<string>;
  /** Symbols that have been complained of, as one cause is one line. */
  readonly #reported = new Set<string>();

  constructor(parsed: ParsedModule, tree: Tree, report: Report) {
    this.#parsed = parsed;
    this.#tree = tree;
    this.#report = report;
    this.#member = tree.linker.members.get(parsed.name)!;
    this.#otherNames = new Set(parsed.otherNames);
    this.#imported = new Set(parsed.dependencies.flatMap(({ symbols }) => symbols));
  }

  check(): void {
    const parsed = this.#parsed;
    const member = this.#member;
    const tree = this.#tree;
    this.#checkImports();
    for (const type of parsed.types) this.#checkType(type, type.after, type.at);
    const anchored = member.module.outline.anchors.every((anchor) => tree.linker.placeAnchor(member, anchor));
    const names = new Set<string>();
    const oids = new Map<string, string>();
    parsed.definitions.forEach((definition, index) => {
      const { name, parent, arc, clauses, at } = definition;
      if (typeof parent === 'string') this.#checkParent(parent, definition);
      if (name[0] === ANONYMOUS_MARK || !clauses || definition.isCopy) return;
      if (anchored && !tree.linker.place({ member, index })) {
        this.#once(
          'a loop',
          'error',
          at,
          `${name} has no OID: its parents form a loop, or are more than 127`,
        );
      }
      const other = oids.get(`${parent} ${arc}`);
      if (names.has(name)) this.#report('warning', at, `${name} is defined twice`);
      else if (other) this.#report('warning', at, `${name} has the same OID as ${other}`);
      names.add(name);
      oids.set(`${parent} ${arc}`, name);
      if (!/^[a-z][a-zA-Z\d-]*$/.test(name)) {
        this.#report(
          'warning',
          at,
          `the name ${name} should be a lower-case letter, then letters, digits and hyphens`,
        );
      }
      this.#checkClauses(definition, clauses, index);
    });
  }

  #checkImports(): void {
    const { linker } = this.#tree;
    for (const { module, symbols, at } of this.#parsed.dependencies) {
      const source = linker.members.get(module);
      for (const symbol of symbols.filter((name) => !isKeyword(name))) {
        const known = [...linker.scopes(source, symbol)].some(
          (scope) => scope.module.indexOf(symbol) !== undefined || scope.module.type(symbol),
        );
        // The types of rows are not kept, so there is no telling whether one exists.
        if (known || (source && (SMI_TYPES.test(symbol) || /^[A-Z].*Entry$/.test(symbol)))) continue;
        if (source) this.#once(symbol, 'error', at, `${module} does not define ${symbol}`);
        else this.#once(module, 'error', at, `cannot find the module ${module}`);
        this.#reported.add(symbol);
      }
    }
  }

  #checkParent(parent: string, { name, at }: Definition): void {
    if (ROOTS.includes(parent) || this.#imported.has(parent)) return;
    const from = this.#tree.find(parent)?.module;
    if (from && from !== this.#parsed.name) this.#notImported(parent, from, at);
    else {
      const child = name[0] === ANONYMOUS_MARK ? 'this definition' : name;
      this.#once(parent, 'error', at, `${parent} is not defined, so ${child} and all below it are left out`);
    }
  }

  #checkClauses({ name, at }: Definition, clauses: Clauses, index: number): void {
    if (clauses.kind === 'OBJECT-TYPE') {
      const required = { SYNTAX: clauses.syntax, 'MAX-ACCESS': clauses.access, STATUS: clauses.status };
      for (const [clause, value] of Object.entries(required)) {
        if (!value) this.#report('warning', at, `${name} has no ${clause}`);
      }
    }
    if (clauses.syntax) this.#checkType(clauses.syntax, index, at);
    const named = [
      ...(clauses.index ?? []),
      ...(clauses.objects ?? []),
      ...(clauses.augments ? [clauses.augments] : []),
    ];
    for (const object of named.map((part) => part.replace(IMPLIED_MARK, ''))) {
      if (baseType(object) || this.#imported.has(object)) continue;
      if (this.#member.module.indexOf(object) !== undefined || this.#member.module.type(object)) continue;
      const from = this.#tree.find(object)?.module;
      if (from) this.#notImported(object, from, at);
      else this.#once(object, 'error', at, `${object}, which ${name} names, is not defined`);
    }
  }

  #checkType({ name, ranges = [] }: TypeSpec, index: number, at: number): void {
    for (let low = 0; low < ranges.length; low += 2) {
      if (ranges[low]! > ranges[low + 1]!)
        this.#report('warning', at, `the range ${ranges[low]}..${ranges[low + 1]} is empty`);
    }
    if (this.#imported.has(name) || this.#otherNames.has(name) || /^(?:SEQUENCE|CHOICE)\b/.test(name)) return;
    const own = this.#member.module.type(name);
    const base = baseType(name);
    if (own) {
      if (own.after > index)
        this.#once(name, 'warning', at, `${name} is used above its definition, where net-snmp ignores it`);
    } else if (base) {
      if (!BASE_TYPES.has(name)) this.#once(name, 'warning', at, `${name} should be written ${base}`);
      else if (/[a-z]/.test(name))
        this.#notImported(name, /^(?:Counter|Gauge|Net.*)$/.test(name) ? 'RFC1155-SMI' : 'SNMPv2-SMI', at);
    } else {
      const from = this.#tree.types.convention(name, { member: this.#member, index })?.member.module.name;
      if (from) this.#notImported(name, from, at);
      else this.#once(name, 'error', at, `the type ${name} is not defined`);
    }
  }

  #notImported(symbol: string, from: string, at: number): void {
    this.#once(symbol, 'warning', at, `${symbol} is not imported; ${from} defines it`);
  }

  #once(cause: string, ...problem: Parameters<Report>): void {
    if (!this.#reported.has(cause)) this.#report(...problem);
    this.#reported.add(cause);
  }
}
