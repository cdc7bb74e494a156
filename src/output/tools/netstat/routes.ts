import type { ByteText } from '../../../core/byte-text.js';
import type { Family, IpAddress } from '../../../core/tools/netstat/address.js';
import type { LocalNames } from '../../../core/tools/netstat/names.js';
import type { Route, RouteTable } from '../../../core/tools/netstat/routes.js';
import { alignCells, recordText } from '../writer.js';
import { shortNetwork } from './interfaces.js';

export const ROUTE_COLUMNS: readonly string[] = [
  'family',
  'destination',
  'prefixLength',
  'gateway',
  'flags',
  'ifIndex',
  'interface',
  'nextHopAs',
];

/** Of the destination and the gateway. */
const WIDTHS = { 4: [26, 26], 6: [34, 39], olderIpv4: [26, 18] } as const;

/** The current table is shown in two parts, one for each version of IP. */
export function routeLines(table: RouteTable, names: LocalNames, verbose: boolean): ByteText[] {
  const parts = ([4, 6] as const).map((family) => familyLines(table, family, names, verbose));
  const [first = [], second] = parts.filter((lines) => lines.length > 0);
  return second ? [...first, '', ...second] : first;
}

export function routeRecords({ routes }: RouteTable): object[] {
  return routes.map((route) => ({
    family: route.destination.family,
    destination: route.destination.text,
    prefixLength: route.prefixLength,
    gateway: route.gateway.text,
    flags: flagsOf(route),
    ifIndex: route.ifIndex ?? null,
    interface: recordText(route.interfaceName),
    nextHopAs: route.nextHopAs ?? null,
  }));
}

function familyLines(
  { name, routes }: RouteTable,
  family: Family,
  names: LocalNames,
  verbose: boolean,
): ByteText[] {
  const isOlder = family === 4 && name !== 'inetCidrRouteTable';
  const [destinationWidth, gatewayWidth] = WIDTHS[isOlder ? 'olderIpv4' : family];
  const line = (destination: string, gateway: string, flags: string, interfaceName: string): string => {
    const isCut = isOlder && !verbose;
    const cells = isCut
      ? [destination.slice(0, destinationWidth), gateway.slice(0, gatewayWidth)]
      : [destination, gateway];
    return alignCells([...cells, flags, interfaceName], [-destinationWidth, -gatewayWidth, -7]);
  };
  const host = ({ text }: IpAddress): string => names.hosts.get(text) ?? text;
  const network = (route: Route): string => {
    const { destination, prefixLength } = route;
    if (route.isHost) return host(destination);
    if (destination.isAny && (isOlder || prefixLength === 0)) return 'default';
    if (!isOlder) return `${destination.text}/${prefixLength}`;
    return names.networks.get(destination.text) ?? shortNetwork(destination.text, prefixLength);
  };
  const lines = routes
    .filter(({ destination }) => destination.family === family)
    .map((route) => {
      const { gateway, interfaceName = '', nextHopAs } = route;
      const via = isOlder && gateway.isAny ? '*' : host(gateway);
      return (
        line(network(route), via, `<${flagsOf(route)}>`, interfaceName) +
        (nextHopAs ? ` (AS ${nextHopAs})` : '')
      );
    });
  if (lines.length === 0) return [];
  const title = `${isOlder ? '' : `IPv${family} `}Routing tables (${name.replace('ipv6', 'ip6')})`;
  return [title, line('Destination', 'Gateway', 'Flags', 'Interface'), ...lines];
}

function flagsOf(route: Route): string {
  return `U${route.isHost ? 'H' : ''}${route.isRedirect ? 'D' : ''}${route.isRemote ? 'G' : ''}`;
}
