// Finds out why an agent does not answer, from the name look-up to the faults of its GETBULK.
import { SnmpError } from '../errors.js';
import { compareOids, type Oid } from '../protocol/oid.js';
import { SYS_DESCR, SYS_UP_TIME } from '../protocol/well-known.js';
import type { ClientOptions } from '../session/client.js';
import type { SessionOptions } from '../session/options.js';
import { type Endpoint, formatEndpoint, parseAddress } from '../transport/address.js';
import { NetworkError } from '../transport/network-error.js';
import { resolveAddress } from '../transport/resolve.js';
import type { User } from '../usm/user.js';
import { checkBulk } from './bulk-size.js';
import { checkBulkValues } from './bulk-values.js';
import { examineCommunity } from './community.js';
import { Examination, INTERNET } from './examination.js';
import { type Diagnosis, FatalStep, type Step } from './findings.js';
import { probePort, unreachable } from './reach.js';
import { checkRequestLength } from './request-length.js';
import { checkTime, checkView, STANDARD } from './service.js';
import { examineUser } from './user.js';

export interface DoctorOptions extends ClientOptions {
  /** The user with every secret that was given, where its level leaves some unused. */
  readonly fullestUser?: User | undefined;
  /** Called as each step ends. */
  readonly onStep: (step: Step) => void;
}

const TIMEOUT = 1000;
/** Few, because every wrong guess is sent this many times more. */
const RETRIES = 1;
/** A long GET of one quick object is waited for this long: milliseconds, and round trips. */
const LONG_GET_WAIT = { fixed: 500, roundTrips: 10 };

export async function examine(given: SessionOptions, options: DoctorOptions): Promise<Diagnosis> {
  const exam = new Examination(options, given.timeout ?? TIMEOUT, options.onStep);
  let remote: Endpoint | undefined;
  try {
    remote = await checkName(exam, given, options);
    return await examineAt(exam, given, remote, options);
  } catch (error) {
    const end =
      error instanceof NetworkError && remote && error.action !== 'bind to'
        ? unreachable(error, remote)
        : error;
    if (!(end instanceof FatalStep)) throw error;
    options.onStep(end.step);
    return { cause: end.step.cause, advice: end.message };
  }
}

/** Undefined for an agent that is not on the network. */
async function checkName(
  exam: Examination,
  { agent, port }: SessionOptions,
  { lookup }: DoctorOptions,
): Promise<Endpoint | undefined> {
  if (typeof agent !== 'string') return undefined;
  const address = parseAddress(agent, port);
  const remote = await resolveAddress(address, lookup).catch((error: unknown) => {
    throw error instanceof SnmpError
      ? new FatalStep('name', 'UNKNOWN_HOST', error.message, error.hint ?? error.message)
      : error;
  });
  const named = address.host && address.host !== remote.address ? `${address.host} is ` : '';
  exam.passed('name', named + formatEndpoint(remote), { address: formatEndpoint(remote) });
  return remote;
}

async function examineAt(
  exam: Examination,
  given: SessionOptions,
  remote: Endpoint | undefined,
  { fullestUser, localAddress }: DoctorOptions,
): Promise<Diagnosis> {
  // A name may have many addresses, and every step is to be about one.
  const agent = remote ? formatEndpoint(remote) : given.agent;
  const start = { ...given, agent, timeout: undefined, retries: given.retries ?? RETRIES };
  const checkPort = async (): Promise<void> => {
    if (remote?.protocol === 'udp') await probePort(remote, exam.timeout, localAddress);
  };
  const answered =
    'user' in start
      ? await examineUser(exam, start, fullestUser ?? start.user, checkPort)
      : await examineCommunity(exam, start, checkPort);
  const oid = await exam.withSession(answered, (session) => checkView(exam, session));
  const patient = { ...answered, timeout: exam.longTimeout, retries: 0 };
  const needed = await exam.withSession(patient, (session) => checkTime(exam, session, oid));
  if (needed) exam.timeout = needed;
  // Last, because large requests are what upsets a frail agent.
  await checkLargeRequests(exam, answered, oid);
  const working = {
    ...answered,
    agent: given.agent,
    timeout: needed ?? given.timeout,
    retries: given.retries,
  };
  return { working, oid, cause: exam.cause };
}

/** `oid` is an object that can be read. */
async function checkLargeRequests(exam: Examination, options: SessionOptions, oid: Oid): Promise<void> {
  const start = compareOids(oid, INTERNET) < 0 ? STANDARD : INTERNET;
  await exam.withSession(options, async (session) => {
    await checkBulkValues(exam, session, start, await checkBulk(exam, session, start));
  });
  const timeout = Math.min(exam.timeout, LONG_GET_WAIT.fixed + LONG_GET_WAIT.roundTrips * exam.slowestReply);
  // A short value, so that the reply is not what is too long.
  const repeated = compareOids(oid, SYS_DESCR) === 0 ? SYS_UP_TIME : oid;
  await exam.withSession({ ...options, timeout }, (session) => checkRequestLength(exam, session, repeated));
}
