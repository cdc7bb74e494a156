import type { CommandGroup, CommandSpec } from '../command.js';

export interface Entry {
  readonly summary: string;
  /** net-snmp's names for it, each with the arguments that it stands for. */
  readonly links?: Readonly<Record<string, readonly string[]>>;
  /** A run loads only its own command. */
  load(): Promise<{ readonly command: CommandSpec | CommandGroup }>;
}

const file =
  (name: string): Entry['load'] =>
  () =>
    import(`../${name}.ts`);

export const COMMANDS: Readonly<Record<string, Entry>> = {
  get: { summary: 'read objects', links: { snmpget: [] }, load: file('get') },
  getnext: { summary: 'read the object after each OID', links: { snmpgetnext: [] }, load: file('getnext') },
  bulkget: { summary: 'send one GETBULK', links: { snmpbulkget: [] }, load: file('bulkget') },
  walk: { summary: 'read a subtree', links: { snmpwalk: [] }, load: file('walk') },
  bulkwalk: { summary: 'read a subtree with GETBULK', links: { snmpbulkwalk: [] }, load: file('bulkwalk') },
  table: { summary: 'read a table', links: { snmptable: [] }, load: file('table') },
  set: { summary: 'write objects', links: { snmpset: [] }, load: file('set') },
  'trap-send': {
    summary: 'send a trap or an inform',
    links: { snmptrap: [], snmpinform: ['-Ci'] },
    load: file('trap-send'),
  },
  'trap-listen': {
    summary: 'receive traps and informs',
    links: { snmptrapd: [] },
    load: file('trap-listen'),
  },
  watch: { summary: 'show live values and rates', load: file('watch') },
  poll: { summary: 'collect metrics from a file of jobs', load: file('poll') },
  translate: {
    summary: 'turn names into OIDs and back',
    links: { snmptranslate: [] },
    load: file('translate'),
  },
  mib: { summary: 'lint, list and export MIB modules', load: file('mib') },
  agent: { summary: 'serve recordings as a simulated agent', load: file('agent') },
  diff: { summary: 'compare two agents or recordings', load: file('diff') },
  decode: { summary: 'show what a packet holds', load: file('decode') },
  doctor: { summary: 'find out why an agent does not answer', load: file('doctor') },
  link: { summary: "create links with net-snmp's names", load: file('link') },
  completion: { summary: 'print completions for bash, zsh or fish', load: file('completion') },
};
