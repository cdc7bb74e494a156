// GET, GETNEXT, GETBULK and SET as RFC 3416 §4.2 has them, and their SNMPv1 forms as RFC 3584 §4.2.2 does.
import { BerWriter } from '../ber/writer.js';
import { SnmpError } from '../errors.js';
import { ErrorStatus, type ErrorStatusName } from '../protocol/error-status.js';
import { asOid, formatOid, type Oid } from '../protocol/oid.js';
import type { BulkPdu } from '../protocol/pdu.js';
import { END_OF_MIB_VIEW, isMissing, type Value, type Varbind } from '../protocol/value.js';
import { ValueTag, writeVarbind } from '../protocol/value-codec.js';
import { type AgentRequest, andThen, type Change, type ObjectSource, type Outcome } from './source.js';

/** `index` counts from 1. */
export interface Failed {
  readonly status: ErrorStatusName;
  readonly index: number;
}
export type Result = readonly Varbind[] | Failed;

export const TOO_BIG: Failed = { status: 'tooBig', index: 0 };

/** RFC 3584 §4.4 */
export const V1_STATUS: Partial<Record<ErrorStatusName, ErrorStatusName>> = {
  wrongValue: 'badValue',
  wrongEncoding: 'badValue',
  wrongType: 'badValue',
  wrongLength: 'badValue',
  inconsistentValue: 'badValue',
  noAccess: 'noSuchName',
  notWritable: 'noSuchName',
  noCreation: 'noSuchName',
  inconsistentName: 'noSuchName',
  authorizationError: 'noSuchName',
  resourceUnavailable: 'genErr',
  commitFailed: 'genErr',
  undoFailed: 'genErr',
};

const scratch = new BerWriter();

/** SNMPv1 has no such type. */
export function isCounter64(value: Value): boolean {
  return value.type === 'Counter64' || (value.type === 'invalid' && value.tag === ValueTag.Counter64);
}

/** One request's work on a source. Whatever the source throws goes to `onError`, and fails the request. */
export class Operation {
  readonly #source: ObjectSource;
  readonly #request: AgentRequest;
  readonly #onError: (error: unknown) => void;
  /** The bytes that the reply has left for varbinds. */
  #room: number;

  constructor(source: ObjectSource, request: AgentRequest, room: number, onError: (error: unknown) => void) {
    this.#source = source;
    this.#request = request;
    this.#room = room;
    this.#onError = onError;
  }

  get(asked: readonly Varbind[]): Promise<Result> {
    return this.#readEach(asked, (oid) =>
      andThen(this.#source.get(oid, this.#request), (value: Value) => ({ oid, value })),
    );
  }

  getNext(asked: readonly Varbind[]): Promise<Result> {
    return this.#readEach(asked, (oid) => this.#successor(oid));
  }

