import type { Report } from './ast.js';
import {
  DASH,
  FULL_WIDTH,
  isFullWidthMark,
  isWordCharacter,
  mayJoinWords,
  mayOpenComment,
  mayOpenMacro,
} from './characters.js';
import { asKeyword, KINDS } from './keywords.js';
import { withoutPageBreaks } from './page-breaks.js';

/** Punctuation is its own character code. */
export const Token = {
  end: 0,
  word: 1,
  /** Decimal, `'ff'H` or `'01'B`. */
  number: 2,
  string: 3,
  assign: 4,
  range: 5,
  /** OBJECT-TYPE and its like: where one stands, a definition starts. */
  macro: 6,
  openParen: 0x28,
  closeParen: 0x29,
  comma: 0x2c,
  dot: 0x2e,
  semicolon: 0x3b,
  openBracket: 0x5b,
  closeBracket: 0x5d,
  openBrace: 0x7b,
  bar: 0x7c,
  closeBrace: 0x7d,
} as const;

const MACROS: ReadonlySet<string> = new Set(KINDS);
/** As in the names `in/out` and `ieee802.1x`, but not in the OID `mib-2.1`. */
const JOINER = /[&+/][a-z\d]|(?<=\d)\.\d+[a-z]/iy;
/** What authors write for `--`, and what a word processor makes of it. */
const OTHER_COMMENT = /\/\*[\s\S]{0,4096}?\*\/|(?:\/\/|(?<!\S)#|-(?<=^[ \t]*-)[ \t]|[\u2013\u2014]).*/my;
const TEXT_CLAUSES =
  'DESCRIPTION|REFERENCE|UNITS|DISPLAY-HINT|ORGANIZATION|CONTACT-INFO|LAST-UPDATED|REVISION|PRODUCT-RELEASE';
const CLAUSES = `${TEXT_CLAUSES}|SYNTAX|STATUS|(?:MAX-)?ACCESS|INDEX|AUGMENTS|DEFVAL|OBJECTS?|VARIABLES|MODULE|GROUP|SUPPORTS|VARIATION`;
const AFTER_STRING = new RegExp(`\\s*(?:::=|--|\\}|(?:${CLAUSES})\\s|$)`, 'y');
const BEFORE_STRING = new RegExp(`(?:${TEXT_CLAUSES})\\s*$`);
const CODE = new RegExp(
  `[,{}|;)]|::=|"[^"\\n]*"|\\((?:SIZE|-?\\d)|(?:${CLAUSES}|FROM|IMPORTS|INTEGER|OCTET)\\b|END\\s*$|` +
    '[\\w-]+[ \\t]*(?:\\(\\s*-?\\d+\\s*\\)|::=|[,;]?[ \\t]*(?:--|$)|[ \\t](?:FROM|OBJECT|[A-Z]+-[A-Z]+)\\b)',
  'my',
);
const QUOTED_NUMBER = /'([\da-f \t]*)'([hb]?)/iy;
const CLOSING_QUOTE = /["\u201d]/g;

/** A cursor over SMI text. It holds one token, and the word before it. */
export class Lexer {
  token: number = Token.end;
  /** The text of a word or a macro; empty for any other token. */
  word = '';
  number = 0;
  start = 0;
  previousWord = '';
  previousStart = 0;
  /** Off within a MACRO, whose strings may be followed by anything. */
  repairsStrings = true;
  readonly report: Report;
  readonly #written: string;
  /** As `#written`, without its page breaks. */
  readonly #text: string;
  readonly #commentsToLineEnd: boolean;
  #at: number;
  #stringEnd = 0;
  #lineEnd = -1;
  #curlyQuote = 0;

  constructor(text: string, start: number, end: number, report: Report, commentsToLineEnd: boolean) {
    this.#written = text;
    this.#text = withoutPageBreaks(text, start, end, report);
    this.#at = start;
    this.report = report;
    this.#commentsToLineEnd = commentsToLineEnd;
    this.next();
  }

  next(): void {
    this.previousWord = this.word;
    this.previousStart = this.start;
    this.word = '';
    const text = this.#text;
    const { length } = text;
    let at = this.#at;
    while (at < length) {
      const code = text.charCodeAt(at);
      if (code <= 0x20) at++;
      else if (code === DASH && text.charCodeAt(at + 1) === DASH) at = this.#skipComment(at);
      else if (mayOpenComment(code) && this.#isOtherComment(at)) at = OTHER_COMMENT.lastIndex;
      else if (code < 0x7f || isWordCharacter(code) || code === 0x201c || isFullWidthMark(code)) {
        this.start = at;
        this.token = isWordCharacter(code) ? this.#readWord(at) : this.#readOther(at, code);
        return;
      } else at++; // no-break spaces, and byte-order marks of joined files
    }
    this.#at = this.start = length;
    this.token = Token.end;
  }

  is(token: number): boolean {
    return this.token === token;
  }

  accept(token: number): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  /** In any letter case, as net-snmp reads its keywords. */
  isWord(keyword: string): boolean {
    const { word } = this;
    return word.length === keyword.length && (word === keyword || word.toUpperCase() === keyword);
  }

  acceptWord(keyword: string): boolean {
    if (!this.isWord(keyword)) return false;
    if (this.word !== keyword) this.warn(`${this.word} should be in upper case`);
    return this.accept(Token.word);
  }

  /** Whether a sticky pattern matches right after the token. */
  isFollowedBy(pattern: RegExp): boolean {
    return this.#matchesAt(pattern, this.#at);
  }

  /** No list or clause runs past these, so damage stays within one definition. */
  atBoundary(): boolean {
    return this.token === Token.assign || this.token === Token.macro || this.token === Token.end;
  }

  /** The contents of a string token. */
  string(): string {
    return this.#written.slice(this.start + 1, this.#stringEnd);
  }

  /** The token as it is written. */
  source(): string {
    return this.#text.slice(this.start, this.#at);
  }

  warn(message: string, at: number = this.start): void {
    this.report('warning', at, message);
  }

  /** The token, for a message. */
  describe(): string {
    if (this.token === Token.end) return 'the end of the file';
    return this.token === Token.string ? 'a string' : JSON.stringify(this.source().slice(0, 40));
  }

  #matchesAt(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.#text);
  }

  #readWord(start: number): number {
    const text = this.#text;
    const first = text.charCodeAt(start);
    let at = start + 1;
    let hyphenated = false;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x61 && code <= 0x7a) continue;
      if (!isWordCharacter(code) && !(mayJoinWords(code) && this.#matchesAt(JOINER, at))) break;
      if (code !== DASH && code !== 0x5f) continue;
      hyphenated = true;
      if (code !== DASH) continue;
      if (text.charCodeAt(at + 1) !== DASH) continue;
      // `a--b` is a label, but `INTEGER--note` and `a-- note` end in a comment.
      if (first < 0x61 || !isWordCharacter(text.charCodeAt(at + 2)) || text[at + 2] === '-') break;
    }
    this.#at = at;
    const word = text.slice(start, at);
    if (first <= 0x39 && /^-?\d+$|^0x[\da-f]+$/i.test(word)) {
      this.number = Number(word);
      return Token.number;
    }
    this.word = word;
    return hyphenated && mayOpenMacro(first) ? this.#readMacroName(word) : Token.word;
  }

  #readMacroName(word: string): number {
    if (MACROS.has(word)) return Token.macro;
    const keyword = asKeyword(word);
    // A label such as trap-type(1) is no macro.
    if (!MACROS.has(keyword) || this.isFollowedBy(/\s*\(/y)) return Token.word;
    this.warn(`${word} should be written ${keyword}`);
    this.word = keyword;
    return Token.macro;
  }

  #readOther(start: number, code: number): number {
    const text = this.#text;
    this.#at = start + 1;
    if (code === 0x22 || code === 0x201c) return this.#readString(start);
    if (code === 0x3a && text.startsWith('::=', start) && text[start + 3] !== '=') {
      this.#at = start + 3;
      return Token.assign;
    }
    if (code === 0x3a || code === 0x3d) {
      const length = /^(?::[: ]*=+|(?:=|::)(?=\s*\{))/.exec(text.slice(start, start + 16))?.[0].length;
      if (length === undefined) return code;
      this.#at = start + length;
      this.warn('expected "::="');
      return Token.assign;
    }
    if (code > FULL_WIDTH) {
      this.warn(`expected "${String.fromCharCode(code - FULL_WIDTH)}", found its full-width form`);
      return code - FULL_WIDTH;
    }
    if (code === Token.dot && text.charCodeAt(start + 1) === Token.dot) {
      while (text.charCodeAt(this.#at) === Token.dot) this.#at++;
      return Token.range;
    }
    return code === 0x27 ? this.#readQuotedNumber(start) : code;
  }

  #readQuotedNumber(start: number): number {
    QUOTED_NUMBER.lastIndex = start;
    const match = QUOTED_NUMBER.exec(this.#text);
    if (!match) return 0x27;
    this.#at = QUOTED_NUMBER.lastIndex;
    this.number = Number.parseInt(match[1]!, match[2]!.toLowerCase() === 'b' ? 2 : 16) || 0;
    return Token.number;
  }

  /** SMI has no escapes, so a stray or missing quote shows only in what stands around the next one. */
  #readString(start: number): number {
    const text = this.#text;
    let end = text[start] === '"' ? text.indexOf('"', start + 1) : this.#findCurlyQuote(start);
    if (end < 0 || (!this.#closesString(end) && this.#opensString(end))) {
      const body = text.slice(start, end < 0 ? undefined : end);
      const resume = body.search(/::=|\n[ \t]*(?:SYNTAX|STATUS|INDEX|DESCRIPTION|(?:MAX-)?ACCESS)\s/);
      if (resume >= 0 || end < 0) {
        this.warn('the string has no closing quote');
        this.#at = this.#stringEnd = resume < 0 ? text.length : start + resume;
        return Token.string;
      }
    }
    for (const first = end; !this.#closesString(end); ) {
      const later = text.indexOf('"', end + 1);
      if (later < 0 || this.#opensString(later) || text.slice(end, later).includes('::=')) break;
      if (end === first) this.warn('a quote inside a string', end);
      end = later;
    }
    this.#stringEnd = end;
    this.#at = end + 1;
    return Token.string;
  }

  /** The last answer is kept, or a file that closes none would be searched to its end for each string. */
  #findCurlyQuote(start: number): number {
    if (this.#curlyQuote >= 0 && this.#curlyQuote <= start) {
      CLOSING_QUOTE.lastIndex = start;
      this.#curlyQuote = CLOSING_QUOTE.exec(this.#text)?.index ?? -1;
    }
    return this.#curlyQuote;
  }

  #closesString(quote: number): boolean {
    return !this.repairsStrings || this.#matchesAt(AFTER_STRING, quote + 1);
  }

  #opensString(quote: number): boolean {
    return BEFORE_STRING.test(this.#text.slice(Math.max(0, quote - 120), quote));
  }

  #isOtherComment(at: number): boolean {
    if (!this.#matchesAt(OTHER_COMMENT, at)) return false;
    this.warn('a comment should start with "--"', at);
    return true;
  }

  /** ASN.1 ends a comment at a second `--`, which many authors do not know: what follows must look like SMI. */
  #skipComment(start: number): number {
    const text = this.#text;
    if (this.#lineEnd < start) {
      const found = text.indexOf('\n', start);
      this.#lineEnd = found < 0 ? text.length : found;
    }
    const lineEnd = this.#lineEnd;
    const close = this.#commentsToLineEnd ? -1 : text.indexOf('--', start + 2);
    if (close < 0 || close > lineEnd) return lineEnd;
    let at = close + 2;
    while (at < lineEnd && text.charCodeAt(at) <= 0x20) at++;
    if (at === lineEnd || text.startsWith('--', at)) return at;
    if (text.charCodeAt(at) !== DASH && this.#matchesAt(CODE, at)) return at;
    this.warn('a second "--" ends the comment, and text follows it', at);
    return lineEnd;
  }
}
