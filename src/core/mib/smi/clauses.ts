import type { NodeKind } from '../model.js';
import { type Clauses, emptyClauses, IMPLIED_MARK, type ParsedModule } from './ast.js';
import { ACCESSES, asKeyword, STATUSES } from './keywords.js';
import { type Lexer, Token } from './lexer.js';
import { type Component, readComponents } from './oid-value.js';
import { closeBrace, pastList, readType } from './type-spec.js';

/** What stands between a macro's name and its `::=`. */
export interface MacroBody {
  readonly clauses: Clauses;
  description: string | undefined;
  enterprise: Component[] | undefined;
  /** Of LAST-UPDATED and REVISION, as they are written. */
  readonly dates: string[];
}

/** After its `{`. */
const OID_VALUE = /\s*[A-Za-z][\w-]*(?:\s+\d+)+\s*\}/y;

/** What sets OBJECT and END apart from the same words in a description that has lost its opening quote. */
const AFTER_OBJECT = /\s+(?:IDENTIFIER\b|TYPE\b|\w+\s*::=)/iy;
const AFTER_END = /[ \t]*(?:--|[^ -~]|$)/y;

/** Reads clauses in any order, up to `::=` or to the start of another definition. */
export function readMacroBody(lexer: Lexer, kind: NodeKind, module: ParsedModule): MacroBody {
  const body: MacroBody = {
    clauses: emptyClauses(kind),
    description: undefined,
    enterprise: undefined,
    dates: [],
  };
  const statement = kind === 'MODULE-COMPLIANCE' || kind === 'AGENT-CAPABILITIES';
  let lost = false;
  while (!lexer.atBoundary()) {
    const { word, start } = lexer;
    if (word === 'END' && lexer.isFollowedBy(AFTER_END)) break;
    if (word === 'OBJECT' && !statement && lexer.isFollowedBy(AFTER_OBJECT)) break;
    if (!lost && lexer.is(Token.openBrace) && lexer.isFollowedBy(OID_VALUE)) break;
    const found = word === '' ? lexer.describe() : word;
    lexer.next();
    if (statement && (word === 'MODULE' || word === 'SUPPORTS')) {
      skipRefinements(lexer, module);
      break;
    }
    const known = readClause(lexer, word, body);
    if (!known && !lost) lexer.warn(`expected a clause of ${kind}, found ${found}`, start);
    lost = !known;
  }
  return body;
}

export function readString(lexer: Lexer): string | undefined {
  if (!lexer.is(Token.string)) {
    lexer.warn(`expected a string, found ${lexer.describe()}`);
    return undefined;
  }
  const text = lexer.string();
  lexer.next();
  return text;
}

/** False if `keyword` opens no clause. */
function readClause(lexer: Lexer, keyword: string, body: MacroBody): boolean {
  const { clauses } = body;
  switch (keyword) {
    case 'SYNTAX':
      clauses.syntax = readType(lexer);
      return true;
    case 'MAX-ACCESS':
    case 'ACCESS':
      clauses.access = readChoice(lexer, ACCESSES);
      return true;
    case 'STATUS':
      clauses.status = readChoice(lexer, STATUSES);
      return true;
    case 'DESCRIPTION': {
      // Later ones belong to revisions.
      const text = readString(lexer);
      body.description ??= text;
      return true;
    }
    case 'UNITS':
      clauses.units = readString(lexer);
      return true;
    case 'INDEX':
      clauses.index = readNames(lexer);
      return true;
    case 'AUGMENTS':
      clauses.augments = readNames(lexer)[0];
      return true;
    case 'OBJECTS':
    case 'VARIABLES':
    case 'NOTIFICATIONS':
      clauses.objects = readNames(lexer);
      return true;
    case 'DEFVAL':
      clauses.defaultValue = readDefault(lexer);
      return true;
    case 'ENTERPRISE':
      if (lexer.is(Token.openBrace)) body.enterprise = readComponents(lexer);
      else if (lexer.accept(Token.word)) body.enterprise = [{ name: lexer.previousWord, arc: undefined }];
      return true;
    case 'LAST-UPDATED':
    case 'REVISION':
      body.dates.push(readString(lexer) ?? '');
      return true;
    case 'REFERENCE':
    case 'ORGANIZATION':
    case 'CONTACT-INFO':
    case 'PRODUCT-RELEASE':
      readString(lexer);
      return true;
    default:
      return readMisspelled(lexer, keyword, body);
  }
}

