import { SnmpError } from '../errors.js';
import {
  type CommunityMessage,
  decodeMessage,
  type ScopedPdu,
  type SecurityLevel,
  type V3Message,
  type Version,
} from '../protocol/message.js';
import { compareOids, MAX_OID_LENGTH, type Oid } from '../protocol/oid.js';
import type { Pdu, StandardPdu, TrapV1Pdu } from '../protocol/pdu.js';
import type { Varbind } from '../protocol/value.js';
import { SYS_UP_TIME } from '../protocol/well-known.js';
import type { Endpoint } from '../transport/address.js';

/** A trap or an inform of any version, in the terms of SNMPv2 (RFC 3584 §3.1). */
export interface Notification {
  readonly type: 'trap' | 'inform';
  readonly version: Version;
  /** Undefined only where the sender left it out, which `warnings` then says. */
  readonly trapOid: Oid | undefined;
  /** In hundredths of a second. */
  readonly uptime: number | undefined;
  /** The payload: without sysUpTime.0 and snmpTrapOID.0. */
  readonly varbinds: readonly Varbind[];
  /** Who sent the packet. */
  readonly source: Endpoint;
  /** Whom it is about: v1's agent-addr, or the snmpTrapAddress.0 that a proxy added. */
  readonly agentAddress: string | undefined;
  /** For v1 and v2c. */
  readonly community: Uint8Array | undefined;
  readonly v3: V3Origin | undefined;
  /** The sender's mistakes that did not keep it from being read. */
  readonly warnings: readonly string[];
  /** As it was on the wire. */
  readonly pdu: TrapV1Pdu | StandardPdu;
}

export interface V3Origin {
  readonly userName: Uint8Array;
  readonly level: SecurityLevel;
  /** The authoritative engine: the sender of a trap, or the receiver of an inform. */
  readonly engineId: Uint8Array;
  readonly engineBoots: number;
  readonly engineTime: number;
  readonly contextEngineId: Uint8Array;
  readonly contextName: Uint8Array;
}

/** A notification that a receiver has read. */
export interface Received extends Notification {
  /** In milliseconds since 1970. */
  readonly time: number;
  /** The address that the receiver listens on. */
  readonly local: Endpoint;
  /** Of the message, in bytes. */
  readonly size: number;
  /** Of an inform: the same for each repeat of it, at every receiver. */
  readonly id: string | undefined;
}

// RFC 3418 §2 and RFC 3584 §5.3
const TRAP_OID: Oid = [1, 3, 6, 1, 6, 3, 1, 1, 4, 1, 0];
const TRAP_ENTERPRISE: Oid = [1, 3, 6, 1, 6, 3, 1, 1, 4, 3, 0];
const GENERIC_TRAPS: Oid = [1, 3, 6, 1, 6, 3, 1, 1, 5];
export const TRAP_ADDRESS: Oid = [1, 3, 6, 1, 6, 3, 18, 1, 3, 0];
export const TRAP_COMMUNITY: Oid = [1, 3, 6, 1, 6, 3, 18, 1, 4, 0];
export const AUTHENTICATION_FAILURE: Oid = [...GENERIC_TRAPS, 5];
export const ENTERPRISE_SPECIFIC = 6;

const NONE: readonly string[] = [];

/** Reads a packet as it is, and checks no community or digest. An encrypted one needs a receiver. */
export function parseNotification(bytes: Uint8Array, source: Endpoint): Notification {
  const message = decodeMessage(bytes);
  const scoped = message.version === '3' ? message.data : undefined;
  if (scoped instanceof Uint8Array) throw new SnmpError('DECRYPTION_FAILED', 'the message is encrypted');
  const notification = toNotification(message, scoped, source);
  if (!notification) throw new SnmpError('MALFORMED', 'the message is neither a trap nor an inform');
  return notification;
}

/** `scoped` is the plain data of an SNMPv3 message. Undefined for any other PDU than a notification. */
export function toNotification(
  message: CommunityMessage | V3Message,
  scoped: ScopedPdu | undefined,
  source: Endpoint,
): Notification | undefined {
  const pdu = message.version === '3' ? scoped!.pdu : message.pdu;
  if (!isNotification(pdu)) return undefined;
  const content = pdu.type === 'Trap' ? readV1(pdu) : readV2(pdu);
  return {
    type: pdu.type === 'InformRequest' ? 'inform' : 'trap',
    version: message.version,
    trapOid: content.trapOid,
    uptime: content.uptime,
    varbinds: content.varbinds,
    source,
    agentAddress: content.agentAddress,
    community: message.version === '3' ? undefined : message.community,
    v3: message.version === '3' ? originOf(message, scoped!) : undefined,
    warnings: content.warnings,
    pdu,
  };
}

