import { BUILT_IN_TEXT } from './builtin.generated.js';
import type { PackedModule } from './packed.js';

/** The table is one string, which V8 loads faster than many literals. Each module has four lines of it. */
export function builtInModules(): readonly PackedModule[] {
  const lines = BUILT_IN_TEXT.split('\n');
  const modules: PackedModule[] = [];
  for (let at = 0; at < lines.length; at += 4) {
    modules.push({
      outline: JSON.parse(lines[at]!),
      names: lines[at + 1]!,
      facts: lines[at + 2]!,
      fingerprint: Number(lines[at + 3]),
    });
  }
  return modules;
}
