import { createHash } from 'node:crypto';
import type { Mib } from '../../mib/model.js';
import { formatOid, type Oid } from '../../protocol/oid.js';
import type { YamlReader } from '../../yaml/fields.js';
import { Mistake, type YamlNode } from '../../yaml/tree.js';
import { type Chart, MAX_JOB_VALUES, type Plan, type Row, rowId } from '../job.js';
import { readChart } from './chart.js';
import { ObjectNames } from './objects.js';

const MAX_DISTINCT_VALUES = 1_048_576;

/** A chart with its range multiplied out. */
interface Expanded {
  readonly chart: Chart;
  readonly key: string;
  readonly rows: readonly Row[];
  readonly oids: readonly Oid[];
}

/** Turns lists of charts into plans. Charts and plans that are alike are kept once, with an alias or without. */
export class Plans {
  readonly #reader: YamlReader;
  readonly #names: ObjectNames;
  readonly #byList = new Map<readonly YamlNode[], Plan>();
  readonly #plans = new Map<string, Plan>();
  readonly #charts = new Map<string, Expanded>();
  #distinctValues = 0;

  constructor(reader: YamlReader, mib: Mib) {
    this.#reader = reader;
    this.#names = new ObjectNames(mib);
  }

  read(items: readonly YamlNode[]): Plan {
    const plan = this.#byList.get(items) ?? this.#readList(items);
    this.#byList.set(items, plan);
    return plan;
  }

  #readList(items: readonly YamlNode[]): Plan {
    const ids = new Set<string>();
    let values = 0;
    const charts = this.#reader.each(items, (item) => {
      const chart = readChart(this.#reader, item, this.#names);
      if (values + sizeOf(chart) > MAX_JOB_VALUES) {
        throw new Mistake(placeOf(item, 'multiply_range'), `a job has a limit of ${MAX_JOB_VALUES} values`);
      }
      values += sizeOf(chart);
      const expanded = this.#expand(chart, item);
      // Only a job with several charts can have an id twice.
      for (const id of items.length === 1 ? [] : chart.labels ? [chart.id] : expanded.rows.map(rowId)) {
        this.#reader.spend(item, 0);
        if (ids.has(id))
          throw new Mistake(placeOf(item, 'id'), `id: expected a new one, but "${id}" is already used`);
        ids.add(id);
      }
      return expanded;
    });
    const key = digest(charts.map((chart) => chart.key).join());
    const plan = this.#plans.get(key) ?? makePlan(key, charts);
    this.#plans.set(key, plan);
    return plan;
  }

  #expand(chart: Chart, place: YamlNode): Expanded {
    const text = JSON.stringify({ ...chart, labels: chart.labels?.map(({ name, oid }) => [name, oid]) });
    const known = this.#charts.get(text);
    if (known) return known;
    this.#distinctValues += sizeOf(chart);
    if (this.#distinctValues > MAX_DISTINCT_VALUES) {
      throw this.#reader.pastLimit(
        place,
        `the charts that differ have a limit of ${MAX_DISTINCT_VALUES} values in all`,
      );
    }
    const expanded = { chart, key: digest(text), ...multiply(chart) };
    this.#charts.set(text, expanded);
    return expanded;
  }
}

function sizeOf({ range, dimensions }: Chart): number {
  return (range ? range[1] - range[0] + 1 : 1) * dimensions.length;
}

function multiply(chart: Chart): Pick<Expanded, 'rows' | 'oids'> {
  const { range, labels, dimensions } = chart;
  if (labels || dimensions.length === 0) return { rows: [], oids: [] };
  if (!range) return { rows: [{ chart, index: undefined, labels }], oids: dimensions.map(({ oid }) => oid) };
  const numbers = Array.from({ length: range[1] - range[0] + 1 }, (_, at) => range[0] + at);
  return {
    rows: numbers.map((number) => ({ chart, index: `${number}`, labels })),
    oids: numbers.flatMap((number) => dimensions.map(({ oid }) => oid.concat(number))),
  };
}

function makePlan(key: string, expanded: readonly Expanded[]): Plan {
  const charts = expanded.map(({ chart }) => chart).filter((chart) => sizeOf(chart) > 0);
  const tables = charts.filter(({ labels }) => labels);
  const columns = tables.flatMap(({ dimensions, labels }) => [...dimensions, ...labels!]);
  const hasRates = charts.some(({ dimensions }) => dimensions.some(({ incremental }) => incremental));
  return {
    key,
    charts,
    rows: expanded.flatMap(({ rows }) => rows),
    oids: expanded.flatMap(({ oids }) => oids),
    hasRates,
    tables,
    columns: [...new Map(columns.map(({ oid }) => [formatOid(oid), oid])).values()],
  };
}

function placeOf(chart: YamlNode, key: string): { at: number } {
  return (chart.kind === 'mapping' && chart.entries.get(key)) || chart;
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 16);
}
