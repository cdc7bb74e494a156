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
import { findHeaders } from './headers.js';
import { Lexer, Token } from './lexer.js';
import { type Component, define, type Leaf, linkParents, readComponents } from './oid-value.js';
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

function ignore(): void {}

class ModuleParser {
  private readonly lexer: Lexer;
  private readonly module: ParsedModule;

  constructor(lexer: Lexer, name: string, at: number) {
    this.lexer = lexer;
    this.module = {
      name,
      at,
      dependencies: [],
      types: [],
      otherNames: [],
      definitions: [],
      anonymousCount: 0,
    };
  }

  parse(): ParsedModule {
    const { lexer, module } = this;
    if (!lexer.acceptWord('BEGIN')) lexer.warn(`expected BEGIN, found ${lexer.describe()}`);
    let passed = 0;
    let firstPassed = 0;
    while (!lexer.is(Token.end) && lexer.word !== 'END') {
      const named = lexer.previousWord !== '';
      if (this.readStatement()) {
        if (passed > (named ? 1 : 0)) lexer.warn('this text is not part of any definition', firstPassed);
        passed = 0;
      } else {
        if (passed++ === 0) firstPassed = lexer.start;
        lexer.next();
      }
    }
    if (passed > 0) lexer.warn('this text is not part of any definition', firstPassed);
    if (lexer.is(Token.end)) lexer.warn(`${module.name} has no END`);
    linkParents(module);
    return module;
  }

  /** False, with nothing read, if the token marks no statement. */
  private readStatement(): boolean {
    const { lexer } = this;
    const { word, previousWord: name, previousStart: at } = lexer;
    if (word === 'IMPORTS') this.readImports();
    else if (word === 'EXPORTS') this.skipExports();
    else if (name === '') return false;
    else if (word === 'MACRO') this.skipMacro(name);
    else if (lexer.accept(Token.macro)) {
      if (lexer.word !== 'MACRO') this.readMacro(name, at, word as NodeKind);
    } else if (lexer.acceptWord('OBJECT')) {
      if (lexer.acceptWord('TYPE')) this.readMacro(name, at, 'OBJECT-TYPE');
      else if (lexer.acceptWord('IDENTIFIER')) this.readMacro(name, at, 'OBJECT IDENTIFIER');
      else this.lose(name, at, `expected IDENTIFIER, found ${lexer.describe()}`);
    } else if (lexer.accept(Token.assign)) this.readAssignment(name, at);
    else return false;
    return true;
  }

  private readImports(): void {
    const { lexer } = this;
    let symbols: string[] = [];
    for (lexer.next(); !lexer.accept(Token.semicolon); ) {
      const { word, previousWord } = lexer;
      // A macro's name in the list follows a comma or a module, and in a definition a small-letter name.
      const defines = lexer.is(Token.macro) && symbols.length === 1 && /^[a-z]/.test(previousWord);
      if (defines || word === 'OBJECT' || word === 'END' || lexer.is(Token.assign) || lexer.is(Token.end)) {
        if (!defines || !lexer.isFollowedBy(/\s*(?:,|FROM\b)/y)) {
          lexer.warn('IMPORTS has no closing ";"', lexer.previousStart);
          return;
        }
      }
      lexer.next();
      if (word !== 'FROM') {
        if (word !== '') symbols.push(word);
      } else if (lexer.is(Token.word)) {
        this.module.dependencies.push({ module: lexer.word, symbols, at: lexer.start });
        symbols = [];
        lexer.next();
      }
    }
  }

  private skipExports(): void {
    const { lexer } = this;
    while (!lexer.accept(Token.semicolon) && !lexer.is(Token.end) && lexer.word !== 'IMPORTS') lexer.next();
  }

  private skipMacro(name: string): void {
    const { lexer } = this;
    this.module.otherNames.push(name);
    while (!lexer.is(Token.end) && !lexer.acceptWord('END')) lexer.next();
  }

  private readMacro(name: string, at: number, kind: NodeKind): void {
    const { lexer } = this;
    const { clauses, description, enterprise } = readMacroBody(lexer, kind, this.module);
    const leaf = { name, clauses, description, at };
    if (!lexer.accept(Token.assign)) this.lose(name, at, 'it has no "::="');
    else if (lexer.is(Token.openBrace)) this.define(leaf, readComponents(lexer));
    else if (kind !== 'TRAP-TYPE' || !lexer.is(Token.number)) {
      this.lose(name, at, `expected an OID, found ${lexer.describe()}`);
    } else if (enterprise?.[0]) {
      const traps = { name: (enterprise.at(-1)!.name ?? name) + TRAPS_MARK, arc: 0 };
      this.define(leaf, [...enterprise, traps, { name: undefined, arc: lexer.number }]);
      lexer.next();
    } else this.lose(name, at, 'it has no ENTERPRISE');
  }

  private readAssignment(name: string, at: number): void {
    const { lexer, module } = this;
    if (lexer.is(Token.openBrace)) {
      lexer.warn(`expected OBJECT IDENTIFIER after ${name}`, at);
      const leaf = { name, clauses: emptyClauses('OBJECT IDENTIFIER'), description: undefined, at };
      this.define(leaf, readComponents(lexer));
      return;
    }
    const tagged = lexer.accept(Token.openBracket);
    if (tagged) {
      while (!lexer.accept(Token.closeBracket) && !lexer.atBoundary()) lexer.next();
      lexer.acceptWord('IMPLICIT');
    }
    const hint = lexer.acceptWord('TEXTUAL-CONVENTION') ? this.readConventionClauses() : undefined;
    const type = readType(lexer);
    if (!type) this.lose(name, at, 'it has no type');
    else if (tagged || /^SEQUENCE\b|^CHOICE$/.test(type.name)) module.otherNames.push(name);
    else module.types.push({ ...type, defines: name, hint, after: module.definitions.length, at });
  }

  /** Reads up to and including SYNTAX, and returns the DISPLAY-HINT. */
  private readConventionClauses(): string | undefined {
    const { lexer } = this;
    let hint: string | undefined;
    while (!lexer.acceptWord('SYNTAX') && !lexer.atBoundary()) {
      if (lexer.acceptWord('DISPLAY-HINT')) hint = readString(lexer);
      else lexer.next();
    }
    return hint;
  }

  private define(leaf: Leaf, components: readonly Component[]): void {
    const problem = define(this.module, leaf, components);
    if (problem) this.lose(leaf.name, leaf.at, problem);
  }

  private lose(name: string, at: number, reason: string): void {
    this.lexer.report('error', at, `${name} is left out: ${reason}`);
  }
}
