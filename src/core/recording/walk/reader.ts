// Saved snmpwalk output. Nothing marks the end of a string that a DISPLAY-HINT printed without quotes, so it
// runs to the next line that starts an object.
import type { ByteText } from '../../byte-text.js';
import type { Mib, MibNode } from '../../mib/model.js';
import { MISSING_TEXT } from '../../mib/values/display.js';
import { compareOids, formatOid, type Oid } from '../../protocol/oid.js';
import type { Value } from '../../protocol/value.js';
import { SYS_DESCR } from '../../protocol/well-known.js';
import type { Entry, Warn } from '../format.js';
import { isBlankOrComment, type Lines, refuse, shown, trimBlanks, withoutCr } from '../lines.js';
import { type Name, NameReader } from './names.js';
import { findInterruption, isShortPrompt, type Noise, noiseOf, withoutPager } from './noise.js';
import { MAX_STRING } from './strings.js';
import { detectStyle, type Head, hasTypeLabel, type Style, splitHead } from './style.js';
import { ValueReader } from './values.js';

const WARNINGS: Readonly<Record<Exclude<Noise, 'notice'>, string>> = {
  failure: 'the walk ended in an error, so objects may be missing',
  omission: 'this is taken to mark lines that were left out, so objects may be missing',
  terminal: 'prompts and commands, as on this line, are skipped',
};
const COMMENT_WARNING = 'this is read as a comment, not as part of the string before it';
const MISSING = new RegExp(
  `^(?:${Object.values(MISSING_TEXT)
    .map((text) => text.slice(0, 16))
    .join('|')})`,
);
const NUMERIC_NAME = /^\.?(?:iso|[012])(?:\.\d+){2,128}$/;
/** The start of an object whose line was cut short or mistyped. */
const BROKEN_OBJECT = /^(?:[A-Z][\w-]*-MIB::|(?:\.1|iso)\.3\.6\.1\.)/;
const NO_BREAK_SPACE = '\xc2\xa0';
/** What `cmk --snmptranslate` adds to each line. */
const TRANSLATION = / --> [\w-]+::\S+$/;

export class WalkReader {
  readonly #lines: Lines;
  readonly #warn: Warn;
  readonly #names: NameReader;
  readonly #values: ValueReader;
  readonly #style: Style;
  /** How often each index with dots has come in the current column. */
  readonly #dottedIndexes = new Map<string, number>();
  #dottedColumn: MibNode | undefined;
  /** The first further line that the current value took in with nothing to show that it belongs there. */
  #doubtfulLine: number | undefined;

