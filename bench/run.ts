// npm run bench [NAME...] runs bench/NAME.ts for each name, or all of them.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { cleanUp, ROOT } from './support/process.js';

const known = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
  .map((file) => file.slice(0, -'.ts'.length));
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`No benchmark is named ${unknown}. There are: ${known.join(', ')}`);
  process.exit(1);
}

execFileSync(process.execPath, ['scripts/build.js', '--no-types'], { cwd: ROOT, stdio: 'inherit' });
console.log(`Node ${process.version} on ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of names) {
  try {
    const benchmark: { run(): Promise<void> } = await import(`./${name}.js`);
    await benchmark.run();
  } catch (error) {
    console.error(`${name} failed: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  } finally {
    await cleanUp();
  }
}
