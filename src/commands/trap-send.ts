import { networkInterfaces, uptime } from 'node:os';
import { Option } from 'commander';
import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, Failure, UsageError } from '../cli/failure.js';
import { applicationOption, readLetters } from '../cli/options/application.js';
import { type ConnectionOptions, clientOptions, connectionOptions } from '../cli/options/connection.js';
import { inputOption } from '../cli/options/input.js';
import type { Letters } from '../cli/options/letters.js';
import { mibOptions } from '../cli/options/mib.js';
import { colorOption, styleOption } from '../cli/options/output.js';
import {
  openPresentation,
  type Presentation,
  type PresentationOptions,
} from '../cli/options/presentation.js';
import { parseAssignments, TYPE_LETTERS } from '../cli/query/assignments.js';
import { inNetSnmpWords, USUAL_WORDING } from '../cli/query/messages.js';
import { sessionOptions } from '../cli/query/open-agent.js';
import { engineSettings } from '../config/snmp-conf/engine.js';
import { SnmpError } from '../core/errors.js';
import type { Version } from '../core/protocol/message.js';
import type { Oid } from '../core/protocol/oid.js';
import { Client } from '../core/session/client.js';
import type { Request } from '../core/session/envelope.js';
import type { SessionOptions } from '../core/session/options.js';
import type { Session } from '../core/session/session.js';
import { parseAddress } from '../core/transport/address.js';
import { resolveAddress } from '../core/transport/resolve.js';
import { senderEngine } from '../core/traps/engine-boot.js';
import { leadingVarbinds } from '../core/traps/notification.js';

interface SendOptions extends ConnectionOptions, PresentationOptions {
  readonly C?: readonly Letters[];
  readonly inform?: boolean;
}

const LETTERS = { plain: 'i' };
const V1_OPERANDS = ['enterprise', 'agent', 'generic-trap', 'specific-trap', 'up-time'];
const V2_OPERANDS = ['up-time', 'trap-oid'];
/** What net-snmp sends for an enterprise of ''. */
const DEFAULT_ENTERPRISE: Oid = [1, 3, 6, 1, 4, 1, 3, 1, 1];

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
    const request = await readRequest(operands, options.version!, inform, presentation, context.compat);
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

async function readRequest(
  operands: readonly string[],
  version: Version,
  inform: boolean,
  presentation: Presentation,
  compat: boolean,
): Promise<Request> {
  if (version === '1' && inform) throw new Failure('Cannot send INFORM as SNMPv1 PDU');
  const names = version === '1' ? V1_OPERANDS : V2_OPERANDS;
  if (operands.length < names.length) throw new UsageError(`Missing ${names[operands.length]} parameter`);
  const rest = operands.slice(names.length);
  if (rest.length % 3 !== 0) {
    const name = rest.at(-(rest.length % 3));
    const hint = name!.startsWith('-') ? 'Short options go before the receiver.' : TYPE_LETTERS;
    throw new Failure(`${name}: Missing type/value for variable`, { hint });
  }
  const number = (name: string): number => readNumber(name, operands[names.indexOf(name)]!, compat);
  const ticks =
    (operands[names.indexOf('up-time')] === '' ? Math.round(uptime() * 100) : number('up-time')) >>> 0;
  if (version !== '1') {
    const varbinds = [
      ...leadingVarbinds(ticks, presentation.parseOid(operands[1]!)),
      ...parseAssignments(rest, presentation),
    ];
    return { type: inform ? 'InformRequest' : 'SNMPv2Trap', errorStatus: 0, errorIndex: 0, varbinds };
  }
  return {
    type: 'Trap',
    enterprise: operands[0] === '' ? DEFAULT_ENTERPRISE : presentation.parseOid(operands[0]!),
    agentAddress: await agentAddress(operands[1]!),
    genericTrap: number('generic-trap') | 0,
    specificTrap: number('specific-trap') | 0,
    timestamp: ticks,
    varbinds: parseAssignments(rest, presentation),
  };
}

/** Scripts for net-snmp pass all sorts of words, of which it reads the leading digits. */
function readNumber(name: string, text: string, compat: boolean): number {
  if (compat || (/^-?\d+$/.test(text) && Math.abs(Number(text)) < 2 ** 32))
    return Number.parseInt(text, 10) || 0;
  throw new UsageError(`The ${name} parameter must be a whole number below 2^32, not "${text}".`);
}

async function agentAddress(text: string): Promise<string> {
  // As a receiver's address, a number alone would be a port.
  if (/^\d+$/.test(text)) return [24, 16, 8, 0].map((shift) => (Number(text) >>> shift) & 0xff).join('.');
  if (text !== '') return (await resolveAddress({ ...parseAddress(`udp:${text}`), family: 4 })).address;
  const addresses = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
  return addresses.find(({ family, internal }) => family === 'IPv4' && !internal)?.address ?? '0.0.0.0';
}
