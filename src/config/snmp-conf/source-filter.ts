import { SnmpError } from '../../core/errors.js';
import { canonicalIpv6 } from '../../core/ip.js';
import { isIpv4 } from '../../core/transport/address.js';
import type { SourceFilter } from '../../core/transport/source-filter.js';
import type { Config, Directive } from './config.js';

/** Whether each type lets its addresses pass. net-snmp still takes the older names. */
const ACCEPTS = new Map([
  ['none', undefined],
  ['acceptlist', true],
  ['whitelist', true],
  ['blocklist', false],
  ['blacklist', false],
]);

/** sourceFilterType and sourceFilterAddress. A line that net-snmp would pass over, or never match, is an error. */
export function readSourceFilter(config: Config): SourceFilter | undefined {
  const accepts = config.all('sourceFilterType').map(readType).at(-1);
  if (accepts === undefined) return undefined;
  return { accepts, addresses: new Set(config.all('sourceFilterAddress').map(readAddress)) };
}

function readType({ value, place }: Directive): boolean | undefined {
  if (ACCEPTS.has(value)) return ACCEPTS.get(value);
  throw new SnmpError(
    'INVALID_FILE',
    `${place}: sourceFilterType is none, acceptlist or blocklist, with nothing after it`,
  );
}

/** net-snmp compares addresses as text. */
function readAddress({ value, place }: Directive): string {
  if (isIpv4(value) || (URL.canParse(`http://[${value}]`) && canonicalIpv6(value) === value)) return value;
  throw new SnmpError(
    'INVALID_FILE',
    `${place}: sourceFilterAddress is one IP address in its shortest form, with nothing after it`,
  );
}
