import type { ByteText } from '../../core/byte-text.js';
import { formatTicks } from '../../core/mib/values/display.js';
import type { InterfaceSummary, SystemSummary } from '../../core/tools/status.js';
import { recordText } from './writer.js';

export const STATUS_COLUMNS: readonly string[] = [
  'agent',
  'description',
  'uptime',
  'interfaces',
  'interfacesDown',
  'packetsIn',
  'packetsOut',
  'ipIn',
  'ipOut',
];

export function systemLine(peer: string, { description = '(null)', uptime = 0 }: SystemSummary): ByteText {
  return `[${peer}]=>[${description ?? ''}] Up: ${formatTicks(uptime)}`;
}

/** snmpstatus adds in 32 bits with a sign, so that its large totals turn negative. */
export function trafficLines(
  system: SystemSummary,
  interfaces: InterfaceSummary,
  asNetSnmp: boolean,
): string[] {
  const { count, down, packetsIn, packetsOut } = interfaces;
  const pair = (...totals: (number | undefined)[]): string =>
    totals.map((total = 0) => (asNetSnmp ? total | 0 : total)).join('/');
  const packets = `${pair(packetsIn, packetsOut)} | IP: ${pair(system.ipIn, system.ipOut)}`;
  const lines = [`Interfaces: ${count}, Recv/Trans packets: ${packets}`];
  return down === 0 ? lines : [...lines, `${down} ${down === 1 ? 'interface is' : 'interfaces are'} down!`];
}

export function statusRecord(agent: string, system: SystemSummary, interfaces: InterfaceSummary): object {
  return {
    agent,
    description: recordText(system.description ?? undefined),
    uptime: system.uptime ?? null,
    interfaces: interfaces.count,
    interfacesDown: interfaces.down,
    packetsIn: interfaces.packetsIn,
    packetsOut: interfaces.packetsOut,
    ipIn: system.ipIn ?? null,
    ipOut: system.ipOut ?? null,
  };
}
