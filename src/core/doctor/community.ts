// An agent says nothing to a wrong community, so the cause is inferred from what else it answers.
import { SnmpError } from '../errors.js';
import type { CommunityOptions } from '../session/options.js';
import { noteEngine } from './engine.js';
import { codeOf, type Examination, isDenied } from './examination.js';
import { FatalStep } from './findings.js';
import { silence } from './reach.js';

/** Resolves to options that the agent answers. `checkPort` throws if the port is closed. */
export async function examineCommunity(
  exam: Examination,
  given: CommunityOptions,
  checkPort: () => Promise<void>,
): Promise<CommunityOptions> {
  const version = given.version ?? '2c';
  let outcome = await exam.ask(given);
  if (codeOf(outcome) === 'TIMEOUT') {
    await checkPort();
    const other = version === '1' ? '2c' : '1';
    const patient = { ...given, timeout: exam.longTimeout, retries: 0 };
    const [again, otherVersion, engine] = await Promise.all([
      exam.ask(patient),
      exam.ask({ ...patient, version: other }),
      exam.discover(patient),
    ]);
    outcome = again;
    if (!(again instanceof SnmpError && otherVersion instanceof SnmpError)) exam.timeout = exam.longTimeout;
    if (again instanceof SnmpError && !(otherVersion instanceof SnmpError)) {
      exam.passed('port', 'an agent answers');
      exam.corrected('community', 'VERSION', `answered in SNMPv${other}, but not in SNMPv${version}`, {
        version: other,
      });
      return { ...given, version: other };
    }
    if (again instanceof SnmpError && !again.hint && !(engine instanceof SnmpError)) {
      exam.passed('port', 'an agent answers SNMPv3 discovery');
      noteEngine(exam, engine);
      const advice =
        'The agent is there, so the community is wrong, or not allowed from this machine, or the agent accepts only SNMPv3. Communities are case-sensitive.';
      throw new FatalStep('community', 'COMMUNITY', 'no answer in SNMPv2c or SNMPv1', advice);
    }
  }
  if (outcome instanceof SnmpError)
    throw silence(outcome, 'the community is wrong and the agent has no SNMPv3');
  exam.passed('port', 'an agent answers');
  if (isDenied(outcome)) {
    const advice = 'Give the community a view on the agent, and allow it from this machine.';
    throw new FatalStep('community', 'NO_ACCESS', 'known, but not allowed to read', advice);
  }
  exam.passed('community', `accepted in SNMPv${version}`, { version });
  return given;
}
