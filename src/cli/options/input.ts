import type { Option } from 'commander';
import type { Config } from '../../config/snmp-conf/config.js';
import type { ValueRules } from '../../core/mib/values/parse-value.js';
import { UsageError } from '../failure.js';
import type { Letters } from './letters.js';
import { valuedLetters, valuedLettersOption } from './valued-letters.js';

export interface InputOptions {
  readonly I?: readonly Letters[];
}

export const inputOption: Option = valuedLettersOption(
  '-I <letters>',
  'input style: r no range checks, h no hints, R find a name anywhere, b by pattern, u below mib-2, ' +
    's SUFFIX, S PREFIX',
  'sS',
);

export function inputRules(options: InputOptions, config: Config): ValueRules {
  const on = new Set<string>();
  const values: Record<string, string> = {};
  for (const [letter, value] of valuedLetters('-I', options.I, 'sS')) {
    if (letter === 's' || letter === 'S') values[letter] = value;
    else if (!'bhrRu'.includes(letter)) throw new UsageError(`Unknown input option passed to -I: ${letter}.`);
    else if (!on.delete(letter)) on.add(letter);
  }
  return {
    lookup: on.has('R') ? 'label' : on.has('b') ? 'pattern' : undefined,
    base: on.has('u') ? (process.env.PREFIX ?? '1.3.6.1.2.1').replace(/^\.|\.$/g, '') : undefined,
    unchecked: config.flag('noRangeCheck') ?? on.has('r'),
    ignoreHints: config.flag('noDisplayHint') ?? on.has('h'),
    suffix: values.s,
    prefix: values.S,
  };
}