  constructor(lines: Lines, open: () => Mib, warn: Warn) {
    let opened: Mib | undefined;
    const mib = (): Mib => (opened ??= open());
    this.#lines = lines;
    this.#warn = warn;
    this.#style = detectStyle(lines.sample);
    this.#names = new NameReader(mib);
    this.#values = new ValueReader({
      lines,
      style: this.#style,
      mib,
      readUnquoted: (first) => this.#readUnquoted(first),
      warn,
    });
    lines.filter = withoutPager;
    const interrupted = lines.skip(findInterruption);
    if (interrupted) warn(WARNINGS.failure, interrupted);
  }

  read(taken: ByteText): Entry | undefined {
    const number = this.#lines.number;
    // The first line was taken before there was a filter.
    const line = withoutPager(taken);
    if (line === undefined) return undefined;
    const head = splitHead(line, this.#style);
    const noise = head && this.#style.hasEquals ? undefined : this.#noiseOf(line);
    if (noise) {
      if (noise !== 'notice') this.#warn(WARNINGS[noise]);
      return undefined;
    }
    if (!head && line.includes(NO_BREAK_SPACE))
      refuse('the line has no-break spaces, as from a web page: replace them with ordinary spaces');
    if (!head) refuse(`${shown(line)} is not NAME = TYPE: VALUE`);
    if (/^(?:no_?such|end_?of)/i.test(head.type ?? '')) return undefined;
    if (MISSING.test(head.value)) return undefined;
    let name: Name;
    try {
      name = this.#names.read(head.name);
    } catch (error) {
      // The further lines of its value are not further mistakes.
      this.#readUnquoted('');
      throw error;
    }
    this.#doubtfulLine = undefined;
    const value = this.#readValue(head, name);
    // sysDescr often has several lines.
    if (this.#doubtfulLine && (compareOids(name.oid, SYS_DESCR) !== 0 || !this.#objectFollows())) {
      this.#warn(
        'this is read as part of the string before it; if it is not, put a # before it',
        this.#doubtfulLine,
      );
    }
    return { oid: name.dots?.length ? this.#keepApart(name, number) : name.oid, value };
  }

  #objectFollows(): boolean {
    const back = this.#lines.mark();
    const line = this.#lines.next();
    back();
    return line !== undefined && splitHead(line, this.#style) !== undefined;
  }

  #readValue({ type, value: given }: Head, name: Name): Value {
    const value = this.#style.hasEquals ? given : given.replace(TRANSLATION, '');
    const end = this.#style.layout?.end;
    if (!end)
      return type === undefined ? this.#values.read(value, name) : this.#values.readOther(type, value, name);
    const last = end.exec(value) ?? end.exec(this.#readUnquoted(value));
    if (!last?.groups) refuse('the value that starts here has no type at its end');
    this.#doubtfulLine = undefined;
    return this.#values.readOther(last.groups.type!, `"${last.groups.value}"`, name);
  }

  #noiseOf(line: ByteText): Noise | undefined {
    if (this.#style.layout?.notice?.test(line)) return 'notice';
    return noiseOf(line) ?? (isShortPrompt(line) ? 'terminal' : undefined);
  }

  /** Rows whose indexes print alike get bytes of their own in place of the dots, which print as dots again. */
  #keepApart({ oid, node, dots = [] }: Name, line: number): Oid {
    if (node !== this.#dottedColumn) this.#dottedIndexes.clear();
    this.#dottedColumn = node;
    const table = node?.parent?.parent?.name;
    this.#warn(`a dot in an index of ${table} may stand for any byte; a walk with -On keeps them`, line);
    const key = formatOid(oid);
    const earlier = this.#dottedIndexes.get(key) ?? 0;
    this.#dottedIndexes.set(key, earlier + 1);
    if (earlier === 0) return oid;
    const apart = [...oid];
    let count = earlier - 1;
    for (const place of dots.toReversed()) {
      apart[place] = 0x80 + (count % 0x80);
      count = Math.floor(count / 0x80);
    }
    return apart;
  }

  /** Comments and short prompts are part of the string only where more of it follows them. */
  #readUnquoted(first: ByteText): ByteText {
    const lines = this.#lines;
    let text = first;
    let pending = '';
    let noise: { warning: string; line: number } | undefined;
    for (let previous = first; ; ) {
      const back = lines.mark();
      const line = lines.next();
      if (line === undefined || this.#endsString(line)) {
        back();
        if (noise) this.#warn(noise.warning, noise.line);
        return withoutCr(line === undefined || noise || this.#style.spaced ? text : text + pending);
      }
      pending += `\n${line}`;
      // A CR that the file's own lines lack is the device's, so its text goes on.
      const certain = previous.endsWith('\r');
      previous = line;
      if (text.length + pending.length > MAX_STRING) refuse('the string that starts here has no end');
      if (trimBlanks(line) === '') continue;
      if (!certain && (isBlankOrComment(line) || isShortPrompt(line))) {
        noise ??= {
          warning: isBlankOrComment(line) ? COMMENT_WARNING : WARNINGS.terminal,
          line: lines.number,
        };
        continue;
      }
      if (!certain) this.#doubtfulLine ??= lines.number;
      [text, pending, noise] = [text + pending, '', undefined];
    }
  }

  #endsString(line: ByteText): boolean {
    const { layout } = this.#style;
    const head = splitHead(line, this.#style);
    if (head) {
      const { name, value } = head;
      if (layout || hasTypeLabel(value) || /^[A-Z][\w-]*::[a-z]/.test(name) || NUMERIC_NAME.test(name))
        return true;
      if (name.startsWith('.iso.') || (/[.[]|Instance$/.test(name) && this.#names.knows(name))) return true;
    }
    return BROKEN_OBJECT.test(line) || layout?.notice?.test(line) || noiseOf(line) !== undefined;
  }
}
