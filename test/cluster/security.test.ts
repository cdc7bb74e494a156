import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { nkeys } from '@nats-io/transport-node';
import { describe, expect, it } from 'vitest';
import { folder, snmpkit, words } from '../support/run.js';
import { listen, v2c } from '../traps/support.js';
import { startNats, startWorker, TRAFFIC, until } from './support.js';

type Env = Record<string, string>;

const SECRET = 'hunter2/@,%';
const file = (text: string | Uint8Array) => join(folder({ file: text }), 'file');
const JOBS = file(`jobs: [{ name: a, hostname: 'sim:demo', update_every: 0.2, charts: [${TRAFFIC}] }]`);

/** An inform is answered only if the receiver may store it. */
async function stores(flags: string, env: Env = {}) {
  const running = await listen(`--community public --nats ${flags}`, { env });
  await running.send(v2c({ inform: true }));
  await until(() => running.answers.length > 0);
  const commandLine = `/proc/${running.child.pid}/cmdline`;
  const shown = existsSync(commandLine) ? readFileSync(commandLine, 'latin1') : '';
  const { stdout, stderr } = await running.stop();
  expect(stderr).toContain('nats took 1');
  expect(shown + stdout + stderr).not.toContain('hunter2');
}

async function refusal(flags: string, env: Env = {}) {
  const { code, stderr } = await snmpkit(
    words(`trap-listen --community public 127.0.0.1:0 --wait 20 --nats ${flags}`),
    { env },
  );
  expect(code, stderr).toBe(1);
  expect(stderr).not.toContain('hunter2');
  return stderr;
}

function signed(issuer: ReturnType<typeof nkeys.createUser>, subject: typeof issuer, nats: object) {
  const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
  const claims = {
    iat: 1,
    iss: issuer.getPublicKey(),
    sub: subject.getPublicKey(),
    nats: { ...nats, version: 2 },
  };
  const body = `${encode({ typ: 'JWT', alg: 'ed25519-nkey' })}.${encode(claims)}`;
  return `${body}.${Buffer.from(issuer.sign(Buffer.from(body))).toString('base64url')}`;
}

