// Reading each VLAN's own context, as Cisco's bridges need.
//
// An agent is silent about a context that it lacks, and a switch may have a thousand VLANs. So each VLAN first
// gets one small request with a short wait, a few at a time, and only those that answer are walked.
import { SnmpError } from '../errors.js';
import { AgentError, ErrorStatus } from '../protocol/error-status.js';
import { nullVarbinds } from '../protocol/value.js';
import { SYS_UP_TIME } from '../protocol/well-known.js';
import type { Request } from '../session/envelope.js';
import type { ContextName } from '../session/security.js';
import type { Session } from '../session/session.js';
import { plural } from '../words.js';
import { numberIn } from './cells.js';
import type { TopicReader } from './reader.js';
import type { VlanContexts } from './vendor.js';

const PROBE: Request = {
  type: 'GetRequest',
  errorStatus: 0,
  errorIndex: 0,
  varbinds: nullVarbinds([SYS_UP_TIME]),
};
const PROBES_AT_ONCE = 8;
const PROBE_RETRIES = 2;
const WALKS_AT_ONCE = 4;
/** Once this many VLANs have fallen silent in a walk, the agent is taken to be gone. */
const MAX_SILENT_WALKS = 8;
const CONTEXT_HINT =
  "On IOS, the user's group needs: snmp-server group GROUP v3 priv context vlan- match prefix";

/** The result of `read` in each VLAN that answers, or in the one that the session names. The others are reported. */
export async function readEachVlan<Result>(
  reader: TopicReader,
  contexts: VlanContexts,
  read: (reader: TopicReader) => Promise<Result>,
): Promise<Map<number, Result>> {
  const { session, options } = reader;
  const results = new Map<number, Result>();
  const vlans = await listVlans(reader, contexts);
  if (vlans.length === 0) return results;
  const chosen = vlans.find((vlan) => session.isInContext(contexts.name(vlan)));
  if (chosen !== undefined) return results.set(chosen, await read(reader));
  const failures = await probeVlans(reader, contexts, vlans);
  if (vlans.every((vlan) => failures.get(vlan)?.code === 'TIMEOUT') && options.onWarning) {
    options.onWarning(noContextsWarning(session.version, contexts.name(vlans[0]!)));
    return results;
  }
  const silences: SnmpError[] = [];
  const answering = vlans.filter((vlan) => !failures.has(vlan));
  const most = Math.min(WALKS_AT_ONCE, options.inFlight ?? session.inFlight ?? WALKS_AT_ONCE);
  await forEachAtOnce(answering, most, async (vlan) => {
    if (silences.length >= MAX_SILENT_WALKS) return void failures.set(vlan, silences[0]!);
    const inVlan = { ...options, inFlight: 1, onIncomplete: undefined };
    try {
      results.set(vlan, await read(reader.inContext(contexts.name(vlan), inVlan)));
    } catch (thrown) {
      const error = asFailure(thrown);
      failures.set(vlan, error);
      if (error.code === 'TIMEOUT') silences.push(error);
    }
  });
  report(reader, failures);
  return results;
}

function noContextsWarning(version: Session['version'], { context, communitySuffix }: ContextName): string {
  const [form, advice] =
    version === '3'
      ? [`the context ${context}`, CONTEXT_HINT]
      : [
          `COMMUNITY${communitySuffix}`,
          'Use a community that has no @ and no view, or a longer time-out if the switch is busy.',
        ];
  return `addresses may be missing, as only the default context is shown: the agent lists VLANs, and answers for none that was tried, as with ${form}. ${advice}`;
}

async function listVlans(reader: TopicReader, contexts: VlanContexts): Promise<number[]> {
  const [rows] = await reader.read(contexts.vlans);
  const inUse = rows.filter((row) => numberIn(row.state) === 1).map(({ index }) => index.at(-1)!);
  return [...new Set(inUse)].filter((vlan) => !contexts.reserved.includes(vlan));
}

/** Why each VLAN that fails does. If all of the first few do, the rest are not asked. */
async function probeVlans(
  { session, options: { signal } }: TopicReader,
  contexts: VlanContexts,
  vlans: readonly number[],
): Promise<Map<number, SnmpError>> {
  const { roundTrip } = await session.request(PROBE, { signal });
  const timeout = Math.min(session.timeout, session.timeout / 2 + PROBES_AT_ONCE * roundTrip);
  const policy = { signal, timeout, retries: Math.min(session.retries, PROBE_RETRIES) };
  const failures = new Map<number, SnmpError>();
  const probe = async (vlan: number): Promise<void> => {
    try {
      const { errorStatus } = (await session.inContext(contexts.name(vlan)).request(PROBE, policy)).pdu;
      if (errorStatus === ErrorStatus.authorizationError) throw new AgentError(errorStatus, 0, undefined);
    } catch (error) {
      failures.set(vlan, asFailure(error));
    }
  };
  const [first, rest] = [vlans.slice(0, PROBES_AT_ONCE), vlans.slice(PROBES_AT_ONCE)];
  await Promise.all(first.map(probe));
  if (failures.size < first.length) await forEachAtOnce(rest, PROBES_AT_ONCE, probe);
  else for (const vlan of rest) failures.set(vlan, failures.get(first[0]!)!);
  return failures;
}

/** One error for each kind of failure. */
function report(reader: TopicReader, failures: ReadonlyMap<number, SnmpError>): void {
  for (const code of new Set(Array.from(failures.values(), (error) => error.code))) {
    const vlans = [...failures.keys()]
      .filter((vlan) => failures.get(vlan)!.code === code)
      .sort((a, b) => a - b);
    const cause = failures.get(vlans[0]!)!;
    const hint = reader.session.version === '3' ? CONTEXT_HINT : cause.hint;
    reader.incomplete(new SnmpError(code, cause.message, { hint, cause }), describe(vlans));
  }
}

/** `VLAN 7`, or `VLANs 1, 10-12`. */
function describe(vlans: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const vlan of vlans) {
    const last = runs.at(-1);
    if (last?.[1] === vlan - 1) last[1] = vlan;
    else runs.push([vlan, vlan]);
  }
  const list = runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(', ');
  return `${plural(vlans.length, 'VLAN')} ${list}`;
}

/** Throws what is not about one VLAN. */
function asFailure(error: unknown): SnmpError {
  if (error instanceof SnmpError && error.code !== 'ABORTED' && error.code !== 'CLOSED') return error;
  throw error;
}

async function forEachAtOnce<Item>(
  items: readonly Item[],
  most: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const worker = async (): Promise<void> => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: most }, worker));
}
