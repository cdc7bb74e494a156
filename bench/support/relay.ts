import { fileURLToPath } from 'node:url';
import { printed, start } from './process.js';

/**
 * Starts a UDP relay to a port on loopback that holds each reply for `delay` milliseconds, and gives its port.
 * It is a process of its own, so that reading a program's output does not hold packets up.
 */
export async function startRelay(port: number, delay: number): Promise<number> {
  const script = fileURLToPath(new URL('relay-process.js', import.meta.url));
  const [, listening] = await printed(start([process.execPath, script, `${port}`, `${delay}`]), /^(\d+)\n/);
  return Number(listening);
}
