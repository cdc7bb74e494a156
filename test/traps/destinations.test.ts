import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, truncateSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { folder } from '../support/run.js';
import { listen, peer, readIfThere, trapd, until, v2c } from './support.js';

/** Answers each post when the test says how. */
async function webServer() {
  const posts: { texts: string[]; answer(status: number): void }[] = [];
  const server = createServer(async (request, response) => {
    const records = JSON.parse(Buffer.concat(await request.toArray()).toString());
    posts.push({
      texts: records.map(({ varbinds }) => varbinds[0].value),
      answer: (status) => response.writeHead(status).end(),
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const post = async (n: number) => (await until(() => posts[n])) as (typeof posts)[number];
  return { post, url: `http://127.0.0.1:${(server.address() as { port: number }).port}/hook?key=hunter22` };
}

describe('a handler', () => {
  it("gets a trap's text on stdin, and never as a command", async () => {
    const config =
      'authCommunity log,execute public\ndoNotLogTraps yes\ntraphandle default cat > $HERE/input\n';
    const receiver = await listen('--count 1', { config });
    const text = `$(touch ${receiver.home}/ran); \`touch ${receiver.home}/ran\``;
    await receiver.send(v2c({ text }));
    expect(await receiver.ended).toMatchObject({ code: 0, stdout: '' });
    expect(readIfThere(join(receiver.home, 'input'))).toContain(text);
    expect(existsSync(join(receiver.home, 'ran'))).toBe(false);
  });

  it('that is stuck holds up neither reading nor the log, and what it missed is counted', async () => {
    // It ends when the test's folder is removed.
    const stuck = 'touch $HERE/began; while test -e $HERE/began; do sleep 0.1; done';
    const config = `authCommunity log,execute public\ntraphandle default ${stuck}\n`;
    const receiver = await listen('--json', { config });
    for (let n = 1; n <= 10; n++) {
      await receiver.send(...Array(49).fill(v2c()), v2c({ inform: true, requestId: n }));
      await until(() => receiver.answers.length === n);
    }
    await until(() => receiver.records().length === 500);
    receiver.child.kill('SIGTERM');
    receiver.child.kill('SIGINT');
    await until(() => /received.*\n/.test(receiver.stderr));
    expect(receiver.stderr).toContain(
      'received 500, logged 500, refused 0, dropped 500 (traphandle touch: 500)',
    );
  });

  it('is waited for on SIGTERM, and runs in order', async () => {
    const config = 'authCommunity execute public\ntraphandle default sleep 0.05; tail -n 1 >> $HERE/seen\n';
    const receiver = await listen('-Ov', { config });
    await receiver.send(...[...'abcde'].map((text) => v2c({ text })));
    await receiver.stop();
    expect(readIfThere(join(receiver.home, 'seen'))).toBe('"a"\n"b"\n"c"\n"d"\n"e"\n');
  });

  it('that is missing leaves an inform unanswered until it is there', async () => {
    const home = folder();
    const config = 'authCommunity execute public\ntraphandle default $HERE/late\n';
    const receiver = await listen('', { config, home });
    await receiver.send(v2c({ inform: true }));
    await until(() => receiver.stderr.includes('could not be run (status 127)'));
    expect(receiver.answers).toEqual([]);
    writeFileSync(join(home, 'late'), '#!/bin/sh\n', { mode: 0o755 });
    await receiver.send(v2c({ inform: true }));
    await until(() => receiver.answers.length === 1);
    expect((await receiver.stop()).stderr).toContain('repeated 1');
  });

  it('that fails leaves an inform unanswered', async () => {
    const config = 'authCommunity execute public\ntraphandle default exit 3\n';
    const receiver = await listen('--count 1', { config });
    await receiver.send(v2c({ inform: true }));
    const { code, stderr } = await receiver.ended;
    expect([code, receiver.answers]).toEqual([1, []]);
    expect(stderr).toContain('dropped a notification: it ended with status 3');
  });

  it("under snmptrapd's name may exit with any status, but not be killed", async () => {
    const handlers = ['exit 3', 'kill $$', "sh -c 'kill -9 $$'; exit $?"];
    const config = `authCommunity execute public\n${handlers.map((line) => `traphandle default ${line}\n`).join('')}`;
    const receiver = await trapd('ours', '', { config });
    await (await peer()).send(receiver.port, v2c());
    const { stderr } = await receiver.stop();
    expect(stderr).toContain('dropped 2 (traphandle kill: 1; traphandle sh: 1), traphandle exit took 1');
  });

  it("gets none of the receiver's secrets in its environment", async () => {
    const config = 'authCommunity execute public\ntraphandle default env\n';
    const secrets = ['COMMUNITY', 'AUTH_PASSPHRASE', 'PRIV_PASSPHRASE'].map((name) => [
      `SNMPKIT_${name}`,
      'hunter22',
    ]);
    const env = { ...Object.fromEntries(secrets), NATS_URL: 'its own' };
    const receiver = await listen('--count 1', { config, env });
    await receiver.send(v2c());
    const { stdout } = await receiver.ended;
    expect(stdout).toContain('NATS_URL=its own');
    expect(stdout).not.toContain('hunter22');
  });

  it('may leave a program running', async () => {
    const lingering = 'touch $HERE/began; while test -e $HERE/began; do sleep 0.1; done & echo started';
    const config = `authCommunity execute public\ntraphandle default ${lingering}\n`;
    const receiver = await listen('--count 2', { config });
    await receiver.send(v2c(), v2c());
    expect(await receiver.ended).toMatchObject({ code: 0, stdout: 'started\nstarted\n' });
  });
});

describe('a webhook', () => {
  it('gets batches in order, is tried again, and has an inform before that is answered', async () => {
    const { url, post } = await webServer();
    const receiver = await listen(`--community public --json --webhook ${url}`);
    await receiver.send(v2c({ inform: true, text: 'a' }));
    (await post(0)).answer(503);
    await receiver.send(v2c({ text: 'b' }), v2c({ inform: true, text: 'a' }), v2c({ text: 'c' }));
    await until(() => receiver.records().length === 3);
    const again = await post(1);
    expect([again.texts, receiver.answers]).toEqual([['a'], []]);
    again.answer(200);
    await until(() => receiver.answers.length === 1);
    const next = await post(2);
    next.answer(204);
    expect(next.texts).toEqual(['b', 'c']);
    const { stderr } = await receiver.stop();
    expect(stderr).toContain('dropped 0, repeated 1, webhook took 3');
    expect(stderr).not.toContain('hunter22');
  });

  it('that refuses a batch makes a counted run fail', async () => {
    const { url, post } = await webServer();
    const receiver = await listen(`--community public --count 1 --webhook ${url}`);
    await receiver.send(v2c({ inform: true, text: 'a' }));
    (await post(0)).answer(403);
    expect(await receiver.ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('dropped 1 (webhook: 1)'),
    });
    expect(receiver.answers).toEqual([]);
  });
});

describe('the log', () => {
  it.runIf(existsSync('/dev/full'))('on a full disk leaves an inform unanswered', async () => {
    const receiver = await listen('--community public --count 1 -Lf /dev/full');
    await receiver.send(v2c({ inform: true }));
    const { code, stderr } = await receiver.ended;
    expect([code, receiver.answers]).toEqual([1, []]);
    expect(stderr).toMatch(/cannot write \/dev\/full.*logged 0, refused 0, dropped 1 \(log: 1\)/s);
  });

  it.each(['>> $HERE/log', '-Lf $HERE/log'])(
    'answers no inform that it took in part, with %s',
    async (how) => {
      const [flags, redirection] = how.startsWith('-') ? [how, ''] : ['', how];
      const receiver = await listen(`--community public --json ${flags}`, {
        shell: `ulimit -f 2; exec "$@" ${redirection}`,
      });
      const log = join(receiver.home, 'log');
      await receiver.send(v2c({ inform: true, text: 'x'.repeat(5000) }));
      await until(() => receiver.stderr.includes('log: dropped a notification: cannot write'));
      truncateSync(log, 10);
      await receiver.send(v2c({ inform: true, text: 'whole' }));
      await until(() => receiver.answers.length > 0);
      expect((await receiver.stop()).stderr).toContain('logged 1, refused 0, dropped 1');
      expect(receiver.answers.map((bytes) => bytes.includes('whole'))).toEqual([true]);
      expect(JSON.parse(readIfThere(log).split('\n')[1]).varbinds[0].value).toBe('whole');
    },
  );

  it.each(['', '-Lf $HERE/pipe'])(
    'in a pipe that nobody reads holds up neither forwarding nor the end: "%s"',
    async (flags) => {
      const [next, home] = [await peer(), folder()];
      execFileSync('mkfifo', [join(home, 'pipe')]);
      const reader = openSync(join(home, 'pipe'), 'r+');
      onTestFinished(() => closeSync(reader));
      // A handler that inherited the pipe would make it block.
      const config = `authCommunity log,execute,net public\ntraphandle coldStart true\nforward coldStart 127.0.0.1:${next.port}\n`;
      const receiver = await listen(flags, { config, home });
      receiver.child.stdout.pause();
      for (let n = 1; n <= 15; n++) {
        await receiver.send(v2c({ text: 'x'.repeat(50_000) }));
        await until(() => next.received.length === n);
      }
      receiver.child.kill('SIGTERM');
      receiver.child.kill('SIGINT');
      await once(receiver.child, 'exit');
      receiver.child.stdout.resume();
      const [, logged, dropped] = /logged (\d+), refused 0, dropped \d+ \(log: (\d+)/.exec(
        (await receiver.ended).stderr,
      )!;
      expect(Number(logged) + Number(dropped)).toBe(15);
    },
  );

  it('ends the run quietly when its reader has gone', async () => {
    const receiver = await listen('--community public');
    receiver.child.stdout.destroy();
    await receiver.send(v2c());
    expect((await receiver.ended).code).toBe(0);
  });
});
