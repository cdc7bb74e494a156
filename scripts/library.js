// Builds the library. However it is loaded, a program gets one copy of it, so that `instanceof` holds:
//
//   index.cjs  for require()
//   index.mjs  for import in Node: it re-exports what index.cjs exports
//   index.js   for bundlers, which take it for both (the `module` condition)
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { path, sharedOptions } from './bundle.js';

export async function buildLibrary(extraOptions) {
  const options = {
    ...sharedOptions,
    entryPoints: ['src/index.ts'],
    packages: 'external',
    minifyWhitespace: true,
    lineLimit: 160,
    ...extraOptions,
  };
  const [{ metafile }] = await Promise.all([
    build({ ...options, outfile: 'dist/index.js', format: 'esm', metafile: true }),
    build({ ...options, outfile: 'dist/index.cjs', format: 'cjs', supported: { 'dynamic-import': false } }),
  ]);
  const names = metafile.outputs['dist/index.js'].exports.join(', ');
  // `export * from` would have Node scan the whole file for its names first.
  writeFileSync(
    path('dist/index.mjs'),
    `import { createRequire } from 'node:module';\n\n` +
      `export const { ${names} } = createRequire(import.meta.url)('./index.cjs');\n`,
  );
  // Likewise for types: tsc writes one set, marked as CommonJS, and index.d.mts re-exports it.
  mkdirSync(path('dist/types'), { recursive: true });
  writeFileSync(path('dist/types/package.json'), '{ "type": "commonjs" }\n');
  writeFileSync(path('dist/types/index.d.mts'), "export * from './index.js';\n");
}
