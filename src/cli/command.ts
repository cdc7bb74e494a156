import type { Option } from 'commander';
import type { Config } from '../config/snmp-conf/config.js';
import type { Logger } from '../output/logger.js';
import type { Mibs } from './mib-settings.js';

/** How the program was called. */
export interface Invocation {
  /** What opens a message: `snmpget` or `snmpkit get`. */
  readonly name: string;
  /** Under one of net-snmp's names, the program behaves exactly as net-snmp. */
  readonly compat: boolean;
}

export interface Context<Options = unknown> extends Invocation {
  /** The command that runs. */
  readonly spec: CommandSpec;
  /** A short option is keyed as commander does: `-v` as `v`, `-O` as `O`. */
  readonly options: Options;
  readonly operands: readonly string[];
  /** snmp.conf, then `--directive=value`. */
  readonly config: Config;
  /** What the link, or its package, turns on unless `config` says otherwise. */
  readonly linkDefaults: Config;
  /** Where `-L` sends what net-snmp logs. */
  readonly log: Logger;
  /** What -m, -M and -P, the environment and snmp.conf choose. */
  readonly mibs: Mibs;
  /** Every subcommand, for the commands that describe or link the others. */
  readonly commands: Registry;
  /** Lets the command go on after a loss that it has reported, and makes its exit code that of an error. */
  readonly markPartial: () => void;
}

/** A subcommand as data, from which the parser, the help, the man page and the completions are made. */
export interface CommandSpec<Options = unknown> {
  /** What follows the options, such as `AGENT OID...`. */
  readonly operands: string;
  readonly description: string;
  /** Whole command lines. */
  readonly examples: readonly string[];
  readonly options: readonly Option[];
  /** Short options end at the first operand, so that a value may start with a dash. */
  readonly optionsFirst?: boolean;
  /** The command reads its own files and opens its own logs, so its context has none of either, nor their MIB settings. */
  readonly configuresItself?: boolean;
  /** The exit code of every error, for a command that gives 1 another meaning. */
  readonly errorExit?: number;
  /** Resolves to the exit code. The process ends then, whatever is still open. */
  run(context: Context<Options>): Promise<number>;
}

/** A subcommand that only holds others, as `mib` holds `mib lint`. */
export interface CommandGroup {
  readonly description: string;
  readonly subcommands: Readonly<Record<string, CommandSpec>>;
}

/** What the program knows of a subcommand without loading it. */
export interface RegistryEntry {
  readonly summary: string;
  /** net-snmp's names for it, each with the arguments that it stands for. */
  readonly links?: Readonly<Record<string, readonly string[]>>;
  /** A run loads only its own command. */
  load(): Promise<{ readonly command: CommandSpec | CommandGroup }>;
}

export type Registry = Readonly<Record<string, RegistryEntry>>;
