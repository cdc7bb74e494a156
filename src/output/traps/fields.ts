// What each code of a format stands for.
import { type ByteText, byteText, spacedHex, toByteText } from '../../core/byte-text.js';
import { formatTicks } from '../../core/mib/values/display.js';
import { VERSION_NUMBERS } from '../../core/protocol/message.js';
import type { TrapV1Pdu } from '../../core/protocol/pdu.js';
import type { Varbind } from '../../core/protocol/value.js';
import { ENTERPRISE_SPECIFIC, type Received } from '../../core/traps/notification.js';
import type { TextFormatter } from '../text.js';
import { transportText } from './transport-text.js';

export type Field = (notification: Received) => ByteText;

export interface FieldContext {
  readonly text: TextFormatter;
  /** Left out where no names are looked up. */
  readonly nameOf?: ((address: string) => string | undefined) | undefined;
  /** What %v lists. Those of the PDU unless given. */
  readonly varbindsOf?: ((notification: Received) => readonly Varbind[]) | undefined;
}

interface FieldOptions extends FieldContext {
  readonly alternate: boolean;
  readonly separator: ByteText;
}

export const NUMERIC_CODES = 'tymlhjkTYMLHJKw';

const GENERIC_NAMES = [
  'Cold Start',
  'Warm Start',
  'Link Down',
  'Link Up',
  'Authentication Failure',
  'EGP Neighbor Loss',
  'Enterprise Specific',
];
const PDU_NAMES: Readonly<Record<string, string>> = {
  Trap: 'TRAP',
  SNMPv2Trap: 'TRAP2',
  InformRequest: 'INFORM',
};
const SECURITY_MODELS = { '1': '1', '2c': '2', '3': '3' } as const;
const CALENDAR_CODES = 'ymlhjk';

/** The fields of a v1 trap read as zeros in any other notification. */
const NOT_V1: Omit<TrapV1Pdu, 'type' | 'varbinds'> = {
  enterprise: [],
  agentAddress: '0.0.0.0',
  genericTrap: 0,
  specificTrap: 0,
  timestamp: 0,
};

/** Undefined for a character that is no code. */
export function fieldFor(code: string, options: FieldOptions): Field | undefined {
  const { text, nameOf, alternate } = options;
  const calendar = CALENDAR_CODES.indexOf(code.toLowerCase());
  if (calendar >= 0) {
    if (code === code.toLowerCase()) return calendarField(calendar, alternate, ({ time }) => time);
    return calendarField(calendar, true, ({ uptime = 0 }) => uptime * 10);
  }
  switch (code) {
    case 'a':
      return (each) => v1(each).agentAddress;
    case 'A':
      return (each) => toByteText(nameOf?.(v1(each).agentAddress) ?? v1(each).agentAddress);
    case 'b':
      return transportField();
    case 'B':
      if (!nameOf) return fieldFor('b', options);
      return ({ source, local }) =>
        toByteText(
          source.protocol === 'unix' ? transportText(source, local) : (nameOf(source.address) ?? '<UNKNOWN>'),
        );
    case 'E':
      return ({ v3 }) => (v3 ? spacedHex(v3.contextEngineId).replace(/^.{48}(?=.)/, '$&\n') : '');
    case 'N':
      return (each) => (v1(each).enterprise.length > 0 ? text.oid(v1(each).enterprise) : '.');
    case 'P':
      return security;
    case 'q':
      return (each) => subType(each, text);
    case 's':
      return ({ version }) => `${VERSION_NUMBERS[version]}`;
    case 'S':
      return ({ version }) => SECURITY_MODELS[version];
    case 't':
      return ({ time }) => `${Math.floor(time / 1000)}`;
    case 'T':
      return (each) => (alternate ? formatTicks(v1(each).timestamp, false) : `${v1(each).timestamp}`);
    case 'u':
      return ({ v3, community }) => printable(v3?.userName ?? community!);
    case 'v':
      return varbindsField(options);
    case 'w':
      return (each) => `${v1(each).genericTrap}`;
    case 'W':
      return (each) => GENERIC_NAMES[v1(each).genericTrap] ?? 'Unknown Type';
    default:
      return undefined;
  }
}

/** The name of an enterprise's trap, or else its number after a dot. */
export function subType(notification: Received, text: TextFormatter): ByteText {
  const { enterprise, genericTrap, specificTrap } = v1(notification);
  if (genericTrap !== ENTERPRISE_SPECIFIC) return `${specificTrap}`;
  const name = text.oid([...enterprise, ...(enterprise.at(-1) === 0 ? [] : [0]), specificTrap >>> 0]);
  return name.slice(Math.max(0, name.lastIndexOf('.')));
}

function v1({ pdu }: Received): typeof NOT_V1 {
  return pdu.type === 'Trap' ? pdu : NOT_V1;
}

/** `part` counts from the year to the second. */
function calendarField(part: number, utc: boolean, timeOf: (notification: Received) => number): Field {
  let second = Number.NaN;
  let text = '';
  return (notification) => {
    const time = timeOf(notification);
    if (Math.floor(time / 1000) === second) return text;
    second = Math.floor(time / 1000);
    const shifted = new Date(utc ? time : time - new Date(time).getTimezoneOffset() * 60_000);
    text = `${Number(shifted.toISOString().split(/\D/)[part])}`;
    return text;
  };
}

/** A storm comes from one sender. */
function transportField(): Field {
  let last: Received | undefined;
  let text = '';
  return (notification) => {
    const { source, local } = notification;
    if (local !== last?.local || source.port !== last.source.port || source.address !== last.source.address) {
      last = notification;
      text = toByteText(transportText(source, local));
    }
    return text;
  };
}

function security({ pdu, version, community, v3 }: Received): ByteText {
  const who = v3
    ? `user ${printable(v3.userName)}, context ${printable(v3.contextName)}`
    : `community ${printable(community!)}`;
  return `${PDU_NAMES[pdu.type]}, SNMP v${version}, ${who}`;
}

function printable(bytes: Uint8Array): ByteText {
  return byteText(bytes).replace(/[^ -~]/g, '.');
}

function varbindsField({ text, varbindsOf, alternate, separator }: FieldOptions): Field {
  const between = separator || (alternate ? ', ' : '\t');
  return (notification) => {
    let list = '';
    let lead = alternate ? between : '';
    for (const varbind of varbindsOf?.(notification) ?? notification.pdu.varbinds) {
      list += lead + text.varbind(varbind);
      lead = between;
    }
    return list;
  };
}
