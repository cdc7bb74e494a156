import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../src/commands/registry.js';
import { folder, link, run, snmpkit, words } from '../support/run.js';
import { has, which } from '../support/tools.js';

describe('completion', () => {
  const env = { MIBS: undefined, PATH: [join(link('snmpkit'), '..'), process.env.PATH].join(delimiter) };
  const firstWords = ({ stdout }) =>
    stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split('\t')[0]);
  const vendor = folder({
    acme: 'ACME-MIB DEFINITIONS ::= BEGIN acmeFans OBJECT IDENTIFIER ::= { iso 3 6 1 4 1 32473 } END',
  });

  it.each([
    ['bulk', ['bulkget', 'bulkwalk']],
    ['mib l', ['lint', 'list']],
    ['walk --seq', ['--sequential']],
    ['get -x AES-2', ['AES-256', 'AES-256-C']],
    ['get -c ifDe si', ['sim:demo']],
    ['get -v 2c host sysName.0 ifHCInOc', ['ifHCInOctets']],
    ['set host sysName.0 s x sysLoc', ['sysLocation']],
    ['set host sysName.0 s sysLoc', []],
    ['walk --hosts list ifXTa', ['ifXTable']],
    ['walk -M VENDOR -m ALL host acme', ['acmeFans']],
    ['walk -M VENDOR host ACME-MIB::', ['ACME-MIB::acmeFans']],
    ['mib export IF-M', ['IF-MIB']],
    ['poll jo', [':files']],
    ['nonsense x', []],
  ])('suggests for "%s"', async (line, expected) => {
    const input = `${words(line.replace('VENDOR', vendor)).join('\n')}\n`;
    expect(firstWords(await snmpkit(['completion', 'suggest'], { input, env }))).toEqual(expected);
  });

  const LINE = 'snmpkit get sim:demo IF-MIB::ifHCInOc';

  it('works in bash, which splits words at colons', async () => {
    const script = `source <(snmpkit completion bash); COMP_LINE='${LINE}' COMP_POINT=${LINE.length}
      _snmpkit; printf '%s\\n' "\${COMPREPLY[@]}"`;
    expect(firstWords(await run('bash', ['-c', script], { env }))).toEqual(['ifHCInOctets']);
  });

  const odd = folder({ 'my mibs/salt&pepper': 'no hex' });

  it.each([
    [
      ['walk', 'sim:'],
      ['sim:demo', 'sim:my mibs/'],
    ],
    [['find', 'fan', 'speed', 'sim:my mibs/s'], ['sim:my mibs/salt&pepper']],
    [['get', '--hosts=m'], ['--hosts=my mibs/']],
    [['get', '--hosts=absent/'], []],
    [['walk', '--from=ifXTa'], ['--from=ifXTable']],
    [['walk', '--color=n'], ['--color=never']],
    [['get', '-c', 'sim:'], []],
    [['mib', 'add', 'm'], [':files']],
  ])('suggests for %j', async (typed, expected) => {
    const input = `${typed.join('\n')}\n`;
    expect(firstWords(await snmpkit(['completion', 'suggest'], { input, env, cwd: odd }))).toEqual(expected);
  });

  it.runIf(has('zsh')).each([
    ['bash --norc -i', 'source <(snmpkit completion bash)', 'walk sim:'],
    ['bash --norc -i', 'source <(snmpkit completion bash)', 'walk -cx --hosts='],
    ['zsh -f -i', 'autoload compinit; compinit -u -D; source <(snmpkit completion zsh)', 'walk sim:'],
    ['zsh -f -i', 'autoload compinit; compinit -u -D; source <(snmpkit completion zsh)', 'walk -cx --hosts='],
  ])('goes through a folder to a file at the terminal of %s (%#)', async (shell, setup, typed) => {
    const script = `zmodload zsh/zpty; zpty shell ${shell}; zpty -w shell '${setup}'
      zpty -w shell $'snmpkit ${typed}m\\t\\t\\C-aprintf "<%s>" \\C-e; echo " end"s'
      zpty -r shell seen '* ends*'; print -r -- $seen`;
    const { stdout } = await run('zsh', ['-f', '-c', script], { env: { ...env, TERM: 'xterm' }, cwd: odd });
    expect(stdout).toContain(`<${typed.split(' ').at(-1)}my mibs/salt&pepper>`);
  });

  it.each([
    ['my\\ mibs salt\\&p', ['my\\ mibs', 'salt\\&p']],
    ['"my mibs" \'\' $x', ['my\\ mibs', "''", '\\$x']],
    ["'a b' 'c$(d)", ['a b']],
    ['a > left-to-bash', []],
  ])('reads the quotes of %s in bash, and quotes its replies', async (typed, replies) => {
    const script = `source <(snmpkit completion bash); echoes() { cat; }
      COMP_LINE=$0 COMP_POINT=\${#0}; _snmpkit; printf '%s\\n' "\${COMPREPLY[@]}"`;
    expect(firstWords(await run('bash', ['-c', script, `echoes ${typed}`], { env }))).toEqual(replies);
  });

  it.runIf(has('zsh')).each([
    ['bash --norc -i', 'source <(snmpkit completion bash)'],
    ['zsh -f -i', 'autoload compinit; compinit -u -D; source <(snmpkit completion zsh)'],
  ])('quotes a file at the terminal of %s', async (shell, setup) => {
    const script = `zmodload zsh/zpty; zpty shell ${shell}; zpty -w shell '${setup}'
      zpty -w shell $'snmpkit decode my\\\\ mibs/sal\\t'
      zpty -r shell seen '*snmpkit decode: *'$'\\n'; print -r -- $seen`;
    const { stdout } = await run('zsh', ['-f', '-c', script], { env, cwd: odd });
    expect(stdout).toContain('snmpkit decode: my mibs/salt&pepper: line 1');
  });

  it.runIf(has('fish'))('completes a path with escapes in fish', async () => {
    const script = `snmpkit completion fish | source; complete -C 'snmpkit decode my\\ mibs/salt\\&p'`;
    const result = await run('fish', ['--no-config', '-c', script], { env, cwd: odd });
    expect(firstWords(result)).toEqual([expect.stringMatching(/ mibs\/salt.?&pepper$/)]);
  });

  it.runIf(has('fish'))('works in fish', async () => {
    const script = `snmpkit completion fish | source; complete -C '${LINE}'`;
    expect(firstWords(await run('fish', ['--no-config', '-c', script], { env }))).toEqual([
      'IF-MIB::ifHCInOctets',
    ]);
  });

  it.runIf(has('zsh'))('works in zsh, at a terminal', async () => {
    const script = `zmodload zsh/zpty; zpty shell zsh -f -i
      zpty -w shell 'autoload compinit; compinit -u -D; source <(snmpkit completion zsh)'
      zpty -w shell $'${LINE.replace('IF-MIB::ifHCInOc', 'SNMPv2-MIB::sysNam')}\\t\\b.0'
      zpty -r shell seen '*(STRING|Unknown|No Such)*'$'\\n'; print -r -- $seen`;
    expect((await run('zsh', ['-f', '-c', script], { env })).stdout).toContain('demo-switch');
  });
});

describe('man pages', () => {
  it('are all in the package', () => {
    const names = ['snmpkit', ...Object.keys(COMMANDS).map((word) => `snmpkit-${word}`)];
    const { directories } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(readdirSync(directories.man).sort()).toEqual(names.map((name) => `${name}.1`).sort());
  });

  it.runIf(has('groff'))('format without a warning, and show options as they are typed', async () => {
    const pages = folder();
    await snmpkit(['man', pages]);
    const files = readdirSync(pages).map((name) => join(pages, name));
    const { stdout, stderr } = await run(which('groff'), ['-man', '-ww', '-Tutf8', '-P-cbou', ...files]);
    expect(stderr).toBe('');
    expect(stdout).toContain('--fail-on-missing');
    expect(stdout).toContain("sysLocation.0 s 'Rack 4'");
  });
});
