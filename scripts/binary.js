// Builds single binaries with pkg: `node scripts/binary.js [TARGET...|all]`, for this machine unless told.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { path, programOptions } from './bundle.js';
import { npm } from './npm.js';
import { chooseTargets, HOST, programFile, TOOLS, tryOut, writeChecksums, writeLicenses } from './release.js';

/** pkg needs Apple's codesign for these. */
const MAC_TARGETS = process.platform === 'darwin' ? ['macos-arm64', 'macos-x64'] : [];
const WORK = join(TOOLS, 'work');
const NODE_FOLDER = dirname(process.execPath);
/** Debian's and conda-forge's builds of Node need libraries beside them, and so cannot be packed. */
const NODE_STANDS_ALONE = !Object.entries(process.config.variables).some(
  ([name, on]) => name.startsWith('node_shared') && on === true,
);

const targets = chooseTargets(['linux-x64', 'linux-arm64', 'win-x64', ...MAC_TARGETS]);
npm(['ci', '--ignore-scripts'], TOOLS);
// pkg's command line always downloads a Node. Only this function can take the running one.
const { default: sea } = createRequire(join(TOOLS, 'package.json'))('@yao-pkg/pkg/lib-es5/sea.js');
// pkg runs `node` and `npx postject` in a temporary folder. These make them this Node, and the pinned postject.
process.env.PATH = `${NODE_FOLDER}${delimiter}${process.env.PATH}`;
process.env.TMPDIR = process.env.TEMP = WORK;

mkdirSync(path('release'), { recursive: true });
const bundle = join(WORK, 'snmpkit.cjs');
const { metafile } = await build({
  ...programOptions,
  entryPoints: ['src/main.ts'],
  outfile: bundle,
  metafile: true,
});
for (const target of targets) await pack(target);
writeLicenses('LICENSES.txt', Object.keys(metafile.inputs), [nodeLicense()]);
writeChecksums();

async function pack(target) {
  const output = path(`release/${programFile(`snmpkit-${target}`, target)}`);
  const [platform, arch] = target.split('-');
  const useLocalNode = target === HOST && NODE_STANDS_ALONE;
  // What is injected must come from the same release of Node that it is injected into.
  const nodeRange = `node${process.versions.node.replace(/\.\d+$/, '')}`;
  console.log(`${target}: packing ${useLocalNode ? process.execPath : `${nodeRange} from nodejs.org`}`);
  rmSync(output, { force: true });
  // Bytecode suits only the very Node that made it.
  const seaConfig = { useCodeCache: useLocalNode };
  await sea(bundle, { targets: [{ nodeRange, platform, arch, output }], useLocalNode, seaConfig });
  // pkg reports no failure of postject, which sets this mark.
  if (!readFileSync(output).includes('NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:1'))
    throw new Error(`pkg did not put the program into ${output}`);
  if (platform === 'macos') execFileSync('codesign', ['--sign', '-', output]);
  tryOut(output, target);
}

function nodeLicense() {
  const file = ['LICENSE', '../LICENSE', '../share/doc/nodejs/LICENSE']
    .map((each) => join(NODE_FOLDER, each))
    .find(existsSync);
  const text = file
    ? readFileSync(file, 'utf8')
    : `https://github.com/nodejs/node/blob/${process.version}/LICENSE`;
  return `Node.js ${process.version}\n\n${text}`;
}