function readMisspelled(lexer: Lexer, word: string, body: MacroBody): boolean {
  const start = lexer.previousStart;
  const keyword = asKeyword(word);
  if (keyword === word || !readClause(lexer, keyword, body)) return false;
  lexer.warn(`${word} should be written ${keyword}`, start);
  return true;
}

function readChoice<Choice extends string>(lexer: Lexer, choices: readonly Choice[]): Choice | undefined {
  let found = choices.indexOf(lexer.word as Choice);
  if (found < 0) {
    lexer.warn(`expected one of ${choices.join(', ')}, found ${lexer.describe()}`);
    // As in `readOnly`, `read_only` and `read only`.
    let written = lexer.word.toLowerCase().replace(/[-_]/g, '');
    if (/^(?:read|write|not)$/.test(written) && lexer.isFollowedBy(/ +[a-z]/y)) {
      lexer.next();
      written += lexer.word;
    }
    found = choices.findIndex((choice) => choice.replaceAll('-', '') === written);
  }
  if (found >= 0 || /^[a-z]/.test(lexer.word)) lexer.next();
  return choices[found];
}

function readNames(lexer: Lexer): string[] {
  const names: string[] = [];
  const opened = lexer.start;
  if (!lexer.accept(Token.openBrace)) {
    lexer.warn(`expected "{", found ${lexer.describe()}`);
    lexer.accept(Token.openParen);
    while (/^[a-z]/.test(lexer.word)) {
      names.push(lexer.word);
      lexer.next();
      if (!lexer.accept(Token.comma)) break;
    }
    lexer.accept(Token.closeParen);
    return names;
  }
  for (; !pastList(lexer); lexer.next()) {
    const { word, previousWord } = lexer;
    if (lexer.is(Token.dot) && /^[A-Z]/.test(previousWord)) names.pop(); // MODULE.name
    // SMIv1 may index by a type (RFC 1212 §4.1.6).
    if ((word === 'STRING' || word === 'IDENTIFIER') && previousWord)
      names.splice(-1, 1, `${previousWord} ${word}`);
    else if (previousWord.toUpperCase() === 'IMPLIED' && word) names.push(IMPLIED_MARK + word);
    else if (word && word !== 'SIZE' && !lexer.isWord('IMPLIED')) names.push(word);
  }
  closeBrace(lexer, opened);
  return names;
}

/** The value's tokens, with a blank between each two. */
function readDefault(lexer: Lexer): string | undefined {
  const opened = lexer.start;
  if (!lexer.accept(Token.openBrace)) return undefined;
  const tokens: string[] = [];
  for (let depth = 1; !lexer.atBoundary(); lexer.next()) {
    if (lexer.is(Token.openBrace)) depth++;
    else if (lexer.is(Token.closeBrace) && --depth === 0) break;
    tokens.push(lexer.source());
  }
  closeBrace(lexer, opened);
  return tokens.join(' ');
}

/** What a compliance or capabilities statement says of other objects does not change them. */
function skipRefinements(lexer: Lexer, module: ParsedModule): void {
  for (; !lexer.atBoundary(); lexer.next()) {
    const { word, previousWord } = lexer;
    if (previousWord !== 'MODULE' && previousWord !== 'SUPPORTS') continue;
    if (/^(?:|MANDATORY-GROUPS|GROUP|OBJECT|MODULE|INCLUDES)$/.test(word)) continue;
    module.dependencies.push({ module: word, symbols: [], at: lexer.start });
  }
}
