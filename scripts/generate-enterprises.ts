// Rebuilds the table of private enterprise numbers from IANA's own file. docs/mibs.md has the command.
import { readFileSync, writeFileSync } from 'node:fs';

const TABLE = new URL('../src/core/enterprises/registry.generated.ts', import.meta.url);
/** A number on a line of its own, and then its organization. The contact's lines are indented further. */
const ENTRY = /^(\d+)\r?\n {2}(\S.*)$/gm;
const NO_OWNER = /^(reserved|unassigned|-*none-*)$/i;
/** In a few entries the contact has run into the name. IANA writes `&` for the `@` of an address. */
const HOLDS_CONTACT = /[a-z][&@][a-z-]+\.[a-z]{2,3}\b/;

const [file] = process.argv.slice(2);
const text = file === undefined ? '' : readFileSync(file, 'utf8');
const updated = /last updated ([\d-]+)/.exec(text)?.[1];
if (updated === undefined) {
  console.error("Give the path of IANA's enterprise-numbers.txt.");
  process.exit(2);
}

const lines = [...text.matchAll(ENTRY)].flatMap(([, number, organization]) => {
  const name = organization!.replace(/[\s\p{C}]+/gu, ' ').trim();
  return NO_OWNER.test(name) || HOLDS_CONTACT.test(name) ? [] : [`${number} ${name}`];
});

writeFileSync(
  TABLE,
  `// IANA's Private Enterprise Numbers, as of ${updated}: https://www.iana.org/assignments/enterprise-numbers.txt
// Made by scripts/generate-enterprises.ts. Do not edit.
export const REGISTRY: string = \`
${lines.join('\n').replace(/[\\`]|\$\{/g, '\\$&')}
\`;
`,
);
console.log(`${lines.length} enterprises, as of ${updated}`);
