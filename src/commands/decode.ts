import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, UsageError } from '../cli/failure.js';
import { type CredentialOptions, credentialOptions, readCredentials } from '../cli/options/credentials.js';
import { mibOptions } from '../cli/options/mib.js';
import { outputOptions } from '../cli/options/output.js';
import {
  openPresentation,
  type Presentation,
  type PresentationOptions,
} from '../cli/options/presentation.js';
import { report } from '../cli/report.js';
import type { Capture } from '../core/decode/frame.js';
import { looksLikeHex, parseCaptures, readCaptures } from '../core/decode/input.js';
import { type Finding, inspect } from '../core/decode/inspect.js';
import { SnmpError } from '../core/errors.js';
import { decodeText, MEBIBYTE, readLimited } from '../core/text-file.js';
import { checkUser, type User } from '../core/usm/user.js';
import { DECODE_COLUMNS, FindingDescriber } from '../output/decode/records.js';
import { findingText } from '../output/decode/text.js';
import { RecordFormatter } from '../output/records.js';
import { stdout } from '../output/sink.js';

interface DecodeOptions extends CredentialOptions, PresentationOptions {
  readonly showSecrets?: boolean;
}

const INPUT_LIMIT = 64 * MEBIBYTE;

export const command: CommandSpec<DecodeOptions> = {
  operands: '[FILE...|HEX]',
  description:
    "Shows an SNMP message with names, and other BER or DER as a tree. It reads hex, the dumps of net-snmp's " +
    '-d and of Wireshark, pcap, PEM and binary, from standard input unless given more. With -A and -X it ' +
    'checks and decrypts SNMPv3, and finds the protocols by itself.',
  examples: [
    'snmpkit decode 302602010104067075626c6963a019020101020100020100300e300c06082b060102010105000500',
    'snmpget -d -v2c -c public 192.0.2.1 sysName.0 2>&1 | snmpkit decode',
    'snmpkit decode -A AUTHPASS -X PRIVPASS capture.pcap --json',
  ],
  options: [
    ...credentialOptions,
    new Option('--show-secrets', 'show communities, which are otherwise hidden'),
    ...outputOptions,
    ...mibOptions,
  ],
  run,
};

async function run(context: Context<DecodeOptions>): Promise<number> {
  const user = readUser(context);
  const format = formatter(await openPresentation(context), context.options.showSecrets ?? false);
  let code: number = Exit.ok;
  let packet = 0;
  for (const capture of readInput(context.operands)) {
    for (const finding of inspect(capture, user)) {
      stdout.write(format(finding, ++packet));
      await stdout.drained();
      if (!finding.error) continue;
      await stdout.flush();
      code = await report(
        context,
        new SnmpError(finding.error.code, `packet ${packet}: ${finding.error.message}`),
      );
    }
  }
  if (packet === 0) throw new SnmpError('INVALID_FILE', 'the input holds headers, and no data behind them');
  return code;
}

function* readInput(operands: readonly string[]): Generator<Capture> {
  if (operands.length === 0 && isatty(0)) throw new UsageError('Give a file or hex, or pipe it in.');
  const joined = operands.join(' ');
  if (looksLikeHex(joined) && !existsSync(operands[0]!))
    return yield* parseCaptures(decodeText(Buffer.from(joined)));
  for (const path of operands.length > 0 ? operands : ['-']) {
    const file = readLimited(path, INPUT_LIMIT);
    try {
      yield* readCaptures(file);
    } catch (error) {
      if (!(error instanceof SnmpError) || path === '-') throw error;
      throw new SnmpError(error.code, `${path}: ${error.message}`, error);
    }
  }
}

/** A message names its user, so without -u the passphrases are tried on every message. */
function readUser(context: Context<DecodeOptions>): User | undefined {
  const { options } = context;
  const credentials = readCredentials({ ...context, options: { ...options, v: '3', u: 'anyone' } });
  if (!('user' in credentials)) return undefined;
  const user = { ...credentials.user, name: options.u ?? '' };
  checkUser(user);
  return user;
}

function formatter(
  { format, mib, text, palette }: Presentation,
  showSecrets: boolean,
): (finding: Finding, packet: number) => string {
  const describer = new FindingDescriber(mib, showSecrets);
  if (format === 'text') {
    return (finding, packet) =>
      (packet > 1 ? '\n' : '') + findingText(finding, packet, { describer, text, palette });
  }
  const records = new RecordFormatter(format, DECODE_COLUMNS, stdout);
  return (finding, packet) =>
    records.lines(format === 'json' ? [describer.record(finding, packet)] : describer.rows(finding, packet));
}
