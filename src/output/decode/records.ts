// What decode found, as the plain data of --json and --csv.
import { asBuffer, toHex } from '../../core/bytes.js';
import { explainEngineId } from '../../core/decode/engine-id.js';
import type { Decoded, DecodedMessage } from '../../core/decode/inspect.js';
import { DecodeError } from '../../core/errors.js';
import type { Mib } from '../../core/mib/model.js';
import { Describer, type VarbindRecord } from '../../core/mib/values/describer.js';
import { errorStatusName } from '../../core/protocol/error-status.js';
import type { ScopedPdu, V3Message } from '../../core/protocol/message.js';
import { formatOid } from '../../core/protocol/oid.js';
import type { Pdu } from '../../core/protocol/pdu.js';
import { holdsSecret } from '../../core/protocol/secrets.js';
import type { Varbind } from '../../core/protocol/value.js';
import type { CsvCell } from '../csv.js';
import { ElementDescriber, type ElementRecord } from './elements.js';

export const HIDDEN = '(hidden)';
export const DECODE_COLUMNS: readonly string[] = [
  'packet',
  'offset',
  'pdu',
  'oid',
  'name',
  'type',
  'value',
  'hex',
  'display',
];

export class DecodedDescriber {
  readonly showSecrets: boolean;
  readonly elements: ElementDescriber;
  readonly #varbinds: Describer;

  constructor(mib: Mib, showSecrets: boolean) {
    this.showSecrets = showSecrets;
    this.elements = new ElementDescriber(mib, showSecrets);
    this.#varbinds = new Describer(mib);
  }

  hides({ oid, value }: Varbind): boolean {
    return !this.showSecrets && value.type === 'OctetString' && holdsSecret(oid);
  }

  record(decoded: Decoded, packet: number): object {
    const { label, offset, size, error } = decoded;
    return {
      packet,
      label,
      offset,
      size,
      ...('message' in decoded
        ? { kind: 'snmp', ...this.#message(decoded) }
        : { kind: 'ber', elements: this.elements.describe(decoded.elements) }),
      error: error && {
        code: error.code,
        message: error.message,
        offset: error instanceof DecodeError ? error.offset : undefined,
      },
    };
  }

  /** One for each varbind of a message, or for each element of a tree. */
  rows(decoded: Decoded, packet: number): CsvCell[][] {
    if ('elements' in decoded) {
      const rows = ({
        offset,
        name,
        type,
        value,
        hex,
        hidden,
        children = [],
      }: ElementRecord): CsvCell[][] => [
        [packet, offset, null, null, name, type, value, hex, hidden && HIDDEN],
        ...children.flatMap(rows),
      ];
      return this.elements.describe(decoded.elements).flatMap(rows);
    }
    const { offset, pdu } = decoded;
    const head = [packet, offset, pdu?.type ?? 'encrypted'];
    if (!pdu?.varbinds.length) return [DECODE_COLUMNS.map((_, at) => head[at])];
    return pdu.varbinds.map((varbind) => {
      const { oid, name, type, value, hex, display } = this.#varbind(varbind);
      return [...head, oid, name, type, value, hex, display];
    });
  }

  #message(decoded: DecodedMessage): object {
    const { message, pdu, trailing } = decoded;
    const header =
      message.version === '3'
        ? v3Fields(message, decoded)
        : { community: this.showSecrets ? asBuffer(message.community).toString() : null };
    const varbinds = pdu?.varbinds.map((varbind) => this.#varbind(varbind));
    return {
      version: message.version,
      ...header,
      pdu: pdu ? { ...pduFields(pdu), varbinds } : null,
      trailing: trailing || undefined,
    };
  }

  #varbind(varbind: Varbind): VarbindRecord {
    const record = this.#varbinds.varbind(varbind);
    return this.hides(varbind) ? { ...record, value: null, hex: undefined, display: HIDDEN } : record;
  }
}

export function scopedPduOf({ data }: V3Message, { security }: DecodedMessage): ScopedPdu | undefined {
  return data instanceof Uint8Array ? security?.scoped : data;
}

function v3Fields(message: V3Message, decoded: DecodedMessage): object {
  const { msgId, maxSize, level, reportable, engineId, engineBoots, engineTime } = message;
  const { security } = decoded;
  const scoped = scopedPduOf(message, decoded);
  return {
    msgId,
    maxSize,
    level,
    reportable,
    engineId: toHex(engineId),
    engineVendor: explainEngineId(engineId).vendor,
    engineBoots,
    engineTime,
    user: asBuffer(message.userName).toString(),
    authentic: security ? security.auth !== undefined : null,
    authProtocol: security?.auth,
    privProtocol: security?.priv,
    contextEngineId: scoped && toHex(scoped.contextEngineId),
    context: scoped && asBuffer(scoped.contextName).toString(),
  };
}

function pduFields({ varbinds: _, ...fields }: Pdu): object {
  if (fields.type === 'Trap') return { ...fields, enterprise: formatOid(fields.enterprise) };
  return 'errorStatus' in fields ? { ...fields, errorName: errorStatusName(fields.errorStatus) } : fields;
}
