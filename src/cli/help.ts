import { Help } from 'commander';
import type { CommandGroup, CommandSpec, Registry } from './command.js';
import { allOptions } from './options/general.js';

const MAX_WIDTH = 100;
/** Where the output is piped, as into a pager. */
const DEFAULT_WIDTH = 80;

export const INTRODUCTION = "An SNMP toolkit that takes net-snmp's flags and prints its output.";
export const EXAMPLES: readonly string[] = [
  'snmpkit walk sim:demo system',
  'snmpkit table -c public switch.example.net ifTable',
  'snmpkit get -u monitor -a SHA-256 -A AUTHPASS -x AES -X PRIVPASS 192.0.2.1 sysUpTime.0 --json',
];

export function usageLine(name: string, spec: CommandSpec): string {
  return `Usage: ${name} [OPTIONS] ${spec.operands}`.trimEnd();
}

/** The options that most runs need. With `all`, the rare ones too. */
export function commandHelp(name: string, spec: CommandSpec, all: boolean): string {
  const options = allOptions(spec).filter((option) => all || !option.hidden);
  const rows = options.map((option): [string, string] => [option.flags, option.description]);
  const more = all ? '' : `\n${name} --help-all lists every option.\n`;
  const description = helper().boxWrap(spec.description, width());
  return `${usageLine(name, spec)}\n\n${description}\n\nOptions:\n${columns(rows)}\n${examples(spec.examples)}${more}`;
}

export function groupHelp(name: string, { description, subcommands }: CommandGroup): string {
  const rows = Object.entries(subcommands).map(([word, spec]): [string, string] => [
    `${word} ${spec.operands}`,
    spec.description,
  ]);
  return `Usage: ${name} COMMAND [OPTIONS]\n\n${description}\n\nCommands:\n${columns(rows)}`;
}

export function programHelp(commands: Registry): string {
  const rows = Object.entries(commands).map(([name, { summary }]): [string, string] => [name, summary]);
  const more = 'snmpkit COMMAND --help lists the options of a command.';
  return `Usage: snmpkit COMMAND [OPTIONS]\n\n${INTRODUCTION}\n\nCommands:\n${columns(rows)}\n${examples(EXAMPLES)}\n${more}\n`;
}

function columns(rows: readonly (readonly [string, string])[]): string {
  const format = helper();
  const termWidth = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, text]) => `${format.formatItem(term, termWidth, text, format)}\n`).join('');
}

function examples(lines: readonly string[]): string {
  return `Examples:\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

function helper(): Help {
  return Object.assign(new Help(), { helpWidth: width() });
}

function width(): number {
  return Math.min(process.stdout.columns || DEFAULT_WIDTH, MAX_WIDTH);
}
