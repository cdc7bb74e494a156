import type { CommunityOptions, UserOptions } from '../session/options.js';
import type { Endpoint } from '../transport/address.js';
import type { Connector } from '../transport/channel.js';
import { Agent } from './agent.js';
import type { ObjectSource } from './source.js';

export type Caller = Pick<CommunityOptions, 'community'> | Pick<UserOptions, 'user' | 'engineId'>;

/** No address that a socket could be opened to. */
const REMOTE: Endpoint = { protocol: 'udp', family: 4, address: 'sim', port: 161 };
/** The enterprise number for examples (RFC 5612), and text (RFC 3411 §5). */
const ENGINE_ID = Buffer.from('\x80\x00\x7e\xd9\x04snmpkit', 'latin1');

/** A session's way to an agent in this process, in place of an address. Messages are encoded as on a wire. */
export function connectAgent(agent: Agent): Connector {
  return (receive) => ({
    remote: REMOTE,
    localPort: 0,
    send(request, sent) {
      // A turn of the event loop for each request, or a long walk would hold up timers and signals.
      setImmediate(async () => {
        sent();
        const reply = await agent.handle(request);
        if (reply) receive(reply, REMOTE);
      });
    },
    close() {},
  });
}

class SimulatedAgent extends Agent {
  protected override readonly answersInforms = true;
}

/** An agent in this process that lets `caller` read and write, whoever that is and in any context. */
export function simulate(objects: ObjectSource, caller: Caller): Connector {
  const access =
    'user' in caller
      ? { users: [{ ...caller.user, write: true }], engineId: caller.engineId ?? ENGINE_ID }
      : { communities: [{ name: caller.community, write: true }], engineId: ENGINE_ID };
  return connectAgent(new SimulatedAgent({ objects: () => objects, ...access }));
}