/** The two varbinds that open an SNMPv2 notification (RFC 3416 §4.2.6). */
export function leadingVarbinds(uptime: number, trapOid: Oid): Varbind[] {
  return [
    { oid: SYS_UP_TIME, value: { type: 'TimeTicks', value: uptime } },
    { oid: TRAP_OID, value: { type: 'ObjectIdentifier', value: trapOid } },
  ];
}

/** All the varbinds that it has as SNMPv2, or that a proxy would give it (RFC 3584 §3.1). */
export function v2Varbinds({ pdu, trapOid, community }: Notification): readonly Varbind[] {
  if (pdu.type !== 'Trap') return pdu.varbinds;
  const added: Varbind[] = [
    { oid: TRAP_ADDRESS, value: { type: 'IpAddress', value: pdu.agentAddress } },
    { oid: TRAP_COMMUNITY, value: { type: 'OctetString', value: community ?? new Uint8Array() } },
    { oid: TRAP_ENTERPRISE, value: { type: 'ObjectIdentifier', value: pdu.enterprise } },
  ];
  return [
    ...leadingVarbinds(pdu.timestamp, trapOid ?? [0, 0]),
    ...pdu.varbinds,
    ...added.filter(({ oid }) => !findVarbind(pdu.varbinds, oid)),
  ];
}

export function findVarbind(varbinds: readonly Varbind[], wanted: Oid): Varbind | undefined {
  for (const varbind of varbinds) {
    if (varbind.oid.length === wanted.length && compareOids(varbind.oid, wanted) === 0) return varbind;
  }
  return undefined;
}

type Content = Pick<Notification, 'trapOid' | 'uptime' | 'varbinds' | 'agentAddress' | 'warnings'>;

function isNotification(pdu: Pdu): pdu is TrapV1Pdu | StandardPdu {
  return pdu.type === 'SNMPv2Trap' || pdu.type === 'Trap' || pdu.type === 'InformRequest';
}

function readV1(pdu: TrapV1Pdu): Content {
  const { timestamp, varbinds, agentAddress, warnings = NONE } = pdu;
  const trapOid = v1TrapOid(pdu);
  return {
    trapOid,
    uptime: timestamp,
    varbinds,
    agentAddress,
    warnings: trapOid ? warnings : [...warnings, 'its enterprise and trap numbers make no OID'],
  };
}

function v1TrapOid({ enterprise, genericTrap, specificTrap }: TrapV1Pdu): Oid | undefined {
  if (genericTrap >= 0 && genericTrap < ENTERPRISE_SPECIFIC) return [...GENERIC_TRAPS, genericTrap + 1];
  if (genericTrap !== ENTERPRISE_SPECIFIC || enterprise.length + 2 > MAX_OID_LENGTH) return undefined;
  // A number past 2^31 - 1 arrives as a negative INTEGER.
  return [...enterprise, 0, specificTrap >>> 0];
}

/** The two should come first, but devices swap them, and leave them out. */
function readV2({ varbinds }: StandardPdu): Content {
  const first = findVarbind(varbinds, SYS_UP_TIME);
  const second = findVarbind(varbinds, TRAP_OID);
  const uptime = first?.value.type === 'TimeTicks' ? first.value.value : undefined;
  const trapOid = second?.value.type === 'ObjectIdentifier' ? second.value.value : undefined;
  const payload = varbinds.filter(
    (varbind) => !((varbind === first && uptime !== undefined) || (varbind === second && trapOid)),
  );
  const address = findVarbind(payload, TRAP_ADDRESS)?.value;
  let warnings = NONE;
  if (uptime === undefined) warnings = ['it has no sysUpTime.0 of type TimeTicks'];
  if (!trapOid) warnings = [...warnings, 'it has no snmpTrapOID.0'];
  const agentAddress = address?.type === 'IpAddress' ? address.value : undefined;
  return { trapOid, uptime, varbinds: payload, agentAddress, warnings };
}

function originOf(message: V3Message, { contextEngineId, contextName }: ScopedPdu): V3Origin {
  const { userName, level, engineId, engineBoots, engineTime } = message;
  return { userName, level, engineId, engineBoots, engineTime, contextEngineId, contextName };
}
