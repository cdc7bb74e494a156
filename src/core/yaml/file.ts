import { MEBIBYTE } from '../bytes.js';
import { SnmpError } from '../errors.js';
import { readTextFile } from '../text-file.js';
import { type Environment, MAX_MISTAKES, YamlReader } from './fields.js';
import { type Mistake, parseYaml, type YamlNode } from './tree.js';

export interface ReadOptions {
  /** For `${NAME}`, which without it is text like any other. */
  readonly environment?: Environment | undefined;
  /** Also refuses the mistakes that could be tolerated. */
  readonly strict?: boolean | undefined;
  /** Gets `FILE:LINE:COLUMN: warning: ...` for what is passed over. */
  readonly warn?: ((line: string) => void) | undefined;
}

/** A file with mistakes. The message has a line for each: `FILE:LINE:COLUMN: what was expected`. */
export class YamlFileError extends SnmpError {
  readonly lines: readonly string[];

  constructor(lines: readonly string[]) {
    super('INVALID_FILE', lines.join('\n'));
    this.lines = lines;
  }
}

const MAX_FILE_SIZE = 16 * MEBIBYTE;
const START: YamlNode = { kind: 'scalar', at: 0, text: null };

/** A YAML file that is parsed once, and may be read a part at a time. */
export class YamlFile {
  readonly name: string;
  readonly #source: string;
  #root: YamlNode | undefined;

  constructor(name: string, source: string) {
    this.name = name;
    this.#source = source;
  }

  /** `-` is standard input. */
  static load(path: string): YamlFile {
    return new YamlFile(path === '-' ? 'standard input' : path, readTextFile(path, MAX_FILE_SIZE));
  }

  /** What `read` returns, unless it met a Mistake. Then a YamlFileError has them all. */
  read<Result>(options: ReadOptions, read: (reader: YamlReader, root: YamlNode) => Result): Result {
    const { environment, strict = false, warn } = options;
    const reader = new YamlReader(environment, strict);
    const results = reader.each([START], () => {
      this.#root ??= parseYaml(this.#source, reader.tolerate.bind(reader));
      return read(reader, this.#root);
    });
    for (const line of this.#lines(reader.warnings)) warn?.(line);
    const unshown = reader.warnings.size - MAX_MISTAKES;
    if (unshown > 0) warn?.(`${this.name}: warning: and ${unshown} more`);
    if (reader.mistakes.size > 0) throw new YamlFileError(this.#lines(reader.mistakes));
    return results[0]!;
  }

  #lines(found: ReadonlyMap<string, Mistake>): string[] {
    return [...found.values()]
      .sort((a, b) => a.at - b.at)
      .slice(0, MAX_MISTAKES)
      .map(({ at, message }) => `${this.name}:${locate(this.#source, at)}: ${message}`);
  }
}

/** As `LINE:COLUMN`, both from 1. */
function locate(source: string, at: number): string {
  let line = 1;
  let start = 0;
  for (let end = source.indexOf('\n'); end >= 0 && end < at; end = source.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return `${line}:${at - start + 1}`;
}
