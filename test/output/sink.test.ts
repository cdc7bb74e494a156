import { execFileSync } from 'node:child_process';
import {
  closeSync,
  constants,
  createReadStream,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { ClosedPipe, Sink } from '../../src/output/sink.js';

const folder = mkdtempSync(join(tmpdir(), 'snmpkit-sink-'));
afterAll(() => rmSync(folder, { recursive: true }));

function openPipe(name: string, flags = 0) {
  const path = join(folder, name);
  execFileSync('mkfifo', [path]);
  const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  return { path, reader, writer: openSync(path, constants.O_WRONLY | flags) };
}

it('writes both encodings in order, and by itself when idle', async () => {
  const path = join(folder, 'file');
  const descriptor = openSync(path, 'w');
  const sink = new Sink(descriptor, path);
  sink.write('ü');
  sink.write('ü', 'latin1');
  await vi.waitFor(() => expect(readFileSync(path, 'hex')).toBe('c3bcfc'), { timeout: 10_000 });
  sink.write('€'.repeat(100_000));
  await sink.flush();
  closeSync(descriptor);
  expect(readFileSync(path).subarray(3).toString()).toBe('€'.repeat(100_000));
});

it.skipIf(!existsSync('/dev/full'))('reports a full disk', async () => {
  const descriptor = openSync('/dev/full', 'w');
  const sink = new Sink(descriptor, 'the log');
  sink.write('x');
  await expect(sink.flush()).rejects.toMatchObject({
    code: 'IO',
    message: expect.stringMatching(/the log: no space/),
  });
  closeSync(descriptor);
});

describe.skipIf(process.platform === 'win32')('on a pipe', () => {
  it.each([
    ['blocking', 0],
    ['non-blocking', constants.O_NONBLOCK],
  ])('holds a writer back until a %s pipe is read, and loses nothing', async (name, flags) => {
    const { path, reader, writer } = openPipe(name, flags);
    const sink = new Sink(writer, name);
    const lines = Array.from({ length: 20_000 }, (_, n) => `${n}`.padEnd(99, '.').concat('\n'));
    let mostBacklog = 0;
    const writing = (async () => {
      for (const line of lines) {
        sink.write(line);
        mostBacklog = Math.max(mostBacklog, sink.backlog);
        await sink.drained();
      }
      await sink.flush();
      closeSync(writer);
    })();
    await vi.waitFor(() => expect(mostBacklog).toBeGreaterThan(200_000), { timeout: 10_000 });
    const chunks = await createReadStream(path).toArray();
    await writing;
    closeSync(reader);
    expect(Buffer.concat(chunks).toString() === lines.join('')).toBe(true);
    expect(mostBacklog).toBeLessThan(500_000);
  });

  it('throws ClosedPipe from every call once the reader has gone', async () => {
    const { reader, writer } = openPipe('closed');
    closeSync(reader);
    const sink = new Sink(writer, 'the pipe');
    sink.write('x');
    await expect(sink.flush()).rejects.toThrow(ClosedPipe);
    await expect(sink.drained()).rejects.toThrow(ClosedPipe);
    expect(() => sink.write('y')).toThrow(ClosedPipe);
    closeSync(writer);
  });
});
