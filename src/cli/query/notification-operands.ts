// The operands of trap-send, as snmptrap takes them.
import { networkInterfaces, uptime } from 'node:os';
import type { Version } from '../../core/protocol/message.js';
import type { Oid } from '../../core/protocol/oid.js';
import type { Request } from '../../core/session/envelope.js';
import { parseAddress } from '../../core/transport/address.js';
import { resolveAddress } from '../../core/transport/resolve.js';
import { leadingVarbinds } from '../../core/traps/notification.js';
import { Failure, UsageError } from '../failure.js';
import type { Presentation } from '../options/presentation.js';
import { parseAssignments, TYPE_LETTERS } from './assignments.js';

const V1_OPERANDS = ['enterprise', 'agent', 'generic-trap', 'specific-trap', 'up-time'];
const V2_OPERANDS = ['up-time', 'trap-oid'];
/** What net-snmp sends for an enterprise of ''. */
const DEFAULT_ENTERPRISE: Oid = [1, 3, 6, 1, 4, 1, 3, 1, 1];

export async function parseNotificationOperands(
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
