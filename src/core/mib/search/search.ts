// Finds definitions by words in their names, labels, units and descriptions.
import { DEFAULT_MODULES } from '../load.js';
import type { LoadedMib } from '../loaded.js';
import type { Label, MibNode } from '../model.js';
import { ANONYMOUS_MARK, TRAPS_MARK } from '../smi/ast.js';
import type { MibModule } from '../tree/module.js';
import type { TreeNode } from '../tree/node.js';
import { packDescriptions } from '../tree/packed.js';
import type { Position } from '../tree/position.js';
import type { Term } from './term.js';

export interface Match {
  readonly node: TreeNode;
  /** Higher is better. */
  readonly score: number;
  /** On one line. Empty for a built-in module. */
  readonly description: string;
  /** Where it has a word in a label only: the match holds for the rows in which `column` has one of `labels`. */
  readonly where?: { readonly column: MibNode; readonly labels: readonly Label[] } | undefined;
}

/** What a word counts for in each place. */
const WEIGHTS = { name: 10, units: 7, label: 6, type: 5, module: 4, description: 3 };
const BONUSES = { wholeName: 100, lastWord: 2, hasValue: 3, current: 1, usualModule: 1.5 };
/** What a match loses for each better one beside it, so that one table does not fill the screen. */
const CROWDING = 0.4;
const MAX_CROWDING = 8;
/** These only list other definitions, and would repeat each of them. */
const CONFORMANCE = /GROUP|COMPLIANCE|CAPABILITIES/;

/** The definitions that have every word, best first. */
export function searchMib(mib: LoadedMib, terms: readonly Term[]): Match[] {
  const best = new Map<string, Match>();
  for (const match of matchesIn(mib, terms)) {
    // Several modules may define one object.
    const key = `${match.node.position.dotted} ${match.node.name}`;
    if (match.score > (best.get(key)?.score ?? 0)) best.set(key, match);
  }
  const siblings = new Map<Position | undefined, number>();
  const spread = [...best.values()].sort(bestFirst).map((match) => {
    const { parent } = match.node.position;
    const better = siblings.get(parent) ?? 0;
    siblings.set(parent, better + 1);
    return { ...match, score: match.score - CROWDING * Math.min(better, MAX_CROWDING) };
  });
  return spread.sort(bestFirst);
}

/** Whether a search for these words finds anything. */
export function isInMib(mib: LoadedMib, terms: readonly Term[]): boolean {
  return !matchesIn(mib, terms).next().done;
}

/** Equals stay in the order of loading, which has the standard modules first. */
function bestFirst(a: Match, b: Match): number {
  return b.score - a.score || a.node.name.length - b.node.name.length;
}

/** Only a definition whose packed text or description has every word is decoded. */
function* matchesIn({ tree }: LoadedMib, terms: readonly Term[]): Generator<Match> {
  const members = tree.linker.members.all();
  const modules = members.map(({ module }) => module);
  const patterns = new Map(terms.map((term) => [term, packedPattern(term, modules)]));
  for (const member of members) {
    const { module } = member;
    const needed = terms.filter((term) => !term.inName(module.name));
    const mayMatch = (prose: string, index?: number): boolean => {
      const has = (term: Term): boolean =>
        module.mentions(patterns.get(term)!, index) || term.inProse.test(prose);
      return needed.length > 0 ? needed.every(has) : terms.some(has);
    };
    const packed = module.packedDescriptions();
    if (!mayMatch(packed)) continue;
    const descriptions = packed.split('\n');
    for (const [index, name] of module.names.entries()) {
      const description = descriptions[index] ?? '';
      if (name[0] === ANONYMOUS_MARK || name.endsWith(TRAPS_MARK) || !mayMatch(description, index)) continue;
      const node = tree.ownNode({ member, index });
      const match = node && rate(node, description, terms);
      if (match) yield* [match, ...valueOfType(match)];
    }
  }
}

/** Matches the word, or the name of a textual convention that has it in a label. */
function packedPattern(term: Term, modules: readonly MibModule[]): RegExp {
  const hasLabel = (module: MibModule, type: string): boolean =>
    module.type(type)!.labels?.some((label) => typeof label === 'string' && term.inName(label)) ?? false;
  const types = modules
    .filter((module) => module.mentions(term.anywhere))
    .flatMap((module) => module.typeNames.filter((type) => hasLabel(module, type)));
  const names = [...new Set(types)].map((type) => `\t${type.replace(/\W/g, '\\$&')}`);
  return new RegExp([term.anywhere.source, ...names].join('|'), 'i');
}

function rate(node: TreeNode, description: string, terms: readonly Term[]): Match | undefined {
  const { name, syntax } = node;
  const isWholeName = terms.map(({ text }) => text).join('') === name.toLowerCase().replace(/[^a-z\d]/g, '');
  if (!isWholeName && CONFORMANCE.test(node.kind)) return undefined;
  const allLabels = syntax?.labels ?? [];
  const inLabels: Term[] = [];
  let score = 0;
  let isAboutNode = false;
  for (const term of terms) {
    const label = WEIGHTS.label * Math.max(0, ...allLabels.map((each) => term.inName(each.name)));
    const inName = WEIGHTS.name * term.inName(name);
    const inModule = WEIGHTS.module * term.inName(node.module ?? '');
    const own = Math.max(
      inName,
      label,
      WEIGHTS.units * term.inName(node.units ?? ''),
      WEIGHTS.type * term.inName(syntax?.convention ?? ''),
      term.inProse.test(description) ? WEIGHTS.description : 0,
    );
    if (own + inModule === 0) return undefined;
    if (label > 0 && inName + inModule === 0) inLabels.push(term);
    isAboutNode ||= own > 0;
    score += Math.max(own, inModule);
  }
  if (!isAboutNode) return undefined;
  if (isWholeName) score += BONUSES.wholeName;
  if (terms.some((term) => term.endsName(name))) score += BONUSES.lastWord;
  if (syntax && !isIndex(node)) score += BONUSES.hasValue;
  if (DEFAULT_MODULES.includes(node.module ?? '')) score += BONUSES.usualModule;
  if (node.status !== 'deprecated' && node.status !== 'obsolete') score += BONUSES.current;
  const labels = allLabels.filter((label) => inLabels.some((term) => term.inName(label.name)));
  return { node, score, description, where: labels.length > 0 ? { column: node, labels } : undefined };
}

/** It asks the module and not the tree, which would have to open every module that shares the way there. */
function isIndex({ name, access, entry }: TreeNode): boolean {
  const { module } = entry!.member;
  const row = module.parentOf(entry!.index);
  return (
    access === 'not-accessible' ||
    (typeof row === 'number' && (module.clausesOf(row).index?.includes(name) ?? false))
  );
}

/** In a table such as entPhySensorTable, `…Type` says what `…Value` measures, and the value is what is sought. */
function valueOfType({ node, score, where }: Match): Match[] {
  if (!where || !node.name.endsWith('Type')) return [];
  const name = node.name.replace(/Type$/, 'Value');
  const value = node.parent!.children().find((sibling) => sibling.name === name);
  const description = packDescriptions([value?.description]);
  return value ? [{ node: value, score: score + BONUSES.lastWord, description, where }] : [];
}
