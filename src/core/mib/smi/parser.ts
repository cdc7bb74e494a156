/**
 * Reads SMIv1 (RFC 1155, 1212, 1215) and SMIv2 (RFC 2578 to 2580).
 *
 * The main loop looks for the token that marks a definition (a macro's name, OBJECT IDENTIFIER or `::=`)
 * and takes the word before it as the name. Nothing inside a definition reads past such a token, so after
 * any damage the parser is back in step at the next definition.
 */
import type { NodeKind } from '../model.js';
import { emptyClauses, type ParsedModule, type Report, TRAPS_MARK } from './ast.js';
import { readMacroBody, readString } from './clauses.js';
import { latestDate } from './dates.js';
import { findHeaders } from './headers.js';
import { Lexer, Token } from './lexer.js';
import { atComponents, type Component, define, type Leaf, linkParents, readComponents } from './oid-value.js';
import { readType } from './type-spec.js';

export interface ParseOptions {
  /** A second `--` never ends a comment. */
  readonly commentsToLineEnd?: boolean | undefined;
  readonly report?: Report | undefined;
}

/** Every module in the text. Whatever stands around them, such as the rest of an RFC, is passed over. */
export function parseModules(text: string, options: ParseOptions = {}): ParsedModule[] {
  const { report = ignore, commentsToLineEnd = false } = options;
  return findHeaders(text).map(({ name, start, body }, index, headers) => {
    const end = headers[index + 1]?.start ?? text.length;
    return new ModuleParser(new Lexer(text, body, end, report, commentsToLineEnd), name, start).parse();
  });
}

/** Another END follows, which no module or macro of its own accounts for. */
const LATER_END = /(?:(?!\bBEGIN\b)[\s\S]){0,1000000}?\n[ \t]*END\s/y;
const IMPORTS_GO_ON = /(?:\s*[\w-]+\s*,)*\s*[\w-]+\s+FROM\s/y;
const CONVENTION_CLAUSE = /\s+(?:DISPLAY-HINT|STATUS|DESCRIPTION|SYNTAX)\s/y;

function ignore(): void {}

class ModuleParser {
  readonly #lexer: Lexer;
  readonly #module: ParsedModule;
  /** The word before the lexer's previous one, if both were passed over. */
  #earlierWord = '';
  #earlierStart = 0;

