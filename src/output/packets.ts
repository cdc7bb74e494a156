import { asBuffer, toHex } from '../core/bytes.js';
import { errorStatusName } from '../core/protocol/error-status.js';
import type { Message, ScopedPdu } from '../core/protocol/message.js';
import { formatOid } from '../core/protocol/oid.js';
import type { Pdu } from '../core/protocol/pdu.js';
import { holdsSecret } from '../core/protocol/secrets.js';
import type { Value, Varbind } from '../core/protocol/value.js';
import type { Packet } from '../core/session/client.js';
import { escapeLine } from './terminal.js';

const ROW = 16;

/** A packet as net-snmp's -d shows it. */
export function formatPacket(packet: Packet): string {
  const { direction, bytes } = packet;
  const what =
    direction === 'sent' ? `Sending ${bytes.length} bytes to` : `Received ${bytes.length} byte packet from`;
  return `\n${what} ${peerText(packet)}\n${hexDump(bytes)}\n`;
}

/** The agent's address and our port, as net-snmp writes them. */
export function peerText({
  direction = 'sent',
  remote,
  localPort,
}: Pick<Packet, 'remote' | 'localPort'> & Partial<Packet>): string {
  const { protocol, family, address, port } = remote;
  // For a reply, net-snmp names the client's own end, which has no path.
  if (protocol === 'unix') return `Local IPC: ${direction === 'sent' ? address : 'abstract'}`;
  if (family === 6) return `${protocol.toUpperCase()}/IPv6: [${address}]:${port}`;
  return `${protocol.toUpperCase()}: [${address}]:${port}->[0.0.0.0]:${localPort}`;
}

export function hexDump(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += ROW) {
    const row = asBuffer(bytes).subarray(at, at + ROW);
    const hex = toHex(row).toUpperCase().replace(/../g, '$& ').replace(/.{12}/g, '$& ');
    const characters = row.toString('latin1').replace(/[^ -~]/g, '.');
    text += `${String(at).padStart(4, '0')}: ${hex.padEnd(54)}${characters}\n`;
  }
  return text;
}

/** A message as --trace shows it: no community, digest or salt. */
export function formatTrace(direction: 'sent' | 'received', message: Message, scoped?: ScopedPdu): string {
  const pdu = message.version === '3' ? scoped?.pdu : message.pdu;
  const fields = [`v${message.version}`, pdu ? pduFields(pdu) : '(encrypted)'];
  if (message.version === '3') {
    const { msgId, level, userName, engineId, engineBoots, engineTime } = message;
    fields.push(`msgID=${msgId} ${level} user=${quote(userName)} engine=${toHex(engineId)}`);
    fields.push(`boots=${engineBoots} time=${engineTime}`);
    if (scoped?.contextName.length) fields.push(`context=${quote(scoped.contextName)}`);
  }
  const varbinds = pdu?.varbinds.map((varbind) => `    ${varbindText(varbind)}\n`) ?? [];
  return `${direction === 'sent' ? '->' : '<-'} ${fields.join(' ')}\n${varbinds.join('')}`;
}

function pduFields(pdu: Pdu): string {
  if (pdu.type === 'Trap') {
    const { enterprise, agentAddress, genericTrap, specificTrap, timestamp } = pdu;
    const numbers = `generic=${genericTrap} specific=${specificTrap} time-stamp=${timestamp}`;
    return `Trap enterprise=${formatOid(enterprise)} agent=${agentAddress} ${numbers}`;
  }
  const head = `${pdu.type} request-id=${pdu.requestId}`;
  if (pdu.type === 'GetBulkRequest') {
    return `${head} non-repeaters=${pdu.nonRepeaters} max-repetitions=${pdu.maxRepetitions}`;
  }
  const { errorStatus, errorIndex } = pdu;
  return errorStatus
    ? `${head} error=${errorStatusName(errorStatus) ?? errorStatus} index=${errorIndex}`
    : head;
}

function varbindText({ oid, value }: Varbind): string {
  const secret = value.type === 'OctetString' && holdsSecret(oid);
  return `${formatOid(oid)} ${value.type} ${secret ? '(hidden)' : valueText(value)}`.trimEnd();
}

function valueText(value: Value): string {
  if (!('value' in value)) return '';
  if (value.type === 'ObjectIdentifier') return formatOid(value.value);
  if (!(value.value instanceof Uint8Array)) return String(value.value);
  const isText = value.type === 'OctetString' && value.value.every((octet) => octet >= 0x20 && octet < 0x7f);
  return isText ? quote(value.value) : `0x${toHex(value.value)}`;
}

/** Text from the wire, in quotes and safe for a terminal. */
export function quote(bytes: Uint8Array): string {
  return escapeLine(JSON.stringify(asBuffer(bytes).toString()));
}
