import { agreeOnKeys } from '../../core/admin/diffie-hellman.js';
import { RowStatus } from '../../core/admin/rows.js';
import { changeKeys, type KeyChoice, setUserStatus, type UserRow } from '../../core/admin/users.js';
import { fromHex, toBytes, toHex } from '../../core/bytes.js';
import type { Varbind } from '../../core/protocol/value.js';
import type { Session } from '../../core/session/session.js';
import { AUTH_PROTOCOLS, parseAuthProtocol, parsePrivProtocol } from '../../core/usm/protocols.js';
import { MIN_PASSPHRASE, type Secret } from '../../core/usm/user.js';
import { stdout } from '../../output/sink.js';
import { Failure, UsageError } from '../failure.js';
import type { ToolContext } from './options.js';

export interface UsmInput {
  readonly context: ToolContext;
  /** Those of -C. */
  readonly letters: ReadonlyMap<string, string>;
}

/** An operation whose operands have been read. */
export interface UserChange {
  /** Undefined for the user who asks. */
  readonly user: string | undefined;
  readonly success: string;
  varbinds(row: UserRow, session: Session): Varbind[] | Promise<Varbind[]>;
}

interface UsmOperation {
  readonly operands: string;
  prepare(words: readonly string[], input: UsmInput): UserChange;
}

const KEYS_CHANGED = 'SNMPv3 Key(s) successfully changed.';

export const USM_OPERATIONS: Readonly<Record<string, UsmOperation>> = {
  create: {
    operands: 'USER [TEMPLATE]',
    prepare([user, template], { letters }) {
      // A user who is no clone has no protocols yet, and so cannot be active.
      const waits = template === undefined || letters.has('w');
      const status = waits ? RowStatus.createAndWait : RowStatus.createAndGo;
      return statusChange(needed(user, 'create'), 'created', status, template);
    },
  },
  cloneFrom: {
    operands: 'USER TEMPLATE',
    prepare: ([user, template]) =>
      statusChange(needed(user, 'operate on'), 'cloned', RowStatus.active, needed(template, 'clone from')),
  },
  delete: {
    operands: 'USER',
    prepare: ([user]) => statusChange(needed(user, 'delete'), 'deleted', RowStatus.destroy),
  },
  activate: {
    operands: 'USER',
    prepare: ([user]) => statusChange(needed(user, 'activate'), 'activated', RowStatus.active),
  },
  deactivate: {
    operands: 'USER',
    prepare: ([user]) => statusChange(needed(user, 'deactivate'), 'deactivated', RowStatus.notInService),
  },
  passwd: {
    operands: 'OLD NEW [USER]',
    prepare([before, after, user], input) {
      const to = readSecret(after, 'New', input);
      const from = readSecret(before, 'Old', input);
      const choice = chooseKeys(user, input);
      return {
        user: user || undefined,
        success: KEYS_CHANGED,
        varbinds: (row) => changeKeys(row, choice, from, to),
      };
    },
  },
  changekey: {
    operands: '[USER]',
    prepare([user], input) {
      const choice = chooseKeys(user, input, 'DES');
      const varbinds = async (row: UserRow, session: Session): Promise<Varbind[]> => {
        const keys = await agreeOnKeys(session, row, choice);
        if (!keys) {
          throw new Failure(
            `${input.context.name}: \nCan't get diffie-helman exchange from the agent\n` +
              "  (maybe it doesn't support the SNMP-USM-DH-OBJECTS-MIB MIB)",
          );
        }
        // Before the SET, which the agent may apply even if its answer is lost.
        for (const { use, key } of keys) stdout.write(`new ${use} key: 0x${toHex(key)}\n`);
        await stdout.flush();
        return keys.map(({ varbind }) => varbind);
      };
      return { user: user || undefined, success: KEYS_CHANGED, varbinds };
    },
  },
};

function statusChange(user: string, done: string, status: number, template?: string): UserChange {
  return {
    user,
    success: `User successfully ${done}.`,
    varbinds: (row) => setUserStatus(row, status, template),
  };
}

function needed(name: string | undefined, purpose: string): string {
  if (name === undefined) throw new UsageError(`You must specify the user name to ${purpose}`);
  return name;
}

function readSecret(text: string | undefined, which: 'Old' | 'New', { letters }: UsmInput): Secret {
  if (text === undefined || toBytes(text).length < MIN_PASSPHRASE) {
    throw new Failure(`${which} passphrase must be greater than ${MIN_PASSPHRASE} characters in length.`);
  }
  if (!letters.has('k') || !text.startsWith('0x')) return { passphrase: text };
  const localizedKey = fromHex(text);
  const least = AUTH_PROTOCOLS.MD5.keyBytes;
  if (localizedKey && localizedKey.length >= least) return { localizedKey };
  throw new UsageError(`the ${which.toLowerCase()} key after 0x must be ${least} or more bytes in hex`);
}

/** The protocols are those of -a and -x, whatever the level of the request. */
function chooseKeys(user: string | undefined, { context, letters }: UsmInput, usualPriv?: string): KeyChoice {
  const { options, config } = context;
  const protocol = parseAuthProtocol(options.a ?? config.text('defAuthType') ?? 'MD5');
  if (!protocol) throw new UsageError('Invalid authentication protocol specified after -a flag');
  const choice = { protocol, auth: letters.has('a') || !letters.has('x'), priv: undefined, own: !user };
  if (letters.has('a') && !letters.has('x')) return choice;
  const hasPrivacy = Boolean(
    options.X ??
      process.env.SNMPKIT_PRIV_PASSPHRASE ??
      config.text('defPrivPassphrase') ??
      config.text('defPassphrase'),
  );
  const priv = parsePrivProtocol(
    options.x ?? config.text('defPrivType') ?? (hasPrivacy ? 'DES' : usualPriv) ?? '',
  );
  if (priv) return { ...choice, priv };
  throw new Failure('no encryption type specified, which I need in order to know to change the key', {
    hint: "Name the user's privacy protocol with -x. -Ca changes only the authentication key.",
  });
}
