// From names to OIDs, in every form that net-snmp takes.

import { toByteText } from '../../byte-text.js';
import { SnmpError } from '../../errors.js';
import { checkOid, MAX_ARC, type Oid } from '../../protocol/oid.js';
import type { Mib, MibNode, Range, Syntax } from '../model.js';
import { type IndexField, indexFields } from './indexes.js';
import { nearNames } from './near.js';

export interface NameRules {
  /**
   * How a name without a module is read: as a `path` from the top, by its first `label` wherever that is,
   * or as a `pattern`. By default, each of these in turn.
   */
  readonly lookup?: 'path' | 'label' | 'pattern' | undefined;
  /** Where a path without a leading dot starts, if not at the top. */
  readonly base?: string | undefined;
  /** Takes values that the MIB does not allow. */
  readonly unchecked?: boolean | undefined;
  readonly prefix?: string | undefined;
  readonly suffix?: string | undefined;
}

/** The message is net-snmp's. */
class UnknownNameError extends SnmpError {
  constructor(text: string, detail: string | undefined, advise: () => string | undefined) {
    super('UNKNOWN_NAME', `${text}: Unknown Object Identifier${detail === undefined ? '' : ` (${detail})`}`);
    // Comparing with every name takes a while, and only a person at a terminal reads the result.
    Object.defineProperty(this, 'hint', { get: advise });
  }
}

/** Reads `1.3.6…`, `.iso.org…`, `ifDescr.1`, `IF-MIB::ifDescr.1` or `vacmGroupName.3."admin"`. */
export function resolveOid(mib: Mib, text: string, rules: NameRules = {}): Oid {
  const name = decorate(text, rules);
  const lookups = name.includes(':')
    ? ['label']
    : rules.lookup
      ? [rules.lookup]
      : ['path', 'label', 'pattern'];
  let mismatch: Mismatch | undefined;
  for (const lookup of lookups) {
    try {
      const oid =
        lookup === 'path'
          ? byPath(mib, name, rules)
          : lookup === 'label'
            ? byLabel(mib, name, rules)
            : mib.match(name)?.oid;
      if (oid) return checkOid(oid);
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      mismatch = error;
    }
  }
  throw new UnknownNameError(
    text,
    mismatch?.detail,
    () => mismatch?.advice ?? advise(mib, name, mismatch?.word),
  );
}

export function inRanges(ranges: readonly Range[] | undefined, value: number): boolean {
  return !ranges?.length || ranges.some(({ low, high }) => value >= low && value <= high);
}

export function numberOfLabel(syntax: Syntax | undefined, label: string): number | undefined {
  for (const [number, name] of syntax?.enums ?? []) if (name === label) return number;
  return undefined;
}

/** What a syntax allows, in words: `up(1), down(2)` or `1..10, 20`. */
export function allowedValues({ enums, ranges }: Syntax): string | undefined {
  if (enums?.size) return Array.from(enums, ([number, label]) => `${label}(${number})`).join(', ');
  return ranges?.map(({ low, high }) => (low === high ? `${low}` : `${low}..${high}`)).join(', ');
}

/** Ends one way of reading a name. It is no Error, as a stack trace for each try would be wasted. */
class Mismatch {
  readonly detail: string;
  readonly advice: string | undefined;
  /** A label that is not known. */
  readonly word: string | undefined;

  constructor(detail: string, { advice, word }: { advice?: string; word?: string } = {}) {
    this.detail = detail;
    this.advice = advice;
    this.word = word;
  }
}

function decorate(text: string, { prefix = '', suffix = '' }: NameRules): string {
  return prefix + text + (suffix === '' || suffix.startsWith('.') ? suffix : `.${suffix}`);
}

function byPath(mib: Mib, name: string, rules: NameRules): Oid {
  const path = name.startsWith('.') ? name.slice(1) : rules.base ? `${rules.base}.${name}` : name;
  return new NameReader(path, rules).below(mib.root);
}

