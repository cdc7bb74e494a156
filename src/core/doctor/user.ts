// SNMPv3, one layer at a time. An agent checks the user, the level, the digest and the cipher in that order
// (RFC 3414 §3.2), and many are silent about the last, so a request without privacy tells the layers apart.
// Only the protocols, the level and the context are ever varied: never a name or a secret.
import { sameBytes, toHex } from '../bytes.js';
import { SnmpError } from '../errors.js';
import type { V3Message } from '../protocol/message.js';
import type { UserOptions } from '../session/options.js';
import { AUTH_PROTOCOLS, type AuthProtocol, PRIV_PROTOCOLS, type PrivProtocol } from '../usm/protocols.js';
import { levelOf, type User } from '../usm/user.js';
import { noteEngine } from './engine.js';
import { codeOf, type Examination, isDenied, type Outcome } from './examination.js';
import { FatalStep } from './findings.js';
import { silence } from './reach.js';

const UNSUPPORTED = 'UNSUPPORTED_SECURITY_LEVEL';

/** Resolves to options that the agent answers. `fullest` is the user with the secrets that its level leaves unused. */
export async function examineUser(
  exam: Examination,
  given: UserOptions,
  fullest: User,
  checkPort: () => Promise<void>,
): Promise<UserOptions> {
  const engine = await findEngine(exam, given, checkPort);
  exam.passed('port', 'an agent answers');
  noteEngine(exam, engine);
  if (given.user.name === '') {
    const advice =
      'The agent is there, and needs credentials. Give -c COMMUNITY, or -u USER with its passphrases.';
    throw new FatalStep('user', 'NO_CREDENTIALS', 'no community or user was given', advice);
  }
  let options = given;
  if (given.engineId && !sameBytes(given.engineId, engine.engineId)) {
    exam.corrected('engine', 'ENGINE_ID', `the agent's engine ID is not ${toHex(given.engineId)}`);
    options = { ...given, engineId: undefined };
  }
  const checks = new UserChecks(exam, { ...options, engineId: engine.engineId, engineTime: engine });
  return { ...options, ...(await checks.run(given.user, fullest)) };
}

async function findEngine(
  exam: Examination,
  given: UserOptions,
  checkPort: () => Promise<void>,
): Promise<V3Message> {
  const first = await exam.discover(given);
  if (!(first instanceof SnmpError)) return first;
  await checkPort();
  const second = await exam.discover({ ...given, timeout: exam.longTimeout, retries: 0 });
  if (second instanceof SnmpError) throw silence(second, 'the agent has SNMPv3 turned off');
  exam.timeout = exam.longTimeout;
  return second;
}

class UserChecks {
  readonly #exam: Examination;
  readonly #options: UserOptions;
  /** No combination is sent twice: agents count failures, and some lock a user out. */
  readonly #tried = new Map<string, Promise<Outcome>>();
  /** Whether the agent has shown that it has the user. */
  #known = false;

  constructor(exam: Examination, options: UserOptions) {
    this.#exam = exam;
    this.#options = options;
  }

  async run(given: User, fullest: User): Promise<Pick<UserOptions, 'user' | 'context'>> {
    let first = await this.#try(given, this.#options.context);
    if (isLost(first)) first = await this.#try(given);
    if (codeOf(first) === 'UNKNOWN_USER') {
      const advice =
        'Check the name, which is case-sensitive, and that the agent has created the user since its engine ID last changed.';
      throw new FatalStep('user', 'UNKNOWN_USER', `the agent has no user "${given.name}"`, advice);
    }
    const start = isDenied(first) || codeOf(first) === UNSUPPORTED ? fullest : given;
    const proven = start === given && accepts(first);
    const user = await this.#privacy(await this.#authentication(start, proven), proven);
    const context = await this.#context(user);
    this.#level(user, given, await this.#try(user, context));
    return { user, context };
  }

