// Has pkg put the bundle into a copy of Node. scripts/binary.js runs this with Node 24, which pkg needs.
// pkg's command line would download a Node, so its sea() is called directly.
const { rmSync } = require('node:fs');
const { default: sea } = require('@yao-pkg/pkg/lib-es5/sea.js');

const { target, bundle, output, base, native } = JSON.parse(process.argv[2]);
const [platform, arch] = target.split('-');

rmSync(output, { force: true });
sea(bundle, {
  targets: [{ nodeRange: 'node24', platform, arch, output }],
  nodePath: base,
  // Keeps pkg from running `base`, which may be for another machine, to learn its version.
  useLocalNode: true,
  signature: true,
  // Bytecode suits only the kind of machine that made it.
  seaConfig: { useCodeCache: native },
}).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
