// Typed reading of a YAML file's mappings. A Mistake says what was expected, and never what was found.
// One that is thrown stops the file. One that the format's own program ignores is tolerated, so the
// file works here too.
import { MEBIBYTE } from '../bytes.js';
import { editDistance } from '../edit-distance.js';
import { type Entry, type Mapping, Mistake, type Positioned, type YamlNode } from './tree.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Keys {
  readonly known: readonly string[];
  /** Settings of the format's own program that mean nothing here. */
  readonly ignored?: readonly string[];
  /** Keys that belong in another mapping, with its name. */
  readonly elsewhere?: ReadonlyMap<string, string>;
  /** Any other key is a tolerated mistake, even one that a later version of the format might have. */
  readonly closed?: boolean;
}

export interface NumberRule {
  readonly least: number;
  readonly most: number;
  readonly fractions?: boolean;
  /** Text that is not a number is tolerated too. */
  readonly anyText?: boolean;
}

const MAX_TEXT = 1024;
/** Aliases are read as often as they are used, so the reading as a whole has a limit. */
const MAX_EXPANSION = 128 * MEBIBYTE;
const NODE_COST = 16;
export const MAX_MISTAKES = 20;
const VARIABLE = /\$(\$?)\{(?:env:)?([A-Za-z_]\w*)(?::-([^}]*))?\}/g;
const DECIMAL = /^[-+]?(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?$|^0x[\da-f]+$/i;

/** The state of one pass over a file. */
export class YamlReader {
  /** By place and wording, since a mistake under an anchor is met once for each alias. */
  readonly mistakes: Map<string, Mistake> = new Map();
  readonly warnings: Map<string, Mistake> = new Map();
  readonly #environment: Environment | undefined;
  readonly #strict: boolean;
  #expansion = 0;
  #pastLimit = false;

  /** Under `strict` no mistake is tolerated. With no environment, `${NAME}` is plain text. */
  constructor(environment: Environment | undefined, strict: boolean) {
    this.#environment = environment;
    this.#strict = strict;
  }

  /** `instead` says how the file is run in spite of it. */
  tolerate(mistake: Mistake, instead: string): void {
    if (this.#strict) record(this.mistakes, mistake);
    else this.warn(mistake, instead);
  }

  warn(mistake: Mistake, instead: string): void {
    record(this.warnings, new Mistake(mistake, `warning: ${mistake.message}; ${instead}`));
  }

  /** A mistake after which there is no use in reading on. */
  pastLimit(node: YamlNode, message: string): Mistake {
    this.#pastLimit = true;
    return new Mistake(node, message);
  }

  /** Reads every item, so that one run reports several mistakes. Wrong items are left out. */
  each<Result>(items: readonly YamlNode[], read: (item: YamlNode) => Result): Result[] {
    const results: Result[] = [];
    for (const item of items) {
      if (this.#pastLimit || this.mistakes.size >= MAX_MISTAKES) break;
      try {
        this.spend(item, 0);
        results.push(read(item));
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        record(this.mistakes, error);
      }
    }
    return results;
  }

  spend(node: YamlNode, characters: number): void {
    this.#expansion += NODE_COST + characters;
    if (this.#expansion <= MAX_EXPANSION || this.#pastLimit) return;
    throw this.pastLimit(node, `aliases expand the file past the limit of ${MAX_EXPANSION / MEBIBYTE} MiB`);
  }

  /** With each `${NAME}` replaced. That comes after parsing, so no value can change the file's shape. */
  text(node: YamlNode, key: string, expected = 'text'): string {
    if (node.kind !== 'scalar' || node.text === null) throw new Mistake(node, `${key}: expected ${expected}`);
    if (node.text.length > MAX_TEXT) {
      throw new Mistake(node, `${key}: longer than the limit of ${MAX_TEXT} characters`);
    }
    this.spend(node, node.text.length);
    const environment = this.#environment;
    if (!environment || !node.text.includes('${')) return node.text;
    return node.text.replace(VARIABLE, (whole, escaped: string, name: string, fallback?: string) => {
      if (escaped) return whole.slice(1);
      const value = Object.hasOwn(environment, name) ? environment[name] : undefined;
      if (value || fallback !== undefined) return value || fallback!;
      const state = value === undefined ? 'not set' : 'empty';
      throw new Mistake(node, `${key}: the environment variable ${name} is ${state}`);
    });
  }

  /** A number out of range is tolerated where there is a `fallback`. */
  number(node: YamlNode, key: string, rule: NumberRule, fallback?: number): number {
    const { least, most, fractions } = rule;
    const expected = `a ${fractions ? '' : 'whole '}number from ${least} to ${most}`;
    const text = this.text(node, key, expected).trim();
    const value = DECIMAL.test(text) ? Number(text.replaceAll('_', '')) : Number.NaN;
    if (value >= least && value <= most && (fractions || Number.isInteger(value))) return value;
    const mistake = new Mistake(node, `${key}: expected ${expected}`);
    if (fallback === undefined || (Number.isNaN(value) && !rule.anyText)) throw mistake;
    this.tolerate(mistake, `using ${fallback}`);
    return fallback;
  }
}

/** Names that must differ here, though Netdata runs a file where they do not. */
export class UniqueNames {
  /** How often each has been asked for. */
  readonly #uses = new Map<string, number>();

  /** A name that came before gains `_2`, or the next number that is free. */
  claim(reader: YamlReader, wanted: string, place: Positioned): string {
    let name = wanted;
    let uses = this.#uses.get(wanted) ?? 1;
    while (this.#uses.has(name)) name = `${wanted}_${++uses}`;
    this.#uses.set(name, 1).set(wanted, uses);
    if (name === wanted) return name;
    const mistake = new Mistake(place, `name: expected a new one, but "${wanted}" is already used`);
    reader.tolerate(mistake, `using "${name}"`);
    return name;
  }
}

/** One mapping. A key with no value counts as absent. */
export class Fields {
  readonly reader: YamlReader;
  readonly node: Mapping;
  readonly #what: string;

  /** `what` names the mapping in a mistake. */
  constructor(reader: YamlReader, node: YamlNode, what: string, keys: Keys) {
    if (node.kind !== 'mapping') {
      throw new Mistake(node, `expected ${what} as a mapping with the keys ${keys.known.join(', ')}`);
    }
    this.reader = reader;
    this.node = node;
    this.#what = what;
    for (const [name, entry] of node.entries) {
      reader.spend(node, 0);
      if (!keys.known.includes(name) && !keys.ignored?.includes(name)) this.#passOver(name, entry, keys);
    }
  }

  #passOver(name: string, entry: Entry, { known, elsewhere, closed }: Keys): void {
    const near = name.length < 40 && known.find((key) => isMisspelt(key, name));
    if (!near && !closed && (entry.anchored || /^(?:x-|\.)/.test(name))) return;
    // A key with no value may be the second half of a secret that has a comma in it.
    const bare = !this.get(name);
    const shown = /^[\w -]{1,40}$/.test(name) && (near || !bare) ? ` "${name}"` : '';
    const home = elsewhere?.get(name);
    const expected = near ? `"${near}"` : home ? `it under "${home}"` : `one of ${known.join(', ')}`;
    const mistake = new Mistake(entry, `unknown key${shown} in ${this.#what}: expected ${expected}`);
    // Any other may be a key of a later version of the format.
    if (near || home || bare || closed) this.reader.tolerate(mistake, 'it is ignored');
    else this.reader.warn(mistake, 'it is ignored');
  }

  get(key: string): YamlNode | undefined {
    const value = this.node.entries.get(key)?.value;
    return value?.kind === 'scalar' && value.text === null ? undefined : value;
  }

  /** Points at the key, or at the mapping that lacks it. */
  mistake(key: string, message: string): Mistake {
    return new Mistake(this.node.entries.get(key) ?? this.node, `${key}: ${message}`);
  }

  tolerate(key: string, message: string, instead: string): void {
    this.reader.tolerate(this.mistake(key, message), instead);
  }

  missing(key: string): never {
    if (this.node.entries.has(key)) throw this.mistake(key, 'expected a value');
    throw new Mistake(this.node, `expected "${key}" in ${this.#what}`);
  }

  text(key: string): string | undefined {
    const node = this.get(key);
    return (node && this.reader.text(node, key)) || undefined;
  }

  required(key: string): string {
    return this.text(key) ?? this.missing(key);
  }

  number(key: string, rule: NumberRule, fallback: number): number {
    const node = this.get(key);
    return node ? this.reader.number(node, key, rule, fallback) : fallback;
  }

  /** `choices` has its keys in lower case. Another word is tolerated where a `fallback` names one of them. */
  choice<Choice>(
    key: string,
    choices: Readonly<Record<string, Choice>>,
    expected: string,
    fallback?: string,
  ): Choice | undefined {
    const node = this.get(key);
    const word = node && this.reader.text(node, key, expected).trim().toLowerCase();
    if (!word) return undefined;
    if (Object.hasOwn(choices, word)) return choices[word];
    if (fallback === undefined) throw this.mistake(key, `expected ${expected}`);
    this.tolerate(key, `expected ${expected}`, `using ${fallback}`);
    return choices[fallback];
  }

  list(key: string): readonly YamlNode[] | undefined {
    const node = this.get(key);
    if (node && node.kind !== 'list') throw this.mistake(key, 'expected a list, with "- " before each item');
    return node?.items;
  }

  /** An absent mapping reads as an empty one. */
  mapping(key: string, keys: Keys): Fields {
    const node = this.get(key) ?? { kind: 'mapping', at: this.node.at, entries: new Map() };
    return new Fields(this.reader, node, key, keys);
  }
}

function record(mistakes: Map<string, Mistake>, mistake: Mistake): void {
  mistakes.set(`${mistake.at} ${mistake.message}`, mistake);
}

function isMisspelt(key: string, typed: string): boolean {
  return editDistance(key, typed.toLowerCase()) <= Math.min(2, key.length / 4);
}
