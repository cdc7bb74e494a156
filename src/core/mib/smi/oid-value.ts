import { MAX_ARC, MAX_OID_LENGTH } from '../../protocol/oid.js';
import { ANONYMOUS_MARK, type Definition, type ParsedModule, type Report, SAME_ARC } from './ast.js';
import { ROOTS } from './keywords.js';
import { type Lexer, Token } from './lexer.js';
import { linkRepeatedNames } from './repeated-names.js';
import { closeBrace } from './type-spec.js';

/** `org`, `3` or `org(3)`. */
export interface Component {
  readonly name: string | undefined;
  readonly arc: number | undefined;
}

export type Leaf = Omit<Definition, 'parent' | 'arc'>;

/** Whether an OID starts here, after a `::=`. */
export function atComponents(lexer: Lexer): boolean {
  if (lexer.is(Token.openBrace)) return true;
  if (lexer.is(Token.word)) return lexer.isFollowedBy(/[ \t]+\d/y);
  return (lexer.is(Token.openParen) || lexer.is(Token.openBracket)) && lexer.isFollowedBy(/\s*[\w-]+\s+\d/y);
}

/** Reads `{ parent 1 2 }`, with its brackets wrong or missing too. */
export function readComponents(lexer: Lexer): Component[] {
  const components: Component[] = [];
  const opened = lexer.start;
  let warned = !lexer.is(Token.openBrace);
  if (warned) lexer.warn(`expected "{", found ${lexer.describe()}`);
  const braced = !warned;
  if (!lexer.is(Token.word)) lexer.next();
  while (!lexer.is(Token.closeBrace) && !lexer.atBoundary()) {
    // Without a "}" to stop at, the next word belongs to the next definition.
    if (!braced && lexer.is(Token.word) && components.length > 0) break;
    const { word, number } = lexer;
    if (lexer.accept(Token.number)) components.push({ name: undefined, arc: number });
    else if (!lexer.accept(Token.word)) {
      if (!warned) lexer.warn(`expected a name or a number, found ${lexer.describe()}`);
      warned = true;
      lexer.next();
    } else if (lexer.accept(Token.openParen)) {
      components.push({ name: word, arc: lexer.is(Token.number) ? lexer.number : undefined });
      lexer.accept(Token.number);
      lexer.accept(Token.closeParen);
    } else if (
      components.at(-1)?.arc !== undefined &&
      !lexer.is(Token.number) &&
      !lexer.is(Token.closeBrace)
    ) {
      break; // the name of the next definition
    } else if (!lexer.accept(Token.dot) || !lexer.is(Token.word)) {
      components.push({ name: word, arc: undefined });
    }
  }
  if (braced) closeBrace(lexer, opened);
  else lexer.accept(Token.closeBrace);
  return components;
}

/** Adds the leaf and the arcs on the way to it. Returns what is wrong with the value, if anything is. */
export function define(
  module: ParsedModule,
  leaf: Leaf,
  components: readonly Component[],
): string | undefined {
  const first = components[0];
  const last = components.length - 1;
  if (!first) return 'its OID is empty';
  if (last >= MAX_OID_LENGTH) return `its OID is past the limit of ${MAX_OID_LENGTH} sub-identifiers`;
  const top = first.name === undefined || first.name === 'itu-t' ? ROOTS[first.arc ?? 0] : first.name;
  if (top === undefined) return 'its OID starts with neither a name nor 0, 1 or 2';
  // In `{ iso org dod(6) }` and `{ enterprises acme 1 }`, the last bare name is the parent.
  let bare = last;
  for (; bare > 0; bare--) {
    const { arc } = components[bare]!;
    if (arc === undefined) break;
    if (arc >>> 0 !== arc) return `a sub-identifier is not from 0 to ${MAX_ARC}`;
  }
  let parent: string | number = bare > 0 ? components[bare]!.name! : top;
  const { definitions } = module;
  const { name, clauses, description, at } = leaf;
  for (let step = bare + 1; step < last; step++) {
    const { name = ANONYMOUS_MARK + module.anonymousCount++, arc } = components[step]!;
    parent =
      definitions.push({ name, parent, arc: arc!, clauses: undefined, description: undefined, at }) - 1;
  }
  definitions.push({
    name,
    parent,
    arc: bare < last ? components[last]!.arc! : SAME_ARC,
    clauses,
    description,
    at,
  });
  return undefined;
}

/** Replaces each parent's name with its index, where the module defines it: its own names come before imports. */
export function linkParents(module: ParsedModule, report: Report): void {
  const { definitions } = module;
  const known = new Map<string, number>();
  for (let index = definitions.length - 1; index >= 0; index--) known.set(definitions[index]!.name, index);
  const isRepeated = known.size < definitions.length;
  const byName = isRepeated ? definitions.filter(({ parent }) => typeof parent === 'string') : [];
  definitions.forEach((definition, index) => {
    const { parent } = definition;
    const own = typeof parent === 'string' && !ROOTS.includes(parent) ? known.get(parent) : undefined;
    if (own !== undefined && own !== index) definition.parent = own;
  });
  linkInOtherCase(module, report);
  if (isRepeated) {
    const nameOf = (parent: string | number): string =>
      typeof parent === 'string' ? parent : definitions[parent]!.name;
    const written = new Map(byName.map((definition) => [definition, nameOf(definition.parent)]));
    linkRepeatedNames(definitions, written, [
      ...module.dependencies.flatMap(({ symbols }) => symbols),
      ...ROOTS,
    ]);
  }
  for (const definition of definitions) {
    // A longer chain of other names is a loop.
    for (let hops = 0; hops < 16 && definition.arc === SAME_ARC; hops++) {
      if (typeof definition.parent === 'string') break;
      const { parent, arc } = definitions[definition.parent]!;
      definition.parent = parent;
      definition.arc = arc;
    }
  }
}

/** A parent that is neither defined nor imported may be one of the module's own, in other letters. */
function linkInOtherCase({ definitions, dependencies }: ParsedModule, report: Report): void {
  const imported = new Set(dependencies.flatMap(({ symbols }) => symbols));
  let known: Map<string, number> | undefined;
  definitions.forEach((definition, index) => {
    const { parent } = definition;
    if (typeof parent !== 'string' || imported.has(parent) || ROOTS.includes(parent)) return;
    known ??= new Map(definitions.map(({ name }, at) => [name.toLowerCase(), at]));
    const own = known.get(parent.toLowerCase());
    if (own === undefined || own >= index) return;
    report('warning', definition.at, `${parent} should be written ${definitions[own]!.name}`);
    definition.parent = own;
  });
}
