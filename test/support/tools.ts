import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The real parts that tests run against: each one's Debian package, and the tests that need it. */
const TOOLS = {
  snmpget: { debian: 'snmp', tests: "comparisons with net-snmp's tools" },
  snmpd: { debian: 'snmpd', tests: 'tests against a real agent' },
  snmptrapd: { debian: 'snmptrapd', tests: 'tests against a real trap receiver' },
  promtool: { debian: 'prometheus', tests: 'checks of the Prometheus output' },
  'prometheus-snmp-exporter': { debian: 'prometheus-snmp-exporter', tests: 'comparisons with snmp_exporter' },
  'nats-server': { debian: 'nats-server', tests: 'tests against a real NATS server' },
  bzip2: { debian: 'bzip2', tests: 'tests of bzip2 files' },
  zip: { debian: 'zip', tests: 'tests of MIB archives' },
  tshark: { debian: 'tshark', tests: "comparisons with Wireshark's reading of captures" },
  zsh: { debian: 'zsh', tests: 'completion in zsh' },
  fish: { debian: 'fish', tests: 'completion in fish' },
  groff: { debian: 'groff-base', tests: 'the formatting of man pages' },
  openssl: { debian: 'openssl', tests: 'tests of NATS and webhooks over TLS' },
  ip: { debian: 'iproute2', tests: 'tests in network namespaces' },
  python3: { debian: 'python3', tests: 'tests of dual-stack sockets' },
  pysnmp: { debian: 'python3-pysnmp4', tests: '3DES against pysnmp' },
};
export type Tool = keyof typeof TOOLS;

export const SYSTEM_PYTHON = '/usr/bin/python3';
const FOLDERS = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin'];

/** Where a program is installed. */
export function which(program: string) {
  return FOLDERS.map((folder) => join(folder, program)).find(existsSync);
}

/** For `describe.runIf(has('snmpd'))`. */
export function has(...tools: Tool[]) {
  return tools.every((tool) =>
    tool === 'pysnmp' ? spawnSync(SYSTEM_PYTHON, ['-c', 'import pysnmp']).status === 0 : which(tool),
  );
}

/** Installs what it can without asking for a password, and names the tests that go without. */
export function installMissingTools() {
  const missing = () => (Object.keys(TOOLS) as Tool[]).filter((tool) => !has(tool));
  if (missing().length > 0 && which('apt-get')) {
    const packages = missing().map((tool) => TOOLS[tool].debian);
    console.log(`Installing ${packages.join(' ')}`);
    if (aptGet('update')) aptGet('install', '--no-install-recommends', ...packages);
  }
  const lacking = missing().map((tool) => `${TOOLS[tool].tests} (install ${TOOLS[tool].debian})`);
  if (lacking.length === 0) return;
  if (process.env.CI === 'true') throw new Error(`These cannot run: ${lacking.join('; ')}`);
  console.warn(`Skipping:\n${lacking.map((line) => `  ${line}\n`).join('')}`);
}

function aptGet(...args: string[]) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-y', ...args];
  const [program, ...rest] = process.getuid?.() === 0 ? command : ['sudo', '-n', ...command];
  return spawnSync(program, rest, { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}
