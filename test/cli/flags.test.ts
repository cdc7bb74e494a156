import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPlainFlags, readWithCommander } from '../../src/cli/flags.js';
import { allOptions } from '../../src/cli/options/general.js';
import { COMMANDS } from '../../src/commands/registry.js';

const groups = await Promise.all(Object.values(COMMANDS).map(async ({ load }) => (await load()).command));
const specs = groups.flatMap((command) =>
  'run' in command ? [command] : Object.values(command.subcommands),
);

describe('options without commander', () => {
  it('have the flags that commander finds in them', () => {
    const facts = ({ short, long, required }) => ({ short, long, required });
    const options = specs.flatMap(allOptions);
    expect(options.length).toBeGreaterThan(500);
    expect(options.map(facts)).toEqual(options.map((option) => facts(option.build())));
  });

  it('are read as commander reads them, and refused where it refuses', () => {
    const argument = fc.constantFrom('2', '0', '-1', '--', '--json', '-c', '', 'n', 'w\x0060', 'a=b');
    const outcomes = new Set();
    for (const options of specs.map(allOptions)) {
      const use = fc
        .tuple(fc.constantFrom(...options.filter(({ isPlain }) => isPlain)), argument)
        .map(([{ short, required }, text]) => (required ? [short, text] : [short]));
      const property = fc.property(fc.array(use), (uses) => {
        const values = readPlainFlags(uses.flat(), options);
        outcomes.add(typeof values);
        if (values) expect(values).toEqual(readWithCommander(uses.flat(), options));
        else expect(() => readWithCommander(uses.flat(), options)).toThrow();
      });
      fc.assert(property);
    }
    expect(outcomes).toEqual(new Set(['object', 'undefined']));
  });
});
