import type { Option } from 'commander';
import { fromByteText } from '../../core/byte-text.js';
import { SnmpError } from '../../core/errors.js';
import type { LoadedMib } from '../../core/mib/loaded.js';
import { resolveOid } from '../../core/mib/names/resolve.js';
import type { ValueRules } from '../../core/mib/values/parse-value.js';
import type { Oid } from '../../core/protocol/oid.js';
import { type OutputFormat, type Printer, recordPrinter, textPrinter } from '../../output/printer.js';
import { stdout } from '../../output/sink.js';
import { loadPalette, type Palette, PLAIN } from '../../output/terminal.js';
import { TextFormatter } from '../../output/text.js';
import type { Context } from '../command.js';
import { Failure } from '../failure.js';
import { type InputOptions, inputOption, inputRules } from './input.js';
import { mibOptions } from './mib.js';
import { type OutputOptions, outputFormat, outputOptions, outputStyle } from './output.js';

export type PresentationOptions = OutputOptions & InputOptions;

export const presentationOptions: readonly Option[] = [...outputOptions, inputOption, ...mibOptions];

/** How this run reads names and values, and shows results. */
export interface Presentation {
  readonly mib: LoadedMib;
  readonly format: OutputFormat;
  /** What -I says. */
  readonly rules: ValueRules;
  /** What -O says. */
  readonly text: TextFormatter;
  /** For standard output. */
  readonly palette: Palette;
  readonly printer: Printer;
  /** `rules` change what -I says. Throws a Failure with net-snmp's message. */
  parseOid(text: string, rules?: ValueRules): Oid;
  formatOid(oid: Oid): string;
}

export async function openPresentation(context: Context<PresentationOptions>): Promise<Presentation> {
  const { options, config, compat } = context;
  const format = outputFormat(options);
  const rules = inputRules(options, config);
  const style = outputStyle(options, config, rules.ignoreHints);
  const mib = context.mibs.open();
  const text = new TextFormatter(mib, style);
  const color = options.color ?? (compat ? 'never' : 'auto');
  const palette = format === 'text' ? await loadPalette('stdout', color) : PLAIN;

  function parseOid(name: string, changes?: ValueRules): Oid {
    return asFailure(name, () => resolveOid(mib, name, { ...rules, ...changes }));
  }

  return {
    mib,
    format,
    rules,
    text,
    palette,
    printer: format === 'text' ? textPrinter(stdout, text, palette) : recordPrinter(stdout, format, mib),
    parseOid,
    formatOid: (oid) => fromByteText(text.oid(oid)),
  };
}

/** Turns an error about the operand `name` into net-snmp's message. */
export function asFailure<Result>(name: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (cause) {
    if (!(cause instanceof SnmpError)) throw cause;
    const text = cause.code === 'UNKNOWN_NAME' ? cause.message : `${name}: ${cause.message}`;
    throw new Failure(text, { hint: cause.hint, cause });
  }
}
