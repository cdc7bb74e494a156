import type { Registry } from '../cli/command.js';

/** Dispatch, help, man pages, completions and links are all made from this list. */
export const COMMANDS: Registry = {
  show: {
    summary: "show a device's ports, MAC addresses, neighbours or health",
    load: () => import('./show.js'),
  },
  get: { summary: 'read objects', links: { snmpget: [] }, load: () => import('./get.js') },
  getnext: {
    summary: 'read the object after each OID',
    links: { snmpgetnext: [] },
    load: () => import('./getnext.js'),
  },
  bulkget: { summary: 'send one GETBULK', links: { snmpbulkget: [] }, load: () => import('./bulkget.js') },
  walk: { summary: 'read a subtree', links: { snmpwalk: [] }, load: () => import('./walk.js') },
  bulkwalk: {
    summary: 'read a subtree with GETBULK',
    links: { snmpbulkwalk: [] },
    load: () => import('./bulkwalk.js'),
  },
  table: { summary: 'read a table', links: { snmptable: [] }, load: () => import('./table.js') },
  set: { summary: 'write objects', links: { snmpset: [] }, load: () => import('./set.js') },
  status: { summary: 'summarize an agent', links: { snmpstatus: [] }, load: () => import('./status.js') },
  df: { summary: 'show disk and memory use', links: { snmpdf: [] }, load: () => import('./df.js') },
  netstat: {
    summary: 'show sockets, routes, interfaces and protocol statistics',
    links: { snmpnetstat: [] },
    load: () => import('./netstat.js'),
  },
  delta: { summary: 'log how counters change', links: { snmpdelta: [] }, load: () => import('./delta.js') },
  usm: { summary: "manage an agent's SNMPv3 users", links: { snmpusm: [] }, load: () => import('./usm.js') },
  vacm: {
    summary: "manage an agent's access control",
    links: { snmpvacm: [] },
    load: () => import('./vacm.js'),
  },
  'trap-send': {
    summary: 'send a trap or an inform',
    links: { snmptrap: [], snmpinform: ['-Ci'] },
    load: () => import('./trap-send.js'),
  },
  'trap-listen': {
    summary: 'receive traps and informs',
    links: { snmptrapd: [] },
    load: () => import('./trap-listen.js'),
  },
  scan: { summary: 'list the agents in a range, and what they are', load: () => import('./scan.js') },
  watch: { summary: 'show live values and rates', load: () => import('./watch.js') },
  poll: { summary: 'collect metrics from a file of jobs', load: () => import('./poll.js') },
  find: { summary: 'search the MIBs, or an agent, by words', load: () => import('./find.js') },
  exporter: {
    summary: "serve metrics to Prometheus, in snmp_exporter's place",
    load: () => import('./exporter.js'),
  },
  translate: {
    summary: 'turn names into OIDs and back',
    links: { snmptranslate: [] },
    load: () => import('./translate.js'),
  },
  mib: {
    summary: "add vendors' MIB modules; list, lint and export them",
    load: () => import('./mib/index.js'),
  },
  agent: { summary: 'serve recordings as a simulated agent', load: () => import('./agent.js') },
  diff: { summary: 'compare two agents or recordings', load: () => import('./diff.js') },
  decode: { summary: 'show what a packet holds', load: () => import('./decode.js') },
  doctor: { summary: 'find out why an agent does not answer', load: () => import('./doctor.js') },
  link: { summary: "create links with net-snmp's names", load: () => import('./link.js') },
  completion: { summary: 'print completions for bash, zsh or fish', load: () => import('./completion.js') },
  man: { summary: 'write the man pages', load: () => import('./man.js') },
};
