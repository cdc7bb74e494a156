// node relay-process.js PORT DELAY_MS prints the port that it listens on.
import { createSocket } from 'node:dgram';

const LOOPBACK = '127.0.0.1';
const [port, delay] = process.argv.slice(2).map(Number);
const front = createSocket({ type: 'udp4', recvBufferSize: 1 << 22 });
/** One socket towards the agent for each client's port. */
const backs = new Map();

front.on('message', (request, client) => {
  if (!backs.has(client.port)) {
    const back = createSocket({ type: 'udp4', recvBufferSize: 1 << 22 });
    back.on('message', (reply) => setTimeout(() => front.send(reply, client.port, LOOPBACK), delay));
    backs.set(client.port, back.bind(0, LOOPBACK));
  }
  backs.get(client.port).send(request, port, LOOPBACK);
});
front.bind(0, LOOPBACK, () => console.log(front.address().port));
