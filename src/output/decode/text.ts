// What decode found, for people.

import { fromByteText } from '../../core/byte-text.js';
import { sameBytes } from '../../core/bytes.js';
import { describeEngineId } from '../../core/decode/engine-id.js';
import type { Decoded, DecodedMessage } from '../../core/decode/inspect.js';
import { formatTicks } from '../../core/mib/values/display.js';
import { errorStatusName } from '../../core/protocol/error-status.js';
import type { V3Message } from '../../core/protocol/message.js';
import type { Pdu } from '../../core/protocol/pdu.js';
import type { Varbind } from '../../core/protocol/value.js';
import { plural } from '../../core/words.js';
import { quote } from '../packets.js';
import { styledVarbind } from '../printer.js';
import { escapeLine, type Palette } from '../terminal.js';
import type { TextFormatter } from '../text.js';
import type { ElementRecord } from './elements.js';
import { type DecodedDescriber, HIDDEN, scopedPduOf } from './records.js';

type Field = readonly [name: string, value: string | number];

export interface TextOptions {
  readonly describer: DecodedDescriber;
  readonly text: TextFormatter;
  readonly palette: Palette;
}

/** RFC 1157 §4.1.6 */
const GENERIC_TRAPS = [
  'coldStart',
  'warmStart',
  'linkDown',
  'linkUp',
  'authenticationFailure',
  'egpNeighborLoss',
  'enterpriseSpecific',
];
const NAME_WIDTH = 16;
const LONGEST_INLINE = 16;
const HEX_ROW = /.{1,48}/g;
const UNQUOTED = /^(?:INTEGER|ENUMERATED|BOOLEAN|OBJECT IDENTIFIER)$/;

export function decodedText(decoded: Decoded, packet: number, options: TextOptions): string {
  const { palette, describer } = options;
  const what =
    'message' in decoded ? `SNMPv${decoded.message.version} ${decoded.pdu?.type ?? 'message'}` : 'BER';
  const place = decoded.offset > 0 ? ` from byte ${decoded.offset}` : '';
  const lines = [
    palette.heading(
      `Packet ${packet}: ${decoded.error?.code === 'MALFORMED' ? 'damaged ' : ''}${what}, ${decoded.size} bytes${place}`,
    ),
    ...(decoded.label ? [`  ${palette.faint(escapeLine(decoded.label))}`] : []),
  ];
  const body =
    'message' in decoded
      ? messageLines(decoded, options)
      : treeLines(describer.elements.describe(decoded.elements), palette);
  return `${lines.concat(body).join('\n')}\n`;
}

function messageLines(decoded: DecodedMessage, options: TextOptions): string[] {
  const { message, pdu, trailing } = decoded;
  const { describer, text, palette } = options;
  const fields: Field[] =
    message.version === '3'
      ? v3Fields(message, decoded)
      : [
          [
            'community',
            describer.showSecrets ? quote(message.community) : `${HIDDEN}; --show-secrets shows it`,
          ],
        ];
  if (pdu) fields.push(...pduFields(pdu, text));
  if (trailing > 0) fields.push(['trailing bytes', `${trailing}, which a receiver ignores`]);
  const varbinds = (pdu?.varbinds ?? []).map((varbind) => varbindText(varbind, options));
  return [
    ...fields.map(([name, value]) => `  ${palette.faint(name.padEnd(NAME_WIDTH))}${escapeLine(`${value}`)}`),
    ...varbinds.map((line) => `  ${line.replaceAll('\n', '\n    ')}`),
  ];
}

function varbindText(varbind: Varbind, { describer, text, palette }: TextOptions): string {
  // The NULL of a request is no value, and so not of a wrong type.
  const stand = varbind.value.type === 'Null' ? 'NULL' : describer.hides(varbind) ? HIDDEN : undefined;
  if (stand === undefined) return styledVarbind(varbind, text, palette);
  return palette.name(escapeLine(fromByteText(text.oid(varbind.oid)))) + text.separator + stand;
}

