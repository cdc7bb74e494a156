// Builds the Debian package for this machine: the files in tools/deb, the fast binary, and what that writes.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { COMMANDS } from '../src/commands/registry.js';
import { NET_SNMP_VERSION } from '../src/version.js';
import { manifest, path } from './bundle.js';
import { HOST, TOOLS, writeChecksums } from './release.js';

const PROGRAM = 'usr/lib/snmpkit/snmpkit';
/** These go into /usr/sbin and section 8 of the manual, as Debian's do. */
const DAEMONS = ['snmptrapd'];
const COMPLETIONS = {
  bash: 'usr/share/bash-completion/completions/snmpkit',
  zsh: 'usr/share/zsh/vendor-completions/_snmpkit',
  fish: 'usr/share/fish/vendor_completions.d/snmpkit.fish',
};

const root = join(TOOLS, 'work', 'deb');
rmSync(root, { recursive: true, force: true });
cpSync(path('tools/deb'), root, { recursive: true });

const architecture = run('dpkg', '--print-architecture').trim();
// A pre-release sorts before its release only with a tilde.
const version: string = manifest.version.replaceAll('-', '~');
const maintainer = `${process.env.DEBFULLNAME || 'The snmpkit authors'} <${process.env.DEBEMAIL || 'snmpkit@packages.invalid'}>`;
const output = path(`release/snmpkit_${version}_${architecture}.deb`);

run(process.execPath, path('scripts/binary-fast.js'));
cpSync(path(`release/snmpkit-fast-${HOST}`), join(root, PROGRAM));
addLinks();
addManPages();
for (const [shell, file] of Object.entries(COMPLETIONS))
  addFile(file, run(join(root, PROGRAM), 'completion', shell));
addDocuments();
setModes();
fillControl();
run('dpkg-deb', '--root-owner-group', '-Zgzip', '-z6', '--build', root, output);
writeChecksums();
console.log(`${output}: built`);

function addLinks(): void {
  addLink('usr/bin/snmpkit', PROGRAM);
  for (const [word, { links = {} }] of Object.entries(COMMANDS)) {
    for (const name of Object.keys(links)) {
      const [folder, section] = DAEMONS.includes(name) ? ['sbin', 8] : ['bin', 1];
      addLink(`usr/${folder}/${name}`, PROGRAM);
      addLink(`usr/share/man/man${section}/${name}.${section}.gz`, `usr/share/man/man1/snmpkit-${word}.1.gz`);
    }
  }
}

function addManPages(): void {
  const pages = join(root, 'pages');
  run(join(root, PROGRAM), 'man', pages);
  for (const page of readdirSync(pages))
    addCompressed(`usr/share/man/man1/${page}`, readFileSync(join(pages, page)));
  rmSync(pages, { recursive: true });
}

function addDocuments(): void {
  const folder = 'usr/share/doc/snmpkit';
  const date = new Date().toUTCString().replace('GMT', '+0000');
  const entry = `snmpkit (${version}) unstable; urgency=medium\n\n  * Release ${version}.\n\n -- ${maintainer}  ${date}\n`;
  addCompressed(`${folder}/changelog`, entry);
  addFile(
    `${folder}/copyright`,
    `${readFileSync(path('LICENSE'))}\n${readFileSync(join(root, folder, 'copyright'))}`,
  );
  addCompressed(`${folder}/LICENSES.txt`, readFileSync(path('release/LICENSES-fast.txt')));
}

/** Whatever the umask and the checkout gave. */
function setModes(): void {
  run('chmod', '-R', 'u=rwX,go=rX', root);
  for (const file of [PROGRAM, 'DEBIAN/postinst', 'DEBIAN/prerm', 'DEBIAN/postrm'])
    chmodSync(join(root, file), 0o755);
}

function fillControl(): void {
  const files = run('find', 'lib', 'usr', '-type', 'f').trim().split('\n').sort();
  writeFileSync(join(root, 'DEBIAN/md5sums'), run('md5sum', ...files), { mode: 0o644 });
  const size = files.reduce((sum, file) => sum + Math.ceil(statSync(join(root, file)).size / 1024), 0);
  const fields: Record<string, unknown> = {
    version,
    architecture,
    maintainer,
    size,
    netSnmpVersion: NET_SNMP_VERSION,
  };
  const control = join(root, 'DEBIAN/control');
  writeFileSync(
    control,
    readFileSync(control, 'utf8').replace(/\{(\w+)\}/g, (_, name) => `${fields[name]}`),
  );
}

function addFile(file: string, content: string | Buffer): void {
  writeFileSync(inNewFolder(file), content);
}

function addCompressed(file: string, content: string | Buffer): void {
  addFile(`${file}.gz`, gzipSync(content, { level: 9 }));
}

function addLink(file: string, target: string): void {
  symlinkSync(relative(dirname(file), target), inNewFolder(file));
}

function inNewFolder(file: string): string {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  return join(root, file);
}

function run(program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}
