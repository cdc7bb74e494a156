// Sends the packets of a file in turn to a port on loopback, at a steady rate, and prints how many in how long.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

const [file, port, rate, seconds] = process.argv.slice(2);
const packets = readFileSync(file, 'latin1')
  .split('\n')
  .map((hex) => Buffer.from(hex, 'hex'));
const total = rate * seconds;
const socket = createSocket('udp4');
// A receiver that has gone shows in its own count.
socket.on('error', () => {}).connect(Number(port), '127.0.0.1');
await once(socket, 'connect');

const pause = new Int32Array(new SharedArrayBuffer(4));
const began = performance.now();
for (let sent = 0; sent < total; ) {
  const due = Math.min(total, ((performance.now() - began) / 1000) * rate, sent + 1000);
  for (; sent < due; sent++) socket.send(packets[sent % packets.length]);
  await new Promise(setImmediate);
  // Sleeping, not spinning, leaves the processor to the receiver.
  if (sent >= ((performance.now() - began) / 1000) * rate) Atomics.wait(pause, 0, 0, 1);
}
console.log(JSON.stringify({ sent: total, seconds: (performance.now() - began) / 1000 }));
socket.close();
