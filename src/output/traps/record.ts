// A notification as plain data: the shape of --json, and of what a webhook gets.
import { asBuffer, toHex } from '../../core/bytes.js';
import type { Mib } from '../../core/mib/model.js';
import { Namer } from '../../core/mib/names/namer.js';
import { Describer, type VarbindRecord } from '../../core/mib/values/describer.js';
import type { SecurityLevel, Version } from '../../core/protocol/message.js';
import { formatOid, hasPrefix } from '../../core/protocol/oid.js';
import type { Varbind } from '../../core/protocol/value.js';
import type { Protocol } from '../../core/transport/address.js';
import { type Received, TRAP_COMMUNITY } from '../../core/traps/notification.js';

/** A key that does not apply is undefined, so JSON leaves it out. */
export interface NotificationRecord {
  time: string;
  type: 'trap' | 'inform';
  version: Version;
  id: string | undefined;
  source: string;
  port: number;
  transport: Protocol;
  agentAddress: string | undefined;
  user: string | undefined;
  level: SecurityLevel | undefined;
  engineId: string | undefined;
  context: string | undefined;
  oid: string | null;
  name: string | undefined;
  uptime: number | null;
  enterprise: string | undefined;
  genericTrap: number | undefined;
  specificTrap: number | undefined;
  warnings: readonly string[] | undefined;
  varbinds: VarbindRecord[];
}

export type Recorder = (notification: Received) => NotificationRecord;

export function recorder(mib: Mib): Recorder {
  const describer = new Describer(mib);
  const names = new Namer(mib);
  let stamp = { time: Number.NaN, text: '' };
  // A proxy puts the community of a v1 trap among its varbinds (RFC 3584 §3.1).
  const describe = (varbind: Varbind): VarbindRecord =>
    hasPrefix(varbind.oid, TRAP_COMMUNITY)
      ? { ...describer.varbind(varbind), value: null, hex: '', display: '(hidden)' }
      : describer.varbind(varbind);

  return (notification) => {
    const { time, source, v3, trapOid, pdu, warnings } = notification;
    if (time !== stamp.time) stamp = { time, text: new Date(time).toISOString() };
    const v1 = pdu.type === 'Trap' ? pdu : undefined;
    return {
      time: stamp.text,
      type: notification.type,
      version: notification.version,
      id: notification.id,
      source: source.address,
      port: source.port,
      transport: source.protocol,
      agentAddress: notification.agentAddress,
      user: v3 && asBuffer(v3.userName).toString(),
      level: v3?.level,
      engineId: v3 && toHex(v3.engineId),
      context: v3 && asBuffer(v3.contextName).toString(),
      oid: trapOid ? formatOid(trapOid) : null,
      name: trapOid && names.locate(trapOid).node.module !== undefined ? names.format(trapOid) : undefined,
      uptime: notification.uptime ?? null,
      enterprise: v1 && formatOid(v1.enterprise),
      genericTrap: v1?.genericTrap,
      specificTrap: v1?.specificTrap,
      warnings: warnings.length > 0 ? warnings : undefined,
      varbinds: notification.varbinds.map(describe),
    };
  };
}
