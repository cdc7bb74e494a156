const MAX_NAMED = 6;

/** Gathers warnings, so that each text is given once, with the lines that it goes for. */
export class Warnings {
  readonly #found = new Map<string, { lines: number[]; count: number }>();

  add(text: string, line: number): void {
    const found = this.#found.get(text) ?? { lines: [], count: 0 };
    this.#found.set(text, found);
    if (found.count++ < MAX_NAMED) found.lines.push(line);
  }

  *[Symbol.iterator](): Generator<{ text: string; line: number }> {
    for (const [text, { lines, count }] of this.#found) {
      const [line = 0, ...others] = lines;
      const unnamed = count > lines.length ? ` and ${count - lines.length} more` : '';
      const also = ` (also ${count === 2 ? 'line' : 'lines'} ${others.join(', ')}${unnamed})`;
      yield { text: count > 1 ? text + also : text, line };
    }
  }
}
