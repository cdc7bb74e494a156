import { execFileSync } from 'node:child_process';
import { installMissingTools } from './tools.js';

export default function setup() {
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
  installMissingTools();
}
