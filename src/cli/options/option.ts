import { Option as CommanderOption } from 'commander';

/**
 * An option, declared as in commander. A command has about fifty, and a run is given few of them. So commander's
 * own are built on demand, and a run that needs none does not load it.
 */
export class Option {
  /** Such as `-c, --community <community>`: a short flag, a long one or both, and then the argument. */
  readonly flags: string;
  readonly description: string;
  readonly short: string | undefined;
  readonly long: string | undefined;
  hidden = false;
  argChoices: readonly string[] | undefined;
  parseArg: ((text: string, earlier: never) => unknown) | undefined;
  readonly #steps: ((option: CommanderOption) => unknown)[] = [];

  constructor(flags: string, description: string) {
    this.flags = flags;
    this.description = description;
    const longAt = flags.indexOf('--');
    this.short = longAt === 0 ? undefined : flags.slice(0, 2);
    this.long = longAt < 0 ? undefined : flags.slice(longAt).split(' ', 1)[0];
  }

  /** Whether it must have an argument. */
  get required(): boolean {
    return this.flags.includes('<');
  }

  /** A letter alone, as net-snmp's options are, with no rule but its parser. */
  get isPlain(): boolean {
    return this.long === undefined && this.#steps.length === 0;
  }

  hideHelp(): this {
    this.hidden = true;
    return this;
  }

  argParser<Value>(parse: (text: string, earlier: Value) => Value): this {
    this.parseArg = parse;
    return this;
  }

  choices(values: readonly string[]): this {
    this.argChoices = values;
    return this.#with((option) => option.choices(values));
  }

  preset(value: string): this {
    return this.#with((option) => option.preset(value));
  }

  conflicts(names: string | string[]): this {
    return this.#with((option) => option.conflicts(names));
  }

  build(): CommanderOption {
    const option = new CommanderOption(this.flags, this.description);
    if (this.parseArg) option.argParser(this.parseArg as (text: string) => unknown);
    for (const step of this.#steps) step(option);
    return option;
  }

  #with(step: (option: CommanderOption) => unknown): this {
    this.#steps.push(step);
    return this;
  }
}
