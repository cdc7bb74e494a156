import { parseOid } from '../../protocol/oid.js';
import { type Clock, monotonic } from '../../time.js';
import { ObjectTree, type Scalar } from '../tree.js';
import { addHardware } from './hardware.js';
import { addInterfaces } from './interfaces.js';
import { addNetwork } from './network.js';
import { checkLength, integer, ipAddress, objectId, octets, ticks } from './values.js';

const DAY = 86_400;
const SYSTEM = '1.3.6.1.2.1.1';

/** From the ranges for documentation (RFC 5737). */
const ADDRESSES = [
  { address: '192.0.2.10', port: 23, mask: '255.255.255.0' },
  { address: '198.51.100.2', port: 24, mask: '255.255.255.252' },
];

/**
 * A 24-port switch. Its uptime and counters follow from the date, so they move from one run to the next as
 * well as within one. It restarts every 360 days, before sysUpTime would wrap.
 */
export function demoSwitch(date: number = Date.now(), now: Clock = monotonic): ObjectTree {
  const started = now() / 1000 - (12 * DAY + ((date / 1000) % (360 * DAY)));
  const uptime = (): number => now() / 1000 - started;
  const tree = new ObjectTree()
    .scalar(`${SYSTEM}.1`, octets('snmpkit demo switch, 24 Gigabit Ethernet ports'))
    .scalar(`${SYSTEM}.2`, objectId(1, 3, 6, 1, 4, 1, 32473, 24))
    .scalar(`${SYSTEM}.3`, { get: () => ticks(uptime()) })
    .scalar(`${SYSTEM}.4`, writableText('noc@example.net'))
    .scalar(`${SYSTEM}.5`, writableText('demo-switch'))
    .scalar(`${SYSTEM}.6`, writableText('Server room, rack 4'))
    .scalar(`${SYSTEM}.7`, integer(6))
    .scalar('1.3.6.1.2.1.4.1', integer(1))
    .scalar('1.3.6.1.2.1.4.2', integer(64))
    .table('1.3.6.1.2.1.4.20.1', {
      rows: () => ADDRESSES,
      index: ({ address }) => parseOid(address),
      sorted: true,
      columns: {
        1: { get: ({ address }) => ipAddress(address) },
        2: { get: ({ port }) => integer(port) },
        3: { get: ({ mask }) => ipAddress(mask) },
        4: { get: () => integer(1) },
        5: { get: () => integer(65_535) },
      },
    })
    // snmpEngineBoots and snmpEngineMaxMessageSize: as on a real switch, mib-2 is not the end.
    .scalar('1.3.6.1.6.3.10.2.1.2', integer(1))
    .scalar('1.3.6.1.6.3.10.2.1.4', integer(65_507));
  addNetwork(tree, addInterfaces(tree, uptime));
  addHardware(tree, uptime);
  return tree;
}

function writableText(initial: string): Scalar {
  let current = octets(initial);
  return {
    get: () => current,
    check: (value) => checkLength(value, 255),
    set(value) {
      current = value;
    },
  };
}
