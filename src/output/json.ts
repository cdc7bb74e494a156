// JSON allows these bare, but a terminal obeys them, and some readers take them for line ends.
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** One line of JSON Lines, with its line end. */
export function jsonLine(data: unknown): string {
  return `${JSON.stringify(data).replace(UNSAFE, toEscape)}\n`;
}

function toEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
