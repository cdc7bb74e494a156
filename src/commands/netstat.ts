import type { CommandSpec } from '../cli/command.js';
import { runQuery } from '../cli/query/query.js';
import { netstatOption, netstatSettings } from '../cli/tools/netstat-options.js';
import { showNetstat } from '../cli/tools/netstat-views.js';
import {
  actsAsNetSnmp,
  countOption,
  openReader,
  readerOptions,
  type ToolOptions,
} from '../cli/tools/options.js';

export const command: CommandSpec<ToolOptions> = {
  operands: 'AGENT',
  description: "Shows an agent's sockets, routes, interfaces or protocol statistics, as netstat does.",
  examples: [
    'snmpkit netstat -Ci sim:demo',
    'snmpkit netstat -c public -Can -Cp tcp 192.0.2.1',
    'snmpkit netstat -c public -Crn 192.0.2.1 --json',
  ],
  options: [...readerOptions, netstatOption, countOption],
  run(context) {
    const settings = netstatSettings(context);
    return runQuery(context, (_, { format }) => ({ session }) => {
      // snmpnetstat says nothing of a request that failed, and goes on to the next.
      const reader = openReader(context, session, actsAsNetSnmp(context) ? () => {} : undefined);
      return showNetstat({ ...settings, reader, format, count: context.options.count });
    });
  },
};
