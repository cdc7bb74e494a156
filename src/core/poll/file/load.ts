// Job files: those of Netdata's go.d SNMP collector, and a few keys more.
import type { Mib } from '../../mib/model.js';
import { Fields, type Keys, type NumberRule, UniqueNames, type YamlReader } from '../../yaml/fields.js';
import { type ReadOptions, YamlFile } from '../../yaml/file.js';
import type { YamlNode } from '../../yaml/tree.js';
import type { Job } from '../job.js';
import { DEFAULT_CHARTS } from './default-charts.js';
import { Plans } from './plans.js';
import { ACCESS_KEYS, type NamedAuths, readAccess } from './session.js';

export interface JobFileOptions extends ReadOptions {
  readonly mib: Mib;
  readonly auths?: NamedAuths | undefined;
}

const MAX_FILE_VALUES = 16_777_216;
const INTERVAL: NumberRule = { least: 0.1, most: 604_800, fractions: true, anyText: true };
/** Netdata names a job after its module. */
const DEFAULT_NAME = 'snmp';

const JOB_KEYS: Keys = {
  known: [
    'name',
    'hostname',
    'auth',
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
  return readJobFile(YamlFile.load(path), options);
}

export function parseJobs(source: string, fileName: string, options: JobFileOptions): Job[] {
  return readJobFile(new YamlFile(fileName, source), options);
}

function readJobFile(file: YamlFile, options: JobFileOptions): Job[] {
  return file.read(options, (reader, root) => readJobs(reader, root, options));
}

function readJobs(reader: YamlReader, root: YamlNode, { mib, auths }: JobFileOptions): Job[] {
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
    const job = readJob(fields, name, seconds, plans, auths);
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

function readJob(
  fields: Fields,
  name: string,
  seconds: number,
  plans: Plans,
  auths: NamedAuths | undefined,
): Job {
  const interval = Math.round(fields.number('update_every', INTERVAL, seconds) * 1000);
  const access = readAccess(fields, auths);
  const charts = fields.list('charts');
  const plan = plans.read(
    charts?.length ? charts : DEFAULT_CHARTS[access.session.version === '1' ? 'v1' : 'later'],
  );
  const hasValues = plan.oids.length + plan.columns.length > 0;
  if (!hasValues && fields.reader.mistakes.size === 0)
    throw fields.mistake('charts', 'expected one with values');
  return { name, interval, ...access, plan };
}
