import { Option } from 'commander';
import { type Config, parseFlag } from '../../config/snmp-conf/config.js';
import type { OidFormat } from '../../core/mib/names/namer.js';
import { PRECISION } from '../../output/float.js';
import type { OutputFormat } from '../../output/printer.js';
import { DEFAULT_STYLE, type OutputStyle } from '../../output/style.js';
import { UsageError } from '../failure.js';
import type { Letters } from './letters.js';
import { valuedLetters, valuedLettersOption } from './valued-letters.js';

export interface OutputOptions {
  readonly O?: readonly Letters[];
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly color?: string;
}

export const styleOption: Option = valuedLettersOption(
  '-O <letters>',
  'output style: n numeric OIDs, s short names, q no types, v values only, e numeric enums, x hex; ' +
    'also 0 a b E f p Q S t T u U X',
  'p',
);
export const jsonOption: Option = new Option('--json', 'print JSON Lines');
export const csvOption: Option = new Option('--csv', 'print CSV');
export const colorOption: Option = new Option('--color [when]', 'colour the output')
  .choices(['always', 'never', 'auto'])
  .preset('always');
export const outputOptions: readonly Option[] = [styleOption, jsonOption, csvOption, colorOption];

type Switch = {
  [Key in keyof OutputStyle]: OutputStyle[Key] extends boolean ? Key : never;
}[keyof OutputStyle];

/** Each use of such a letter turns its switch over. */
const SWITCHES: readonly (readonly [letter: string, key: Switch, directive?: string])[] = [
  ['0', 'padHex'],
  ['b', 'numericIndexes', 'dontBreakdownOids'],
  ['e', 'numericEnums', 'printNumericEnums'],
  ['E', 'escapeQuotes', 'escapeQuotes'],
  ['q', 'quick', 'quickPrinting'],
  ['Q', 'quick'],
  ['t', 'numericTicks', 'numericTimeticks'],
  ['T', 'hexText', 'printHexText'],
  ['U', 'noUnits', 'dontPrintUnits'],
  ['v', 'valueOnly', 'printValueOnly'],
  ['X', 'extendedIndex', 'extendedIndex'],
];

/** In the order of oidOutputFormat's numbers, from 1. */
const OID_FORMATS: readonly (readonly [letter: string, format: OidFormat])[] = [
  ['s', 'suffix'],
  ['S', 'module'],
  ['f', 'full'],
  ['n', 'numeric'],
  ['u', 'ucd'],
];

export function outputFormat({ json, csv }: OutputOptions): OutputFormat {
  if (json && csv) throw new UsageError('--json and --csv cannot be used together.');
  return json ? 'json' : csv ? 'csv' : 'text';
}

/** As in net-snmp, a directive wins over a letter, but for the precision. */
export function outputStyle(
  options: OutputOptions,
  config: Config,
  ignoreHints = false,
  base: OutputStyle = DEFAULT_STYLE,
): OutputStyle {
  const style = { ...base, ignoreHints, precision: config.text('outputPrecision') ?? '' };
  for (const [letter, value] of valuedLetters('-O', options.O, 'p')) {
    const key = SWITCHES.find(([known]) => known === letter)?.[1];
    const oidFormat = OID_FORMATS.find(([known]) => known === letter)?.[1];
    if (letter === 'Q') style.quickEquals = true;
    if (key) style[key] = !style[key];
    else if (oidFormat) style.oidFormat = oidFormat;
    else if (letter === 'a' || letter === 'x') style.strings = letter === 'a' ? 'ascii' : 'hex';
    else if (letter === 'p') style.precision = value;
    else throw new UsageError(`Unknown output option passed to -O: ${letter}.`);
  }
  if (style.precision && !PRECISION.test(style.precision)) {
    throw new UsageError(
      `Bad precision "${style.precision}": give printf's flags, width and precision, as in .2`,
    );
  }
  for (const [, key, directive] of SWITCHES) {
    if (directive) style[key] = config.flag(directive) ?? style[key];
  }
  style.oidFormat = configuredOidFormat(config) ?? style.oidFormat;
  style.hexLineLength = Math.trunc(config.number('hexOutputLength') ?? style.hexLineLength);
  return style;
}

function configuredOidFormat(config: Config): OidFormat | undefined {
  // `printNumericOids no` undoes nothing.
  const last = config.directives.findLast(
    ({ name, value }) =>
      name === 'oidoutputformat' ||
      name === 'suffixprinting' ||
      (name === 'printnumericoids' && parseFlag(value)),
  );
  if (!last) return undefined;
  if (last.name === 'printnumericoids') return 'numeric';
  const number = Number.parseInt(last.value, 10);
  return number ? (OID_FORMATS[number - 1]?.[1] ?? 'none') : 'module';
}
