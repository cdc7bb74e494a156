// V8 compiles a function when it first runs. So this makes one get, on loopback, and then saves the bytecode.
import { compile, run, saveBytecode } from '../bin/bundle.js';
import { Agent, ObjectTree, serveAgent } from '../dist/index.js';

const objects = new ObjectTree().scalar('1.3.6.1.2.1.1.5', {
  type: 'OctetString',
  value: Buffer.from('build'),
});
const { address } = await serveAgent(
  new Agent({ objects, communities: [{ name: 'public' }] }),
  '127.0.0.1:0',
);
process.argv.push('get', '-v2c', '-c', 'public', address, 'sysName.0');

const script = compile();
process.on('exit', () => saveBytecode(script));
run(script);
