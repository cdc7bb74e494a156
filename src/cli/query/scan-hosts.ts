// A scan: each address is tried with each name, and the findings are printed in the order of the addresses.
import { Fleet, type Open } from '../../core/fleet/fleet.js';
import type { Host, Hosts } from '../../core/fleet/hosts.js';
import { type Finding, scanAgent } from '../../core/fleet/scan.js';
import { isTerminal } from '../../output/is-terminal.js';
import { ScanTally, scanFormatter } from '../../output/scan.js';
import { stdout } from '../../output/sink.js';
import { StatusLine } from '../../output/status-line.js';
import { writeStderr } from '../../output/stderr.js';
import { escapeLine, loadPalette } from '../../output/terminal.js';
import type { Context } from '../command.js';
import { Exit, Failure } from '../failure.js';
import { type ConnectionOptions, clientOptions } from '../options/connection.js';
import { withAuthName } from '../options/named-auth.js';
import { type OutputOptions, outputFormat } from '../options/output.js';
import { asAgentFailure } from './many-agents.js';
import { openAgent } from './open-agent.js';

/** An undefined name stands for the credentials of the flags, the environment and snmp.conf. */
export async function scanHosts(
  context: Context<ConnectionOptions & OutputOptions>,
  hosts: Hosts,
  auths: readonly (string | undefined)[],
): Promise<number> {
  const { options, name } = context;
  const format = outputFormat(options);
  const formatter = scanFormatter(format, auths, stdout, await loadPalette('stdout', options.color));
  const tally = new ScanTally(hosts.size);
  const status = StatusLine.fits ? new StatusLine(() => tally.text()) : undefined;
  const exitCodes = new Set<number>();
  const print = inOrder<[string, Finding]>(([agent, finding]) => {
    const text = formatter(agent, finding);
    if (text) stdout.write(text);
    if (finding.kind === 'silent' || finding.kind === 'refused' || !finding.error) return;
    exitCodes.add(finding.error.code === 'AGENT_ERROR' ? Exit.agentError : Exit.failure);
    if (format !== 'text') return;
    status?.clear();
    writeStderr(`${escapeLine(`${agent}: ${finding.error.message}`)}\n`);
  });
  let started = 0;

  async function visit(host: Host, open: Open): Promise<void> {
    const at = started++;
    const names = host.auth === undefined ? auths : [...new Set([host.auth, ...auths.filter(Boolean)])];
    const finding = await scanAgent(names, (auth) => {
      const own = auth === undefined ? context : withAuthName(context, auth);
      return open((client) => openAgent(own, client, host.agent)).catch((error: unknown) => {
        throw asAgentFailure(error, name);
      });
    });
    tally.counts[finding.kind]++;
    print(at, [host.agent, finding]);
  }

  const fleet = new Fleet(hosts.size, clientOptions(context));
  await fleet.run(hosts.withAuths(), { visit, ready: () => stdout.drained() }).finally(() => status?.close());
  await stdout.flush();
  if (isTerminal(2)) writeStderr(`${tally.text()}\n`);
  if (tally.counts.device === 0) {
    const hint = 'An agent ignores a wrong community. snmpkit doctor tells why one address does not answer.';
    throw new Failure(`${name}: no agent answered to the credentials given`, { hint });
  }
  return [Exit.failure, Exit.agentError].find((code) => exitCodes.has(code)) ?? Exit.ok;
}

/** Takes items by their places from 0, in any order, and hands each on once all before it have come. */
function inOrder<Item>(use: (item: Item) => void): (at: number, item: Item) => void {
  const waiting = new Map<number, Item>();
  let next = 0;
  return (at, item) => {
    waiting.set(at, item);
    for (; waiting.has(next); waiting.delete(next++)) use(waiting.get(next)!);
  };
}
