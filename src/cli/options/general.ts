import { Option } from 'commander';
import type { CommandSpec } from '../command.js';
import type { Letters } from './letters.js';
import { logOption } from './logging.js';

export interface GeneralOptions {
  readonly help?: boolean;
  readonly helpAll?: boolean;
  readonly version?: boolean;
  readonly H?: boolean;
  readonly L?: readonly Letters[];
  readonly Y?: readonly string[];
  readonly color?: string;
}

/** For `argParser`: keeps every use of an option. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

const generalOptions: readonly Option[] = [
  logOption,
  new Option('-Y <directive=value>', 'set an snmp.conf directive; also --directive=value')
    .argParser(collect)
    .hideHelp(),
  new Option('-D <tokens>', "accepted for net-snmp's sake, and does nothing: see --trace").hideHelp(),
  new Option('-H', 'list the configuration directives').hideHelp(),
  new Option('-V, --version', 'print the version').hideHelp(),
  new Option('-h, --help', 'print the main options, and examples').hideHelp(),
  new Option('--help-all', 'print every option').hideHelp(),
];

/** A command's own options, then those that every command has, unless it gives their letter another use. */
export function allOptions({ options }: CommandSpec): readonly Option[] {
  const taken = options.map(({ short }) => short);
  return [...options, ...generalOptions.filter(({ short }) => !short || !taken.includes(short))];
}
