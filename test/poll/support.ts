import { Agent } from '../../src/core/agent/agent.js';
import { connectAgent } from '../../src/core/agent/simulate.js';
import type { ObjectSource, Refusal } from '../../src/core/agent/source.js';
import { loadMibs } from '../../src/core/mib/load.js';
import { parseJobs } from '../../src/core/poll/file/load.js';
import { rowId } from '../../src/core/poll/job.js';
import { Poller } from '../../src/core/poll/poller.js';
import { eachSample, type PollResult } from '../../src/core/poll/result.js';
import { decodeMessage, encodeMessage } from '../../src/core/protocol/message.js';
import { compareOids, formatOid, parseOid } from '../../src/core/protocol/oid.js';
import { NO_SUCH_OBJECT, type Value } from '../../src/core/protocol/value.js';
import { Client } from '../../src/core/session/client.js';

export const mib = loadMibs({ cache: false });

export const UPTIME = '1.3.6.1.2.1.1.3.0';
export const IF = '1.3.6.1.2.1.2.2.1';
export const IFX = '1.3.6.1.2.1.31.1.1.1';

export const text = (value: string): Value => ({ type: 'OctetString', value: Buffer.from(value) });
export const ticks = (value: number): Value => ({ type: 'TimeTicks', value });
export const gauge = (value: number): Value => ({ type: 'Gauge32', value });
export const counter = (value: number | bigint): Value =>
  typeof value === 'bigint' ? { type: 'Counter64', value } : { type: 'Counter32', value };

export function jobsOf(source: string, environment = {}) {
  return parseJobs(source, 'jobs.yaml', { mib, environment, strict: true, warn() {} });
}

/** As a run reads it, which passes over what Netdata does. */
export function leniently(source: string) {
  const warnings: string[] = [];
  const jobs = parseJobs(source, 'jobs.yaml', { mib, environment: {}, warn: (line) => warnings.push(line) });
  return { jobs, warnings };
}

/** One job, with charts and other keys in flow style. */
export function jobWith(charts: string, more = '') {
  return jobsOf(`jobs: [{ name: a, hostname: h, charts: [${charts}], ${more} }]`)[0]!;
}

/** An agent in this process, whose objects a test may change between polls. */
export function device(objects: Record<string, Value | Refusal>) {
  const source: ObjectSource = {
    get: (oid) => objects[formatOid(oid)] ?? NO_SUCH_OBJECT,
    next(after) {
      const oid = Object.keys(objects)
        .map(parseOid)
        .sort(compareOids)
        .find((each) => compareOids(each, after) > 0);
      const value = oid && objects[formatOid(oid)];
      return typeof value === 'object' ? { oid: oid!, value } : value;
    },
    prepare: () => 'notWritable',
  };
  const connect = connectAgent(new Agent({ objects: source, communities: [{ name: 'public' }] }));
  const state = {
    objects,
    /** How many OIDs each request had. */
    sizes: [] as number[],
    /** Sees the count of requests so far. False loses this one. */
    answers: (_: number) => true,
    /** Gives what to change in a reply's PDU, or undefined to lose it. */
    spoil: (_request, reply): object | undefined => reply,
    lost: 0,
    opened: 0,
    open(options) {
      state.opened++;
      return new Client().open({ ...options, agent });
    },
    poller: () => new Poller(state.open),
  };
  function agent(receive) {
    const requests = new Map();
    const link = connect((bytes, from) => {
      const message = decodeMessage(bytes);
      const change = state.spoil(requests.get(message.pdu.requestId), message.pdu);
      if (change) receive(encodeMessage({ ...message, pdu: { ...message.pdu, ...change } }), from);
      else state.lost++;
    });
    const send: typeof link.send = (bytes, sent) => {
      const { pdu } = decodeMessage(bytes);
      requests.set(pdu.requestId, pdu);
      if (state.answers(state.sizes.push(pdu.varbinds.length))) link.send(bytes, sent);
    };
    return { ...link, send };
  }
  return state;
}

/** By `chart.dimension`, with the index of a table's row in between. A gap is null. */
export function valuesOf(result: PollResult) {
  const values: Record<string, number | null> = {};
  eachSample(result, (row, { name }, at) => {
    const key = [rowId(row), row.labels && row.index, name].filter(Boolean).join('.');
    values[key] = Number.isNaN(result.values[at]) ? null : result.values[at]!;
  });
  return values;
}
