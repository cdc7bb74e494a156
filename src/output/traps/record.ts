// A notification as plain data, in the parts that its JSON and its line on a terminal are made of.
// A key that does not apply is undefined, so JSON leaves it out.
import { asBuffer, toHex } from '../../core/bytes.js';
import type { Mib } from '../../core/mib/model.js';
import { Namer } from '../../core/mib/names/namer.js';
import { Describer, type VarbindRecord } from '../../core/mib/values/describer.js';
import type { SecurityLevel, Version } from '../../core/protocol/message.js';
import { formatOid, hasPrefix } from '../../core/protocol/oid.js';
import type { Varbind } from '../../core/protocol/value.js';
import type { Protocol } from '../../core/transport/address.js';
import { type Received, TRAP_COMMUNITY } from '../../core/traps/notification.js';

/** When and how it came, from whom, and which it is. */
export interface HeaderRecord {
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
}

export class NotificationDescriber {
  readonly #describer: Describer;
  readonly #names: Namer;
  #stamp = { time: Number.NaN, text: '' };

  constructor(mib: Mib) {
    this.#describer = new Describer(mib);
    this.#names = new Namer(mib);
  }

  header({ time, type, version, id, source, agentAddress, v3, trapOid }: Received): HeaderRecord {
    if (time !== this.#stamp.time) this.#stamp = { time, text: new Date(time).toISOString() };
    const isNamed = trapOid && this.#names.locate(trapOid).node.module !== undefined;
    return {
      time: this.#stamp.text,
      type,
      version,
      id,
      source: source.address,
      port: source.port,
      transport: source.protocol,
      agentAddress,
      user: v3 && asBuffer(v3.userName).toString(),
      level: v3?.level,
      engineId: v3 && toHex(v3.engineId),
      context: v3 && asBuffer(v3.contextName).toString(),
      oid: trapOid ? formatOid(trapOid) : null,
      name: isNamed ? this.#names.format(trapOid) : undefined,
    };
  }

  /** A proxy puts the community of a v1 trap among its varbinds (RFC 3584 §3.1). */
  varbind(varbind: Varbind): VarbindRecord {
    const record = this.#describer.varbind(varbind);
    return hasPrefix(varbind.oid, TRAP_COMMUNITY)
      ? { ...record, value: null, hex: '', display: '(hidden)' }
      : record;
  }
}
