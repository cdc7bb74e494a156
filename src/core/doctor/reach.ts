// Whether anything is there at all.
import { NO_BYTES } from '../bytes.js';
import { type SnmpError, systemCode } from '../errors.js';
import { encodeMessage } from '../protocol/message.js';
import { type Endpoint, formatEndpoint } from '../transport/address.js';
import { NetworkError, socketReason } from '../transport/network-error.js';
import { bindUdp } from '../transport/udp.js';
import { FatalStep } from './findings.js';

/** A request for the engine ID, which holds no credentials. */
const DISCOVERY = encodeMessage({
  version: '3',
  msgId: 1,
  maxSize: 1472,
  level: 'noAuthNoPriv',
  reportable: true,
  engineId: NO_BYTES,
  engineBoots: 0,
  engineTime: 0,
  userName: NO_BYTES,
  authParameters: NO_BYTES,
  privParameters: NO_BYTES,
  data: {
    contextEngineId: NO_BYTES,
    contextName: NO_BYTES,
    pdu: { type: 'GetRequest', requestId: 1, errorStatus: 0, errorIndex: 0, varbinds: [] },
  },
});

/** Throws a NetworkError if ICMP says that nobody is there. Only a connected socket learns of that. */
export async function probePort(
  remote: Endpoint,
  timeout: number,
  localAddress: string | undefined,
): Promise<void> {
  const isSix = remote.family === 6;
  const address = localAddress?.includes(':') === isSix ? localAddress : isSix ? '::' : '0.0.0.0';
  const socket = await bindUdp({ ...remote, address, port: 0 });
  let timer: NodeJS.Timeout | undefined;
  const error = await new Promise<unknown>((resolve) => {
    // Timers run before sockets are read, so after a stall the error may be waiting already.
    timer = setTimeout(() => setImmediate(resolve), timeout);
    socket.on('error', resolve).on('message', () => resolve(undefined));
    socket.once('connect', () => socket.send(DISCOVERY, (failure) => failure && resolve(failure)));
    socket.connect(remote.port, remote.address);
  });
  clearTimeout(timer);
  socket.close();
  if (error) throw new NetworkError('send to', remote, error);
}

export function unreachable(error: NetworkError, remote: Endpoint): FatalStep {
  if (remote.protocol === 'unix')
    return new FatalStep('port', 'PORT_CLOSED', error.message, error.hint ?? error.message);
  const reason = systemCode(error.cause);
  // Windows reports a closed UDP port as a reset.
  if (reason === 'ECONNREFUSED' || (reason === 'ECONNRESET' && remote.protocol === 'udp')) {
    const udp = remote.protocol === 'tcp' ? ' Most agents use UDP only.' : '';
    const advice = `No agent listens on that port and address, or a firewall rejects the request. Check that the agent runs, and where it listens: snmpd is often set to 127.0.0.1 alone.${udp}`;
    return new FatalStep('port', 'PORT_CLOSED', `${formatEndpoint(remote)} is closed`, advice);
  }
  const advice = `The request cannot reach the agent (${socketReason(error.cause)}). Check the address, this machine's routes, and firewalls.`;
  return new FatalStep('port', 'UNREACHABLE', error.message, advice);
}

/** `error` is how the last and most patient request ended. `suspect` is the advice particular to a version. */
export function silence(error: SnmpError, suspect: string): FatalStep {
  if (error.code !== 'TIMEOUT' || error.hint) {
    const advice =
      'Something answers, but not as an agent should. -d shows the packets, and snmpkit decode reads them.';
    return new FatalStep('port', 'BAD_REPLY', error.hint ?? error.message, advice);
  }
  const advice = `The host is down, a firewall or access list drops SNMP from this machine, or ${suspect}.`;
  return new FatalStep('port', 'SILENT', 'no answer, and no sign that the port is closed', advice);
}
