// A notification as one JSON object: a line of --json, and what a webhook and a stream get.
// Encoding is most of the cost of a storm, and a storm repeats itself. So the text of the last header, and
// of varbinds that keep coming, is used again.
import { compareOids, formatOid, type Oid } from '../../core/protocol/oid.js';
import type { Varbind } from '../../core/protocol/value.js';
import type { Received } from '../../core/traps/notification.js';
import { jsonMembers } from '../json.js';
import type { HeaderRecord, NotificationDescriber } from './record.js';

/** A power of two. */
const CACHE_SLOTS = 16_384;

export class NotificationJson {
  readonly #describer: NotificationDescriber;
  readonly #varbinds: VarbindCache;
  #last: { header: HeaderRecord; members: string } | undefined;

  constructor(describer: NotificationDescriber) {
    this.#describer = describer;
    this.#varbinds = new VarbindCache((varbind) => `{${jsonMembers(describer.varbind(varbind))}}`);
  }

  text(notification: Received): string {
    const { uptime = null, pdu, warnings, varbinds } = notification;
    let members = `${this.#header(notification)},"uptime":${uptime}`;
    if (pdu.type === 'Trap') {
      const { enterprise, genericTrap, specificTrap } = pdu;
      members += `,${jsonMembers({ enterprise: formatOid(enterprise), genericTrap, specificTrap })}`;
    }
    if (warnings.length > 0) members += `,${jsonMembers({ warnings })}`;
    return `{${members},"varbinds":[${varbinds.map((varbind) => this.#varbinds.text(varbind)).join(',')}]}`;
  }

  #header(notification: Received): string {
    const header = this.#describer.header(notification);
    if (!this.#last || !isSameHeader(header, this.#last.header))
      this.#last = { header, members: jsonMembers(header) };
    return this.#last.members;
  }
}

function isSameHeader(a: HeaderRecord, b: HeaderRecord): boolean {
  let key: keyof HeaderRecord;
  for (key in a) if (a[key] !== b[key]) return false;
  return true;
}

/**
 * The texts of varbinds whose value is a number, each in the slot that its hash picks. One takes the place of
 * another only when it comes a second time: keeping those that never repeat would double their cost.
 */
class VarbindCache {
  readonly #encode: (varbind: Varbind) => string;
  readonly #lastHashes = new Int32Array(CACHE_SLOTS);
  readonly #slots = new Array<{ oid: Oid; type: string; number: number; text: string } | undefined>(
    CACHE_SLOTS,
  );

  constructor(encode: (varbind: Varbind) => string) {
    this.#encode = encode;
  }

  text(varbind: Varbind): string {
    const { oid, value } = varbind;
    if (!('value' in value) || typeof value.value !== 'number') return this.#encode(varbind);
    const { type, value: number } = value;
    const hash = mix(oid.reduce(mix, 0), number);
    const slot = hash & (CACHE_SLOTS - 1);
    const kept = this.#slots[slot];
    if (kept && Object.is(kept.number, number) && kept.type === type && compareOids(kept.oid, oid) === 0)
      return kept.text;
    const text = this.#encode(varbind);
    if (!kept || this.#lastHashes[slot] === hash) this.#slots[slot] = { oid, type, number, text };
    this.#lastHashes[slot] = hash;
    return text;
  }
}

/** A multiplicative hash step, with the high bits folded into the low ones that pick a slot. */
function mix(hash: number, number: number): number {
  const product = Math.imul(hash ^ number, 0x9e37_79b1);
  return product ^ (product >>> 16);
}
