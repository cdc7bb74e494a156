// Writes the table of built-in modules from a folder of MIB files: npx tsx scripts/generate-builtin-mibs.ts FOLDER
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOTS } from '../src/core/mib/smi/keywords.js';
import { parseModules } from '../src/core/mib/smi/parser.js';
import { fingerprintOf } from '../src/core/mib/store/checksum.js';
import { type Anchor, pack } from '../src/core/mib/store/packed.js';
import { listFolder, readMibText } from '../src/core/mib/store/shelf.js';
import { Linker } from '../src/core/mib/tree/linker.js';
import { MibModule } from '../src/core/mib/tree/module.js';
import type { Position } from '../src/core/mib/tree/position.js';

const TARGET = new URL('../src/core/mib/store/builtin.generated.ts', import.meta.url);

const [folder, target = TARGET] = process.argv.slice(2);
if (folder === undefined) stop('usage: generate-builtin-mibs.ts FOLDER [OUTPUT]');

const modules = listFolder(folder)
  .flatMap((file) => parseModules(readMibText(join(folder, file))))
  .map(pack);
const members = modules.map((packed, rank) => {
  return { module: new MibModule(packed, undefined, {}), rank, background: false, firstAnonymous: 0 };
});
const linker = new Linker(members);

const rows = members.map((member, rank) => {
  const { name, imports, mentions, anchors, anonymousCount } = member.module;
  const absent = imports.find((module) => !linker.member(module));
  if (absent) stop(`${name} imports ${absent}, which is not in ${folder}`);
  // With its anchors as numbers, a module takes its place in the tree without any other being decoded.
  const placed = anchors.map((anchor): Anchor => {
    const position = linker.placeAnchor(member, anchor) ?? stop(`${name}: ${anchor[0]} is not defined`);
    return [dotted(position), '', anchor[2]];
  });
  const outline = JSON.stringify([name, imports, mentions, placed, anonymousCount]);
  const { names, facts } = modules[rank]!;
  // Where a parent has to be guessed, the module's file may link otherwise than this table does.
  const isSure = anchors.every(
    ([parent, from]) => ROOTS.includes(parent) || linker.resolve(linker.member(from), parent),
  );
  return `${outline}\n${names}\n${facts}\n${isSure ? fingerprintOf(modules[rank]!) : 0}`;
});

writeFileSync(
  target,
  `// Made by scripts/generate-builtin-mibs.ts. Do not edit.
export const BUILT_IN_TEXT: string = \`${rows.join('\n').replace(/[`\\$]/g, '\\$&')}\`;
`,
);
console.log(`${rows.length} modules`);

function dotted({ parent, arc }: Position): string {
  return parent ? `${dotted(parent)}.${arc}` : '';
}

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}
