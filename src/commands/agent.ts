import type { CommandSpec, Context } from '../cli/command.js';
import { Exit, UsageError } from '../cli/failure.js';
import { type AgentCommandOptions, agentOptions, DEFAULT_ADDRESS } from '../cli/options/agent.js';
import { listCommunities, readUsers } from '../cli/options/agent-access.js';
import { parseEngineId } from '../cli/options/credentials.js';
import { openRecording } from '../cli/query/recordings.js';
import { tell } from '../cli/report.js';
import { Agent } from '../core/agent/agent.js';
import { demoSwitch } from '../core/agent/demo/switch.js';
import { type AgentServer, serveAgent } from '../core/agent/server.js';
import type { ObjectSource } from '../core/agent/source.js';
import { messageOf, SnmpError } from '../core/errors.js';
import { findRecordings, isFolder } from '../core/recording/folder.js';
import { DEMO } from '../core/recording/sim-target.js';
import { stdout } from '../output/sink.js';

type AgentContext = Context<AgentCommandOptions>;

/** By context. A lone recording is that of the default context. */
type Sources = ReadonlyMap<string, ObjectSource>;

export const command: CommandSpec<AgentCommandOptions> = {
  operands: '[FILE|FOLDER]',
  description:
    'Serves a recording as an agent: an .snmprec file, saved snmpwalk output, or that of walk --json. ' +
    'In a folder, the community or context picks the file. With neither, it serves the demo switch.',
  examples: [
    'snmpkit agent router.snmprec --listen udp:127.0.0.1:1161',
    'snmpkit agent recordings --delay 20 --loss 2%',
    'snmpkit agent -u admin -a SHA-256 -A AUTHPASS -x AES -X PRIVPASS --write-user admin',
  ],
  options: agentOptions,
  run: serve,
};

async function serve(context: AgentContext): Promise<number> {
  const { options, operands } = context;
  if (operands.length > 1)
    throw new UsageError('Give one file or folder. To serve several files, name their folder.');
  const users = readUsers(context);
  const engineId = parseEngineId(options.e, '-e');
  const sources = loadSources(context);
  const agent = new Agent({
    objects: (name) => sources.get(name) ?? (name === '' ? sources.get('public') : undefined),
    communities: listCommunities(options, [...sources.keys()]),
    users,
    engineId,
    // RFC 3414 §2.2.2: an engine that keeps its ID counts its starts. The date stands in for a stored count.
    engineBoots: engineId && Math.floor((Date.now() - Date.UTC(2020, 0)) / 1000),
    maxSize: options.maxSize,
    maxRepetitions: options.maxRepetitions,
    onError: (error) => tell(context, messageOf(error)),
  });
  const stopped = new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  });
  const servers: AgentServer[] = [];
  const onWarning = (problem: string): void => tell(context, `warning: ${problem}`);
  try {
    for (const address of options.listen ?? [DEFAULT_ADDRESS]) {
      servers.push(await serveAgent(agent, address, { delay: options.delay, loss: options.loss, onWarning }));
    }
    stdout.write(servers.map(({ address }) => `listening on ${address}\n`).join(''));
    await stdout.flush();
    await stopped;
  } finally {
    await Promise.all(servers.map((server) => server.close()));
  }
  const dropped = servers.reduce((sum, server) => sum + server.dropped, 0);
  if (dropped > 0) tell(context, `${dropped} requests were dropped while too many waited for their reply`);
  return Exit.ok;
}

function loadSources(context: AgentContext): Sources {
  const path = (context.operands[0] ?? DEMO).replace(/^sim:/, '');
  if (path === DEMO) return new Map([['', demoSwitch()]]);
  const { writable, strict } = context.options;
  // An agent has no result, and a signal is its good end.
  const open = (file: string): ObjectSource =>
    openRecording({ ...context, markPartial() {} }, file, { writable, strict });
  if (!isFolder(path)) return new Map([['', open(path)]]);
  const sources = new Map<string, ObjectSource>();
  for (const [name, file] of findRecordings(path)) {
    try {
      sources.set(name, open(file));
    } catch (error) {
      if (strict || !(error instanceof SnmpError)) throw error;
      for (const line of [...error.message.split('\n'), `${file} is not served`]) tell(context, line);
    }
  }
  if (sources.size > 0) return sources;
  throw new SnmpError('INVALID_FILE', `no recording in ${path} can be served`);
}
