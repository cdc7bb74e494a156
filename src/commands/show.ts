import { Option } from 'commander';
import type { CommandGroup, CommandSpec } from '../cli/command.js';
import { parseInterval } from '../cli/options/numbers.js';
import { type ShowOptions, showOptions, showTopic } from '../cli/query/show-topic.js';
import { readArp } from '../core/topics/arp.js';
import { readDevice, saysAnything } from '../core/topics/device.js';
import { readHealth } from '../core/topics/health.js';
import { readMacs } from '../core/topics/macs.js';
import { readNeighbors } from '../core/topics/neighbors.js';
import { readPorts } from '../core/topics/ports.js';
import { ARP, DEVICE, HEALTH, MACS, NEIGHBORS, PORTS, PORTS_WITH_RATES } from '../output/topics/views.js';
import { formatDuration } from '../output/units.js';

interface RateOptions extends ShowOptions {
  readonly rates?: boolean;
  /** In seconds. */
  readonly interval?: number;
}

/** Many agents refresh their counters only every few seconds. */
const INTERVAL = 5;
/** A condition or an order that needs --rates, and so turns it on. */
const RATE_COLUMN = /^[\s+-]*(?:inRate|outRate|utilization)\b/i;
const shared = { operands: 'AGENT', options: showOptions };

const device: CommandSpec<ShowOptions> = {
  ...shared,
  description: 'Shows the vendor, model, software, serial number, name, place and uptime.',
  examples: ['snmpkit show device sim:demo', 'snmpkit show device -c public --hosts switches.txt --csv'],
  run: (context) =>
    showTopic(context, {
      view: DEVICE,
      read: async (session, options) => [await readDevice(session, options)].filter(saysAnything),
      isOneRow: true,
    }),
};

const ports: CommandSpec<RateOptions> = {
  ...shared,
  description: "Shows each port's state, speed, description, VLAN, errors and last change.",
  examples: [
    'snmpkit show ports sim:demo --where oper=up',
    'snmpkit show ports -c public 192.0.2.1 --rates --sort -utilization',
  ],
  options: [
    ...showOptions,
    new Option('--rates', 'measure the traffic too, in bit/s'),
    new Option('--interval <seconds>', `the time over which --rates measures (${INTERVAL})`)
      .argParser(parseInterval)
      .implies({ rates: true }),
  ],
  run(context) {
    const { where = [], sort = [], interval = INTERVAL } = context.options;
    const rates = context.options.rates || [...where, ...sort].some((text) => RATE_COLUMN.test(text));
    const rateInterval = rates ? interval * 1000 : undefined;
    return showTopic(context, {
      view: rates ? PORTS_WITH_RATES : PORTS,
      activity: rates ? `Measuring traffic for ${formatDuration(interval)}` : undefined,
      read: (session, options) => readPorts(session, { ...options, rateInterval }),
    });
  },
};

const macs: CommandSpec<ShowOptions> = {
  ...shared,
  description: 'Shows each MAC address with its port, VLAN, IP address and maker.',
  examples: [
    'snmpkit show macs sim:demo --where mac=0200.0000.0a0b',
    'snmpkit show macs -c public --hosts switches.txt --where maker~axis',
  ],
  run: (context) => showTopic(context, { view: MACS, read: readMacs }),
};

const arp: CommandSpec<ShowOptions> = {
  ...shared,
  description: 'Shows IPv4 and IPv6 neighbours with their MAC addresses.',
  examples: ['snmpkit show arp sim:demo --where address=203.0.113.0/25 --sort address'],
  run: (context) => showTopic(context, { view: ARP, read: readArp }),
};

const neighbors: CommandSpec<ShowOptions> = {
  ...shared,
  description: 'Shows LLDP and CDP neighbours, with the ports at both ends.',
  examples: [
    'snmpkit show neighbors sim:demo',
    'snmpkit show neighbors -c public --hosts switches.txt --json',
  ],
  run: (context) => showTopic(context, { view: NEIGHBORS, read: readNeighbors }),
};

const health: CommandSpec<ShowOptions> = {
  ...shared,
  description: 'Shows CPU, memory, disks, sensors, batteries and printer supplies.',
  examples: [
    'snmpkit show health sim:demo',
    "snmpkit show health -c public --hosts servers.txt --where kind=disk --where 'percent>90'",
  ],
  run: (context) => showTopic(context, { view: HEALTH, read: readHealth }),
};

export const command: CommandGroup = {
  description: 'Answer everyday questions about a device, with no OIDs to know and no tables to join.',
  subcommands: { device, ports, macs, arp, neighbors, health },
};