  constructor(lexer: Lexer, name: string, at: number) {
    this.#lexer = lexer;
    this.#module = {
      name,
      at,
      dependencies: [],
      types: [],
      otherNames: [],
      definitions: [],
      anonymousCount: 0,
      revision: undefined,
    };
  }

  parse(): ParsedModule {
    const lexer = this.#lexer;
    const module = this.#module;
    if (!lexer.acceptWord('BEGIN')) lexer.warn(`expected BEGIN, found ${lexer.describe()}`);
    let passed = 0;
    let firstPassed = 0;
    while (!this.#atEnd()) {
      const named = lexer.previousWord !== '';
      if (passed < 2) this.#earlierWord = '';
      if (this.#readStatement()) {
        if (passed > (named ? 1 : 0)) lexer.warn('this text is not part of any definition', firstPassed);
        passed = 0;
      } else {
        if (passed++ === 0) firstPassed = lexer.start;
        this.#earlierWord = lexer.previousWord;
        this.#earlierStart = lexer.previousStart;
        lexer.next();
      }
    }
    if (passed > 0) lexer.warn('this text is not part of any definition', firstPassed);
    if (lexer.is(Token.end)) lexer.warn(`${module.name} has no END`);
    linkParents(module, lexer.report);
    return module;
  }

  #atEnd(): boolean {
    const lexer = this.#lexer;
    while (lexer.word === 'END' && lexer.isFollowedBy(LATER_END)) {
      lexer.warn('the module continues after this END');
      lexer.next();
    }
    return lexer.is(Token.end) || lexer.word === 'END';
  }

  /** False, with nothing read, if the token marks no statement. */
  #readStatement(): boolean {
    const lexer = this.#lexer;
    const { word, previousWord: name, previousStart: at } = lexer;
    if (lexer.isWord('IMPORTS') && !lexer.isFollowedBy(/\s*OBJECT[ -][A-Z]+\s+(?!FROM)[A-Z:]/y))
      this.#readImports();
    else if (word === 'EXPORTS') this.#skipExports();
    else if (name === '') return false;
    else if (word === 'MACRO') this.#skipMacro(name);
    else if (lexer.accept(Token.macro)) {
      if (lexer.word !== 'MACRO') this.#readMacro(name, at, word as NodeKind);
    } else if (lexer.acceptWord('OBJECT')) {
      if (lexer.acceptWord('TYPE')) this.#readMacro(name, at, 'OBJECT-TYPE');
      else if (lexer.acceptWord('IDENTIFIER')) this.#readMacro(name, at, 'OBJECT IDENTIFIER');
      else if (lexer.is(Token.word) && lexer.isFollowedBy(/\s*::=/y)) {
        lexer.warn(`expected IDENTIFIER, found ${lexer.describe()}`);
        lexer.next();
        this.#readMacro(name, at, 'OBJECT IDENTIFIER');
      } else this.#lose(name, at, `expected IDENTIFIER, found ${lexer.describe()}`);
    } else if (lexer.accept(Token.assign)) this.#readAssignment(name, at);
    else if (word === 'TEXTUAL-CONVENTION' && lexer.isFollowedBy(CONVENTION_CLAUSE)) {
      lexer.warn('expected "::="');
      this.#readAssignment(name, at);
    } else return false;
    return true;
  }

  #readImports(): void {
    const lexer = this.#lexer;
    let symbols: string[] = [];
    for (lexer.next(); !this.#closeImports(); ) {
      if (lexer.word === 'OBJECT' && lexer.isFollowedBy(/\s+IDENTIFIER\s*(?:,|FROM\b)/y)) {
        lexer.warn('OBJECT IDENTIFIER needs no import');
        lexer.next();
        lexer.next();
      }
      const { word, previousWord } = lexer;
      const from = lexer.isWord('FROM');
      // A macro's name in the list follows a comma or a module, and in a definition a small-letter name.
      const defines = lexer.is(Token.macro) && symbols.length === 1 && /^[a-z]/.test(previousWord);
      if (defines || word === 'OBJECT' || word === 'END' || lexer.is(Token.assign) || lexer.is(Token.end)) {
        if (!defines || !lexer.isFollowedBy(/\s*(?:,|FROM\b)/y)) {
          lexer.warn('IMPORTS has no closing ";"', lexer.previousStart);
          return;
        }
      }
      lexer.next();
      if (!from) {
        if (word !== '') symbols.push(word);
      } else if (lexer.is(Token.word)) {
        this.#module.dependencies.push({ module: lexer.word, symbols, at: lexer.start });
        symbols = [];
        lexer.next();
      }
    }
  }

  #closeImports(): boolean {
    const lexer = this.#lexer;
    if (!lexer.is(Token.semicolon)) return false;
    const early = lexer.isFollowedBy(IMPORTS_GO_ON);
    if (early) lexer.warn('IMPORTS continues after this ";"');
    lexer.next();
    return !early;
  }

  #skipExports(): void {
    const lexer = this.#lexer;
    for (lexer.next(); !lexer.accept(Token.semicolon); lexer.next()) {
      const defines = /^[a-z]/.test(lexer.previousWord) && (lexer.is(Token.macro) || lexer.word === 'OBJECT');
      if (defines || lexer.is(Token.end) || lexer.is(Token.assign) || lexer.word === 'IMPORTS') {
        lexer.warn('EXPORTS has no closing ";"', lexer.previousStart);
        return;
      }
    }
  }

  #skipMacro(name: string): void {
    const lexer = this.#lexer;
    this.#module.otherNames.push(name);
    lexer.repairsStrings = false;
    while (!lexer.is(Token.end) && !lexer.acceptWord('END')) lexer.next();
    lexer.repairsStrings = true;
  }

  #readMacro(name: string, at: number, kind: NodeKind): void {
    const lexer = this.#lexer;
    const { clauses, description, enterprise, dates } = readMacroBody(lexer, kind, this.#module);
    if (kind === 'MODULE-IDENTITY') this.#module.revision ??= latestDate(dates);
    const leaf = { name, clauses, description, at };
    if (lexer.is(Token.openBrace)) lexer.warn('expected "::="');
    if (!lexer.is(Token.openBrace) && !lexer.accept(Token.assign)) this.#lose(name, at, 'it has no "::="');
    else if (
      enterprise?.[0] &&
      (lexer.is(Token.number) || (lexer.isFollowedBy(/\s*\d+\s*\}/y) && lexer.is(Token.openBrace)))
    )
      this.#readTrapNumber(leaf, enterprise);
    else if (atComponents(lexer)) this.#define(leaf, readComponents(lexer));
    else if (kind === 'TRAP-TYPE' && lexer.is(Token.number)) this.#lose(name, at, 'it has no ENTERPRISE');
    else this.#lose(name, at, `expected an OID, found ${lexer.describe()}`);
  }

  #readTrapNumber(leaf: Leaf, enterprise: readonly Component[]): void {
    const lexer = this.#lexer;
    if (lexer.accept(Token.openBrace)) lexer.warn("a trap's number needs no braces", lexer.previousStart);
    const traps = { name: (enterprise.at(-1)!.name ?? leaf.name) + TRAPS_MARK, arc: 0 };
    this.#define(leaf, [...enterprise, traps, { name: undefined, arc: lexer.number }]);
    lexer.next();
    lexer.accept(Token.closeBrace);
  }

  #readAssignment(name: string, at: number): void {
    const lexer = this.#lexer;
    const module = this.#module;
    if (lexer.is(Token.openBrace)) {
      // As in `fan OBJECT-IDENTIFIER ::=` and `fan AutonomousType ::=`.
      const typed = /^[A-Z]/.test(name) && /^[a-z]/.test(this.#earlierWord);
      const named = typed ? { name: this.#earlierWord, at: this.#earlierStart } : { name, at };
      lexer.warn(`expected OBJECT IDENTIFIER after ${named.name}`, named.at);
      const leaf = { ...named, clauses: emptyClauses('OBJECT IDENTIFIER'), description: undefined };
      this.#define(leaf, readComponents(lexer));
      return;
    }
    if (lexer.accept(Token.number) || lexer.accept(Token.string)) return; // ASN.1's constants name no OID
    const tagged = lexer.accept(Token.openBracket);
    if (tagged) {
      while (!lexer.accept(Token.closeBracket) && !lexer.atBoundary()) lexer.next();
      lexer.acceptWord('IMPLICIT');
    }
    const hint = this.#opensConvention() ? this.#readConventionClauses() : undefined;
    const type = readType(lexer);
    if (!type) this.#lose(name, at, 'it has no type');
    else if (tagged || /^SEQUENCE\b|^CHOICE$/.test(type.name)) module.otherNames.push(name);
    else module.types.push({ ...type, defines: name, hint, after: module.definitions.length, at });
  }

  #opensConvention(): boolean {
    const lexer = this.#lexer;
    if (lexer.acceptWord('TEXTUAL-CONVENTION')) return true;
    const opens = /^(?:TEXTUAL(?:.?CONV.*)?|DISPLAY-HINT|STATUS|SYNTAX)$/.test(lexer.word);
    if (opens) lexer.warn(`expected TEXTUAL-CONVENTION, found ${lexer.describe()}`);
    return opens;
  }

  /** Reads up to and including SYNTAX, and returns the DISPLAY-HINT. */
  #readConventionClauses(): string | undefined {
    const lexer = this.#lexer;
    let hint: string | undefined;
    while (!lexer.acceptWord('SYNTAX') && !lexer.atBoundary()) {
      if (lexer.acceptWord('DISPLAY-HINT')) hint = readString(lexer);
      else lexer.next();
    }
    return hint;
  }

  #define(leaf: Leaf, components: readonly Component[]): void {
    const problem = define(this.#module, leaf, components);
    if (problem) this.#lose(leaf.name, leaf.at, problem);
  }

  #lose(name: string, at: number, reason: string): void {
    this.#lexer.report('error', at, `${name} is left out: ${reason}`);
  }
}
