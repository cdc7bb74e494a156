import { execFileSync } from 'node:child_process';

/** Settings of the npm that runs this script, which must not pass to an npm that the script runs. */
const INHERITED = /^npm_config_(global|location|prefix|local_prefix|omit|production|dry_run)$/i;

/** Runs npm quietly, and returns what it printed. For scripts that `npm run` started. */
export function npm(args, cwd) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  // On Windows npm is a batch file, which only a shell can start.
  const cli = /npm-cli\.js$/.exec(process.env.npm_execpath ?? '')?.input;
  const [program, ...first] = cli ? [process.execPath, cli] : ['npm'];
  return execFileSync(program, [...first, ...args, ...quiet], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}
