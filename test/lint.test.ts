// The linter's rules on layout, tried on a small project that breaks each of them.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { folder, run } from './support/run.js';

/** From a folder, to one that it must not import. */
const UPWARD = [
  'commands main',
  'cli commands/x',
  'cli/shell commands/x',
  'config cli/x',
  'services/receiver config/x',
  'output services/x',
  'core/poll output/x',
  'core/poll index',
  'core core/mib/x',
  'core output/x',
  'core/ber core/protocol/x',
  'core/protocol core/usm/x',
  'core/usm core/mib/x',
  'core/transport core/session/x',
  'core/session core/mib/x',
  'core/session cli/x',
  'core/mib core/session/x',
  'core/mib/tree core/walk/x',
  'core/walk core/poll/x',
  'core/enterprises core/mib/x',
  'core/agent core/recording/x',
  'core/agent/demo core/sampling/x',
  'core/agent cli/x',
  'core/find core/watch/x',
  'core/topics core/rows/x',
  'core/fleet core/exporter/x',
  'core/fleet output/x',
];
const DOWNWARD = [
  'cli/shell core/mib/x',
  'core/usm runtime',
  'core/mib/tree core/protocol/x',
  'core/walk core/mib/x',
  'core/recording core/agent/x',
  'core/fleet core/topics/x',
];

const fileOf = (pair: string) => `src/${pair.split(' ')[0]}/to-${pair.split(' ')[1].replaceAll('/', '-')}.ts`;
const importer = (pair: string) => {
  const path = relative(dirname(fileOf(pair)), `src/${pair.split(' ')[1]}.js`);
  return [fileOf(pair), `export { x } from '${path.replace(/^(?!\.)/, './')}';\n`];
};

let report: string;
const rulesBrokenBy = (file: string) =>
  [...report.matchAll(/title=([^,]*),file=([^,]*)/g)]
    .filter(([, , at]) => at.endsWith(file))
    .map(([, rule]) => rule);

beforeAll(async () => {
  const cwd = folder({
    ...Object.fromEntries(
      ['biome.json', 'tools/no-private.grit', 'tools/import-rules.json', '.gitignore'].map((file) => [
        file,
        readFileSync(file),
      ]),
    ),
    ...Object.fromEntries([...UPWARD, ...DOWNWARD].map(importer)),
    'src/cli/a.ts': "import type { B } from './b.js';\nexport type A = B[];\n",
    'src/cli/b.ts': "import type { A } from './a.js';\nexport type B = { a: A };\n",
    'src/cli/field.ts': 'export class A {\n  private a = 1;\n  b = this.a;\n}\n',
  });
  report = (await run(resolve('node_modules/.bin/biome'), ['lint', '--reporter=github', 'src'], { cwd }))
    .stdout;
});

it.each(UPWARD)('refuses the import %s', (pair) => {
  expect(rulesBrokenBy(fileOf(pair))).toEqual(['lint/style/noRestrictedImports']);
});

it.each(DOWNWARD)('allows the import %s', (pair) => {
  expect(rulesBrokenBy(fileOf(pair))).toEqual([]);
});

it('refuses a cycle, even of types', () => {
  expect(rulesBrokenBy('src/cli/a.ts')).toEqual(['lint/suspicious/noImportCycles']);
});

it('refuses `private`', () => {
  expect(rulesBrokenBy('src/cli/field.ts')).toEqual(['plugin']);
});
