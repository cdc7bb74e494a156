import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, UsageError } from '../cli/failure.js';
import { type CredentialOptions, credentialOptions, readCredentials } from '../cli/options/credentials.js';
import { mibOptions } from '../cli/options/mib.js';
import { authFileOption, authOption, expandAuth } from '../cli/options/named-auth.js';
import { outputOptions } from '../cli/options/output.js';
import {
  openPresentation,
  type Presentation,
  type PresentationOptions,
} from '../cli/options/presentation.js';
import { report, tell } from '../cli/report.js';
import { MEBIBYTE } from '../core/bytes.js';
import { decompress } from '../core/compression.js';
import { SkippedFrames } from '../core/decode/capture/skipped.js';
import { looksLikeHex, readPackets } from '../core/decode/input.js';
import { type Decoded, inspect } from '../core/decode/inspect.js';
import { SnmpError } from '../core/errors.js';
import { readLimited } from '../core/text-file.js';
import { checkUser, type User } from '../core/usm/user.js';
import { DECODE_COLUMNS, DecodedDescriber } from '../output/decode/records.js';
import { decodedText } from '../output/decode/text.js';
import { RecordFormatter } from '../output/records.js';
import { stdout } from '../output/sink.js';

interface DecodeOptions extends CredentialOptions, PresentationOptions {
  readonly showSecrets?: boolean;
}

interface Input {
  /** Of a file. It goes before each message about it. */
  readonly path: string | undefined;
  readonly bytes: Uint8Array;
}

const INPUT_LIMIT = 64 * MEBIBYTE;

export const command: CommandSpec<DecodeOptions> = {
  operands: '[FILE...|HEX]',
  description:
    "Shows an SNMP message with names, and other BER or DER as a tree. It reads hex, the dumps of net-snmp's " +
    '-d and of Wireshark, pcap, pcapng, PEM and binary, also under gzip or bzip2, from standard input ' +
    'unless files or hex are given. With -A and -X it checks and decrypts SNMPv3, and finds the protocols by itself.',
  examples: [
    'snmpkit decode 302602010104067075626c6963a019020101020100020100300e300c06082b060102010105000500',
    'snmpget -d -v2c -c public 192.0.2.1 sysName.0 2>&1 | snmpkit decode',
    'snmpkit decode -A AUTHPASS -X PRIVPASS capture.pcap --json',
  ],
  options: [
    ...credentialOptions,
    authOption,
    authFileOption,
    new Option('--show-secrets', 'show communities, which are otherwise hidden'),
    ...outputOptions,
    ...mibOptions,
  ],
  run,
};

async function run(context: Context<DecodeOptions>): Promise<number> {
  const user = readUser(await expandAuth(context));
  const format = formatter(await openPresentation(context), context.options.showSecrets ?? false);
  let code: number = Exit.ok;
  let count = 0;
  const fail = async (place: string | undefined, error: SnmpError): Promise<void> => {
    await stdout.flush();
    code = await report(
      context,
      place ? new SnmpError(error.code, `${place}: ${error.message}`, error) : error,
    );
  };
  for (const { path, bytes } of readInputs(context.operands)) {
    const skipped = new SkippedFrames();
    try {
      for (const packet of readPackets(bytes, skipped)) {
        for (const decoded of inspect(packet, user)) {
          stdout.write(format(decoded, ++count));
          await stdout.drained();
          if (decoded.error) await fail(`packet ${count}`, decoded.error);
        }
      }
    } catch (error) {
      if (!(error instanceof SnmpError) || error.code === 'IO') throw error;
      await fail(path, error);
    }
    const { problems, otherTraffic } = skipped;
    for (const problem of problems) await fail(path, new SnmpError('INVALID_FILE', problem));
    await stdout.flush();
    if (otherTraffic) tell(context, path ? `${path}: ${otherTraffic}` : otherTraffic);
  }
  if (count > 0 || code !== Exit.ok) return code;
  throw new SnmpError('INVALID_FILE', 'the input has headers, but no data after them');
}

function* readInputs(operands: readonly string[]): Generator<Input> {
  if (operands.length === 0 && isatty(0)) throw new UsageError('Give a file or hex, or pipe it in.');
  const joined = operands.join(' ');
  if (looksLikeHex(joined) && !existsSync(operands[0]!))
    return yield { path: undefined, bytes: Buffer.from(joined) };
  for (const operand of operands.length > 0 ? operands : ['-']) {
    const path = operand === '-' ? undefined : operand;
    yield {
      path,
      bytes: decompress(readLimited(operand, INPUT_LIMIT), INPUT_LIMIT, path ?? 'standard input'),
    };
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
): (decoded: Decoded, packet: number) => string {
  const describer = new DecodedDescriber(mib, showSecrets);
  if (format === 'text') {
    return (decoded, packet) =>
      (packet > 1 ? '\n' : '') + decodedText(decoded, packet, { describer, text, palette });
  }
  const records = new RecordFormatter(format, DECODE_COLUMNS, stdout);
  return (decoded, packet) =>
    records.lines(format === 'json' ? [describer.record(decoded, packet)] : describer.rows(decoded, packet));
}