/** A certificate that is its own CA, and its key. */
function certificate(names: string) {
  const [cert, key] = ['cert', 'key'].map((name) => join(folder(), name));
  const flags = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=${names}`;
  execFileSync('openssl', [...words(flags), '-out', cert, '-keyout', key], { stdio: 'ignore' });
  return { cert, key };
}

describe.concurrent('logging in to NATS', () => {
  it('takes a user and a password from the URL or the environment', async () => {
    const { address, url } = await startNats({
      config: `authorization { user: ops, password: "${SECRET}" }`,
    });
    await stores(`nats://ops:${encodeURIComponent(SECRET)}@${address}`);
    await stores('env', { NATS_URL: url, NATS_USER: 'ops', NATS_PASSWORD: SECRET });
    expect(await refusal(`nats://ops:hunter2@${address}`)).toBe(
      `snmpkit trap-listen: NATS at ${address}: the server refused the login: Authorization Violation\n`,
    );
    const worker = await startWorker(JOBS, url);
    expect(await worker.ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('refused the login'),
    });
  });

  it('ends at a refusal, though a reset has hidden it at first', async ({ onTestFinished }) => {
    const { address } = await startNats({ config: 'authorization { token: hunter2 }' });
    let connections = 0;
    const relay = createServer((socket) => {
      if (++connections <= 2) return void socket.resetAndDestroy();
      const server = connect(Number(address.split(':')[1]), '127.0.0.1');
      for (const end of [socket, server]) end.on('error', () => {});
      socket.pipe(server).pipe(socket);
    });
    onTestFinished(() => void relay.close());
    await new Promise<void>((listening) => relay.listen(0, '127.0.0.1', listening));
    expect(await refusal(`127.0.0.1:${(relay.address() as AddressInfo).port}`)).toContain(
      'refused the login',
    );
  });

  it('takes a token', async () => {
    const { address } = await startNats({ config: 'authorization { token: hunter2 }' });
    await stores(`nats://hunter2@${address}`);
    await stores(address, { NATS_TOKEN: 'hunter2' });
  });

  it('takes an nkey', async () => {
    const user = nkeys.createUser();
    const { url } = await startNats({
      config: `authorization { users: [{ nkey: ${user.getPublicKey()} }] }`,
    });
    await stores(url, { NATS_NKEY: file(`\ufeff${Buffer.from(user.getSeed())}\r\n`) });
    expect(await refusal(`${url} --nats-nkey ${file(nkeys.createUser().getSeed())}`)).toContain(
      'refused the login',
    );
  });

  it('reads its files again for each connection, and keeps what it had if they have gone', async () => {
    const user = nkeys.createUser();
    const nats = await startNats({ config: `authorization { users: [{ nkey: ${user.getPublicKey()} }] }` });
    await nats.stop();
    const seed = file(nkeys.createUser().getSeed());
    const running = await listen(`--community public --nats ${nats.url} --nats-nkey ${seed}`);
    await running.send(v2c({ inform: true, requestId: 1 }));
    await nats.start();
    await until(() => running.stderr.includes('refused the login'));
    expect(running.answers).toEqual([]);
    writeFileSync(seed, user.getSeed());
    await until(() => running.answers.length === 1);

    rmSync(seed);
    await nats.stop('SIGINT');
    await nats.start();
    await running.send(v2c({ inform: true, requestId: 2 }));
    await until(() => running.answers.length === 2);
    expect((await running.stop()).stderr).toContain('dropped 0, nats took 2');
  });

  it('keeps its login from handlers', async () => {
    const { url } = await startNats({ config: 'authorization { token: hunter2 }' });
    const running = await listen(`--count 1 --nats ${url}`, {
      config: 'authCommunity log,execute public\ntraphandle default env\n',
      env: { NATS_TOKEN: 'hunter2' },
    });
    await running.send(v2c());
    const { stdout } = await running.ended;
    expect(stdout).toContain('PATH=');
    expect(stdout).not.toContain('hunter2');
  });

  it('takes a creds file', async () => {
    const [operator, account, system] = [
      nkeys.createOperator(),
      nkeys.createAccount(),
      nkeys.createAccount(),
    ];
    const user = nkeys.createUser();
    const free = { subs: -1, data: -1, payload: -1 };
    const limits = { ...free, conn: -1, mem_storage: -1, disk_storage: -1, streams: -1, consumer: -1 };
    const { url } = await startNats({
      config: `operator: "${file(signed(operator, operator, { type: 'operator' }))}"
        system_account: ${system.getPublicKey()}
        resolver: MEMORY
        resolver_preload {
          ${system.getPublicKey()}: "${signed(operator, system, { type: 'account' })}"
          ${account.getPublicKey()}: "${signed(operator, account, { type: 'account', limits })}"
        }`,
    });
    const block = (name: string, text: unknown) =>
      `-----BEGIN ${name}-----\r\n${text}\r\n------END ${name}------`;
    const jwt = block('NATS USER JWT', signed(account, user, { type: 'user', ...free }));
    await stores(
      `${url} --nats-creds ${file(`${jwt}\r\n\r\n${block('USER NKEY SEED', Buffer.from(user.getSeed()))}`)}`,
    );
  });

  it("checks the server's certificate, and presents its own", async () => {
    const [server, other, client] = ['IP:127.0.0.1', 'DNS:localhost', 'DNS:client.example.net'].map(
      certificate,
    );
    const serve = ({ cert, key }: typeof server) =>
      startNats({
        config: `tls { cert_file: "${cert}", key_file: "${key}", ca_file: "${client.cert}", verify: true, timeout: 20 }`,
      });
    const [{ address, url }, misnamed] = await Promise.all([serve(server), serve(other)]);
    const own = { NATS_CERT: client.cert, NATS_KEY: client.key };
    await stores(
      `tls://${address} --nats-ca ${server.cert} --nats-cert ${client.cert} --nats-key ${client.key}`,
    );
    expect(await refusal(url)).toMatch(/TLS failed: self.signed certificate/);
    expect(await refusal(misnamed.url, { ...own, NATS_CA: other.cert })).toContain(
      "127.0.0.1 is not in the cert's list",
    );
    expect(await refusal(url, { NATS_CA: server.cert })).toMatch(/TLS failed: .*certificate/);
    expect(await refusal(url, { ...own, NATS_KEY: server.key })).toContain(
      'holds no unencrypted key in PEM for',
    );
  });

  it('says so where the server has no TLS, or no JetStream', async () => {
    const { address, url } = await startNats({ jetstream: false });
    expect(await refusal(`tls://hunter2@${address}`)).toContain('TLS was asked for, and the server has none');
    expect(await refusal(url)).toContain('JetStream is not enabled');
  });

  it('works with the least permissions that the manual lists', async () => {
    const nats = await startNats({
      config: `authorization { users: [
        { user: admin, password: admin }
        { user: ops, password: hunter2, permissions: { publish: "snmpkit.traps.>", subscribe: "_INBOX.>" } }
        { user: worker, password: hunter2, permissions: { subscribe: "_INBOX.>", publish: [
          "snmpkit.turns.>", "snmpkit.samples.>", "$KV.SNMPKIT_STATE.>", "$JS.API.>", "$JS.ACK.>"
        ] } }
      ] }`,
      client: { user: 'admin', pass: 'admin' },
    });
    await nats.manage(({ streams }) => streams.add({ name: 'OURS', subjects: ['snmpkit.traps.>'] }));
    await stores(`nats://ops:hunter2@${nats.address}`);
    const worker = await startWorker(JOBS, `nats://worker:hunter2@${nats.address}`);
    await until(() => worker.polls() >= 2);
    expect((await worker.stop()).stderr).not.toContain('Violation');
  });
});
