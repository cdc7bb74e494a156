import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseArguments } from '../../src/cli/arguments.js';
import { commandHelp } from '../../src/cli/help.js';
import { fitHint } from '../../src/cli/hints.js';
import { COMMANDS } from '../../src/commands/registry.js';
import { suggestedFlags } from '../../src/core/hints.js';
import { REPORTS, reportError } from '../../src/core/usm/reports.js';
import { onTerminal } from '../fleet/support.js';
import { folder, snmpkit, words } from '../support/run.js';

const specs = new Map();
for (const [name, { load }] of Object.entries(COMMANDS)) {
  const { command } = await load();
  for (const [sub, spec] of Object.entries(command.subcommands ?? { '': command }))
    specs.set(`${name} ${sub}`.trim(), spec);
}

/** The text that follows `hint`, `advice` or a constant in capitals, wherever it suggests a flag. */
const WRITTEN = /(?:\b(?:hint|advice)(?::| =)|_HINT =|HOW_TO_\w+ =)\s*(['"`])((?:\\.|(?!\1).)*)\1/g;
const hints = readdirSync('src', { recursive: true })
  .filter((path) => /(?<!generated)\.ts$/.test(path) && !path.includes('doctor'))
  .flatMap((path) => [...readFileSync(join('src', path), 'utf8').matchAll(WRITTEN)])
  .map(([, , text]) => text.replace(/\\(.)/g, '$1'))
  .filter((text) => suggestedFlags(text).length > 0);
const hasFlag = (name, flag) =>
  new RegExp(`^ +(?:-\\w, )?${flag}\\b`, 'm').test(commandHelp(name, specs.get(name), true));
const fitted = (line, hint) => {
  const [name, ...argv] = words(line);
  const spec = specs.get(name);
  return fitHint(hint, { spec, ...parseArguments(spec, { name, compat: false }, argv) });
};

describe('the hints in the source', () => {
  it('suggest only flags that some command has', () => {
    expect(hints.length).toBeGreaterThan(10);
    const isKnown = ({ flag }) => [...specs.keys()].some((name) => hasFlag(name, flag));
    expect(hints.filter((hint) => !suggestedFlags(hint).every(isKnown))).toEqual([]);
  });

  it.each([...specs.keys()])('suggest to %s only flags that its help lists', (name) => {
    const shown = hints.map((hint) => fitHint(hint, { spec: specs.get(name), options: {} }) ?? '');
    expect(shown.flatMap(suggestedFlags).filter(({ flag }) => !hasFlag(name, flag))).toEqual([]);
  });
});

it.each([
  ['walk', 'It is unsorted. -Cc walks on.', 'It is unsorted. -Cc walks on.'],
  ['walk -Cpc', 'It is unsorted. -Cc walks on.', 'It is unsorted.'],
  ['get', 'It is unsorted. -Cc walks on.', 'It is unsorted.'],
  ['watch', '-Cc walks on.', undefined],
  [
    'get -M +a',
    'Run `snmpkit mib list --library`. -M +FOLDER adds one.',
    'Run `snmpkit mib list --library`.',
  ],
  ['get -m IF-MIB', '-m ALL loads all.', '-m ALL loads all.'],
  ['get -m ALL', '-m ALL loads all.', undefined],
  ['walk --from .1.3', 'Add --from .1.4 to resume it.', 'Add --from .1.4 to resume it.'],
  ['get -v3 -c x', 'Give -c COMMUNITY. Give -u USER.', 'Give -u USER.'],
  ['get', 'Give a number from -5 up.', 'Give a number from -5 up.'],
])('for %s, "%s" becomes "%s"', (line, hint, expected) => {
  expect(fitted(line, hint)).toBe(expected);
});

it.each([
  ['AES-256', true],
  ['AES-256-C', false],
  ['DES', false],
])("names Cisco's form of %s: %s", (protocol, isNamed) => {
  const report = { varbinds: [{ oid: [...REPORTS.decryptionError.counter, 0] }] };
  expect(reportError(report, protocol).hint.includes('Cisco')).toBe(isNamed);
});

describe.skipIf(process.platform !== 'linux').concurrent('on a terminal', () => {
  const hint = async (line) =>
    /hint: (.*)/.exec((await onTerminal(line, { cwd: folder() }).ended).stdout)?.[1];

  it.for([
    ['get sim:demo sysName', 'A scalar ends in .0: get sysName.0'],
    ['get sim:demo sysName.1 sysDescr', 'A scalar ends in .0: get sysName.0'],
    ['get sim:demo ifDescr', expect.stringContaining('ifDescr is a column')],
    ['get sim:demo system', expect.stringContaining('`snmpkit walk`')],
    ['get sim:demo ifDescr.9999', undefined],
    ['get sim:demo upsIdentModel.0', undefined],
    ['get -v1 sim:demo sysName', expect.stringContaining('ends in .0')],
    ['get -v1 sim:demo upsIdentModel.0', expect.not.stringContaining('.0')],
    ['get sim:demo qqqqqqqq.0', expect.stringContaining('-m +MODULE')],
    ['get -m +IF-MIB sim:demo qqqqqqqq.0', expect.not.stringContaining('-m')],
    [
      'get -m IF-MIB sim:demo upsIdentModel.0',
      expect.stringContaining('Did you mean UPS-MIB::upsIdentModel?'),
    ],
  ])('%s', async ([line, expected]) => {
    expect(await hint(line)).toEqual(expected);
  });

  it('but not in a pipe', async () => {
    expect(await snmpkit(['get', 'sim:demo', 'sysName'], { env: { MIBS: undefined } })).toMatchObject({
      code: 0,
      stderr: '',
    });
  });
});
