// JSON allows these bare, but a terminal obeys them, and some readers take them for line ends.
const UNSAFE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** One line of JSON Lines, with its line end. */
export function jsonLine(data: unknown): string {
  return `${jsonText(data)}\n`;
}

/** An object's members without the braces, so that lines which share them can encode them once. */
export function jsonMembers(record: object): string {
  return jsonText(record).slice(1, -1);
}

function jsonText(data: unknown): string {
  return JSON.stringify(data).replace(UNSAFE, toEscape);
}

function toEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
