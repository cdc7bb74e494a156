// How many columns of a terminal a text takes: two for 漢, and none for an accent that joins a letter.

export type WidthOf = (text: string) => number;

const ASCII = /^[ -~]*$/;

/** A measure for these texts and their parts. Unicode's tables are slow to load, and most output needs none. */
export async function measureFor(texts: readonly (string | null | undefined)[]): Promise<WidthOf> {
  if (texts.every((text) => ASCII.test(text ?? ''))) return (text) => text.length;
  const { default: stringWidth } = await import('string-width');
  return (text) => stringWidth(text);
}

/** Breaks at a blank where there is one, and else between any two characters as a reader sees them. */
export function wrap(text: string, width: number, widthOf: WidthOf): string[] {
  if (widthOf(text) <= width) return [text];
  const characters = ASCII.test(text)
    ? text
    : Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const character of characters) {
    used += widthOf(character);
    if (line && used > width) {
      const blank = character === ' ' ? line.length : line.lastIndexOf(' ');
      const cut = blank > 0 ? blank : line.length;
      lines.push(line.slice(0, cut));
      line = (line.slice(cut) + character).trimStart();
      used = widthOf(line);
    } else {
      line += character;
    }
  }
  return line ? [...lines, line] : lines;
}
