// JSON Lines, put together from parts that are made once, since JSON.stringify would be most of a poll's time.
import { type Dimension, type Row, rowId } from '../../core/poll/job.js';
import { eachSample, type PollResult } from '../../core/poll/result.js';
import { jsonLine } from '../json.js';
import { numberTexts, remember, tidy } from './sink.js';

/** As everywhere in our JSON, these are decimal strings. */
const WIDE_TYPES: ReadonlySet<string> = new Set([
  'Counter64',
  'OpaqueCounter64',
  'OpaqueInt64',
  'OpaqueUint64',
]);

/** Printable ASCII but the quote and the backslash. */
const PLAIN_TEXT = /^[ !#-[\]-~]*$/;

const fixedRowParts = remember(rowParts);
const dimensionPart = remember(({ name, oid }: Dimension) =>
  members({ dimension: name, oid: oid.join('.') }).slice(0, -'",'.length),
);

/** A line for each sample, and then one for the poll as a whole. */
export function resultJson(result: PollResult): string {
  const { job, error, types, counts, values, missing } = result;
  const lead = `{${members({ time: new Date(result.time).toISOString(), job: job.name, agent: job.agent })}`;
  const raws = numberTexts(counts);
  const amounts = numberTexts(values.map(tidy));
  let text = '';
  let samples = 0;
  let parts: RowParts | undefined;
  eachSample(result, (row, dimension, at) => {
    // The rows of a table are new at each poll, so there is no use in remembering them.
    if (parts?.row !== row) parts = row.labels ? rowParts(row) : fixedRowParts(row);
    const { members, oidEnd } = parts;
    const type = types[at]!;
    const raw = counts[at] !== null && WIDE_TYPES.has(type) ? `"${raws[at]}"` : raws[at];
    text += `${lead}${members}${dimensionPart(dimension)}${oidEnd}${type}","raw":${raw},"value":${amounts[at]}}\n`;
    samples++;
  });
  const status = {
    up: !error,
    duration: Math.round(result.duration * 1000) / 1e6,
    samples,
    missing,
    error: error && { code: error.code, message: error.message },
  };
  return text + lead + jsonLine(status).slice(1);
}

/** The members of an object, with a comma after the last. */
function members(object: object): string {
  return `${jsonLine(object).slice(1, -'}\n'.length)},`;
}

interface RowParts {
  readonly row: Row;
  readonly members: string;
  readonly oidEnd: string;
}

function rowParts(row: Row): RowParts {
  const { chart, index, labels } = row;
  const named = labels?.map((label, at) => `"${chart.labels![at]!.name}":${quote(label)}`).join();
  const place = `${index ? `"index":"${index}",` : ''}${named ? `"labels":{${named}},` : ''}`;
  return {
    row,
    members: `"chart":${quote(rowId(row))},${place}"units":${quote(chart.units)},`,
    oidEnd: `${index ? `.${index}` : ''}","type":"`,
  };
}

function quote(text: string | null): string {
  return text !== null && PLAIN_TEXT.test(text) ? `"${text}"` : jsonLine(text).trimEnd();
}
