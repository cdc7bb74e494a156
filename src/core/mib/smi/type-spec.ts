import type { TypeSpec } from './ast.js';
import { type Lexer, Token } from './lexer.js';

/** After a `(` that stands for the `{` of labels. */
const FIRST_LABEL = /\s*(?!SIZE\b)[a-z][\w-]*\s*\(\s*\d+\s*\)\s*,/iy;
const NUMBER_OF_LABEL = /\s*\(\s*-?\d/y;
/** A further word of the same label, as in `not present(2)`. */
const MORE_WORDS = /(?:[ \t]+\w[\w./+-]*){1,8}[ \t]*\(\s*-?\d/y;

/** Reads what follows SYNTAX, or the `::=` of a type assignment. */
export function readType(lexer: Lexer): TypeSpec | undefined {
  const name = readTypeName(lexer);
  if (name === undefined) return undefined;
  let labels: (string | number)[] | undefined;
  let ranges: number[] | undefined;
  if (name === 'SEQUENCE' || name === 'CHOICE') skipBraces(lexer);
  else {
    if (lexer.is(Token.openBrace) || (lexer.is(Token.openParen) && lexer.isFollowedBy(FIRST_LABEL)))
      labels = readLabels(lexer);
    if (lexer.is(Token.openParen) || lexer.word === 'SIZE') ranges = readRanges(lexer, name);
    if (lexer.is(Token.openBrace)) labels = readLabels(lexer);
  }
  return { name, labels, ranges };
}

function skipBraces(lexer: Lexer): void {
  const { start } = lexer;
  if (!lexer.accept(Token.openBrace)) return;
  for (let depth = 1; !lexer.atBoundary(); lexer.next()) {
    if (lexer.is(Token.openBrace)) depth++;
    else if (lexer.is(Token.closeBrace) && --depth === 0) break;
  }
  closeBrace(lexer, start);
}

export function closeBrace(lexer: Lexer, opened: number): void {
  if (!lexer.accept(Token.closeBrace)) lexer.warn('this "{" is never closed', opened);
}

/** Whether a list has run on into the next clause. */
export function pastList(lexer: Lexer): boolean {
  const { word } = lexer;
  if (word === 'MAX-ACCESS' || word === 'ACCESS' || word === 'STATUS' || word === 'DESCRIPTION')
    return !lexer.isFollowedBy(NUMBER_OF_LABEL);
  return lexer.is(Token.closeBrace) || lexer.atBoundary();
}

function readTypeName(lexer: Lexer): string | undefined {
  const { word } = lexer;
  if (!lexer.accept(Token.word)) {
    lexer.warn(`expected a type, found ${lexer.describe()}`);
    return undefined;
  }
  // MODULE.Type
  if (lexer.accept(Token.dot)) return lexer.accept(Token.word) ? lexer.previousWord : word;
  if (lexer.isWord('STRING') && /^(?:octet|bit)$/i.test(word)) {
    lexer.next();
    return word.length === 3 ? 'BITS' : 'OCTET STRING';
  }
  if (lexer.isWord('IDENTIFIER') && /^object$/i.test(word)) {
    lexer.next();
    return 'OBJECT IDENTIFIER';
  }
  if (word.length !== 8 || word.toUpperCase() !== 'SEQUENCE') return word;
  if (!lexer.acceptWord('OF')) return lexer.is(Token.openBrace) ? 'SEQUENCE' : word;
  lexer.accept(Token.word);
  return 'SEQUENCE OF';
}

function readLabels(lexer: Lexer): (string | number)[] | undefined {
  const labels: (string | number)[] = [];
  const opened = lexer.start;
  const round = lexer.is(Token.openParen);
  if (round) lexer.warn('expected "{", found "("');
  const atEnd = (): boolean => pastList(lexer) || (round && lexer.is(Token.closeParen));
  let lost = false;
  lexer.next();
  while (!atEnd()) {
    const { start } = lexer;
    const label = readLabel(lexer);
    if (!lexer.accept(Token.openParen) || !lexer.is(Token.number)) {
      if (!lost)
        lexer.warn(`expected a label and its number, found ${JSON.stringify(label.slice(0, 40))}`, start);
      lost = true;
      continue;
    }
    lost = false;
    labels.push(label.includes(' ') ? label.replaceAll(' ', '-') : label, lexer.number);
    if (!/^[a-z][a-zA-Z\d-]*$/.test(label)) {
      lexer.warn(`the label ${label} should be a lower-case letter, then letters, digits and hyphens`, start);
    }
    lexer.next();
    if (!lexer.accept(Token.closeParen)) lexer.warn(`expected ")" after the number of ${label}`);
    const comma = lexer.accept(Token.comma);
    if (comma && lexer.is(Token.closeBrace)) lexer.warn('a comma after the last label', lexer.previousStart);
    else if (!comma && !atEnd()) lexer.warn(`no comma after the label ${label}`);
  }
  if (!round || !lexer.accept(Token.closeParen)) closeBrace(lexer, opened);
  return labels.length > 0 ? labels : undefined;
}

/** Whole, even as `802.1x` or `not present`: its last word alone may say the opposite. */
function readLabel(lexer: Lexer): string {
  let label = '';
  for (;;) {
    const text = lexer.word || (lexer.is(Token.string) ? lexer.string() : lexer.source());
    const end = lexer.start + text.length;
    const goesOn = (lexer.is(Token.word) || lexer.is(Token.number)) && lexer.isFollowedBy(MORE_WORDS);
    label += goesOn ? `${text} ` : text;
    lexer.next();
    if (lexer.is(Token.openParen) || lexer.is(Token.comma) || pastList(lexer)) return label;
    if (!goesOn && lexer.start !== end) return label;
  }
}

function readRanges(lexer: Lexer, type: string): number[] | undefined {
  const ranges: number[] = [];
  const opened = lexer.start;
  let depth = 0;
  let upper = false;
  do {
    const bound = lexer.is(Token.number) ? lexer.number : namedBound(lexer.word, type);
    if (bound !== undefined) {
      if (upper && ranges.length > 0) ranges[ranges.length - 1] = bound;
      else ranges.push(bound, bound);
    } else if (lexer.is(Token.openParen)) depth++;
    else if (lexer.is(Token.closeParen)) depth--;
    else if (!lexer.is(Token.range) && !lexer.is(Token.bar) && lexer.word.toUpperCase() !== 'SIZE') {
      lexer.warn(`expected a range, found ${lexer.describe()}`);
      if (!lexer.is(Token.comma)) return undefined;
    }
    upper = lexer.is(Token.range);
    lexer.next();
  } while ((depth > 0 || lexer.previousWord === 'SIZE') && !pastList(lexer));
  if (depth > 0) lexer.warn('this "(" is never closed', opened);
  return ranges.length > 0 ? ranges : undefined;
}

function namedBound(word: string, type: string): number | undefined {
  const signed = type === 'INTEGER' || type === 'Integer32';
  if (word === 'MIN') return signed ? -(2 ** 31) : 0;
  if (word === 'MAX') return signed ? 2 ** 31 - 1 : 2 ** 32 - 1;
  return undefined;
}
