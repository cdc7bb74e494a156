// The running receiver: what keeps it from starting, what a reload may not undo, and when an inform is answered.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, link, run, SNMPKIT, start, words } from '../support/run.js';
import { COLD_START, LINK_DOWN, listen, OPS, OPS_CONFIG, peer, until, v2c, v3 } from './support.js';

const ALL = 'authCommunity log,execute,net public\n';
const AUTHENTICATION_FAILURE = '1.3.6.1.6.3.1.1.5.5';

it('names the line that stops the start, before it goes to the background', async () => {
  const cwd = folder({ conf: `${ALL}authCommunity log public 127.0.0.1/8\n` });
  expect(await run(link('snmptrapd'), words('-C -c conf -Lf log 127.0.0.1:0'), { cwd })).toEqual({
    code: 1,
    stdout: '',
    stderr: "snmptrapd: conf: line 2: the source's address has bits set beyond its mask\n",
  });
});

it('sends no Report in a version that is turned off', async () => {
  const receiver = await listen('--disableSNMPv3', { config: ALL });
  await receiver.send(v3({ name: 'stranger' }, { inform: true }), v2c({ inform: true }));
  await until(() => receiver.answers.length > 0);
  expect((await receiver.stop()).stderr).toContain('refused 1 (disabled version: 1');
  expect(receiver.answers).toHaveLength(1);
});

describe('where notifications would go nowhere', () => {
  it.each([
    ['-Ln', ALL],
    ['-LOw', 'disableAuthorization yes'],
    ['', `${ALL}doNotLogTraps yes`],
    ['--webhook http://127.0.0.1:1/', 'authCommunity execute public\nforward default 127.0.0.1:1'],
    ['-Ln', `${ALL}traphandle noSuchTrap /bin/true`],
  ])('the receiver does not start: %s %j', async (flags, config) => {
    await expect(listen(flags, { config })).rejects.toThrow('notifications would be accepted and go nowhere');
  });

  it.each(['perl do "x";', 'sqlSaveInterval 9'])('it names the line "%s", even with --wait', async (line) => {
    await expect(listen('-Ln --wait 60', { config: ALL + line })).rejects.toThrow(
      'line 2: without this line',
    );
  });

  it('a reload leaves the old rules in force', async () => {
    const receiver = await listen('--json', { config: ALL });
    writeFileSync(receiver.file, 'authCommunity execute public\nperl do "x";\n');
    receiver.child.kill('SIGHUP');
    await until(() => /stays in force: .*go nowhere/.test(receiver.stderr));
    await receiver.send(v2c());
    await receiver.stop();
    expect(receiver.records()).toHaveLength(1);
  });

  it('an inform that no route takes is not answered, unless it was meant to be left out', async () => {
    const receiver = await listen('-Ln -a', { config: `${ALL}traphandle .${LINK_DOWN} true` });
    const oids = [COLD_START, AUTHENTICATION_FAILURE, LINK_DOWN];
    await receiver.send(...oids.map((oid) => v2c({ inform: true, oid })));
    await until(() => receiver.answers.length === 2);
    expect((await receiver.stop()).stderr).toContain('refused 1 (an inform with nowhere to go: 1');
    expect(receiver.answers).toHaveLength(2);
  });

  it('a run that only counts still answers', async () => {
    const receiver = await listen('-Ln --count 1', { config: ALL });
    await receiver.send(v2c({ inform: true }));
    expect((await receiver.ended).code).toBe(0);
    await until(() => receiver.answers.length === 1);
  });
});

it('keeps its rules when a reload finds one that it cannot read', async () => {
  const receiver = await listen('--json', { config: `authCommunity log public !127.0.0.1\n${ALL}` });
  writeFileSync(receiver.file, `authCommunity log public !127.0.0.1/99\n${ALL}`);
  receiver.child.kill('SIGHUP');
  await until(() => /stays in force: .*line 1/.test(receiver.stderr));
  await receiver.send(v2c());
  expect((await receiver.stop()).stderr).toContain('logged 0, refused 1');
});

describe('in the place of snmptrapd', () => {
  async function takeOver(home: string, flags = '') {
    const env = { SNMPCONFPATH: join(home, 'etc'), SNMP_PERSISTENT_DIR: join(home, 'state') };
    const receiver = start(SNMPKIT, words(`trap-listen -n --json ${flags} 127.0.0.1:0`), { env });
    await until(() => receiver.stderr.includes('listening on'));
    return Object.assign(receiver, { port: Number(/127.0.0.1:(\d+)/.exec(receiver.stderr)![1]) });
  }

  it.runIf(process.getuid?.() === 0).each([
    ['etc/snmptrapd.conf', 0o600, 'stays in force'],
    ['etc', 0o700, 'stays in force'],
    ['state/snmptrapd.conf', 0o600, 'reloaded'],
  ])('it keeps its users through a reload after -u, with %s closed', async (closed, mode, said) => {
    const [createUser, authUser] = OPS_CONFIG.split('\n');
    const home = folder({ 'etc/snmptrapd.conf': authUser, 'state/snmptrapd.conf': createUser });
    for (const path of [dirname(home), home]) chmodSync(path, 0o755);
    chmodSync(join(home, closed), mode);
    const receiver = await takeOver(home, "-u 65534 -g 65534 -m ''");
    receiver.child.kill('SIGHUP');
    await until(() => /reloaded|stays in force/.test(receiver.stderr));
    await (await peer()).send(receiver.port, v3(OPS));
    receiver.child.kill();
    expect((await receiver.ended).stderr).toMatch(new RegExp(`${said}.*logged 1, refused 0`, 's'));
  });

  it('its engine ID and boots win over those of a trial run', async () => {
    const home = folder({
      'etc/snmptrapd.conf': OPS_CONFIG,
      'state/snmptrapd.conf': 'engineBoots 41\noldEngineID 0x8000000001aa\n',
    });
    const states: unknown[] = [];
    for (const flags of ['-C --community trial', '', '']) {
      await (await takeOver(home, `${flags} --wait 0.01`)).ended;
      states.push(JSON.parse(readFileSync(join(home, 'state/trap-listen-engine.json'), 'utf8')));
    }
    expect(states.slice(1)).toMatchObject(
      [42, 43].map((engineBoots) => ({ engineId: '8000000001aa', engineBoots })),
    );
  });
});