function byLabel(mib: Mib, name: string, rules: NameRules): Oid | undefined {
  const [, module, label, rest] = /^(?:([a-z\d-]*)::?|\.)?([^.]*)(?:\.(.*))?$/is.exec(name)!;
  if (module !== undefined && !mib.load(module)) return undefined;
  const node = label ? mib.find(label, module) : undefined;
  return node && new NameReader(rest, rules).below(node);
}

function advise(mib: Mib, name: string, word: string | undefined): string {
  const [, module, first] = /^(?:([^.:]*)::?)?\.?([^.]*)/s.exec(name)!;
  const label = word ?? first!;
  const known = label ? mib.find(label) : undefined;
  if (known) return `Did you mean ${known.module ? `${known.module}::` : ''}${label}?`;
  const near = nearNames(mib, label);
  if (near[0] === label)
    return `${label} is defined, but a parent of it is not. Add its module's imports with \`snmpkit mib add\`. -M +FOLDER names their folder for one run.`;
  const [definer] = mib.definers(label);
  if (definer) return `${definer} defines it, but is not loaded. Did you mean ${definer}::${label}?`;
  if (near.length > 0) return `Did you mean ${near.join(', ').replace(/, ([^,]*)$/, ' or $1')}?`;
  if (module)
    return `Check that ${module} defines it, and add the module with \`snmpkit mib add\`. -M +FOLDER names its folder for one run.`;
  return 'Add the module that defines it with `snmpkit mib add FILE`, or give the OID in numbers. -m +MODULE loads one from the search path. `snmpkit find WORD` searches for a name.';
}

/** Reads the dotted words after a known node: its descendants, then an index, then anything. */
class NameReader {
  /** Undefined at the end. An empty rest is a word that is missing. */
  #rest: string | undefined;
  readonly #checked: boolean;
  readonly #oid: number[] = [];

  constructor(text: string | undefined, rules: NameRules) {
    this.#rest = text;
    this.#checked = !rules.unchecked;
  }

