import { type PackedModule, symbolsOf } from '../tree/packed.js';

/** By name or type, the modules that define it. */
export class Definers extends Map<string, string[]> {
  add({ name, body }: PackedModule): void {
    for (const symbol of symbolsOf(body)) {
      const modules = this.get(symbol);
      if (!modules) this.set(symbol, [name]);
      else if (modules.at(-1) !== name) modules.push(name);
    }
  }
}
