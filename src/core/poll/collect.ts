// The requests of one poll: GETs for the OIDs that the plan lists, then a walk of its columns.
import { displayValue } from '../mib/values/display.js';
import { compareOids, formatOid, type Oid } from '../protocol/oid.js';
import { NO_SUCH_OBJECT, type Value } from '../protocol/value.js';
import type { Snapshot } from '../sampling/snapshot.js';
import { withoutTerminator } from '../sampling/values.js';
import type { Session } from '../session/session.js';
import type { WalkMemory } from '../walk/memory.js';
import type { TableRow } from '../walk/table.js';
import { type Chart, type Job, type LabelColumn, MAX_JOB_VALUES, type Row } from './job.js';

/** Reads a job into a snapshot, which gets a value for each dimension of each row. */
export class Collector {
  /** The plan's rows, and those of its tables once they are read. */
  rows: readonly Row[];
  readonly #job: Job;
  readonly #snapshot: Snapshot;

  constructor(job: Job, snapshot: Snapshot) {
    this.#job = job;
    this.#snapshot = snapshot;
    this.rows = job.plan.rows;
  }

  async readFrom(session: Session, memory: WalkMemory | undefined): Promise<void> {
    const { plan, maxRepetitions } = this.#job;
    const lostBefore = lostRequests(session);
    await this.#snapshot.get(session, plan.oids, plan.hasRates);
    if (plan.tables.length > 0) {
      const options = { maxRepetitions, maxCells: MAX_JOB_VALUES, memory };
      const joined = await this.#snapshot.readRows(session, plan.columns, options);
      this.rows = this.rows.concat(...plan.tables.map((chart) => this.#rowsOf(chart, joined)));
    }
    // A restart between two requests loses the second.
    if (lostRequests(session) > lostBefore) await this.#snapshot.checkUptime(session);
  }

  #rowsOf(chart: Chart, joined: readonly TableRow[]): Row[] {
    const placeOf = ({ oid }: { oid: Oid }): number =>
      this.#job.plan.columns.findIndex((column) => compareOids(column, oid) === 0);
    const dimensions = chart.dimensions.map(placeOf);
    const labels = chart.labels!.map(placeOf);
    const own = joined.filter(({ cells }) => dimensions.some((at) => cells[at]));
    if (own.length === 0) {
      // So that an agent without the table is not passed over in silence.
      for (const _ of dimensions) this.#snapshot.add(NO_SUCH_OBJECT);
      return [{ chart, index: undefined, labels: undefined }];
    }
    return own.map(({ index, cells }) => {
      for (const at of dimensions) this.#snapshot.add(cells[at]);
      const texts = labels.map((at, n) => labelText(cells[at], chart.labels![n]!));
      return { chart, index: formatOid(index), labels: texts };
    });
  }
}

function lostRequests({ stats }: Session): number {
  return stats.retries + stats.timeouts;
}

function labelText(value: Value | undefined, { syntax }: LabelColumn): string | null {
  if (!value || value.type === 'Null') return null;
  return displayValue(withoutTerminator(value, syntax), { syntax }, formatOid);
}
