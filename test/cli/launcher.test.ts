import { expect, it } from 'vitest';
import { tinyModule } from '../mib/support.js';
import { folder, run, SNMPKIT, snmpkit, words } from '../support/run.js';

const LIST_BUNDLES = `globalThis.snmpkitWaits = true;
  const { scripts, launch } = require(process.argv[1]);
  process.on('exit', () => {
    for (const [path, script] of scripts) console.log(/(\\w+)\\.cjs/.exec(path)[1], script.cachedDataRejected);
  });
  launch();`;

// Each ends before it sends anything.
it.each([
  ['get -cpublic 127.0.0.1 IF-MIB::ifDescr.0', ['get']],
  ['get -cpublic -m+BRIDGE-MIB 127.0.0.1 IF-MIB::ifDescr.0', ['get', 'linker']],
  ['set -cpublic 127.0.0.1 IF-MIB::ifDescr.0 s x', ['set']],
  ['table -cpublic 127.0.0.1 IF-MIB::ifDescr.0', ['walk']],
  ['translate nothing.0.x', ['translate']],
  ['get sim:demo ifDescr.0', ['full']],
])('%s starts from the bytecode of %s', async (line, bundles) => {
  const { stdout } = await run(process.execPath, ['-e', LIST_BUNDLES, SNMPKIT, ...words(line)], {
    env: { MIBS: undefined },
  });
  expect(stdout).toBe(bundles.map((name) => `${name} false\n`).join(''));
});

it("loads a small bundle's parts: the parser, the linter and colours", async () => {
  const mibs = folder({ a: tinyModule('A-MIB', 'a_b', 32473) });
  const line = `get -cpublic -M ${mibs} -m A-MIB -Pw --color 127.0.0.1 a_b.x`;
  const [small, full] = await Promise.all(
    [{}, { SNMPKIT_DEBUG: '1' }].map((env) => snmpkit(words(line), { env })),
  );
  expect(small.stderr).toMatch(/warning: .*Unknown Object Identifier/s);
  expect(small).toEqual(full);
});

it('walks on when V8 is let loose again, and says nothing of it', async () => {
  const lines = Array.from({ length: 45_000 }, (_, row) => `1.3.6.1.4.1.32473.1.${row}|2|${row}\n`).join('');
  const cwd = folder({ 'long.snmprec': lines });
  expect(await snmpkit(words('walk --snmprec sim:long.snmprec .1'), { cwd })).toEqual({
    code: 0,
    stdout: lines,
    stderr: '',
  });
});
