// The requests of one poll: GETs for the OIDs that the plan lists, then a walk of its columns.
import { SnmpError } from '../errors.js';
import { displayValue, textOf } from '../mib/values/display.js';
import type { AgentError } from '../protocol/error-status.js';
import { compareOids, formatOid, type Oid } from '../protocol/oid.js';
import { NO_SUCH_OBJECT, NULL, type Value } from '../protocol/value.js';
import { read } from '../session/read.js';
import type { Session } from '../session/session.js';
import { monotonic } from '../time.js';
import { RowJoiner, sortRows, type TableRow } from '../walk/table.js';
import { walkSubtrees } from '../walk/walk.js';
import { Arrivals } from './arrivals.js';
import { type Chart, type Job, type LabelColumn, MAX_JOB_VALUES, type Row } from './job.js';
import { restarted, SYS_UP_TIME, uptimeOf } from './rate.js';

/** What an agent has said so far. It stands even if a later request fails. */
export class Collection {
  rows: readonly Row[];
  /** One for each dimension of each row. Undefined for a hole, and for what was never answered. */
  readonly values: (Value | undefined)[] = [];
  /** When each value came, on the monotonic clock. A retry can put seconds between two of one poll. */
  readonly times: number[] = [];
  uptime: number | undefined;
  /** When the first answer came. */
  answeredAt: number | undefined;
  /** The agent may have restarted in the middle, so no value is fit for a rate. */
  torn = false;
  error: SnmpError | undefined;
  readonly #job: Job;

  constructor(job: Job) {
    this.#job = job;
    this.rows = job.plan.rows;
  }

  async readFrom(session: Session): Promise<void> {
    const { retries } = session.stats;
    await this.#get(session);
    if (this.#job.plan.tables.length > 0) await this.#walk(session);
    // A restart between two requests loses the second.
    if (this.uptime !== undefined && session.stats.retries > retries) await this.#checkUptime(session);
  }

  async #checkUptime(session: Session): Promise<void> {
    this.torn = true;
    const [reply] = await session.get([SYS_UP_TIME]);
    const now = { time: monotonic(), uptime: uptimeOf(reply!.value) };
    this.torn = restarted({ time: this.answeredAt!, uptime: this.uptime }, now);
  }

  async #get(session: Session): Promise<void> {
    const { plan, maxRequestSize } = this.#job;
    const options = { split: true, refused: this.#refused };
    for (let done = 0; done < plan.oids.length; ) {
      for await (const part of read(
        session,
        'GetRequest',
        plan.oids.slice(done, done + maxRequestSize),
        options,
      )) {
        const now = monotonic();
        this.answeredAt ??= now;
        for (const { oid, value } of part) {
          if (compareOids(oid, plan.oids[done]!) !== 0) throw wrongOid(oid, plan.oids[done]!);
          if (done++ === 0 && plan.hasRates) this.uptime = uptimeOf(value);
          else this.#add(value, now);
        }
      }
    }
  }

  /** One OID that the agent fails on does not cost the others. */
  readonly #refused = (error: AgentError): Value => {
    if (error.status === 'noSuchName') return NO_SUCH_OBJECT;
    this.error ??= error;
    return NULL;
  };

  async #walk(session: Session): Promise<void> {
    const { plan, maxRepetitions } = this.#job;
    const joiner = new RowJoiner(plan.columns);
    const arrivals = new Arrivals(monotonic);
    const { onReply } = arrivals;
    let count = 0;
    for await (const batch of walkSubtrees(session, plan.columns, { maxRepetitions, onReply })) {
      this.answeredAt ??= arrivals.first;
      count += batch.length;
      if (count > MAX_JOB_VALUES) {
        throw new SnmpError(
          'LIMIT_EXCEEDED',
          `the columns hold more than the limit of ${MAX_JOB_VALUES} values`,
        );
      }
      joiner.add(batch);
    }
    const joined = sortRows(joiner.rows);
    this.rows = this.rows.concat(...plan.tables.map((chart) => this.#rowsOf(chart, joined, arrivals)));
  }

  #rowsOf(chart: Chart, joined: readonly TableRow[], arrivals: Arrivals): Row[] {
    const placeOf = ({ oid }: { oid: Oid }): number =>
      this.#job.plan.columns.findIndex((column) => compareOids(column, oid) === 0);
    const dimensions = chart.dimensions.map(placeOf);
    const labels = chart.labels!.map(placeOf);
    const own = joined.filter(({ cells }) => dimensions.some((at) => cells[at]));
    if (own.length === 0) {
      // So that an agent without the table is not passed over in silence.
      for (const _ of dimensions) this.#add(NO_SUCH_OBJECT, 0);
      return [{ chart, index: undefined, labels: undefined }];
    }
    return own.map(({ index, cells }) => {
      for (const at of dimensions) this.#add(cells[at], arrivals.timeOf(cells[at]));
      const texts = labels.map((at, n) => labelText(cells[at], chart.labels![n]!));
      return { chart, index: formatOid(index), labels: texts };
    });
  }

  #add(value: Value | undefined, time: number): void {
    this.values.push(value);
    this.times.push(time);
  }
}

function labelText(value: Value | undefined, { syntax }: LabelColumn): string | null {
  if (!value || value.type === 'Null') return null;
  const text = value.type === 'OctetString' ? textOf(value.value, syntax) : null;
  return text ?? displayValue(value, { syntax }, formatOid);
}

function wrongOid(got: Oid, asked: Oid): SnmpError {
  return new SnmpError('BAD_RESPONSE', `the agent returned ${formatOid(got)} for ${formatOid(asked)}`);
}
