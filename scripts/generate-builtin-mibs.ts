// Rebuilds the table of built-in modules from the files that its manifest lists. docs/mibs.md has the command.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkAhead } from '../src/core/mib/link-ahead.js';
import { findHeaders } from '../src/core/mib/smi/headers.js';
import { parseModules } from '../src/core/mib/smi/parser.js';
import type { IndexedModule, ModuleIndex } from '../src/core/mib/tree/indexing.js';
import { type PackedModule, pack } from '../src/core/mib/tree/packed.js';
import { compareOids, parseOid } from '../src/core/protocol/oid.js';
import { decodeText } from '../src/core/text-file.js';

interface ManifestRow {
  readonly module: string;
  readonly revision?: string | undefined;
  readonly origin: string;
  readonly sha256?: string | undefined;
}

interface SourceFile {
  readonly text: string;
  readonly sha256: string;
  readonly declares: readonly string[];
}

const MANIFEST = new URL('../src/core/mib/store/builtin.manifest.tsv', import.meta.url);
const TABLE = new URL('../src/core/mib/store/builtin.generated.ts', import.meta.url);
const HEADINGS = 'module\trevision\torigin\tsha256';
const WIDTH = 100;

const folders = process.argv.slice(2);
if (folders.length === 0) stop('usage: generate-builtin-mibs.ts FOLDER...');

const files = folders.flatMap(readFolder);
const sources = readManifest().map((row) => ({ row, ...readModule(row) }));
const linked = linkAhead(
  sources.map(({ module }) => module),
  [],
);
for (const [module, [importer]] of linked.missing) stop(`${importer} imports ${module}, which is not listed`);
for (const { name, anchors } of linked.modules) {
  for (const anchor of anchors) if (anchor.oid === undefined) stop(`${name}: ${anchor.name} is not defined`);
}

const rows = sources.map(({ row, module, sha256 }) => [
  module.name,
  module.revision ?? '-',
  row.origin,
  sha256,
]);
writeFileSync(MANIFEST, `${[HEADINGS, ...rows.map((row) => row.join('\t'))].join('\n')}\n`);
writeFileSync(TABLE, tableText(linked));
console.log(`${rows.length} modules`);

function readFolder(folder: string): SourceFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => {
      const bytes = readFileSync(path);
      const text = decodeText(bytes);
      const sha256 = createHash('sha256').update(bytes).digest('hex');
      return { text, sha256, declares: findHeaders(text).map(({ name }) => name) };
    });
}

function readManifest(): ManifestRow[] {
  const [, ...lines] = readFileSync(MANIFEST, 'utf8').trimEnd().split('\n');
  return lines.map((line) => {
    const [module = '', revision, origin = '', sha256] = line.split('\t');
    return { module, revision, origin, sha256 };
  });
}

/** A row with a hash takes only that file. A row without one takes the first file that declares the module. */
function readModule(row: ManifestRow): { module: PackedModule; sha256: string } {
  const file = files.find(
    ({ declares, sha256 }) => declares.includes(row.module) && (!row.sha256 || row.sha256 === sha256),
  );
  if (!file) stop(`no file declares ${row.module}${row.sha256 ? ` and has the hash ${row.sha256}` : ''}`);
  return {
    module: pack(parseModules(file.text).findLast(({ name }) => name === row.module)!),
    sha256: file.sha256,
  };
}

function tableText({ modules, branches }: ModuleIndex): string {
  const oids = [...branches.keys()].sort((a, b) => compareOids(parseOid(`0${a}`), parseOid(`0${b}`)));
  const branchLines = oids.flatMap((oid) => [
    `'${oid}': {`,
    ...Object.entries(branches.get(oid)!).map(([arc, joins]) => `  ${arc}: ${wrap(JSON.stringify(joins))},`),
    '},',
  ]);
  return `// Made by scripts/generate-builtin-mibs.ts from the files in builtin.manifest.tsv. Do not edit.
// ../tree/packed.ts describes the form.
import type { IndexedModule } from '../tree/indexing.js';
import type { Branches } from '../tree/source.js';

export const BRANCHES: Readonly<Record<string, Branches>> = {
${branchLines.join('\n')}
};

export const MODULES: readonly IndexedModule[] = [
${modules.map(moduleText).join('\n')}
];
`;
}

function moduleText({ anchors, body, ...outline }: IndexedModule): string {
  const fields = Object.entries(outline).filter(([, value]) => value !== undefined);
  return [
    '{',
    ...fields.map(([key, value]) => `${key}: ${wrap(JSON.stringify(value))},`),
    'anchors: [',
    ...anchors.map((anchor) => `  ${wrap(JSON.stringify(anchor))},`),
    '],',
    `body: \`${body
      .split('\n')
      .map(wrap)
      .join('\n')
      .replace(/[`\\$]/g, '\\$&')}\`,`,
    '},',
  ].join('\n');
}

/** Breaks a line that ends in JSON, before a string that follows a comma. */
function wrap(line: string): string {
  let column = 0;
  return line.replace(/"(?:\\.|[^"\\])*"|[^"]+/g, (token, at: number) => {
    const breaks = token[0] === '"' && line[at - 1] === ',' && column + token.length > WIDTH;
    column = token.length + (breaks ? 1 : column);
    return breaks ? `\n ${token}` : token;
  });
}

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}
