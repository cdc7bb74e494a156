import { InvalidArgumentError, Option } from 'commander';

/** For every command that prints rows. Their values are the options of a `Selection`. */
export const selectionOptions: readonly Option[] = [
  new Option(
    '--where <condition>',
    'only rows with COLUMN=VALUE, or != < <= > >= ~ (contains) !~; may be repeated',
  ).argParser((condition: string, earlier: readonly string[] = []) => [...earlier, condition]),
  new Option('--sort <columns>', 'order the rows by these columns; -COLUMN descends').argParser(
    (text: string, earlier: readonly string[] = []) => {
      const names = text.split(/[\s,]+/).filter(Boolean);
      if (names.length === 0) throw new InvalidArgumentError('It names no column.');
      return [...earlier, ...names];
    },
  ),
];