function v3Fields(message: V3Message, decoded: DecodedMessage): Field[] {
  const { security } = decoded;
  const scoped = scopedPduOf(message, decoded);
  const fields: Field[] = [
    ['msgID', message.msgId],
    ['max size', message.maxSize],
    ['level', `${message.level}${message.reportable ? ', reportable' : ''}`],
    ['engine ID', describeEngineId(message.engineId)],
    ['boots, time', `${message.engineBoots}, ${message.engineTime}`],
    ['user', quote(message.userName)],
  ];
  if (message.level !== 'noAuthNoPriv') {
    const outcome = security?.auth ? `right, by ${security.auth}` : 'wrong';
    fields.push(['digest', security ? outcome : "not checked; give this user's -A"]);
  }
  if (message.data instanceof Uint8Array) {
    const locked = `${message.data.length} encrypted bytes${security?.error ? '' : "; give this user's -A and -X"}`;
    fields.push(['privacy', security?.priv ? `decrypted, by ${security.priv}` : locked]);
  }
  if (scoped && !sameBytes(scoped.contextEngineId, message.engineId)) {
    fields.push(['context engine', describeEngineId(scoped.contextEngineId)]);
  }
  if (scoped?.contextName.length) fields.push(['context', quote(scoped.contextName)]);
  return fields;
}

function pduFields(pdu: Pdu, text: TextFormatter): Field[] {
  if (pdu.type === 'Trap') {
    return [
      ['enterprise', fromByteText(text.oid(pdu.enterprise))],
      ['agent-addr', pdu.agentAddress],
      ['generic-trap', `${GENERIC_TRAPS[pdu.genericTrap] ?? 'unknown'}(${pdu.genericTrap})`],
      ['specific-trap', pdu.specificTrap],
      ['time-stamp', `(${pdu.timestamp}) ${formatTicks(pdu.timestamp)}`],
      ...(pdu.warnings ?? []).map((warning): Field => ['warning', warning]),
    ];
  }
  const id: Field = ['request-id', pdu.requestId];
  if (pdu.type === 'GetBulkRequest') {
    return [id, ['non-repeaters', pdu.nonRepeaters], ['max-repetitions', pdu.maxRepetitions]];
  }
  const { errorStatus, errorIndex } = pdu;
  if (errorStatus === 0 && errorIndex === 0) return [id];
  return [
    id,
    ['error-status', `${errorStatusName(errorStatus) ?? 'unknown'}(${errorStatus})`],
    ['error-index', errorIndex],
  ];
}

function treeLines(
  elements: readonly ElementRecord[],
  palette: Palette,
  indent = '',
  lines: string[] = [],
): string[] {
  for (const element of elements) {
    lines.push(elementText(element, indent, palette));
    if (element.children) treeLines(element.children, palette, `${indent}  `, lines);
  }
  return lines;
}

/** It opens with the element's offset. Long contents follow on lines of their own. */
function elementText(element: ElementRecord, indent: string, palette: Palette): string {
  const { offset, type, length, value, hex = '', children, truncated } = element;
  const head = `${palette.faint(`${offset}`.padStart(6))}  ${indent}${palette.type(type)}`;
  const mark = truncated ? ` ${palette.error('cut short')}` : '';
  const size = ` ${palette.faint(`(${length} ${plural(length, 'byte')})`)}`;
  if (element.hidden) return `${head} ${HIDDEN}${mark}`;
  if (children) return head + size + mark;
  if (value !== undefined) {
    const name = element.name ? ` ${palette.name(escapeLine(element.name))}` : '';
    return `${head} ${UNQUOTED.test(type) ? value : quote(Buffer.from(value))}${name}`;
  }
  if (length <= LONGEST_INLINE) return `${head} ${hex}`.trimEnd() + mark;
  return head + size + mark + hex.replace(HEX_ROW, `\n${' '.repeat(10)}${indent}$&`);
}
