import type { BerReader } from '../ber/reader.js';
import type { BerWriter } from '../ber/writer.js';
import { DecodeError } from '../errors.js';
import { type Oid, toOid } from './oid.js';
import type { Varbind } from './value.js';
import { readValue, readVarbinds, ValueTag, writeValue, writeVarbinds } from './value-codec.js';

export type Pdu = StandardPdu | BulkPdu | TrapV1Pdu;

export interface StandardPdu {
  readonly type: Exclude<PduType, 'GetBulkRequest' | 'Trap'>;
  readonly requestId: number;
  readonly errorStatus: number;
  /** Which varbind failed, counted from 1. */
  readonly errorIndex: number;
  readonly varbinds: readonly Varbind[];
}

export interface BulkPdu {
  readonly type: 'GetBulkRequest';
  readonly requestId: number;
  readonly nonRepeaters: number;
  readonly maxRepetitions: number;
  readonly varbinds: readonly Varbind[];
}

/** RFC 1157 §4.1.6 */
export interface TrapV1Pdu {
  readonly type: 'Trap';
  readonly enterprise: Oid;
  /** Dotted. */
  readonly agentAddress: string;
  readonly genericTrap: number;
  readonly specificTrap: number;
  /** In hundredths of a second. */
  readonly timestamp: number;
  readonly varbinds: readonly Varbind[];
  /** Mistakes that the decoder tolerated. */
  readonly warnings?: readonly string[];
}

/** In the order of their tags (RFC 3416 §3). */
const PDU_TYPES = [
  'GetRequest',
  'GetNextRequest',
  'Response',
  'SetRequest',
  'Trap',
  'GetBulkRequest',
  'InformRequest',
  'SNMPv2Trap',
  'Report',
] as const;
export type PduType = (typeof PDU_TYPES)[number];
const FIRST_TAG = 0xa0;

/** Whether the receiver answers it (RFC 3411 §2.8). */
export function isConfirmed({ type }: Pick<Pdu, 'type'>): boolean {
  return type.endsWith('Request');
}

/** Whether SNMPv1 has this PDU (RFC 1157 §4). */
export function existsInV1({ type }: Pick<Pdu, 'type'>): boolean {
  return PDU_TYPES.indexOf(type) <= PDU_TYPES.indexOf('Trap');
}

export function readPdu(reader: BerReader): Pdu {
  const type = PDU_TYPES[reader.next() - FIRST_TAG];
  if (!type) throw reader.unexpected('a PDU');
  reader.descend();
  const pdu = type === 'Trap' ? readTrapV1(reader) : readNumbered(reader, type);
  reader.leave();
  return pdu;
}

export function writePdu(writer: BerWriter, pdu: Pdu): void {
  const whole = writer.begin(FIRST_TAG + PDU_TYPES.indexOf(pdu.type));
  if (pdu.type === 'Trap') {
    writer.oid(toOid(pdu.enterprise));
    writeValue(writer, { type: 'IpAddress', value: pdu.agentAddress });
    writer.integer(pdu.genericTrap);
    writer.integer(pdu.specificTrap);
    writeValue(writer, { type: 'TimeTicks', value: pdu.timestamp });
  } else {
    writer.integer(pdu.requestId);
    writer.integer(pdu.type === 'GetBulkRequest' ? pdu.nonRepeaters : pdu.errorStatus);
    writer.integer(pdu.type === 'GetBulkRequest' ? pdu.maxRepetitions : pdu.errorIndex);
  }
  writeVarbinds(writer, pdu.varbinds);
  writer.end(whole);
}

function readNumbered(reader: BerReader, type: Exclude<PduType, 'Trap'>): Pdu {
  const requestId = reader.integer();
  const first = reader.integer();
  const second = reader.integer();
  const varbinds = readVarbinds(reader);
  return type === 'GetBulkRequest'
    ? { type, requestId, nonRepeaters: first, maxRepetitions: second, varbinds }
    : { type, requestId, errorStatus: first, errorIndex: second, varbinds };
}

/** Devices get these fields wrong, and the trap is still worth having. */
function readTrapV1(reader: BerReader): TrapV1Pdu {
  const warnings: string[] = [];
  const enterprise = reader.oid();
  const address = readValue(reader);
  if (address.type !== 'IpAddress') warnings.push('the agent address is not an IpAddress of four bytes');
  const genericTrap = reader.integer();
  const specificTrap = reader.integer();
  if (reader.next() !== ValueTag.TimeTicks) warnings.push('the time-stamp is not tagged as TimeTicks');
  const timestamp = reader.asUnsigned();
  if (timestamp === undefined) throw new DecodeError('the time-stamp is empty or too large', reader.start);
  const agentAddress = address.type === 'IpAddress' ? address.value : '0.0.0.0';
  const varbinds = readVarbinds(reader);
  const pdu = {
    type: 'Trap',
    enterprise,
    agentAddress,
    genericTrap,
    specificTrap,
    timestamp,
    varbinds,
  } as const;
  return warnings.length > 0 ? { ...pdu, warnings } : pdu;
}
