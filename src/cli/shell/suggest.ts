// Works out from the commands' declarations what the word under the cursor may become.

import type { Option } from 'commander';
import type { Mib } from '../../core/mib/model.js';
import { completeName } from '../../core/mib/names/completion.js';
import { SECURITY_LEVELS } from '../../core/protocol/message.js';
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from '../../core/usm/protocols.js';
import { type Arguments, parseArguments } from '../arguments.js';
import type { CommandSpec, Context } from '../command.js';
import { UsageError } from '../failure.js';
import { chooseMibs } from '../mibs.js';
import { allOptions } from '../options/general.js';
import type { MibOptions } from '../options/mib.js';
import { completePath } from './paths.js';

export interface Suggestion {
  readonly word: string;
  readonly about?: string;
}

type Suggestions = readonly Suggestion[] | 'files';

/** These cannot be commander's choices, whose complaint would quote a misplaced secret. */
const UNDECLARED_CHOICES: Readonly<Record<string, readonly string[]>> = {
  '-v <1|2c|3>': ['1', '2c', '3'],
  '-l <level>': SECURITY_LEVELS,
  '-a <protocol>': Object.keys(AUTH_PROTOCOLS),
  '-x <protocol>': Object.keys(PRIV_PROTOCOLS),
  '--auth-protocol <name>': Object.keys(AUTH_PROTOCOLS),
  '--priv-protocol <name>': Object.keys(PRIV_PROTOCOLS),
};

export async function suggest(
  context: Context,
  before: readonly string[],
  word: string,
): Promise<Suggestions> {
  const all = await candidates(context, before, word);
  return all === 'files' ? all : all.filter((each) => each.word.startsWith(word));
}

async function candidates(context: Context, before: readonly string[], word: string): Promise<Suggestions> {
  const [name, ...rest] = before;
  if (name === undefined)
    return Object.entries(context.commands).map(([word, { summary }]) => ({ word, about: summary }));
  if (!Object.hasOwn(context.commands, name)) return [];
  const { command } = await context.commands[name]!.load();
  if ('run' in command) return withinCommand(context, command, rest, word);
  const spec = Object.entries(command.subcommands).find(([each]) => each === rest[0])?.[1];
  if (spec) return withinCommand(context, spec, rest.slice(1), word);
  return rest.length === 0 ? plain(Object.keys(command.subcommands)) : [];
}

async function withinCommand(
  context: Context,
  spec: CommandSpec,
  before: readonly string[],
  word: string,
): Promise<Suggestions> {
  const options = allOptions(spec);
  const open = options.find((option) => option.required && flagsOf(option).includes(before.at(-1) ?? ''));
  const [, flag, value] = /^(--[^=]+)=(.*)/s.exec(open ? '' : word) ?? [];
  if (flag !== undefined) {
    const option = options.find(({ long }) => long === flag);
    if (!option?.required) return plain((option?.argChoices ?? []).map((choice) => `${flag}=${choice}`));
    const values = await withinCommand(context, spec, [...before, flag], value!);
    const words = values === 'files' ? completePath(value!) : values.map(({ word }) => word);
    return plain(words.map((each) => `${flag}=${each}`));
  }
  if (!open && word.startsWith('sim:'))
    return plain(['demo', ...completePath(word.slice('sim:'.length))].map((path) => `sim:${path}`));
  if (!open && word.startsWith('-')) {
    return options.flatMap((option) => flagsOf(option).map((word) => ({ word, about: option.description })));
  }
  const choices = open && (open.argChoices ?? UNDECLARED_CHOICES[open.flags]);
  if (choices) return plain(choices);
  const given = parseSoFar(context, spec, open ? before.slice(0, -1) : before);
  const position = given.operands.length + (given.options.hosts === undefined ? 0 : 1);
  const placeholder = open ? open.flags.replace(/^.*</, '') : operandAt(spec.operands, position);
  const mib = async (): Promise<Mib> =>
    (await chooseMibs({ ...context, options: given.options as MibOptions })).open();
  if (/oid|table|column/i.test(placeholder)) return plain(completeName(await mib(), word));
  if (/module/i.test(placeholder) && !/[./\\]/.test(word)) return plain((await mib()).modules());
  if (/file|folder|path|yaml|^[AB]$/i.test(placeholder)) return 'files';
  return placeholder === 'AGENT' ? plain(['sim:demo']) : [];
}

function parseSoFar(context: Context, spec: CommandSpec, words: readonly string[]): Arguments {
  try {
    return parseArguments(spec, context, words);
  } catch (error) {
    if (error instanceof UsageError) return { options: {}, operands: [] };
    throw error;
  }
}

/** In a usage such as `AGENT OID...`, the last group repeats if it has dots. */
function operandAt(usage: string, position: number): string {
  const groups = usage.match(/\[[^\]]*\]\.*|\S+/g) ?? [];
  const names = (text: string): string[] => text.replace(/[[\]]|\.\.\.| \| -/g, '').split(' ');
  const listed = groups.flatMap(names);
  const repeated = groups.at(-1)?.includes('...') ? names(groups.at(-1)!) : [''];
  return listed[position] ?? repeated[(position - listed.length) % repeated.length]!;
}

function flagsOf({ short, long }: Option): string[] {
  return [short, long].filter((flag) => flag !== undefined);
}

function plain(words: readonly string[]): Suggestion[] {
  return words.map((word) => ({ word }));
}
