// The built package, loaded by its name in a process of its own.
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import * as source from '../../src/index.js';
import { folder, run } from '../support/run.js';

function project(files) {
  const cwd = folder(files);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(resolve('.'), join(cwd, 'node_modules', 'snmpkit'));
  return cwd;
}

async function printed(cwd, file, env = {}) {
  const { code, stdout, stderr } = await run(process.execPath, [file], { cwd, env });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

it('gives import and require the same objects', async () => {
  const cwd = project({
    'a.cjs': `const required = require('snmpkit');
      import('snmpkit').then((imported) =>
        console.log(JSON.stringify(Object.keys(imported).filter((name) => imported[name] === required[name]))));`,
  });
  expect(await printed(cwd, 'a.cjs')).toEqual(Object.keys(source).sort());
});

it('changes nothing in the process, and reads no large list, when it is loaded', async () => {
  const cwd = project({
    'a.cjs': `const state = () => [
        Reflect.ownKeys(globalThis).map(String), Reflect.ownKeys(Symbol), process.eventNames().map(String),
        { ...process.env }, process.title, Error.stackTraceLimit, process.getActiveResourcesInfo(),
      ];
      const before = state();
      require('snmpkit');
      console.log(JSON.stringify({ before, after: state(), files: Object.keys(require.cache).slice(1) }));`,
  });
  const { before, after, files } = await printed(cwd, 'a.cjs');
  expect(after).toEqual(before);
  expect(files).toContain(resolve('dist/index.cjs'));
  expect(files.filter((file) => /oui-data|enterprises/.test(file))).toEqual([]);
});

it('ends a program that leaves a device open, and writes no files', async () => {
  const cwd = project({
    'a.mjs': `import { Agent, connect, ObjectTree, serveAgent } from 'snmpkit';
      const objects = new ObjectTree().scalar('1.3.6.1.2.1.1.7', { type: 'Integer', value: 72 });
      const server = await serveAgent(new Agent({ objects, communities: [{ name: 'a' }] }), '127.0.0.1:0');
      const device = await connect(server.address, { community: 'a' });
      console.log(await device.get('sysServices'));
      await server.close();`,
  });
  const home = folder();
  expect(await printed(cwd, 'a.mjs', { HOME: home })).toBe(72);
  expect(readdirSync(home)).toEqual([]);
});

it("works inside a user's bundle", async () => {
  const cwd = project({
    'a.mjs': `import { connect, readDevice } from 'snmpkit';
      connect('sim:demo').then(readDevice).then(({ name }) => console.log(JSON.stringify(name)));`,
  });
  const out = folder();
  buildSync({
    entryPoints: [join(cwd, 'a.mjs')],
    outfile: join(out, 'a.cjs'),
    bundle: true,
    platform: 'node',
  });
  expect(await printed(out, 'a.cjs')).toBe('demo-switch');
});