  async getBulk({ varbinds: asked, nonRepeaters, maxRepetitions }: BulkPdu): Promise<Result> {
    const singles = Math.min(Math.max(nonRepeaters, 0), asked.length);
    const width = asked.length - singles;
    const total = singles + width * Math.max(maxRepetitions, 0);
    const found: Varbind[] = [];
    let ended = 0;
    for (let n = 0; n < total; n++) {
      const place = n < singles ? n : singles + ((n - singles) % width);
      if (place === singles) ended = 0;
      let varbind: Outcome<Varbind>;
      try {
        varbind = this.#successor((n < asked.length ? asked[n]! : found[n - width]!).oid);
        if (varbind instanceof Promise) varbind = await varbind;
        if (typeof varbind === 'string') return this.#failed(varbind, place);
        // An empty reply would have a manager ask the same again for ever.
        if (!this.#fits(varbind)) return n === 0 ? TOO_BIG : found;
      } catch (error) {
        return this.#crashed(error, place);
      }
      found.push(varbind);
      if (n >= singles && varbind.value.type === 'endOfMibView' && ++ended === width) break;
    }
    return found;
  }

  /** Checks every varbind, then applies each. If one fails then, those before it are undone. */
  async set(asked: readonly Varbind[]): Promise<Result> {
    const changes: Change[] = [];
    for (const [place, varbind] of asked.entries()) {
      try {
        if (!this.#fits(varbind)) return TOO_BIG;
        const change = await this.#source.prepare(varbind, this.#request);
        if (typeof change === 'string') return this.#failed(change, place);
        changes.push(change);
      } catch (error) {
        return this.#crashed(error, place);
      }
    }
    for (const [place, change] of changes.entries()) {
      const status = await this.#attempt(() => change.commit());
      if (status === undefined) continue;
      let undone = true;
      for (const made of changes.slice(0, place).reverse()) {
        if (await this.#attempt(() => made.undo())) undone = false;
      }
      return undone ? { status, index: place + 1 } : { status: 'undoFailed', index: 0 };
    }
    return asked;
  }

  async #readEach(asked: readonly Varbind[], read: (oid: Oid) => Outcome<Varbind>): Promise<Result> {
    const v1 = this.#request.version === '1';
    const found: Varbind[] = [];
    for (const { oid } of asked) {
      try {
        let varbind = read(oid);
        if (varbind instanceof Promise) varbind = await varbind;
        if (typeof varbind === 'string') return this.#failed(varbind, found.length);
        if (v1 && (isMissing(varbind.value) || isCounter64(varbind.value))) {
          return this.#failed('noSuchName', found.length);
        }
        if (!this.#fits(varbind)) return TOO_BIG;
        found.push(varbind);
      } catch (error) {
        return this.#crashed(error, found.length);
      }
    }
    return found;
  }

  #successor(oid: Oid, from: Oid = oid): Outcome<Varbind> {
    for (let at = from; ; ) {
      const next = this.#source.next(asOid(at), this.#request);
      if (next instanceof Promise) {
        return andThen(next, (late) =>
          late && this.#isHidden(late) ? this.#successor(oid, late.oid) : (late ?? endAt(oid)),
        );
      }
      if (typeof next !== 'object' || !this.#isHidden(next)) return next ?? endAt(oid);
      at = next.oid;
    }
  }

  #isHidden({ value }: Varbind): boolean {
    return this.#request.version === '1' && isCounter64(value);
  }

  /** Takes the varbind's bytes from the room. Throws for a value that cannot be encoded. */
  #fits(varbind: Varbind): boolean {
    scratch.length = 0;
    try {
      writeVarbind(scratch, varbind);
    } catch (cause) {
      if (!(cause instanceof SnmpError)) throw cause;
      throw new SnmpError(cause.code, `${formatOid(varbind.oid)}: ${cause.message}`, { cause });
    }
    this.#room -= scratch.length;
    return this.#room >= 0;
  }

  /** The error-status that a step of a SET ends in, if any. */
  async #attempt(step: () => Outcome<void>): Promise<ErrorStatusName | undefined> {
    try {
      const status = await step();
      // `(value) => (name = text)` returns a string too.
      return typeof status === 'string' && isRefusal(status) ? status : undefined;
    } catch (error) {
      this.#onError(error);
      return 'commitFailed';
    }
  }

  #failed(status: string, place: number): Failed {
    if (isRefusal(status)) return status === 'tooBig' ? TOO_BIG : { status, index: place + 1 };
    const problem = 'an object gave a string that names no SNMP error; a value is { type, value }';
    return this.#crashed(new SnmpError('INVALID_VALUE', problem), place);
  }

  #crashed(error: unknown, place: number): Failed {
    this.#onError(error);
    return { status: 'genErr', index: place + 1 };
  }
}

function endAt(oid: Oid): Varbind {
  return { oid, value: END_OF_MIB_VIEW };
}

function isRefusal(name: string): name is ErrorStatusName {
  return name !== 'noError' && Object.hasOwn(ErrorStatus, name);
}
