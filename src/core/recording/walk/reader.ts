// Saved snmpwalk output. Nothing marks the end of a string that a DISPLAY-HINT printed without quotes, so it
// runs to the next line that starts an object.
import type { ByteText } from '../../byte-text.js';
import type { Mib, MibNode } from '../../mib/model.js';
import { MISSING_TEXT } from '../../mib/values/display.js';
import { formatOid, type Oid } from '../../protocol/oid.js';
import type { Entry, Warn } from '../format.js';
import { type Lines, refuse, shown, trimBlanks, withoutCr } from '../lines.js';
import { type Name, NameReader } from './names.js';
import { findInterruption, type Noise, noiseOf } from './noise.js';
import { MAX_STRING } from './strings.js';
import { TYPE_LABEL, ValueReader } from './values.js';

const WARNINGS: Readonly<Record<Exclude<Noise, 'notice'>, string>> = {
  failure: 'the walk ended in an error, so objects may be missing',
  terminal: 'prompts and commands, as on this line, are passed over',
};
const MISSING = new RegExp(
  `^(?:${Object.values(MISSING_TEXT)
    .map((text) => text.slice(0, 16))
    .join('|')})`,
);
const NUMERIC_NAME = /^\.?(?:iso|[012])(?:\.\d+){2,128}$/;
const CLOSERS: Readonly<Record<string, RegExp>> = {
  '"': /"(?=[. ]|$)/g,
  "'": /'(?=[. ]|$)/g,
  '[': /\](?=[[. ]|$)/g,
};

interface Head {
  readonly name: ByteText;
  readonly value: ByteText;
}

export class WalkReader {
  readonly #lines: Lines;
  readonly #warn: Warn;
  readonly #names: NameReader;
  readonly #values: ValueReader;
  /** -Oq leaves it out. */
  readonly #hasEquals: boolean;
  /** Blank lines stand between objects, and so are no part of the strings before them. */
  readonly #spaced: boolean;
  /** How often each index with dots has come in the current column. */
  readonly #blurred = new Map<string, number>();
  #blurredColumn: MibNode | undefined;

  constructor(lines: Lines, open: () => Mib, warn: Warn) {
    let opened: Mib | undefined;
    const mib = (): Mib => (opened ??= open());
    const { sample } = lines;
    const { typed, hasEquals } = detectStyle(sample);
    this.#lines = lines;
    this.#warn = warn;
    this.#hasEquals = hasEquals;
    this.#spaced = /= (?:INTEGER|OID|Timeticks|Gauge32|Counter\d\d): .*\r?\n[ \t\r]*\n[ \t\r\n]*\S/.test(
      sample,
    );
    this.#names = new NameReader(mib);
    this.#values = new ValueReader({
      lines,
      typed,
      mib,
      readUnquoted: (first) => this.#readUnquoted(first),
      warn,
    });
    const interrupted = lines.passOver(findInterruption);
    if (interrupted) warn(WARNINGS.failure, interrupted);
  }

  read(line: ByteText): Entry | undefined {
    const number = this.#lines.number;
    const head = splitHead(line, this.#hasEquals);
    const noise = head && this.#hasEquals ? undefined : noiseOf(line);
    if (noise) {
      if (noise !== 'notice') this.#warn(WARNINGS[noise]);
      return undefined;
    }
    if (!head) refuse(`${shown(line)} is not NAME = TYPE: VALUE`);
    if (MISSING.test(head.value)) return undefined;
    let name: Name;
    try {
      name = this.#names.read(head.name);
    } catch (error) {
      // The further lines of its value are not further mistakes.
      this.#readUnquoted('');
      throw error;
    }
    const value = this.#values.read(head.value, name);
    return { oid: name.dots?.length ? this.#keepApart(name, number) : name.oid, value };
  }

  /** Rows whose indexes print alike get bytes of their own in place of the dots, which print as dots again. */
  #keepApart({ oid, node, dots = [] }: Name, line: number): Oid {
    if (node !== this.#blurredColumn) this.#blurred.clear();
    this.#blurredColumn = node;
    const table = node?.parent?.parent?.name;
    this.#warn(`a dot in an index of ${table} may stand for any byte; a walk with -On keeps them`, line);
    const key = formatOid(oid);
    const earlier = this.#blurred.get(key) ?? 0;
    this.#blurred.set(key, earlier + 1);
    if (earlier === 0) return oid;
    const apart = [...oid];
    let count = earlier - 1;
    for (const place of dots.toReversed()) {
      apart[place] = 0x80 + (count % 0x80);
      count = Math.floor(count / 0x80);
    }
    return apart;
  }

  #readUnquoted(first: ByteText): ByteText {
    const lines = this.#lines;
    let text = first;
    let blanks = '';
    for (;;) {
      const back = lines.mark();
      const line = lines.next();
      if (line === undefined) return withoutCr(text);
      if (this.#endsString(line)) {
        back();
        return withoutCr(this.#spaced ? text : text + blanks);
      }
      blanks += `\n${line}`;
      if (trimBlanks(line) !== '') [text, blanks] = [text + blanks, ''];
      if (text.length + blanks.length > MAX_STRING) refuse('the string that starts here has no end');
    }
  }

  #endsString(line: ByteText): boolean {
    const head = splitHead(line, this.#hasEquals);
    if (head) {
      const { name, value } = head;
      if (TYPE_LABEL.test(value) || /^[A-Z][\w-]*::[a-z]/.test(name) || NUMERIC_NAME.test(name)) return true;
      if (name.startsWith('.iso.') || (/[.[]|Instance$/.test(name) && this.#names.knows(name))) return true;
    }
    return noiseOf(line) !== undefined;
  }
}

/** By the share of lines, since one within a string may look like anything. */
function detectStyle(sample: ByteText): { typed: boolean; hasEquals: boolean } {
  const starts = sample.split(/[\r\n]/).filter((line) => /^[ \t]*[\w:.-]+(?:[.[]|Instance )/.test(line));
  const heads = starts.flatMap((line) => splitHead(line, true) ?? []);
  const labelled = heads.filter(({ value }) => TYPE_LABEL.test(value));
  // Other tools' columns would pass for -Oq, and their separators and types for part of each string.
  const columns = starts.filter((line) => /^[ \t]*\S+(?:\t| [ ,;|])/.test(line));
  const hasEquals = Math.max(heads.length, columns.length) * 2 >= starts.length;
  return { typed: labelled.length * 8 > starts.length, hasEquals };
}

/** The name ends at the first blank that is outside the quotes and brackets of its index. */
function splitHead(line: ByteText, hasEquals: boolean): Head | undefined {
  const start = line.search(/[^ \t]/);
  const stops = /[ \t"'[]/g;
  stops.lastIndex = Math.max(start, 0);
  let stop = stops.exec(line);
  for (let closer = stop && CLOSERS[stop[0]]; closer; closer = stop && CLOSERS[stop[0]]) {
    closer.lastIndex = stops.lastIndex;
    const closed = closer.test(line);
    stops.lastIndex = closed
      ? closer.lastIndex
      : Math.max(line.indexOf(' ', stops.lastIndex), stops.lastIndex);
    stop = stops.exec(line);
    if (!closed) break;
  }
  if (start < 0) return undefined;
  const end = stop?.index ?? line.length;
  const name = line.slice(start, end);
  if (!hasEquals) return { name, value: line.slice(end + 1) };
  const equals = /^[ \t]+=(?:[ \t]|\r?$)/.exec(line.slice(end))?.[0];
  return equals === undefined ? undefined : { name, value: line.slice(end + equals.length) };
}
