import type { Value } from '../../protocol/value.js';
import type { Column, ObjectTree } from '../tree.js';
import { checkChoice, checkLength, counter32, counter64, gauge, integer, octets, ticks } from './values.js';

/** Seconds since the switch started. */
export type Uptime = () => number;

export interface Port {
  readonly number: number;
  readonly cabled: boolean;
  readonly megabits: number;
  /** The mean share of the speed that is in use, in and out. */
  readonly load: readonly [number, number];
  alias: Value;
  admin: number;
  traps: Value;
  /** The uptime at which it last went up or down. */
  changed: number;
  /** For how many seconds it had carried traffic by then. */
  carried: number;
}

const PORTS = 24;
const UP = 1;
const DOWN = 2;
const IN = 0;
const OUT = 1;
const SHUT_DOWN = [19, 20];
/** Its cable is bad. */
const FAULTY = 7;

/** The ports with a cable: alias, Mbit/s, and percent of that in use, in and out. */
const CABLED: Readonly<Record<number, readonly [string, number, number, number]>> = {
  1: ['web-1', 1000, 18, 4],
  2: ['web-2', 1000, 16, 3.5],
  3: ['db-1', 1000, 9, 6],
  4: ['db-2', 1000, 2, 7],
  5: ['backup', 1000, 0.6, 31],
  6: ['build server', 1000, 3, 5],
  7: ['printer, 2nd floor', 100, 0.1, 0.8],
  9: ['access point, lobby', 1000, 1.2, 8],
  10: ['access point, 2nd floor', 1000, 2.5, 12],
  11: ['camera, entrance', 100, 6, 0.1],
  12: ['camera, car park', 100, 5, 0.1],
  14: ['meeting room', 1000, 0.4, 0.9],
  17: ['UPS', 10, 0.2, 0.3],
  23: ['uplink to core-1', 1000, 42, 27],
  24: ['uplink to core-2', 1000, 11, 9],
};

/** Counts for each octet. */
const OCTETS = 1;
const UNICAST = 1 / 740;
const MULTICAST = 1 / 260_000;
const BROADCAST = 1 / 910_000;

/** IF-MIB's ifNumber, ifTable and ifXTable (RFC 2863). */
export function addInterfaces(tree: ObjectTree, uptime: Uptime): readonly Port[] {
  const ports = Array.from({ length: PORTS }, (_, place) => makePort(place + 1));
  const rows = { rows: () => ports, index: (port: Port) => port.number, sorted: true };
  tree.scalar('1.3.6.1.2.1.2.1', integer(PORTS));
  tree.table('1.3.6.1.2.1.2.2.1', { ...rows, columns: ifColumns(uptime) });
  tree.table('1.3.6.1.2.1.31.1.1.1', { ...rows, columns: ifXColumns(uptime) });
  return ports;
}

function makePort(number: number): Port {
  const [alias, megabits, inward, outward] = CABLED[number] ?? ['', 1000, 0, 0];
  const cabled = number in CABLED;
  return {
    number,
    cabled,
    megabits,
    load: [inward / 100, outward / 100],
    alias: octets(alias),
    admin: SHUT_DOWN.includes(number) ? DOWN : UP,
    traps: integer(1),
    changed: cabled ? 41 + number * 0.37 : 0,
    carried: 0,
  };
}

function ifColumns(uptime: Uptime): Record<number, Column<Port>> {
  const count = counting(uptime, counter32);
  const none = { get: () => counter32(0) };
  return {
    1: { get: (port) => integer(port.number) },
    2: { get: (port) => octets(`GigabitEthernet0/${port.number}`) },
    3: { get: () => integer(6) },
    4: { get: () => integer(1500) },
    5: { get: (port) => gauge(port.megabits * 1e6) },
    // The addresses for documentation, RFC 7042 §2.1.2.
    6: { get: (port) => octets([0x00, 0x00, 0x5e, 0x00, 0x53, port.number]) },
    7: {
      get: (port) => integer(port.admin),
      check: (_, value) => checkChoice(value, 3),
      set(port, value) {
        if (value.type === 'Integer') setAdmin(port, value.value, uptime());
      },
    },
    8: { get: (port) => integer(isUp(port) ? UP : Math.max(port.admin, DOWN)) },
    9: { get: (port) => ticks(port.changed) },
    10: count(IN, OCTETS),
    11: count(IN, UNICAST),
    13: none,
    14: { get: (port) => counter32(port.number === FAULTY ? carried(port, uptime()) / 9 : 0) },
    15: none,
    16: count(OUT, OCTETS),
    17: count(OUT, UNICAST),
    19: count(OUT, UNICAST / 2e6),
    20: none,
  };
}

function ifXColumns(uptime: Uptime): Record<number, Column<Port>> {
  const count = counting(uptime, counter32);
  const count64 = counting(uptime, counter64);
  return {
    1: { get: (port) => octets(`Gi0/${port.number}`) },
    2: count(IN, MULTICAST),
    3: count(IN, BROADCAST),
    4: count(OUT, MULTICAST),
    5: count(OUT, BROADCAST),
    6: count64(IN, OCTETS),
    7: count64(IN, UNICAST),
    8: count64(IN, MULTICAST),
    9: count64(IN, BROADCAST),
    10: count64(OUT, OCTETS),
    11: count64(OUT, UNICAST),
    12: count64(OUT, MULTICAST),
    13: count64(OUT, BROADCAST),
    14: stored('traps', (value) => checkChoice(value, 2)),
    15: { get: (port) => gauge(port.megabits) },
    16: { get: () => integer(2) },
    17: { get: () => integer(1) },
    18: stored('alias', (value) => checkLength(value, 64)),
    19: { get: () => ticks(0) },
  };
}

function stored(
  key: 'alias' | 'traps',
  check: (value: Value) => ReturnType<typeof checkLength>,
): Column<Port> {
  return {
    get: (port) => port[key],
    check: (_, value) => check(value),
    set(port, value) {
      port[key] = value;
    },
  };
}

function counting(
  uptime: Uptime,
  counter: (count: number) => Value,
): (direction: 0 | 1, perOctet: number) => Column<Port> {
  return (direction, perOctet) => ({
    get: (port) => counter(octetsSoFar(port, direction, carried(port, uptime())) * perOctet),
  });
}

/** The rate swings about its mean in two waves, which together never bring it to zero. */
function octetsSoFar(port: Port, direction: 0 | 1, seconds: number): number {
  const slow = 9 + port.number + direction * 5;
  const fast = 1.3 + (port.number % 5) * 0.4 + direction;
  const swing = 0.45 * slow * Math.sin(seconds / slow) + 0.2 * fast * Math.sin(seconds / fast);
  return port.megabits * 125_000 * port.load[direction] * (seconds + swing);
}

export function isUp(port: Port): boolean {
  return port.cabled && port.admin === UP;
}

function carried(port: Port, now: number): number {
  return port.carried + (isUp(port) ? now - port.changed : 0);
}

function setAdmin(port: Port, admin: number, now: number): void {
  if (port.cabled && admin !== port.admin) Object.assign(port, { carried: carried(port, now), changed: now });
  port.admin = admin;
}
