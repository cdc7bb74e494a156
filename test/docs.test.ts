// Runs the examples of the README and the docs. CONTRIBUTING.md says what each kind of block promises.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { parseArguments } from '../src/cli/arguments.js';
import { COMMANDS } from '../src/commands/registry.js';
import { folder, link, run, words } from './support/run.js';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
const env = { MIBS: undefined, PATH: [dirname(link('snmpkit')), process.env.PATH].join(delimiter) };
const read = (page) => readFileSync(page, 'utf8');

function blocks(language) {
  return PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')), (found) => ({
      place: `${page}:${found.input.slice(0, found.index).split('\n').length}`,
      text: found[1],
    })),
  );
}

/** Each `$ command`, with the lines of a here-document or after a backslash, and the output shown below it. */
function steps(text) {
  const step = /^\$ (.*<<'?(\w+)'?.*\n(?:.*\n)*?\2|(?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm;
  return Array.from(text.matchAll(step), ([, command, , shown]) => ({ command, shown }));
}

const tidy = (text) => text.replace(/[ \t\r]+$/gm, '').trim();
const pattern = (shown) =>
  new RegExp(
    `^${tidy(shown)
      .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replace(/\n?(\\\.){3}\n?/g, '[^]*')}$`,
  );

describe('examples', () => {
  it.each(blocks('console'))('$place prints what it shows', async ({ text }) => {
    const cwd = folder();
    expect(steps(text).length).toBeGreaterThan(0);
    for (const { command, shown } of steps(text)) {
      const { stdout } = await run('bash', ['-c', `exec 2>&1\n${command}`], { cwd, env });
      expect(tidy(stdout), command).toMatch(pattern(shown));
    }
  });

  it("the README's first command walks the demo device over v3", async () => {
    const [, args] = /^npm ci && npx snmpkit (walk -v3 .*)$/m.exec(read('README.md'));
    const { code, stdout } = await run(link('snmpkit'), words(args), { env });
    expect([code, stdout]).toEqual([0, expect.stringContaining('sysName.0 = STRING: demo-switch')]);
  });
});

describe('programs', () => {
  const programs = ['js', 'ts'].flatMap((language) =>
    blocks(language).map((block) => ({ ...block, name: block.place.replace(/\W/g, '-'), language })),
  );
  const cwd = folder(
    Object.fromEntries(programs.map(({ name, language, text }) => [`${name}.m${language}`, text])),
  );
  let compiled: object;

  beforeAll(async () => {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(resolve('.'), join(cwd, 'node_modules', 'snmpkit'));
    symlinkSync(resolve('node_modules/@types'), join(cwd, 'node_modules', '@types'));
    const flags = '--strict --allowJs --checkJs --module nodenext --target es2022 --types node --outDir out';
    const files = programs.map(({ name, language }) => `${name}.m${language}`);
    compiled = await run(resolve('node_modules/.bin/tsc'), [...words(flags), ...files], { cwd });
  });

  it('pass a strict type check', () => {
    expect(compiled).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  it.each(programs)('$place prints what its comments show', async ({ name, language, text }) => {
    const file = language === 'js' ? `${name}.mjs` : `out/${name}.mjs`;
    const { code, stdout, stderr } = await run(process.execPath, [file], { cwd, env });
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    const shown = Array.from(text.matchAll(/console\.log\(.*\); \/\/ (.*)/g), ([, line]) => line);
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(shown));
  });

  it('are in a manual that names every export', async () => {
    const names = Object.keys(await import('../src/index.js'));
    expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(read('docs/library.md')))).toEqual([]);
  });
});

describe('commands for other machines, which are parsed and not run', () => {
  async function parse(line) {
    const [name, ...rest] = words(line.replace(/( [#|><&]|\)( |$)).*/, ''));
    if (['--help', '--version'].includes(name)) return;
    const { command } = await COMMANDS[name].load();
    const { options } = parseArguments(
      command.subcommands?.[rest.shift()] ?? command,
      { compat: false },
      rest,
    );
    // An unknown long option with a value would pass for a directive of snmp.conf.
    expect((options.Y ?? []).filter((setting) => /^[^=]*-/.test(setting))).toEqual([]);
  }
  const linesOf = (text) =>
    Array.from(text.replaceAll('\\\n', '').matchAll(/(?:^|[ (])snmpkit (.*)/gm), ([, line]) => line);

  it.each(blocks('sh').flatMap(({ place, text }) => linesOf(text).map((line) => [place, line])))(
    '%s: %s',
    (_, line) => parse(line),
  );

  it.each(Object.keys(COMMANDS))("%s's help", async (name) => {
    const { command } = await COMMANDS[name].load();
    const examples = Object.values(command.subcommands ?? [command]).flatMap((spec) => spec.examples);
    expect(examples.length).toBeGreaterThan(0);
    for (const line of linesOf(examples.join('\n'))) await parse(line);
  });
});

it.each(PAGES)('%s links only to pages and headings that exist', (page) => {
  const anchors = (file) =>
    Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(file) || (anchor && !anchors(file).includes(anchor));
    },
  );
  expect(broken.map(([text]) => text)).toEqual([]);
});
