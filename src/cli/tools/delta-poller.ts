import { SnmpError } from '../../core/errors.js';
import { AgentError } from '../../core/protocol/error-status.js';
import { compareOids, type Oid } from '../../core/protocol/oid.js';
import { isMissing, type Value, type Varbind } from '../../core/protocol/value.js';
import { SYS_UP_TIME } from '../../core/protocol/well-known.js';
import { restarted, type Uptime, uptimeOf } from '../../core/sampling/uptime.js';
import { read } from '../../core/session/read.js';
import { DeltaSeries } from '../../core/tools/delta.js';
import { bigintOf } from '../../core/tools/reader.js';
import type { NamedChange } from '../../output/tools/delta.js';
import { Exit, Failure } from '../failure.js';
import type { Query } from '../query/query.js';
import type { DeltaSettings } from './delta-options.js';

export interface DeltaRun extends DeltaSettings {
  readonly query: Query;
  readonly asNetSnmp: boolean;
  formatOid(oid: Oid): string;
}

interface Watched {
  readonly oid: Oid;
  readonly name: string;
  readonly series: DeltaSeries;
}

/** Reads the objects, a period at a time, and tells of those that are missing. */
export class DeltaPoller {
  readonly #run: DeltaRun;
  readonly #requests: Watched[][] = [];
  readonly #sum: DeltaSeries;
  /** For each request. */
  readonly #uptimes: Uptime[] = [];

  constructor(run: DeltaRun, oids: readonly Oid[]) {
    this.#run = run;
    this.#sum = new DeltaSeries(run);
    const watched = oids.map((oid) => ({ oid, name: run.formatOid(oid), series: new DeltaSeries(run) }));
    // Under -Ct, each request has sysUpTime too.
    const size = Math.max(1, run.oidsInRequest - Number(run.perSecond));
    while (watched.length > 0) this.#requests.push(watched.splice(0, size));
  }

  /** The reports that are due. There are none in the first period. */
  async poll(): Promise<NamedChange[]> {
    const { asNetSnmp, perSecond, sumName } = this.#run;
    const changes: NamedChange[] = [];
    let total: bigint | undefined = 0n;
    let ticks: number | undefined;
    for (const [at, watched] of this.#requests.entries()) {
      const oids = watched.map(({ oid }) => oid);
      const values = await this.#get(perSecond ? [SYS_UP_TIME, ...oids] : oids);
      ticks = perSecond ? this.#ticksSince(at, values.shift()) : undefined;
      for (const [n, { oid, name, series }] of watched.entries()) {
        const value = values[n];
        if (value) this.#checkType(name, value);
        const delta = series.subtract(value);
        if (delta === undefined || ticks === 0) {
          total = undefined;
          continue;
        }
        const change = series.add(delta, ticks);
        if (change) changes.push({ ...change, oid, name });
        // snmpdelta adds in 32 bits, and leaves a Counter64 out.
        if (total !== undefined && !(asNetSnmp && value!.type === 'Counter64')) total += delta;
      }
    }
    if (sumName === undefined || total === undefined) return changes;
    const sum = this.#sum.add(asNetSnmp ? BigInt.asUintN(32, total) : total, ticks);
    return sum ? [...changes, { ...sum, oid: undefined, name: sumName }] : changes;
  }

  async #get(oids: readonly Oid[]): Promise<(Value | undefined)[]> {
    const { query, asNetSnmp, asksOnce, formatOid } = this.#run;
    const varbinds: Varbind[] = [];
    const refused = async (error: AgentError): Promise<undefined> => {
      if (error.status !== 'noSuchName') throw error;
      await this.#complain(`Failed object: ${formatOid(error.oid!)}\n`);
      if (asksOnce) throw error;
      return undefined;
    };
    try {
      for await (const part of read(query.session, 'GetRequest', oids, { split: !asNetSnmp, refused })) {
        varbinds.push(...part.filter(({ value }) => !isMissing(value)));
      }
    } catch (error) {
      if (asksOnce && error instanceof AgentError && error.status === 'noSuchName') return [];
      throw error;
    }
    const values = oids.map((asked) => varbinds.find(({ oid }) => compareOids(oid, asked) === 0)?.value);
    const hole = values.indexOf(undefined);
    if (hole < 0) return values;
    const missing = oids.filter((_, at) => !values[at]).map(formatOid);
    if (!asNetSnmp) await this.#complain(`Missing variable in reply: ${missing.join(', ')}`);
    else if (varbinds.length > 0 || query.session.version !== '1')
      await this.#complain('Missing variable in reply');
    // snmpdelta reads no further in that reply.
    return asNetSnmp ? values.slice(0, hole) : values;
  }

  /** 0 where no rate can be given. */
  #ticksSince(request: number, value: Value | undefined): number {
    const before = this.#uptimes[request];
    const now = value && uptimeOf(value);
    this.#uptimes[request] = now;
    if (before === undefined || now === undefined) return 0;
    return now < before && restarted(before, now, this.#run.period * 1000) ? 0 : (now - before) >>> 0;
  }

  #checkType(name: string, value: Value): void {
    const { asNetSnmp, perSecond, isTable } = this.#run;
    if (asNetSnmp && value.type === 'Counter64' && (perSecond || isTable)) {
      throw new Failure('time delta and table form not supported for counter64s');
    }
    if (!asNetSnmp && bigintOf(value) === undefined) {
      throw new SnmpError('INVALID_ARGUMENT', `${name} is not a whole number: its type is ${value.type}`);
    }
  }

  #complain(message: string): Promise<void> {
    return this.#run.query.fail(new Failure(message, { exitCode: Exit.agentError }));
  }
}