  below(start: MibNode): Oid {
    this.#oid.push(...start.oid);
    let node: MibNode | undefined = start;
    let known = start;
    while (node && this.#rest !== undefined) {
      known = node;
      const word = this.#rest.split('.', 1)[0]!;
      const arc = toArc(word);
      const child: MibNode | undefined =
        arc === undefined ? node.children().find(({ name }) => word && name === word) : node.child(arc);
      if (!child && node.isLeaf) break;
      if (!child && arc === undefined) throw notFound(node, word);
      this.#word();
      this.#oid.push(arc ?? child!.oid.at(-1)!);
      node = child;
    }
    let parent = node ? undefined : known;
    for (const field of (node?.parent?.index && indexFields(node)) || []) {
      if (this.#rest === undefined || !field.syntax) break;
      if (!this.#indexField(field)) break;
      parent = undefined;
    }
    while (this.#rest !== undefined) this.#freeWord(parent);
    return this.#oid;
  }

  /** False if the index cannot be followed from here on. */
  #indexField(field: IndexField): boolean {
    const syntax = field.syntax!;
    if (field.kind === 'number') {
      const word = this.#word();
      const arc = toArc(word) ?? numberOfLabel(syntax, word);
      if (arc === undefined || arc < 0 || (this.#checked && !inRanges(syntax.ranges, arc))) {
        throw outOfRange(field, word);
      }
      this.#oid.push(arc);
    } else if (field.kind === 'address') {
      this.#octets(field, 4);
    } else if (field.kind === 'networkAddress') {
      this.#octets(field, 5);
    } else if (field.kind !== 'string') {
      return false;
    } else if (isQuoted(this.#rest!)) {
      this.#quotedField(field);
    } else if (field.implied || field.size !== undefined) {
      this.#octets(field, field.size ?? Infinity);
    } else {
      this.#octets(field, 1, MAX_ARC);
      this.#octets(field, this.#oid.at(-1)!);
    }
    return true;
  }

  #octets(field: IndexField, count: number, most = 0xff): void {
    for (let done = 0; done < count && this.#rest !== undefined; done++) {
      const word = this.#word();
      const arc = toArc(word);
      if (arc === undefined || (this.#checked && arc > most)) throw outOfRange(field, word);
      this.#oid.push(arc);
    }
  }

  #quotedField(field: IndexField): void {
    const text = this.#rest!;
    const counted = !field.implied && field.size === undefined;
    if (counted !== text.startsWith('"')) {
      const detail = counted
        ? "'-quote is for fixed length strings"
        : '"-quote is for variable length strings';
      const advice = `Put ${field.name} in ${counted ? 'double' : 'single'} quotes, and protect them from the shell.`;
      throw new Mismatch(detail, { advice });
    }
    const octets = this.#quoted();
    if (!octets) throw outOfRange(field, text);
    const fits = field.implied || inRanges(field.syntax!.ranges, octets.length);
    if (!fits && (this.#checked || !counted))
      throw outOfRange(field, text.slice(0, text.length - this.#restLength()));
    this.#oid.push(...(counted ? [octets.length] : []), ...octets);
  }

  #freeWord(parent: MibNode | undefined): void {
    const text = this.#rest!;
    const quoted = isQuoted(text);
    const octets = quoted ? this.#quoted() : undefined;
    const word = quoted ? text : this.#word();
    const arc = toArc(word);
    if (octets) this.#oid.push(...(text.startsWith('"') ? [octets.length] : []), ...octets);
    else if (arc !== undefined) this.#oid.push(arc);
    else if (parent) throw notFound(parent, word);
    else
      throw new Mismatch(word, {
        advice: 'An instance is made of numbers and quoted strings, such as .0 or ."eth0".',
      });
  }

  #word(): string {
    const text = this.#rest!;
    const dot = text.indexOf('.');
    this.#rest = dot < 0 ? undefined : text.slice(dot + 1);
    return dot < 0 ? text : text.slice(0, dot);
  }

  /** Undefined if the closing quote is missing, or is followed by anything but a dot. */
  #quoted(): number[] | undefined {
    const match = /^(["'])((?:\\.|(?!\1)[^\\])*)\1(?:\.(.*))?$/s.exec(this.#rest!);
    if (!match) return undefined;
    this.#rest = match[3];
    const octets = toByteText(match[2]!.replace(/\\(.)/gs, '$1'));
    // One octet too many is enough for the OID to be refused as too long.
    return Array.from(octets.slice(0, 1024), (octet) => octet.charCodeAt(0));
  }

  #restLength(): number {
    return this.#rest === undefined ? 0 : this.#rest.length + 1;
  }
}

function isQuoted(text: string): boolean {
  return text[0] === '"' || text[0] === "'";
}

/** A number as C writes one: decimal, hex after `0x`, or octal after `0`. */
function toArc(word: string): number | undefined {
  // The usual case spares a short run the compiling of a regular expression.
  if (`${Number(word) >>> 0}` === word) return Number(word);
  if (/^(?:0|[1-9]\d*|0x[\da-f]+)$/i.test(word)) return Number(word);
  return /^0[0-7]+$/.test(word) ? Number.parseInt(word, 8) : undefined;
}

function notFound(parent: MibNode, word: string): Mismatch {
  return new Mismatch(`Sub-id not found: ${parent.parent ? parent.name : '(top)'} -> ${word}`, { word });
}

function outOfRange(field: IndexField, word: string): Mismatch {
  const allowed = allowedValues(field.syntax!);
  const takes = allowed ? `, which takes ${field.kind === 'string' ? 'a length of ' : ''}${allowed}` : '';
  const advice = `This part of the index is ${field.name} (${field.syntax!.type})${takes}. -Ir turns off the check of ranges.`;
  return new Mismatch(`Index out of range: ${word} (${field.name})`, { advice });
}
