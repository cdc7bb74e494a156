import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import { type ConnectionOptions, clientOptions, connectionOptions } from '../cli/options/connection.js';
import { inputOption } from '../cli/options/input.js';
import type { Letters } from '../cli/options/letters.js';
import { mibOptions } from '../cli/options/mib.js';
import { colorOption, styleOption } from '../cli/options/output.js';
import { openPresentation, type PresentationOptions } from '../cli/options/presentation.js';
import { TYPE_LETTERS } from '../cli/query/assignments.js';
import { inNetSnmpWords, USUAL_WORDING } from '../cli/query/messages.js';
import { parseNotificationOperands } from '../cli/query/notification-operands.js';
import { sessionOptions } from '../cli/query/open-agent.js';
import { engineSettings } from '../config/snmp-conf/engine.js';
import { SnmpError } from '../core/errors.js';
import { Client } from '../core/session/client.js';
import type { SessionOptions } from '../core/session/options.js';
import type { Session } from '../core/session/session.js';
import { senderEngine } from '../core/traps/engine-boot.js';

interface SendOptions extends ConnectionOptions, PresentationOptions {
  readonly C?: readonly Letters[];
  readonly inform?: boolean;
}

const LETTERS = { plain: 'i' };

export const command: CommandSpec<SendOptions> = {
  operands: 'RECEIVER UPTIME TRAP-OID [OID TYPE VALUE]...',
  description:
    'Sends a trap, or an inform and waits for its answer. With -v1, ENTERPRISE AGENT GENERIC SPECIFIC UPTIME ' +
    `replace UPTIME TRAP-OID. An UPTIME or AGENT of '' is this machine's. ${TYPE_LETTERS}`,
  examples: [
    "snmpkit trap-send -c public 192.0.2.9 '' linkDown ifIndex.3 i 3",
    "snmpkit trap-send --inform -u ops -a SHA -A AUTHPASS -x AES -X PRIVPASS 192.0.2.9 '' coldStart",
    "snmpkit trap-send -v1 -c public 192.0.2.9 1.3.6.1.4.1.32473 '' 6 17 ''",
  ],
  options: [
    ...connectionOptions,
    new Option('--inform', 'send an inform, and wait for its answer; also -Ci'),
    applicationOption('i: send an inform', LETTERS).hideHelp(),
    styleOption,
    colorOption,
    inputOption,
    ...mibOptions,
  ],
  optionsFirst: true,
  async run(context) {
    const [agent, ...operands] = context.operands;
    if (agent === undefined) throw new UsageError('No hostname specified.');
    const inform = readLetters(context.options.C, LETTERS).has('i') || context.options.inform === true;
    const presentation = await openPresentation(context);
    const options = await sessionOptions(context, agent, 'snmptrap');
    const request = await parseNotificationOperands(
      operands,
      options.version!,
      inform,
      presentation,
      context.compat,
    );
    let session: Session | undefined;
    try {
      session = await new Client(clientOptions(context)).open(
        inform ? options : await asSender(options, context),
      );
      await (inform ? session.ask(request) : session.send(request));
      return Exit.ok;
    } catch (error) {
      const name = context.compat ? (inform ? 'snmpinform' : 'snmptrap') : context.name;
      if (error instanceof SnmpError && error.code === 'TIMEOUT') {
        const hint =
          error.hint ?? 'A receiver is also silent about a community or user that it does not allow.';
        throw new Failure(`${name}: Timeout`, { hint, logged: true, cause: error });
      }
      throw inNetSnmpWords(error, {
        ...context,
        ...USUAL_WORDING,
        name,
        agent,
        formatOid: presentation.formatOid,
      });
    } finally {
      session?.close();
    }
  },
};

/** The sender of a trap is the authoritative engine (RFC 3414 §1.5.1). */
async function asSender(options: SessionOptions, { config }: Context): Promise<SessionOptions> {
  if (!('user' in options) || (options.engineId && options.engineTime)) return options;
  const { engineId, engineTime } = senderEngine(engineSettings(config, options.engineId), options.engineId);
  return { ...options, engineId, engineTime: options.engineTime ?? engineTime };
}
