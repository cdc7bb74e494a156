// The topics of `snmpkit show`, for a device from `connect` or for a bare session.
import type { Session } from '../session/session.js';
import * as arp from '../topics/arp.js';
import * as device from '../topics/device.js';
import * as health from '../topics/health.js';
import * as macs from '../topics/macs.js';
import * as neighbors from '../topics/neighbors.js';
import * as ports from '../topics/ports.js';
import { Device } from './device.js';

/** Vendor, model, software, serial number, name, location and uptime. */
export const readDevice = forDevices(device.readDevice);
/** Each interface's state, speed, VLAN and errors, and with `rateInterval` its traffic. */
export const readPorts = forDevices(ports.readPorts);
/** Each MAC address that a switch has learned, with its port, VLAN, IP address and maker. */
export const readMacs = forDevices(macs.readMacs);
/** IPv4 and IPv6 neighbours. */
export const readArp = forDevices(arp.readArp);
/** LLDP and CDP neighbours, with the ports at both ends. */
export const readNeighbors = forDevices(neighbors.readNeighbors);
/** CPU, memory, disks, sensors, battery and printer supplies. */
export const readHealth = forDevices(health.readHealth);

function forDevices<Options, Result>(read: (session: Session, options?: Options) => Promise<Result>) {
  return (source: Device | Session, options?: Options): Promise<Result> =>
    read(source instanceof Device ? source.session : source, options);
}
