// Finds out why an agent does not answer, from the name look-up to the size of GETBULK.
import { SnmpError } from '../errors.js';
import { Client, type ClientOptions } from '../session/client.js';
import type { SessionOptions } from '../session/options.js';
import { type Endpoint, formatEndpoint, parseAddress } from '../transport/address.js';
import { NetworkError } from '../transport/link.js';
import { resolveAddress } from '../transport/resolve.js';
import type { User } from '../usm/user.js';
import { examineCommunity } from './community.js';
import { Examination } from './examination.js';
import { type Diagnosis, FatalStep, type Step } from './findings.js';
import { probePort, unreachable } from './reach.js';
import { checkBulk, checkTime, checkView } from './service.js';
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

export async function examine(given: SessionOptions, options: DoctorOptions): Promise<Diagnosis> {
  const exam = new Examination(new Client(options), given.timeout ?? TIMEOUT, options.onStep);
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
  // Last, because a large GETBULK is what upsets a frail agent.
  await exam.withSession(answered, (session) => checkBulk(exam, session, oid));
  const working = {
    ...answered,
    agent: given.agent,
    timeout: needed ?? given.timeout,
    retries: given.retries,
  };
  return { working, oid, cause: exam.cause };
}
