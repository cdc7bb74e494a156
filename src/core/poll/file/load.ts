// Job files: those of Netdata's go.d SNMP collector, and a few keys more.
import { SnmpError } from '../../errors.js';
import type { Mib } from '../../mib/model.js';
import { MEBIBYTE, readTextFile } from '../../text-file.js';
import type { Job } from '../job.js';
import { DEFAULT_CHARTS } from './default-charts.js';
import {
  type Environment,
  Fields,
  JobFileReader,
  type Keys,
  MAX_MISTAKES,
  type NumberRule,
  UniqueNames,
} from './fields.js';
import { Plans } from './plans.js';
import { ACCESS_KEYS, readAccess } from './session.js';
import { type Mistake, parseYaml, type YamlNode } from './yaml.js';

export interface JobFileOptions {
  readonly mib: Mib;
  /** For `${NAME}`. */
  readonly environment: Environment;
  /** Refuses the slips that Netdata passes over too. */
  readonly strict?: boolean | undefined;
  /** Gets `FILE:LINE:COLUMN: warning: ...` for what is passed over. */
  readonly warn: (line: string) => void;
}

/** A file with mistakes. The message has a line for each: `FILE:LINE:COLUMN: what was expected`. */
export class JobFileError extends SnmpError {
  readonly lines: readonly string[];

  constructor(lines: readonly string[]) {
    super('INVALID_FILE', lines.join('\n'));
    this.lines = lines;
  }
}

const MAX_FILE_SIZE = 16 * MEBIBYTE;
const MAX_FILE_VALUES = 16_777_216;
const INTERVAL: NumberRule = { least: 0.1, most: 604_800, fractions: true, anyText: true };
/** Netdata names a job after its module. */
const DEFAULT_NAME = 'snmp';

const JOB_KEYS: Keys = {
  known: [
    'name',
    'hostname',
    'community',
    'update_every',
    'options',
    'user',
    'charts',
    'max_request_size',
    'ping_only',
  ],
  ignored:
    `autodetection_retry priority module labels vnode create_vnode vnode_device_down_threshold ping topology
    network_interface_filter manual_profiles enable_profiles enable_profiles_table_metrics
    disable_legacy_collection`.split(/\s+/),
  elsewhere: ACCESS_KEYS,
};
const FILE_KEYS: Keys = {
  known: ['jobs', 'update_every'],
  ignored: ['autodetection_retry', 'priority'],
  elsewhere: new Map(JOB_KEYS.known.map((key) => [key, 'jobs'])),
};

/** `-` is standard input. */
export function loadJobs(path: string, options: JobFileOptions): Job[] {
  return parseJobs(readTextFile(path, MAX_FILE_SIZE), path === '-' ? 'standard input' : path, options);
}

export function parseJobs(source: string, fileName: string, options: JobFileOptions): Job[] {
  const { mib, environment, strict = false, warn } = options;
  const reader = new JobFileReader(environment, strict);
  const start: YamlNode = { kind: 'scalar', at: 0, text: null };
  const [jobs] = reader.each([start], () =>
    readJobs(reader, parseYaml(source, reader.slip.bind(reader)), mib),
  );
  const lines = (found: Map<string, Mistake>): string[] =>
    [...found.values()]
      .sort((a, b) => a.at - b.at)
      .slice(0, MAX_MISTAKES)
      .map(({ at, message }) => `${fileName}:${locate(source, at)}: ${message}`);
  for (const line of lines(reader.warnings)) warn(line);
  const unshown = reader.warnings.size - MAX_MISTAKES;
  if (unshown > 0) warn(`${fileName}: warning: and ${unshown} more`);
  if (jobs && reader.mistakes.size === 0) return jobs;
  throw new JobFileError(lines(reader.mistakes));
}

function readJobs(reader: JobFileReader, root: YamlNode, mib: Mib): Job[] {
  const file = new Fields(reader, root, 'the file', FILE_KEYS);
  const items = file.list('jobs') ?? file.missing('jobs');
  if (items.length === 0) throw file.mistake('jobs', 'expected at least one');
  const seconds = file.number('update_every', INTERVAL, 10);
  const plans = new Plans(reader, mib);
  const names = new UniqueNames();
  let values = 0;
  const jobs = reader.each(items, (item) => {
    const fields = new Fields(reader, item, 'a job', JOB_KEYS);
    // A name that came with a merge stands in the other job, where nothing is wrong.
    const own = fields.node.entries.get('name');
    const name = names.claim(
      reader,
      fields.text('name') ?? DEFAULT_NAME,
      own && own.at >= item.at ? own : item,
    );
    if (isPingOnly(fields)) return undefined;
    const job = readJob(fields, name, seconds, plans);
    values += job.plan.oids.length;
    if (values > MAX_FILE_VALUES)
      throw reader.pastLimit(item, `a file has a limit of ${MAX_FILE_VALUES} values`);
    return job;
  });
  return jobs.filter((job) => job !== undefined);
}

/** Netdata only pings such a device, and its owner does not want it polled. */
function isPingOnly(job: Fields): boolean {
  const node = job.get('ping_only');
  const word = node?.kind === 'scalar' ? job.text('ping_only')?.trim() : undefined;
  if (!node || /^(?:false|no?|off)$/i.test(word ?? '')) return false;
  const isTrue = /^(?:true|y|yes|on)$/i.test(word ?? '');
  if (isTrue) job.reader.warn(job.mistake('ping_only', 'snmpkit sends no pings'), 'the job is left out');
  else job.reader.warn(job.mistake('ping_only', 'expected true or false'), 'using false');
  return isTrue;
}

function readJob(fields: Fields, name: string, seconds: number, plans: Plans): Job {
  const interval = Math.round(fields.number('update_every', INTERVAL, seconds) * 1000);
  const access = readAccess(fields);
  const charts = fields.list('charts');
  const plan = plans.read(
    charts?.length ? charts : DEFAULT_CHARTS[access.session.version === '1' ? 'v1' : 'later'],
  );
  const hasValues = plan.oids.length + plan.columns.length > 0;
  if (!hasValues && fields.reader.mistakes.size === 0)
    throw fields.mistake('charts', 'expected one with values');
  return { name, interval, ...access, plan };
}

/** As `LINE:COLUMN`, both from 1. */
function locate(source: string, at: number): string {
  let line = 1;
  let start = 0;
  for (let end = source.indexOf('\n'); end >= 0 && end < at; end = source.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return `${line}:${at - start + 1}`;
}
