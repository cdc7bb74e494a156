// One module with its own text, as the library keeps it.
import type { Report } from '../smi/ast.js';
import { parseModules } from '../smi/parser.js';
import { type PackedModule, pack, packDescriptions, unpackClauses, unpackShape } from '../tree/packed.js';
import { hashText } from './index-file.js';

export interface ModuleText {
  readonly packed: PackedModule;
  /** As `packDescriptions` gives them. */
  readonly descriptions: string;
  /** In UTF-8, with the comments that stand before the first module of a file. */
  readonly text: Buffer;
  /** Whether a definition could not be read. */
  readonly hasErrors: boolean;
}

/** The modules in a file's text. One that defines nothing is left out: it is a README's example. */
export function splitModules(text: string): ModuleText[] {
  const errors: number[] = [];
  const report: Report = (severity, at) => severity === 'error' && errors.push(at);
  return parseModules(text, { report }).flatMap((module, index, all) => {
    if (module.definitions.length + module.types.length + module.otherNames.length === 0) return [];
    const start = index === 0 ? 0 : module.at;
    const end = all[index + 1]?.at ?? text.length;
    const hasErrors = errors.some((at) => at >= start && at < end);
    const descriptions = packDescriptions(module.definitions.map(({ description }) => description));
    return [{ packed: pack(module), descriptions, text: Buffer.from(text.slice(start, end)), hasErrors }];
  });
}

/** It differs for each text, so that a new revision can be written while the old one is in use. */
export function fileNameOf({ packed, text }: ModuleText): string {
  const hash = hashText(text.toString('latin1')).toString(16).padStart(8, '0');
  return `${packed.name.slice(0, 100)}.${hash}.mib`;
}

/** Positive if `a` is newer. A module with no date is the oldest, and of one date an SMIv1 form is the older. */
export function compareRevisions(a: PackedModule, b: PackedModule): number {
  const [first, second] = [a.revision ?? '', b.revision ?? ''];
  if (first !== second) return first > second ? 1 : -1;
  return Number(isSmiV1(b)) - Number(isSmiV1(a));
}

function isSmiV1({ body, imports }: PackedModule): boolean {
  if (imports.some((module) => /^RFC(?:1155|1065)-SMI$|-v1$/.test(module))) return true;
  return unpackShape(body).lines.some((line) => unpackClauses(line).status === 'mandatory');
}