  async #authentication(user: User, proven: boolean): Promise<User> {
    const { name, auth } = user;
    if (!auth) return user;
    for (const protocol of new Set([auth.protocol, ...(Object.keys(AUTH_PROTOCOLS) as AuthProtocol[])])) {
      const signed = { name, auth: { ...auth, protocol } };
      const result = proven ? 'right' : await this.#trySigned({ ...user, ...signed });
      if (result === 'no key') return { name };
      if (result === 'wrong') continue;
      this.#found('authentication', auth.protocol, protocol);
      return { ...user, ...signed };
    }
    if (!this.#known) {
      const advice =
        'This agent does not report errors. The user name or the authentication passphrase is wrong, or the user is not allowed from this machine.';
      throw new FatalStep('user', 'REFUSED', 'no answer with any authentication protocol', advice);
    }
    const advice =
      'The authentication passphrase is wrong, or the agent made its keys under another engine ID: then create the user again.';
    throw new FatalStep(
      'authentication',
      'AUTH_PASSPHRASE',
      `refused with each of ${Object.keys(AUTH_PROTOCOLS).join(', ')}`,
      advice,
    );
  }

  async #trySigned(user: User): Promise<'right' | 'wrong' | 'no key'> {
    const plain = await this.#try({ ...user, priv: undefined });
    if (codeOf(plain) !== UNSUPPORTED) return accepts(plain) ? 'right' : 'wrong';
    // Some agents take a user at its own level only. They do report errors, so silence is about privacy.
    const code = codeOf(await this.#try(user));
    return code === UNSUPPORTED ? 'no key' : code === 'AUTHENTICATION_FAILED' ? 'wrong' : 'right';
  }

  async #privacy(user: User, proven: boolean): Promise<User> {
    const { priv } = user;
    if (!priv) return user;
    const outcome = proven ? undefined : await this.#try(user);
    if (outcome && codeOf(outcome) === UNSUPPORTED) return { ...user, priv: undefined };
    const protocols = Object.keys(PRIV_PROTOCOLS) as PrivProtocol[];
    const using = (protocol: PrivProtocol): User => ({ ...user, priv: { ...priv, protocol } });
    let protocol: PrivProtocol | undefined = priv.protocol;
    if (outcome && !accepts(outcome)) {
      // Side by side, since each wrong one may cost a whole time-out.
      const outcomes = await Promise.all(protocols.map((each) => this.#try(using(each))));
      protocol = protocols[outcomes.findIndex(accepts)];
    }
    if (!protocol) {
      const advice = 'Authentication works, so the privacy passphrase is wrong.';
      throw new FatalStep(
        'privacy',
        'PRIV_PASSPHRASE',
        `no answer with any of ${protocols.join(', ')}`,
        advice,
      );
    }
    this.#found('privacy', priv.protocol, protocol);
    return using(protocol);
  }

  #found(check: 'authentication' | 'privacy', given: string, protocol: string): void {
    const cause = check === 'privacy' ? 'PRIV_PROTOCOL' : 'AUTH_PROTOCOL';
    if (protocol === given) this.#exam.passed(check, `${protocol} works`, { protocol });
    else
      this.#exam.corrected(
        check,
        cause,
        `the secret is right, but the protocol is ${protocol}, not ${given}`,
        { protocol },
      );
  }

  async #context(user: User): Promise<string | undefined> {
    const { context } = this.#options;
    const outcome = await this.#try(user, context);
    if (!context || !(isDenied(outcome) || isLost(outcome))) return context;
    const usual = await this.#try(user);
    if (usual instanceof SnmpError || isDenied(usual)) return context;
    const problem = isDenied(outcome) ? 'the user may not read' : 'the agent does not have';
    this.#exam.corrected(
      'context',
      'CONTEXT',
      `${problem} the context "${context}"; the default context works`,
    );
    return '';
  }

  #level(user: User, given: User, outcome: Outcome): void {
    const level = levelOf(user);
    if (isDenied(outcome)) throw denial(user, given);
    if (codeOf(outcome) === UNSUPPORTED) throw unsupported(given);
    if (outcome instanceof SnmpError) {
      const advice = outcome.hint ?? 'Check the log of the agent. --trace shows each message.';
      if (outcome.code === 'UNKNOWN_CONTEXT')
        throw new FatalStep('context', 'CONTEXT', outcome.message, advice);
      throw new FatalStep('user', 'REFUSED', outcome.message, advice);
    }
    if (level === levelOf(given)) this.#exam.passed('level', `${level} is allowed`, { level });
    else
      this.#exam.corrected('level', 'SECURITY_LEVEL', `the user's level is ${level}, not ${levelOf(given)}`, {
        level,
      });
  }

  async #try(user: User, context = ''): Promise<Outcome> {
    const key = `${user.auth?.protocol} ${user.priv?.protocol} ${context}`;
    if (!this.#tried.has(key)) this.#tried.set(key, this.#exam.ask({ ...this.#options, user, context }));
    const outcome = await this.#tried.get(key)!;
    if (!this.#known && codeOf(outcome) !== 'TIMEOUT' && codeOf(outcome) !== 'UNKNOWN_USER') {
      this.#known = true;
      this.#exam.passed('user', `the agent knows "${user.name}"`);
    }
    return outcome;
  }
}

/** net-snmp is silent about a context that it does not have. */
function isLost(outcome: Outcome): boolean {
  return codeOf(outcome) === 'TIMEOUT' || codeOf(outcome) === 'UNKNOWN_CONTEXT';
}

/** Whether the agent got past the keys, whatever it then made of the request. */
function accepts(outcome: Outcome): boolean {
  return [undefined, 'UNKNOWN_CONTEXT', 'NOT_IN_TIME_WINDOW', 'REPORT'].includes(codeOf(outcome));
}

/** From an agent that takes a user at its own level only. No lower one worked, and no key has been checked. */
function unsupported(given: User): FatalStep {
  const advice = given.priv
    ? 'Check the security level of the user on the agent.'
    : `The agent wants a higher security level: give ${given.auth ? '-X' : '-A, and perhaps -X'}.`;
  return new FatalStep(
    'level',
    'SECURITY_LEVEL',
    `the agent does not accept the user at ${levelOf(given)}`,
    advice,
  );
}

function denial(user: User, given: User): FatalStep {
  const level = levelOf(user);
  const detail = `the user may not read at ${level}`;
  const hasNoMoreKeys = level === 'authPriv' || (given.auth && !user.auth) || (given.priv && !user.priv);
  if (hasNoMoreKeys) {
    const advice =
      'The credentials are right, but the agent gives this user no access. Put the user in a group that has a read view (rouser, in snmpd.conf).';
    return new FatalStep('level', 'NO_ACCESS', detail, advice);
  }
  const advice = `The agent most likely wants a higher security level: give ${user.auth ? '-X' : '-A, and perhaps -X'}. If not, it gives this user no access.`;
  return new FatalStep('level', 'SECURITY_LEVEL', detail, advice);
}
