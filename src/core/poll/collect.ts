// The requests of one poll: GETs for the OIDs that the plan lists, then a walk of its columns.
import { SnmpError } from '../errors.js';
import { displayValue, textOf } from '../mib/display.js';
import type { AgentError } from '../protocol/error-status.js';
import { compareOids, formatOid, hasPrefix, type Oid } from '../protocol/oid.js';
import { NO_SUCH_OBJECT, NULL, type Value } from '../protocol/value.js';
import { read } from '../session/read.js';
import type { Session } from '../session/session.js';
import { monotonic } from '../time.js';
import { walkSubtrees } from '../walk/walk.js';
import { type Chart, type Job, type LabelColumn, MAX_JOB_VALUES, type Row } from './job.js';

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
  error: SnmpError | undefined;
  readonly #job: Job;

  constructor(job: Job) {
    this.#job = job;
    this.rows = job.plan.rows;
  }

  async readFrom(session: Session): Promise<void> {
    await this.#get(session);
    if (this.#job.plan.tables.length > 0) await this.#walk(session);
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
          if (done++ === 0 && plan.hasRates)
            this.uptime = value.type === 'TimeTicks' ? value.value : undefined;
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
    const columns = new Map(plan.columns.map((oid): [string, Column] => [formatOid(oid), new Map()]));
    let root: Oid | undefined;
    let column: Column | undefined;
    let count = 0;
    for await (const batch of walkSubtrees(session, plan.columns, { maxRepetitions })) {
      const time = monotonic();
      count += batch.length;
      if (count > MAX_JOB_VALUES) {
        throw new SnmpError(
          'LIMIT_EXCEEDED',
          `the columns hold more than the limit of ${MAX_JOB_VALUES} values`,
        );
      }
      for (const { oid, value } of batch) {
        if (!root || !hasPrefix(oid, root)) {
          root = plan.columns.find((candidate) => hasPrefix(oid, candidate));
          column = root && columns.get(formatOid(root));
        }
        const index = oid.slice(root?.length);
        column?.set(formatOid(index), { index, value, time });
      }
    }
    this.answeredAt ??= monotonic();
    const columnAt = ({ oid }: { oid: Oid }): Column => columns.get(formatOid(oid))!;
    this.rows = this.rows.concat(plan.tables.flatMap((chart) => this.#join(chart, columnAt)));
  }

  #join(chart: Chart, columnAt: (object: { oid: Oid }) => Column): Row[] {
    const dimensions = chart.dimensions.map(columnAt);
    const labels = chart.labels!.map(columnAt);
    const indexes = new Map<string, Cell>();
    for (const column of dimensions) for (const [key, cell] of column) indexes.set(key, cell);
    if (indexes.size === 0) {
      // So that an agent without the table is not passed over in silence.
      for (const _ of dimensions) this.#add(NO_SUCH_OBJECT, 0);
      return [{ chart, index: undefined, labels: undefined }];
    }
    return [...indexes]
      .sort(([, a], [, b]) => compareOids(a.index, b.index))
      .map(([index]) => {
        for (const column of dimensions) {
          const cell = column.get(index);
          this.#add(cell?.value, cell?.time ?? 0);
        }
        const texts = labels.map((column, at) => labelText(column.get(index)?.value, chart.labels![at]!));
        return { chart, index, labels: texts };
      });
  }

  #add(value: Value | undefined, time: number): void {
    this.values.push(value);
    this.times.push(time);
  }
}

/** By index, in dotted numbers. */
type Column = Map<string, Cell>;

interface Cell {
  readonly index: Oid;
  readonly value: Value;
  readonly time: number;
}

function labelText(value: Value | undefined, { syntax }: LabelColumn): string | null {
  if (!value || value.type === 'Null') return null;
  const text = value.type === 'OctetString' ? textOf(value.value, syntax) : null;
  return text ?? displayValue(value, { syntax }, formatOid);
}

function wrongOid(got: Oid, asked: Oid): SnmpError {
  return new SnmpError('BAD_RESPONSE', `the agent returned ${formatOid(got)} for ${formatOid(asked)}`);
}
