// Man pages in man(7)'s macros, made from the commands' declarations.

import { VERSION } from '../../version.js';
import type { CommandSpec, Registry, RegistryEntry } from '../command.js';
import { EXAMPLES, INTRODUCTION } from '../help.js';
import { allOptions } from '../options/general.js';

const ENVIRONMENT = {
  SNMPKIT_COMMUNITY: 'Replaces -c.',
  SNMPKIT_AUTH_FILE: 'Replaces --auth-file.',
  'SNMPKIT_AUTH_PASSPHRASE, SNMPKIT_PRIV_PASSPHRASE': 'Replace -A and -X.',
  SNMPCONFPATH: 'The folders that hold snmp.conf, snmptrapd.conf and hosts/NAME.conf.',
  'MIBS, MIBDIRS': 'Replace -m and -M.',
  XDG_DATA_HOME: 'Holds snmpkit/mibs, the library that mib add fills. By default it is ~/.local/share.',
  NO_COLOR: 'Turns colour off.',
};

const EXIT_CODES = {
  0: 'The command did all that was asked.',
  1: 'A wrong argument, a time-out, or a failure on this machine.',
  2: 'The agent answered with an error. Some commands give it a meaning of their own.',
};

/** Each page by its name. */
export async function manPages(commands: Registry): Promise<Map<string, string>> {
  const pages = new Map([['snmpkit', programPage(commands)]]);
  for (const [word, entry] of Object.entries(commands))
    pages.set(`snmpkit-${word}`, await commandPage(word, entry));
  return pages;
}

function programPage(commands: Registry): string {
  const items = Object.entries(commands).map(([word, { summary }]) => item(`snmpkit-${word}(1)`, summary));
  return page('snmpkit', 'an SNMP toolkit', {
    SYNOPSIS: [synopsis('snmpkit', 'COMMAND [OPTIONS]')],
    DESCRIPTION: [roff(INTRODUCTION)],
    COMMANDS: items,
    ENVIRONMENT: Object.entries(ENVIRONMENT).map(([name, about]) => item(name, about)),
    'EXIT STATUS': Object.entries(EXIT_CODES).map(([code, about]) => item(code, about)),
    EXAMPLES: examples(EXAMPLES),
  });
}

async function commandPage(word: string, { summary, links = {}, load }: RegistryEntry): Promise<string> {
  const { command } = await load();
  const specs: [string, CommandSpec][] =
    'run' in command ? [['', command]] : Object.entries(command.subcommands);
  const each = (lines: (spec: CommandSpec) => string[]): string[] =>
    specs.flatMap(([name, spec]) => [...(name ? [`.SS ${name}`] : []), ...lines(spec)]);
  const names = Object.keys(links).join(' or ');
  return page(`snmpkit-${word}`, summary, {
    SYNOPSIS: specs.map(([name, { operands }]) =>
      synopsis(`snmpkit ${word} ${name}`, `[OPTIONS] ${operands}`),
    ),
    DESCRIPTION: [
      ...each(({ description }) => [roff(description)]),
      ...(names ? ['.PP', `Through a link named ${names}, it behaves as that tool of net\\-snmp does.`] : []),
    ],
    OPTIONS: each((spec) => allOptions(spec).map(({ flags, description }) => item(flags, description))),
    EXAMPLES: examples(specs.flatMap(([, spec]) => spec.examples)),
    'SEE ALSO': ['.BR snmpkit (1)'],
  });
}

function page(name: string, summary: string, sections: Record<string, readonly string[]>): string {
  const head = [`.TH ${roff(name.toUpperCase())} 1 "" "snmpkit ${VERSION}" "snmpkit manual"`, '.nh', '.ad l'];
  const body = Object.entries(sections).flatMap(([title, lines]) => [`.SH ${title}`, ...lines]);
  return `${[...head, '.SH NAME', roff(`${name} - ${summary}`), ...body].join('\n')}\n`;
}

function synopsis(name: string, rest: string): string {
  return `\\fB${roff(name.trim())}\\fR ${roff(rest.trim())}\n.br`;
}

function item(term: string, text: string): string {
  return `.TP\n\\fB${roff(term)}\\fR\n${roff(text)}`;
}

function examples(lines: readonly string[]): string[] {
  return ['.nf', ...lines.map(roff), '.fi'];
}

/** roff would make typographer's dashes and quotes of these, and take a leading dot for a macro. */
function roff(text: string): string {
  const escapes: Record<string, string> = {
    '\\': '\\e',
    '-': '\\-',
    "'": '\\(aq',
    '`': '\\(ga',
    '~': '\\(ti',
  };
  return text.replace(/[\\\-'`~]/g, (character) => escapes[character]!).replace(/^\./gm, '\\&.');
}
